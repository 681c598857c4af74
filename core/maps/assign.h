#pragma once

#include <functional>

#include "core/base/result.h"
#include "core/model/point.h"

namespace puente {

struct BoardState;

struct AssignOptions {
    u32 firstIoa = 1;
    /// A point that can be read and written gets a command beside it. Otherwise SCADA only reads it.
    bool addsCommands = false;
    bool addsHealth = false;  ///< One point for each device, which is on while it answers.
    std::function<bool(const Point&)> wantsCommand{};  ///< Narrows `addsCommands` to some points.
};

struct Assigned {
    PointMap map;
    std::size_t count = 0;  ///< Of the points that got an IOA.
    Messages notes;         ///< What was left out, and why.
};

/// Gives an IEC type and an IOA to each Modbus point that has none. States, measured values, counters,
/// commands and set points each get a block of IOAs, a multiple of 1,000 apart. It fails if a gateway would
/// serve nothing.
Result<Assigned> assignIecAddresses(PointMap map, const AssignOptions& options);

/// Returns a gateway's map with the points of one more device, as that slave. They take the place of any that
/// it had for that slave, and keep their IOAs. `ownSlave` is the slave of the points that name none.
PointMap withDevice(PointMap gateway, u8 ownSlave, const PointMap& device, const QString& deviceName,
                    u8 slave);

/// Returns whether a gateway still has just the sample points of its factory settings.
bool hasFactoryPoints(const BoardState& gateway);

/// Returns a test of whether a point of a gateway's map is one of these, of a device at that slave. With
/// slave 0, they keep their own slaves.
std::function<bool(const Point&)> isAmong(std::vector<Point> points, u8 slave);

/// Returns the points that a gateway's map has for one slave.
PointMap pointsOfDevice(const PointMap& gateway, u8 ownSlave, u8 slave);

/// Returns the points of a device that the gateway reads with another type, scale or unit than its map has.
QStringList pointsServedOtherwise(const PointMap& gateway, const PointMap& device, u8 slave);

/// Adds addresses that were found on a slave, unless the map has them. Returns how many it added.
int addFoundPoints(PointMap& gateway, u8 ownSlave, u8 slave, const std::vector<Point>& found);

/// Point, IOA, type and what the control centre receives, for each point that has an IOA, after the headings.
std::vector<QStringList> servedRows(const PointMap& map);

}  // namespace puente
