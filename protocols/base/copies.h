#pragma once

#include "protocols/base/bytes.h"
#include "protocols/base/time.h"

/// What the Modbus and the IEC 101 master assume of a radio or a repeater that delivers a frame twice.
namespace puente {

/// Returns how long after a frame a copy of it may begin, on a line that has this timeout.
constexpr Duration copyTime(Duration timeout) {
    return timeout / 2 > 250ms ? timeout / 2 : Duration(250ms);
}

/// This many equal replies in a row hold a true one, even if three were copies.
inline constexpr u8 kEnoughReplies = 4;

/// For this long after a copy was heard, a line is expected to make more. Equal replies then prove nothing.
inline constexpr Duration kCautionTime = 30s;

}  // namespace puente
