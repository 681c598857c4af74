#pragma once

#include <nlohmann/json_fwd.hpp>

#include <QStringList>

#include "core/base/result.h"
#include "core/model/point.h"

namespace puente {

class JsonNode;

inline constexpr int kPointMapVersion = 1;
inline constexpr std::size_t kMaxMapPoints = 200'000;

struct CheckedMap {
    PointMap map;
    QStringList errors;  ///< What makes it unfit for use, each as "file:line: point: cause".
    QStringList warnings;
};

/// Fails only for a file that cannot be read as a map at all.
Result<CheckedMap> inspectPointMap(const QString& path);
Result<CheckedMap> inspectPointMap(const QString& path, const QByteArray& content);

/// Fails for a map with errors too. Its warnings are added to `warnings`.
Result<PointMap> loadPointMap(const QString& path, QStringList* warnings = nullptr);

nlohmann::ordered_json pointJson(const Point& point);
/// With no points in it.
nlohmann::ordered_json pointMapHead(const PointMap& map);
QByteArray pointMapJson(const PointMap& map);
Result<void> savePointMap(const PointMap& map, const QString& path);

/// One item of "points", which profiles have too.
Point readPoint(const JsonNode& node);

}  // namespace puente
