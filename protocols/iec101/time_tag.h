#pragma once

#include <optional>

#include "protocols/base/bytes.h"
#include "protocols/base/time.h"

namespace puente::iec {

/// CP56Time2a, in the station's own time zone. CP24Time2a has only the first three members.
struct TimeTag {
    u16 milliseconds = 0;  ///< Of the minute.
    u8 minute = 0;
    bool invalid = false;
    u8 hour = 0;
    u8 day = 0;
    u8 month = 0;
    u8 year = 0;     ///< From 2000.
    u8 weekday = 0;  ///< 1 for Monday; 0 when not given.
    bool summerTime = false;

    constexpr bool operator==(const TimeTag&) const = default;
};

/// `size` is 3 or 7.
TimeTag decodeTimeTag(Reader& reader, std::size_t size);
void encodeTimeTag(const TimeTag& tag, std::size_t size, Writer& out);

/// Since the start of 2000. Empty for a date or a time of day that does not exist.
std::optional<Duration> sinceEpoch(const TimeTag& tag);
TimeTag timeTagAt(Duration sinceEpoch);

}  // namespace puente::iec
