#include "core/jobs/gateway_poller.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/model/register_codec.h"

namespace puente {

GatewayPoller::GatewayPoller(const PointMap& map, const BoardState& gateway)
    : map_(map), session_(stationOf(gateway.settings)) {
    const auto rtu = static_cast<u8>(gateway.settings.at("rtu.slave_id"));
    const auto source = [rtu](const config::PointRecord& record) {
        return std::tuple(record.ioa, record.type, record.slave != 0 ? record.slave : rtu, record.table,
                          record.address, record.bit);
    };
    for (std::size_t i = 0; i < map.points.size(); ++i) {
        const Result<config::PointRecord> record = recordOf(map.points[i]);
        if (record && std::ranges::count(gateway.table, source(*record), source) > 0)
            served_[record->ioa] = i;
    }
}

Result<void> GatewayPoller::poll(Link& link, std::vector<Reading>& readings) {
    const bool interrogating = std::exchange(needsInterrogation_, true);
    const Result<Harvest> harvest = interrogating ? session_.interrogate(link) : session_.collect(link);
    PUENTE_TRY(harvest);
    if (harvest->restarted && !interrogating) return poll(link, readings);
    needsInterrogation_ = harvest->restarted;
    if (interrogating) reported_.clear();
    for (const iec::TypedObject& each : harvest->objects) reported_[each.object.ioa] = each.object;

    for (std::size_t i = 0; i < map_.points.size(); ++i) {
        const Point& point = map_.points[i];
        const u32 ioa = point.iec ? point.iec->ioa : 0;
        const auto report = reported_.find(ioa);
        if (!point.modbus || !served_.contains(ioa) || report == reported_.end()) {
            readings[i].reject(Text::tr("the point is not in the gateway's table"));
        } else if (const iec::Object& object = report->second; object.quality != 0) {
            readings[i].reject(
                fill(Text::tr("the gateway marks it %1; check its RTU"), iecQualityText(object.quality)));
        } else if (point.isBit()) {
            readings[i].update(point, object.raw != 0, link.now());
        } else {
            const bool isUnsigned = point.modbus->type == DataType::UInt16;
            readings[i].update(point,
                               scaledValue(point, isUnsigned ? static_cast<u16>(object.raw) : object.raw),
                               link.now());
        }
    }
    return {};
}

}  // namespace puente
