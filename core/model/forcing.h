#pragma once

#include "core/model/board_state.h"
#include "core/model/reading.h"
#include "protocols/config/force.h"

/// What a Puente board is asked to report in place of the real values. Nothing here does any I/O.
namespace puente {

/// Returns where a board holds a point's value, if it has that point.
std::optional<u16> tableIndexOf(const Point& point, const BoardState& board);
/// The same for a point that can be forced. The error says why any other cannot.
Result<u16> forceableIndexOf(const Point& point, const BoardState& board);
/// Refuses a board whose firmware cannot force.
Result<void> checkCanForce(const BoardState& board);
/// Also refuses a map for another register base, whose addresses would be those of other points.
Result<void> checkCanForce(const PointMap& map, const BoardState& board);
QStringList forcedNames(const PointMap& map, const BoardState& board, const config::ForceStatus& status);

struct ForcedValue {
    u16 index = 0;
    u32 cell = 0;
    Value value{};  ///< What SCADA should then show, in the point's units.
};

/// For a value as a user typed it: a number, on or off, or one of the point's states.
Result<ForcedValue> forcedValueOf(const Point& point, const BoardState& board, const QString& typed);
/// For the nearest value that the point can hold.
Result<ForcedValue> forcedValueNear(const Point& point, const BoardState& board, const Value& value);

/// One thing that is asked of a board. It may take several orders.
struct ForceRequest {
    /// Play loads the entries first.
    config::ForceAction action = config::ForceAction::Release;
    Message summary{};
    std::vector<config::ForceEntry> entries{};
    Duration time{};  ///< How long a force lasts, or the wait before a pattern.
    Duration step{};
    u16 steps = 0;
    QString key{};
};

ForceRequest releaseRequest();
/// Takes each point by its name in the map.
Result<ForceRequest> forceRequest(const PointMap& map, const BoardState& board, const Assignments& values,
                                  Duration lasts);

/// Returns a value as the point shows it, and a bit as On or Off.
QString forcedValueText(const Point& point, const Value& value);
/// "45 s", "10 min" or "2 min 30 s".
QString lengthText(Duration length);
/// What every preview of a force or a pattern says.
Message forceWarningText();

}  // namespace puente
