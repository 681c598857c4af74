#include "core/scada/pattern.h"

#include <bit>
#include <cmath>
#include <random>

#include "core/base/text.h"
#include "core/checkout/sheet.h"
#include "core/model/names.h"

namespace puente {
namespace {

constexpr int kFramingSteps = 4;
constexpr int kShortestCode = 10;
constexpr int kLeastDistance = 4;

/// The raw counts up to which test values go: the first that the point can carry.
constexpr std::array<double, 6> kTestSpans{4000, 30'000, 400, 60, 3e6, 10};

/// In whole counts for a whole number. A float gets a fraction, so that both of its words tell.
double testValueAt(const Point& point, double counts) {
    const bool isFloat =
        point.modbus && (point.modbus->type == DataType::Float32 || point.modbus->type == DataType::Float64);
    return (isFloat ? std::round(counts) + 0.37 : std::round(counts)) * point.scale + point.offset;
}

std::vector<std::pair<double, double>> candidatesFor(const Point& point, std::size_t rank) {
    // The two multipliers are odd, so no two ranks share a value.
    const double low = 0.1 + 0.28 * static_cast<double>((rank * 389 + 101) % 1024) / 1024;
    const double high = 0.62 + 0.28 * static_cast<double>((rank * 631 + 523) % 1024) / 1024;
    std::vector<std::pair<double, double>> pairs;
    const IecAddress served = point.iec.value_or(IecAddress{});
    if (served.isEngineering && served.fullScale != 0)
        pairs.emplace_back(low * served.fullScale, high * served.fullScale);
    for (const double span : kTestSpans)
        pairs.emplace_back(testValueAt(point, low * span), testValueAt(point, high * span));
    return pairs;
}

Result<std::vector<const Point*>> pointsToPlay(const PointMap& map, const BoardState& board,
                                               const PatternOptions& options, QStringList& leftOut) {
    std::vector<const Point*> points;
    std::bitset<config::kMaxPoints> isTaken;
    for (const Point& point : map.points) {
        if (options.names ? !options.names->contains(point.name) : isIdleLimitBit(point, &board)) continue;
        Result<u16> index = forceableIndexOf(point, board);
        if (index && !point.isBit()) {
            if (const auto values = testValuesOf(point, board, 0); !values) index = Failure(values.error());
        }
        if (options.names) {
            PUENTE_TRY(index);
        }
        if (index && !isTaken[*index]) {
            isTaken[*index] = true;
            points.push_back(&point);
        } else if (point.isReadable()) {
            leftOut << point.name;
        }
    }
    if (points.empty()) return badInput(Text::tr("Choose at least one point that can be forced."));
    return points;
}

}  // namespace

int stepsFor(std::size_t points) {
    const auto bits = static_cast<int>(std::bit_width(std::max<std::size_t>(points, 1) - 1));
    return std::max(2 * bits + 2, kShortestCode) + kFramingSteps;
}

Duration usualStepFor(std::size_t points) {
    return 5s + static_cast<int>(points / 50) * 1s;
}

std::vector<u32> makeCodes(std::size_t count, u32 seed) {
    const int steps = stepsFor(count);
    const int length = steps - kFramingSteps;
    const u32 framing = 2U | 1U << (steps - 2);
    std::mt19937 random(seed);
    std::vector<u32> codes;
    for (int misses = 0; codes.size() < count;) {
        const u32 middle = static_cast<u32>(random()) & ((1U << length) - 1);
        if (std::popcount(middle) != length / 2) continue;
        const u32 code = middle << 2U | framing;
        if (std::ranges::all_of(
                codes, [code](u32 other) { return std::popcount(code ^ other) >= kLeastDistance; })) {
            codes.push_back(code);
            misses = 0;
        } else if (++misses > 5000) {  // These leave no room for another.
            codes.clear();
        }
    }
    return codes;
}

Result<std::pair<ForcedValue, ForcedValue>> testValuesOf(const Point& point, const BoardState& board,
                                                         std::size_t rank) {
    PUENTE_TRY(forceableIndexOf(point, board));
    if (point.isBit())
        return std::pair(forcedValueNear(point, board, false).value_or(ForcedValue{}),
                         forcedValueNear(point, board, true).value_or(ForcedValue{}));
    for (const auto& [from, to] : candidatesFor(point, rank)) {
        const Result<ForcedValue> low = forcedValueNear(point, board, from);
        const Result<ForcedValue> high = forcedValueNear(point, board, to);
        if (low && high && low->cell != high->cell && toNumber(low->value) != 0.0)
            return std::pair(*low, *high);
    }
    return badInput(
        fill(Text::tr("%1 cannot be tested: the gateway can send no two values for it."), point.name));
}

Result<PatternPlan> planPattern(const PointMap& map, const BoardState& board, const PatternOptions& options) {
    PUENTE_TRY(checkCanForce(map, board));
    PatternPlan plan;
    const Result<std::vector<const Point*>> points = pointsToPlay(map, board, options, plan.leftOut);
    PUENTE_TRY(points);
    Pattern& pattern = plan.pattern;
    pattern.steps = stepsFor(points->size());
    pattern.step = options.step.value_or(usualStepFor(points->size()));
    pattern.start = QDateTime::currentDateTime().addMSecs(options.after / 1ms);
    if (options.after > config::kLongestForce)
        return badInput(Text::tr("A pattern must start within an hour."));
    if (pattern.step < config::kShortestStep || pattern.length() > config::kLongestForce)
        return badInput(
            fill(Text::tr("The pattern has %1 steps and must end within an hour, so a step lasts %2 "
                          "at most."),
                 pattern.steps, lengthText(config::kLongestForce / 1s / pattern.steps * 1s)));

    plan.request = {config::ForceAction::Play,
                    fill(Text::tr("Play a pattern on %n point(s): %1 steps of %2, starting in %3", nullptr,
                                  static_cast<int>(points->size())),
                         pattern.steps, lengthText(pattern.step), lengthText(options.after)),
                    {},
                    options.after,
                    pattern.step,
                    static_cast<u16>(pattern.steps)};
    const std::vector<u32> codes = makeCodes(points->size(), options.seed);
    for (std::size_t i = 0; i < codes.size(); ++i) {
        const Point& point = *(*points)[i];
        const auto values = testValuesOf(point, board, i);
        PUENTE_TRY(values);
        const auto& [low, high] = *values;
        pattern.points.push_back({point, codes[i], toNumber(low.value).value_or(0),
                                  toNumber(high.value).value_or(0),
                                  definitionOf(point, &board, options.place, CheckTest::Scada)});
        plan.request.entries.push_back({low.index, codes[i], low.cell, high.cell});
    }
    return plan;
}

}  // namespace puente
