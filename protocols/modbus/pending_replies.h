#pragma once

#include "protocols/modbus/reply_history.h"

namespace puente::modbus {

/// The reads that were answered by what may have been a copy. The true reply to such a read may be still to
/// come, and would pass for the reply to any read of the same shape. A slave is assumed to answer in order.
class PendingReplies {
public:
    /// From the weakest to the strongest.
    enum class Doubt : u8 {
        Slight,  ///< The read got the reply that it always gets.
        Usual,
        Serious,  ///< The read got two replies that differ, so its true reply may be late as well.
        Likely,   ///< The same, or the read got what a copy looks like: a reply that was heard just before.
    };

    /// What is pending for one shape of read at one slave.
    struct Entry {
        Instant until = Instant::min();      ///< The true reply has come by then, even if it is late.
        Instant overdueAt = Instant::min();  ///< It is not worth waiting for any longer.
        u32 patienceMs = 0;
        Read read;      ///< The last that was added.
        u8 weight = 0;  ///< How many replies of another shape end the doubt, if each may be a copy.
        bool isForSeveral = false;    ///< Reads other than `read` are in doubt too.
        Doubt doubt = Doubt::Slight;  ///< The strongest that was added.

        bool isSlight() const { return weight <= 1; }
        bool isSerious() const { return doubt >= Doubt::Serious; }
        bool threatens(const Read& other) const { return isForSeveral || other != read; }
    };

    /// Adds to the entry for that shape. When there is no room, the entry that ends first is forgotten.
    void add(const Read& read, Doubt doubt, Duration timeout, Instant sentAt, Instant now);
    void remove(const Read& read);
    /// Returns the entry for a read's shape, or null if nothing was pending at that time.
    const Entry* find(const Read& read, Instant time) const;
    /// Returns whether any read of this slave was pending, with this function if one is given.
    bool hasAny(u8 slave, Instant time, std::optional<u8> function = {}) const;

    /// Takes a reply as evidence that the earlier reads of other shapes have had their turn. `isProof` says
    /// that it is no copy. If that ends a serious doubt, it returns that entry.
    std::optional<Entry> overtake(u8 slave, Bytes reply, bool isProof, Instant sentAt);
    /// For a slave that is still working through its requests: each entry waits again from now, and from then
    /// on for at least `patience`.
    void prolong(u8 slave, Instant sentAt, Instant now, Duration patience = {});

private:
    std::array<Entry, 12> entries_{};
};

}  // namespace puente::modbus
