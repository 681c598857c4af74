#pragma once

#include <QDateTime>

#include "core/checkout/definition.h"
#include "core/model/forcing.h"

/// The pattern that a board plays for SCADA (docs/scada-test.md).
///
/// At each step every point is low or high. All start with low and high, and end with high and low, which
/// shows where the pattern lies in a log and which way round a tag is. Between those, each point has its own
/// code. All codes have as many high steps as low ones, and any two differ in at least four. So neither a
/// lost event nor two points that are joined can turn one code into another.
namespace puente {

struct PatternPoint {
    Point point;
    u32 code = 0;  ///< Bit N is step N, with the steps at both ends.
    /// What SCADA should show, in the point's units.
    double low = 0;
    double high = 1;
    Definition definition{};
};

struct Pattern {
    QString board;    ///< Its name in a site, if it has one.
    QDateTime start;  ///< By this computer's clock. Nothing is judged by it.
    Duration step{};
    int steps = 0;
    std::vector<PatternPoint> points{};

    Duration length() const { return steps * step; }
    QDateTime end() const { return start.addMSecs(length() / 1ms); }
};

/// A pattern, and what loads it into its board.
struct PatternPlan {
    Pattern pattern;
    ForceRequest request;
    QStringList leftOut{};  ///< The points that can be read, but not forced.
};

struct PatternOptions {
    std::optional<QStringList> names{};  ///< Without them, every point that can be forced.
    Duration after = 60s;
    std::optional<Duration> step{};
    u32 seed = 0;  ///< Each run has other codes, so that an earlier run in the same log is not taken for it.
    BoardPlace place{};
};

int stepsFor(std::size_t points);
/// Returns a step that leaves time for SCADA's poll, and for the events of so many points.
Duration usualStepFor(std::size_t points);
/// Returns `count` codes of stepsFor(count) steps.
std::vector<u32> makeCodes(std::size_t count, u32 seed);

Result<PatternPlan> planPattern(const PointMap& map, const BoardState& board, const PatternOptions& options);

/// Returns a low and a high value that an analog point can be forced to. They differ with `rank`, which is
/// below 1,024.
Result<std::pair<ForcedValue, ForcedValue>> testValuesOf(const Point& point, const BoardState& board,
                                                         std::size_t rank);

}  // namespace puente
