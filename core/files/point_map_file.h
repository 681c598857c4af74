#pragma once

#include <QStringList>

#include "core/base/result.h"
#include "core/model/point.h"

namespace puente {

class JsonNode;

inline constexpr int kPointMapVersion = 1;

struct CheckedMap {
    PointMap map;
    QStringList errors;  ///< What makes it unfit for use, each as "file:line: point: cause".
    QStringList warnings;
};

/// Fails only for a file that cannot be read as a map at all.
Result<CheckedMap> inspectPointMap(const QString& path);

/// Fails for a map with errors too. Its warnings are added to `warnings`.
Result<PointMap> loadPointMap(const QString& path, QStringList* warnings = nullptr);

QByteArray pointMapJson(const PointMap& map);
Result<void> savePointMap(const PointMap& map, const QString& path);

/// One item of "points", which profiles have too.
Point readPoint(const JsonNode& node);

}  // namespace puente
