#include "core/maps/diff.h"

#include <ranges>

#include "core/base/text.h"
#include "core/files/json.h"
#include "core/maps/own_list.h"

namespace puente {
namespace {

bool haveSameUnknownMembers(const QString& a, const QString& b) {
    // Parsed without their order.
    return a == b || (!a.isEmpty() && !b.isEmpty() &&
                      nlohmann::json::parse(a.toStdString()) == nlohmann::json::parse(b.toStdString()));
}

std::vector<FieldChange> changesBetween(const Point& before, const Point& after) {
    std::vector<FieldChange> fields;
    const auto add = [&fields](Column column, const QString& old, const QString& fresh) {
        fields.push_back({keyOf(column), titleOf(column), old, fresh});
    };
    const auto orderOf = [](const Point& point) { return point.modbus.value_or(ModbusAddress{}).order; };
    for (int i = before == after ? kFieldCount : 0; i < kFieldCount; ++i) {
        const auto column = static_cast<Column>(i);
        if (column == Column::Order && orderOf(before) == orderOf(after)) continue;
        if (cellOf(before, column) != cellOf(after, column))
            add(column, cellOf(before, column), cellOf(after, column));
    }
    const QString old = unknownMembersOf(before);
    const QString fresh = unknownMembersOf(after);
    if (!haveSameUnknownMembers(old, fresh)) add(Column::Extra, old, fresh);
    return fields;
}

}  // namespace

MapDiff compareMaps(const PointMap& before, const PointMap& after) {
    MapDiff diff;
    const auto compare = [&diff](const char* key, auto old, auto fresh) {
        if (old != fresh)
            diff.map.push_back({key, key, QString::fromStdString(Json(old).dump()),
                                QString::fromStdString(Json(fresh).dump())});
    };
    compare("read_gaps", before.readGaps, after.readGaps);
    compare("max_read_registers", before.maxRegisters, after.maxRegisters);
    compare("max_read_bits", before.maxBits, after.maxBits);
    compare("skip_probe", before.skipsProbe, after.skipsProbe);

    QMultiHash<QString, const Point*> unmatched;
    // Last first, so that points of one name are taken in their order.
    for (const Point& point : std::views::reverse(before.points)) unmatched.insert(point.name, &point);
    for (const Point& point : after.points) {
        const Point* old = unmatched.take(point.name);
        if (old == nullptr) {
            diff.added << point.name;
        } else if (std::vector<FieldChange> fields = changesBetween(*old, point); !fields.empty()) {
            diff.changed.push_back({point.name, std::move(fields)});
        }
    }
    for (const Point& point : before.points) {
        if (unmatched.contains(point.name, &point)) diff.removed << point.name;
    }
    return diff;
}

QString summaryOf(const MapDiff& diff) {
    if (diff.isEmpty()) return Text::tr("The maps have the same points.");
    return fill(Text::tr("Points added: %1. Removed: %2. Changed: %3."), diff.added.size(),
                diff.removed.size(), diff.changed.size());
}

std::vector<QStringList> rowsOf(const MapDiff& diff, bool usesKeys) {
    std::vector<QStringList> rows;
    const auto addFields = [&rows, usesKeys](const QString& name, const std::vector<FieldChange>& fields) {
        for (const FieldChange& field : fields)
            rows.push_back({name, "~ " + Text::tr("changed"), usesKeys ? field.key : field.title,
                            field.before.isEmpty() ? "—" : field.before,
                            field.after.isEmpty() ? "—" : field.after});
    };
    addFields(Text::tr("(the map)"), diff.map);
    for (const QString& name : diff.added) rows.push_back({name, "+ " + Text::tr("added")});
    for (const QString& name : diff.removed) rows.push_back({name, "− " + Text::tr("removed")});
    for (const PointChange& change : diff.changed) addFields(change.name, change.fields);
    return rows;
}

}  // namespace puente
