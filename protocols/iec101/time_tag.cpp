#include "protocols/iec101/time_tag.h"

namespace puente::iec {
namespace {

constexpr std::chrono::sys_days kEpoch = std::chrono::year(2000) / 1 / 1;
constexpr u32 kTopBit = 0x80;

}  // namespace

TimeTag decodeTimeTag(Reader& reader, std::size_t size) {
    TimeTag tag;
    tag.milliseconds = static_cast<u16>(reader.little(2));
    const u8 minute = reader.byte();
    tag.minute = minute & 0x3FU;
    tag.invalid = (minute & kTopBit) != 0;
    if (size == 3) return tag;
    const u8 hour = reader.byte();
    tag.hour = hour & 0x1FU;
    tag.summerTime = (hour & kTopBit) != 0;
    const u8 day = reader.byte();
    tag.day = day & 0x1FU;
    tag.weekday = day >> 5U;
    tag.month = reader.byte() & 0x0FU;
    tag.year = reader.byte() & 0x7FU;
    return tag;
}

void encodeTimeTag(const TimeTag& tag, std::size_t size, Writer& out) {
    out.little(tag.milliseconds, 2);
    out.byte(tag.minute | (tag.invalid ? kTopBit : 0));
    if (size == 3) return;
    out.byte(tag.hour | (tag.summerTime ? kTopBit : 0));
    out.byte(tag.day | u32{tag.weekday} << 5U);
    out.byte(tag.month);
    out.byte(tag.year);
}

std::optional<Duration> sinceEpoch(const TimeTag& tag) {
    using namespace std::chrono;
    const year_month_day date(year(2000 + tag.year), month(tag.month), day(tag.day));
    if (!date.ok() || tag.year > 99 || tag.hour > 23 || tag.minute > 59 || tag.milliseconds > 59'999)
        return std::nullopt;
    return Duration(sys_days(date) - kEpoch) + hours(tag.hour) + minutes(tag.minute) +
           milliseconds(tag.milliseconds);
}

TimeTag timeTagAt(Duration sinceEpoch) {
    using namespace std::chrono;
    const days wholeDays = floor<days>(sinceEpoch);
    const year_month_day date(kEpoch + wholeDays);
    const auto ofDay = static_cast<u32>(floor<milliseconds>(sinceEpoch - wholeDays).count());
    return {.milliseconds = static_cast<u16>(ofDay % 60'000),
            .minute = static_cast<u8>(ofDay / 60'000 % 60),
            .hour = static_cast<u8>(ofDay / 3'600'000),
            .day = static_cast<u8>(static_cast<unsigned>(date.day())),
            .month = static_cast<u8>(static_cast<unsigned>(date.month())),
            .year = static_cast<u8>(static_cast<int>(date.year()) % 100),
            .weekday = static_cast<u8>(weekday(kEpoch + wholeDays).iso_encoding())};
}

}  // namespace puente::iec
