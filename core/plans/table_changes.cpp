#include "core/plans/table_changes.h"

#include "core/base/text.h"
#include "core/model/names.h"
#include "core/model/raw_points.h"

namespace puente {
namespace {

constexpr qsizetype kMostListedChanges = 24;

/// Returns a row's source, types, scale and limits, each always in the same place.
QStringList factsOfRow(const config::ConvertedPoint& record) {
    Point point;
    takeRecord(point, record);
    const ModbusAddress source = point.modbus.value_or(ModbusAddress{});
    return {point.modbus ? rawPointName(source) : QString(),
            source.slave ? fill(Text::tr("slave %1"), *source.slave).text() : QString(),
            point.modbus ? typeAndOrderText(source) : QString(),
            iecTypeName(record.type),
            fill("×%1", shownNumber(point.scale)),
            point.offset != 0 ? fill(point.offset > 0 ? "+%1" : "%1", shownNumber(point.offset)) : QString(),
            point.isInverted ? Text::tr("inverted").text() : QString(),
            point.writeRule.min || point.writeRule.max
                ? fill(Text::tr("write limit %1"), writeLimitsText(point)).text()
                : QString()};
}

QString changeOfRow(const config::ConvertedPoint& before, const config::ConvertedPoint& after) {
    const QStringList old = factsOfRow(before);
    const QStringList fresh = factsOfRow(after);
    const auto orDash = [](const QString& text) { return text.isEmpty() ? QString("—") : text; };
    QStringList changes;
    for (qsizetype i = 0; i < old.size(); ++i) {
        if (old[i] != fresh[i]) changes << orDash(old[i]) + " → " + orDash(fresh[i]);
    }
    return changes.isEmpty() ? Text::tr("another setting changes").text() : changes.join("; ");
}

}  // namespace

QStringList tableChangeLines(const Plan& plan, const SharedMap& map) {
    QStringList removed;
    QStringList changed;
    QStringList added;
    for (const config::ConvertedPoint& old : plan.before.table) {
        if (std::ranges::count(plan.after.table, old.ioa, &config::PointRecord::ioa) == 0)
            removed << fill("%1 (%2)", old.ioa,
                            (iecTypeName(old.type) + u' ' + factsOfRow(old).front()).trimmed());
    }
    for (const config::ConvertedPoint& row : plan.after.table) {
        const Point* point = map ? map->withIoa(row.ioa) : nullptr;
        const QString name = point != nullptr ? fill("%1 (%2)", point->name, row.ioa) : asText(row.ioa);
        const auto old = std::ranges::find(plan.before.table, row.ioa, &config::PointRecord::ioa);
        if (old == plan.before.table.end()) {
            added << name;
        } else if (*old != row) {
            changed << fill("%1: %2", name, changeOfRow(*old, row));
        }
    }
    QStringList lines = changed.mid(0, kMostListedChanges);
    if (changed.size() > kMostListedChanges)
        lines << fill(Text::tr("and %1 more"), changed.size() - kMostListedChanges);
    if (!removed.isEmpty()) lines << fill(Text::tr("Removed IOAs: %1."), firstFew(removed));
    if (!added.isEmpty()) lines << fill(Text::tr("New points: %1."), firstFew(added, kMostListedChanges));
    return lines;
}

}  // namespace puente
