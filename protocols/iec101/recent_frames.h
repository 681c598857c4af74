#pragma once

#include "protocols/base/time.h"
#include "protocols/iec101/frame.h"

namespace puente::iec {

/// The frames that an outstation sent last, each with the time until which a copy of it could come.
class RecentFrames {
public:
    static u32 checksumOf(const Frame& frame);

    /// When it is full, the frame whose time ends first is forgotten.
    void add(const Frame& frame, Instant until);
    /// These two return Instant::min() if no such frame is remembered.
    Instant suspectUntil(const Frame& frame) const;
    /// For the frames with this function and no data, and for the single character, which stands for them.
    Instant suspectUntil(SecondaryFunction function) const;

private:
    struct Entry {
        Instant until = Instant::min();
        u32 checksum = 0;
        u8 function = 0;
        bool isSingleCharacter = false;
    };

    std::array<Entry, 128> entries_{};
};

}  // namespace puente::iec
