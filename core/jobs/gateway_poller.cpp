#include "core/jobs/gateway_poller.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/model/iec_values.h"
#include "core/model/register_codec.h"

namespace puente {

namespace {

/// The gateway passes a register's bits unchanged, so the map says whether they are signed.
Value inMapUnits(const Point& point, DataType source, const iec::TypedObject& each) {
    if (point.isBit()) return iecValue(each);
    const Value raw = iecRaw(each);
    if (const double* real = std::get_if<double>(&raw)) return scaledValue(point, *real);
    if (source == DataType::UInt16) return scaledCount(point, static_cast<u16>(each.object.raw));
    return scaledCount(point, source == DataType::UInt32 ? qint64{static_cast<u32>(each.object.raw)}
                                                         : qint64{each.object.raw});
}

}  // namespace

GatewayPoller::GatewayPoller(const PointMap& map, const BoardState& gateway)
    : map_(map), session_(stationOf(gateway.settings)) {
    const auto rtu = static_cast<u8>(gateway.settings.at("rtu.slave_id"));
    const auto source = [rtu](const config::PointRecord& record) {
        return std::tuple(record.ioa, record.type, record.slave != 0 ? record.slave : rtu, record.table,
                          record.address, record.bit, record.isWide, record.isFloat, record.swapsWords);
    };
    for (std::size_t i = 0; i < map.points.size(); ++i) {
        const Result<config::PointRecord> record = recordOf(map.points[i]);
        if (record && std::ranges::count(gateway.table, source(*record), source) > 0)
            served_[record->ioa] = i;
        hasCounters_ = hasCounters_ || (record && record->type == iec::TypeId::M_IT_NA_1);
    }
}

Result<bool> GatewayPoller::fetch(Link& link, bool interrogating) {
    bool restarted = false;
    const auto keep = [&](const Harvest& harvest) {
        restarted = restarted || harvest.restarted;
        for (const iec::TypedObject& each : harvest.objects) reported_[each.object.ioa] = each;
    };
    if (interrogating) reported_.clear();
    PUENTE_TRY((interrogating ? session_.interrogate(link) : session_.collect(link)).map(keep));
    if (hasCounters_) {  // They are sent only when asked for.
        PUENTE_TRY(session_.readCounters(link).map(keep));
    }
    return restarted;
}

Result<void> GatewayPoller::poll(Link& link, std::vector<Reading>& readings) {
    const bool interrogating = std::exchange(needsInterrogation_, true);
    const Result<bool> restarted = fetch(link, interrogating);
    PUENTE_TRY(restarted);
    if (*restarted && !interrogating) return poll(link, readings);
    needsInterrogation_ = *restarted;

    for (std::size_t i = 0; i < map_.points.size(); ++i) {
        const Point& point = map_.points[i];
        const u32 ioa = point.iec ? point.iec->ioa : 0;
        const auto report = reported_.find(ioa);
        if (!point.modbus || !served_.contains(ioa) || report == reported_.end()) {
            readings[i].reject(Text::tr("the point is not in the gateway's table"));
        } else if (const QString flaw = iecQualityText(report->second); !flaw.isEmpty()) {
            readings[i].reject(fill(Text::tr("the gateway marks it %1; check its RTU"), flaw));
        } else {
            readings[i].update(point, inMapUnits(point, point.modbus->type, report->second), link.now());
        }
    }
    return {};
}

}  // namespace puente
