#include "protocols/iec101/recent_frames.h"

#include <algorithm>

#include "protocols/base/checksum.h"

namespace puente::iec {

u32 RecentFrames::checksumOf(const Frame& frame) {
    return crc32(frame.asdu) ^ (frame.isSingleCharacter ? 0x100U : frame.control);
}

void RecentFrames::add(const Frame& frame, Instant until) {
    const u32 checksum = checksumOf(frame);
    Entry* entry = std::ranges::find(entries_, checksum, &Entry::checksum);
    if (entry == entries_.end()) {
        entry = std::ranges::min_element(entries_, {}, &Entry::until);
        *entry = {};
    }
    *entry = {latest(entry->until, until), checksum, frame.function(), frame.isSingleCharacter};
}

Instant RecentFrames::suspectUntil(const Frame& frame) const {
    const Entry* entry = std::ranges::find(entries_, checksumOf(frame), &Entry::checksum);
    return entry == entries_.end() ? Instant::min() : entry->until;
}

Instant RecentFrames::suspectUntil(SecondaryFunction function) const {
    Instant until = Instant::min();
    for (const Entry& entry : entries_) {
        if (entry.isSingleCharacter || entry.function == static_cast<u8>(function))
            until = latest(until, entry.until);
    }
    return until;
}

}  // namespace puente::iec
