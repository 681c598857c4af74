#pragma once

#include <nlohmann/json_fwd.hpp>

#include <QStringList>

#include "core/base/result.h"
#include "core/model/point.h"

namespace puente {

class JsonNode;

/// The newest. A map that has no use for it is saved as version 1.
inline constexpr int kPointMapVersion = 2;
/// The members of a point that have no effect in a version 1 map.
/// The types are spelt out, since MinGW cannot link these when they are deduced.
inline constexpr std::array<const char*, 3> kVersion2Members{"invert", "states", "no_value"};
/// The same for its "iec".
inline constexpr std::array<const char*, 5> kVersion2IecMembers{"send", "full_scale", "step", "deadband",
                                                                "health_of"};
inline constexpr std::size_t kMaxMapPoints = 200'000;

struct CheckedMap {
    PointMap map;
    QStringList errors;  ///< What makes it unfit for use, each as "file:line: point: cause".
    QStringList warnings;
};

/// Fails only for a file that cannot be read as a map at all.
Result<CheckedMap> inspectPointMap(const QString& path);
Result<CheckedMap> inspectPointMap(const QString& path, QByteArray content);

/// Fails for a map with errors too.
Result<PointMap> loadPointMap(const QString& path);

/// `version` is the map's. In version 2, members that had no effect in a version 1 file are left out.
nlohmann::ordered_json pointJson(const Point& point, int version = 1);
/// From one item of "points".
void eraseVersion2Members(nlohmann::ordered_json& point);
/// With no points in it.
nlohmann::ordered_json pointMapHead(const PointMap& map);
QByteArray pointMapJson(const PointMap& map);
Result<void> savePointMap(const PointMap& map, const QString& path);

/// Gives a point that lacks them the id, terminal and decimals of its origin. A version 1 file may have used
/// those names for something else, so a value that does not fit is no error, and is only kept.
void takeNotesFromOrigin(Point& point);

/// One item of "points", which profiles have too.
Point readPoint(const JsonNode& node);
/// Adds the members of version 2 to a point that readPoint() gave for that node.
void readVersion2(const JsonNode& node, Point& point);

}  // namespace puente
