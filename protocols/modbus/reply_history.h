#pragma once

#include <optional>

#include "protocols/base/time.h"
#include "protocols/modbus/pdu.h"

namespace puente::modbus {

/// A read request, with the slave that it goes to.
struct Read {
    u8 slave = kBroadcast;
    Range range;

    constexpr u8 function() const { return static_cast<u8>(range.table); }
    /// Returns the size of the PDU that answers it with data.
    u8 replySize() const;
    /// Returns whether the data in reply to one of the two could pass for the reply to the other.
    bool hasShapeOf(const Read& other) const;
    /// Returns whether its RTU frame holds an FF, which an original alarm board can take for a config frame.
    bool holdsFf() const;
    constexpr bool operator==(const Read&) const = default;
};

/// The replies that were heard last on a line. A copy is byte for byte a reply that came before, so this
/// tells which replies need doubt. Each call costs one pass over the entries.
class ReplyHistory {
public:
    /// How the replies to one read tend to follow each other. No three copies can fake a habit.
    class Habits {
    public:
        enum class Step : u8 { Same, Earlier, New };

        void note(Step step, u8 streak);
        /// It changed at its last poll, or does so often.
        bool isRestless() const { return activity_ >= 4; }
        /// It often gives a reply that it has given before.
        bool repeats() const { return repeats_ >= 8; }
        /// It often goes back to an earlier reply, as a noisy measurement does.
        bool jitters() const { return returns_ >= 8; }

    private:
        u8 activity_ = 0;
        u8 repeats_ = 0;
        u8 returns_ = 0;
    };

    struct Entry {
        Instant heardAt{};
        u32 checksum = 0;
        Range range{{}, 0, 0};  ///< Of the read that it was accepted for. The count is 0 if there is none.
        u8 slave = kBroadcast;  ///< kBroadcast marks a free entry.
        u8 function = 0;        ///< As in the reply, so with the exception flag.
        u8 streak = 0;          ///< How often in a row its read has had it. 0 once that read has had another.
        Habits habits{};        ///< Of its read, while it is the latest reply.
    };

    /// What is known of some bytes. The times are Instant::min() if they have not been heard.
    struct Match {
        Instant heardAt = Instant::min();
        Instant heardForSameAt = Instant::min();  ///< As an accepted reply to this read.
        Instant heardForOtherAt = Instant::min();
        bool isLatestOfSame = false;
        bool isLatestOfOther = false;
    };

    /// `memory` must outlive it. When that is full, the oldest entry is forgotten.
    explicit ReplyHistory(std::span<Entry> memory) : entries_(memory) {}

    /// Records a reply that was accepted for this read.
    void addAnswer(const Read& read, Bytes reply, Instant now);
    /// Records any other reply.
    void add(u8 slave, Bytes reply, Instant now);

    /// Returns when the entry that would be forgotten next was heard.
    Instant oldest() const;
    Match find(const Read& read, Bytes reply) const;
    /// Returns the latest reply to a read, or null if it is not remembered.
    const Entry* latestOf(const Read& read) const;
    /// Returns when these bytes were last heard, for any read.
    Instant lastHeard(const Entry& reply) const;
    /// Returns when a reply was last heard that could pass for the answer to this write.
    Instant lastAnswerLike(u8 slave, Bytes write) const;
    /// Returns the shortest read of another shape that the same slave has answered with data since then,
    /// and that holds no FF.
    std::optional<Read> otherShape(const Read& read, Instant since) const;

private:
    Entry& entryFor(const Read& read, Bytes reply);

    std::span<Entry> entries_;
};

}  // namespace puente::modbus
