#pragma once

#include "protocols/base/time.h"

namespace puente {

inline Instant monotonicNow() {
    return Instant(std::chrono::duration_cast<Duration>(std::chrono::steady_clock::now().time_since_epoch()));
}

/// For Qt's timers and waits: rounded up, so that they never end early. At most a minute.
inline int millisecondsUntil(Instant deadline) {
    const Instant now = monotonicNow();
    if (deadline <= now) return 0;
    return static_cast<int>(
        std::chrono::ceil<std::chrono::milliseconds>(earliest(deadline, now + 1min) - now).count());
}

}  // namespace puente
