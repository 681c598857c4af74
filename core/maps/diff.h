#pragma once

#include <QStringList>

#include "core/model/point.h"

namespace puente {

struct FieldChange {
    QString key;  ///< Such as "modbus.address".
    QString title;
    QString before;
    QString after;
};

struct PointChange {
    QString name;  ///< In the second map.
    std::vector<FieldChange> fields;
};

struct MapDiff {
    std::vector<FieldChange> map;  ///< In its own members.
    QStringList added;
    QStringList removed;
    std::vector<PointChange> changed;

    bool isEmpty() const { return map.empty() && added.isEmpty() && removed.isEmpty() && changed.empty(); }
};

/// Points are matched by name. Their order is no difference, and neither is the map's own name.
MapDiff compareMaps(const PointMap& before, const PointMap& after);

/// "2 added, 0 removed, 1 changed".
QString summaryOf(const MapDiff& diff);
/// Point, change, field, before and after.
std::vector<QStringList> rowsOf(const MapDiff& diff, bool usesKeys);

}  // namespace puente
