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

/// Returns `name`, made longer if a point of the map has it.
QString freePointName(const PointMap& map, QString name);

/// Returns the IEC type and the way of sending that suit a Modbus point best.
IecAddress fittingIecAddress(Point point, u32 ioa);

/// Gives an IEC type and an IOA to each Modbus point that has none. States, measured values, counters,
/// commands and set points each get a block of IOAs, a multiple of 1,000 apart. It fails if a gateway would
/// serve nothing.
Result<Assigned> assignIecAddresses(PointMap map, const AssignOptions& options);

/// Returns whether a gateway still has just the sample points of its factory settings.
bool hasFactoryPoints(const BoardState& gateway);

/// Point, IOA, type and what the control centre receives, for each point that has an IOA, after the headings.
std::vector<QStringList> servedRows(const PointMap& map);

}  // namespace puente
