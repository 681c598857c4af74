#pragma once

#include "protocols/base/time.h"
#include "protocols/modbus/framing.h"

namespace puente::modbus {

/// The RTU requests that got no reply. A reply does not say which request it answers, so one that comes late
/// could be taken for a later request's. A slave is assumed to answer in order, if at all.
class Unanswered {
public:
    /// How a request stands to those that are still open at its slave.
    struct Doubt {
        bool isRepeat = false;     ///< It is one of them, so a late reply would do as well as its own.
        bool ofException = false;  ///< Another has its function.
        bool ofData = false;       ///< Another has its function and the size of its reply.
        Instant firstSent = kNever;
        Instant lastGivenUp = Instant::min();
    };

    /// When it is full, the one that was given up first is forgotten.
    void add(const Frame& request, Instant sent, Instant givenUp);
    Doubt doubtOf(const Frame& request) const;
    /// The slave has answered a later request, so no earlier reply is still to come.
    void settle(u8 slave);

private:
    struct Entry {
        u8 slave = kBroadcast;  ///< The entry is free.
        u8 function = 0;
        u8 replySize = 0;
        u32 checksum = 0;
        Instant sent;
        Instant givenUp = Instant::min();
    };

    static Entry entryOf(const Frame& request);

    std::array<Entry, 16> entries_{};
};

}  // namespace puente::modbus
