#include "core/iec/readings.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/iec/values.h"
#include "core/model/names.h"

namespace puente {

bool isServedAsMapped(const BoardState& gateway, const Point& point) {
    const Result<config::PointRecord> record = recordOf(point);
    if (!record) return false;
    const auto source = [&](const config::PointRecord& each) {
        return std::tuple(each.ioa, each.type, gateway.rtuOf(each), each.table, each.address, each.bit,
                          each.isWide, each.isFloat, each.swapsWords);
    };
    const auto own = std::ranges::lower_bound(gateway.table, record->ioa, {}, &config::PointRecord::ioa);
    return own != gateway.table.end() && source(*own) == source(*record);
}

IecReadings::IecReadings(const PointMap& map, const BoardState* board)
    : map_(map), isGateway_(board != nullptr && board->isGateway()) {
    for (std::size_t i = 0; i < map.points.size(); ++i) {
        const Point& point = map.points[i];
        if (point.modbus && board != nullptr && !isGateway_) continue;
        Member& member = members_.emplace_back(Member{i, {}});
        if (point.modbus && board != nullptr && !isServedAsMapped(*board, point)) {
            member.obstacle = Text::tr("the point is not in the gateway's table");
        } else if (point.iec && point.iec->asduAddress && board != nullptr &&
                   point.iec->asduAddress != stationOf(board->settings).asduAddress) {
            member.obstacle = Text::tr("the point is under another ASDU address");
        } else if (!point.iec) {
            member.obstacle = Text::tr("the point has no iec address");
        } else {
            pointsByIoa_[point.iec->ioa] = i;
            hasCounters_ = hasCounters_ || iec::withoutTime(typeOf(*point.iec)) == iec::TypeId::M_IT_NA_1;
        }
    }
}

std::vector<IecReadings::Passed> IecReadings::replay(const std::vector<IecMessage>& events, Instant now,
                                                     std::vector<Reading>& readings) const {
    std::vector<Passed> passed;
    for (const IecMessage& event : events) {
        const auto found = pointsByIoa_.find(event.object.ioa);
        if (found == pointsByIoa_.end() || IecReport{event}.quality() != Quality::Good) continue;
        const Point& point = map_.points[found->second];
        Reading& reading = readings[found->second];
        const Result<Value> value = valueIn(point, event.item());
        if (!value) continue;
        const AlarmState before = reading.alarm;
        reading.update(point, *value, now);
        if (point.isBit() || reading.alarm != before) passed.push_back({found->second, reading});
    }
    return passed;
}

void IecReadings::apply(const IecTable& table, Instant now, std::vector<Reading>& readings) const {
    for (const Member& member : members_) {
        const Point& point = map_.points[member.point];
        Reading& reading = readings[member.point];
        const IecReport* report = point.iec ? table.find(point.iec->ioa, typeOf(*point.iec)) : nullptr;
        if (!member.obstacle.isEmpty()) {
            reading.reject(member.obstacle);
        } else if (report == nullptr || !report->isCurrent) {
            reading.reject(Text::tr("the outstation does not send this IOA"));
        } else if (report->quality() != Quality::Good) {
            const QString why = fill(isGateway_ ? Text::tr("the gateway marks it %1; check its RTU")
                                                : Text::tr("the outstation marks it %1"),
                                     report->flaws());
            report->quality() == Quality::Stale ? reading.lose(why) : reading.reject(why);
        } else if (const Result<Value> value = valueIn(point, report->item())) {
            reading.update(point, *value, now);
        } else {
            reading.reject(value.error().message);
        }
    }
}

PointMap mapOfReports(const IecTable& table) {
    PointMap map;
    u32 last = 0;
    for (const auto& [key, report] : table.reports) {
        if (std::exchange(last, key.first) == key.first) continue;
        Point& point = map.points.emplace_back();
        point.name = fill("IOA %1", key.first);
        point.iec = {key.first, iecTypeName(key.second)};
        if (iec::infoOf(key.second).value == iec::ValueKind::Normalized) point.scale = 1 / kNormalizedCounts;
    }
    return map;
}

}  // namespace puente
