#pragma once

#include <string_view>

#include "protocols/base/bytes.h"

/// The ASCII commands of ABB DPU 245D, 445H and 445V relays.
namespace puente::relay {

/// Starts the relay's port. It is sent once, and again after the relay has been silent.
inline constexpr u8 kWakeCharacter = 17;
inline constexpr std::string_view kDefaultPassword = "0000";

/// What the reply to a command holds.
enum class Answer : u8 {
    Amperes,
    Number,
    Switch,  ///< 0 or 1.
    Flags,   ///< Eight of them; the first is bit 0.
    Done,    ///< No value: the command is an action.
};

struct Command {
    std::string_view code;
    std::string_view name;
    Answer answer = Answer::Number;
    u16 min = 0;  ///< What an edit may set. A command whose `max` is zero takes no edit.
    u16 max = 0;
    u16 step = 1;

    constexpr bool accepts(u16 value) const {
        return max != 0 && value >= min && value <= max && (value - min) % step == 0;
    }
};

inline constexpr std::array<Command, 15> kMeasurements{{
    {"D1", "IA", Answer::Amperes},
    {"D2", "IB", Answer::Amperes},
    {"D3", "IC", Answer::Amperes},
    {"D0", "IN", Answer::Amperes},
    {"DD1", "DIA", Answer::Amperes},
    {"DD2", "DIB", Answer::Amperes},
    {"DD3", "DIC", Answer::Amperes},
    {"DD0", "DIN", Answer::Amperes},
    {"41", "PEAKA", Answer::Amperes},
    {"42", "PEAKB", Answer::Amperes},
    {"43", "PEAKC", Answer::Amperes},
    {"40", "PEAKN", Answer::Amperes},
    {"81", "KSIA"},
    {"82", "KSIB"},
    {"83", "KSIC"},
}};

inline constexpr Command kSelfCheck{"51", "SELFCHECK", Answer::Flags};
inline constexpr Command kContacts{"52", "CONTACTS", Answer::Flags};
inline constexpr Command kBreakerStatus{"B0", "BTC"};

inline constexpr std::array<Command, 8> kSwitches{{
    {"A4", "TGTMOD", Answer::Switch, 0, 1},
    {"A5", "SELECT16", Answer::Switch, 0, 1},
    {"A8", "PVOTE", Answer::Switch, 0, 1},
    {"A9", "GNDLOC", Answer::Switch, 0, 1},
    {"A10", "TCMODE", Answer::Switch, 0, 1},
    {"A11", "SELECT17", Answer::Switch, 0, 1},
    {"B1", "B1", Answer::Switch, 0, 1},
    {"B2", "B2", Answer::Switch, 0, 1},
}};

inline constexpr std::array<Command, 7> kParameters{{
    {"5D", "DEMAND", Answer::Number, 15, 30, 15},
    {"A6", "ED79CO", Answer::Number, 1, 200},
    {"A7", "CLTIME", Answer::Number, 0, 200},
    {"A12", "COCTI", Answer::Number, 18, 999},
    {"70", "BKROP", Answer::Number, 0, 9999},
    {"71", "OCOP", Answer::Number, 0, 9999},
    {"BF", "BF", Answer::Number, 5, 60},
}};

inline constexpr std::array<Command, 8> kResets{{
    {"A2", "TGTRST", Answer::Done},
    {"041", "RSTPEAKA", Answer::Done},
    {"042", "RSTPEAKB", Answer::Done},
    {"043", "RSTPEAKC", Answer::Done},
    {"040", "RSTPEAKN", Answer::Done},
    {"081", "CLRKSIA", Answer::Done},
    {"082", "CLRKSIB", Answer::Done},
    {"083", "CLRKSIC", Answer::Done},
}};

inline constexpr Command kClearPeaks{"333", "CLRPEAKS", Answer::Done};
inline constexpr Command kTrip{"8747", "TRIP", Answer::Done};
inline constexpr Command kClose{"7478", "CLOSE", Answer::Done};

}  // namespace puente::relay
