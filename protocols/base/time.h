#pragma once

#include <chrono>

namespace puente {

using Duration = std::chrono::microseconds;

/// Names the caller's monotonic clock. Nothing in protocols/ or firmware/ reads a clock: time is an argument.
struct Monotonic {
    using duration = Duration;
};

/// 64 bits of microseconds from any origin, so it does not wrap.
using Instant = std::chrono::time_point<Monotonic, Duration>;

/// The deadline of a state machine that has nothing to wait for.
inline constexpr Instant kNever = Instant::max();

constexpr Instant earliest(Instant a, Instant b) {
    return a < b ? a : b;
}

constexpr Instant latest(Instant a, Instant b) {
    return a < b ? b : a;
}

using namespace std::chrono_literals;

}  // namespace puente
