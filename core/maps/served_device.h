#pragma once

#include <functional>

#include "core/model/point.h"

/// The points of one device within a gateway's map. `ownSlave` is the slave of the points that name none.
/// A point and its copy are known for each other by name, or failing that by address.
namespace puente {

/// Returns the points that a gateway's map has for one slave.
PointMap pointsOfDevice(const PointMap& gateway, u8 ownSlave, u8 slave);

/// Returns a gateway's map with the points of one more device, as that slave. They take the place of any that
/// it had for that slave. Each keeps its IOA and its command, even if its address or its type was corrected.
PointMap withDevice(PointMap gateway, u8 ownSlave, const PointMap& device, const QString& deviceName,
                    u8 slave);

/// Names of a device's points.
struct ServedDifferences {
    QStringList changed;  ///< The gateway has another address, type, scale, unit or rule for writing.
    QStringList missing;  ///< The gateway does not have them.
};

ServedDifferences compareWithGateway(const PointMap& gateway, const PointMap& device,
                                     const QString& deviceName, u8 slave);

/// Returns a test of whether a point of a gateway's map is one of these, of a device at that slave. With
/// slave 0, they keep their own slaves.
std::function<bool(const Point&)> isAmong(std::vector<Point> points, u8 slave);

/// Returns a gateway's map without the commands that `isMeant` picks.
PointMap withoutCommands(PointMap gateway, const std::function<bool(const Point&)>& isMeant);

/// Adds addresses that were found, unless the map has them: on a slave behind a gateway, or with no `slave`
/// on the device itself. Returns how many it added.
int addFoundPoints(PointMap& map, u8 ownSlave, std::optional<u8> slave, const std::vector<Point>& found);

}  // namespace puente
