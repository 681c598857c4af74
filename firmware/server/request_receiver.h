#pragma once

#include <bitset>

#include "firmware/settings/settings.h"
#include "protocols/iec101/frame.h"

namespace puente::firmware {

/// Finds requests on the SCADA port, where Modbus, IEC 101 and the 4-byte config frame can all arrive.
///
/// A frame may start only after a silence or after another frame, so bytes inside one are never taken for a
/// request. A pause does not end a frame that is incomplete, because radios and USB adapters insert pauses.
class RequestReceiver {
public:
    enum class Kind : u8 { None, Modbus, Iec, ShortFrame };

    struct Request {
        Kind kind = Kind::None;
        Bytes bytes;  ///< The whole frame, until the next call.
    };

    explicit RequestReceiver(const Settings& settings) : settings_(settings) {}

    /// Zeroes the counters too.
    void restart();
    const config::Counters& counters() const { return counters_; }
    /// Takes one byte. Returns a request if that byte completes one.
    Request receive(u8 byte, Instant now);
    /// Returns a request that only a silence can end.
    Request poll(Instant now);
    Instant deadline() const;

private:
    Request take(Kind kind, std::size_t start);
    /// Counts the bytes before `end`, which were no frame, and empties the buffer.
    void discard(std::size_t end);
    Request examine(std::size_t start);

    const Settings& settings_;
    Buffer<iec::kMaxFrame> buffer_;
    std::bitset<iec::kMaxFrame> starts_;      ///< Where a silence or a frame ended.
    std::bitset<iec::kMaxFrame> incomplete_;  ///< Those of them that may still become a frame.
    config::Counters counters_;
    Instant lastByte_{-1h};
    bool atBoundary_ = true;
    bool silenceBefore_ = false;  ///< Before the buffer's first byte.
    bool followsDamage_ = false;
    bool examined_ = true;
};

}  // namespace puente::firmware
