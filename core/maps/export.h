#pragma once

#include <QStringList>

#include "core/base/result.h"
#include "core/model/point.h"

namespace puente {

enum class MapFormat : u8 { Json, Csv, Tsv, Workbook, Kepware, InTouch };

/// By the suffix; JSON for any other. Refuses .xls.
Result<MapFormat> formatFor(const QString& path);

struct Exported {
    QByteArray content;
    QStringList warnings;  ///< What the format cannot carry.
    std::size_t pointCount = 0;
};

/// Refuses what could not be imported again for its size.
Result<Exported> exportPoints(const PointMap& map, MapFormat format);

Exported kepwareTags(const PointMap& map);
Exported inTouchTags(const PointMap& map);

}  // namespace puente
