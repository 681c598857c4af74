#pragma once

#include <bitset>

#include "protocols/base/copies.h"
#include "protocols/modbus/client.h"
#include "protocols/modbus/pending_replies.h"

namespace puente::modbus {

/// What the caller of a read holds from the last time that it asked the same.
class LastReply {
public:
    /// Returns whether this reply would leave all of that as it is.
    virtual bool matches(Bytes reply) const = 0;
    /// Returns whether it would change no state, and move no register by more than areNear() allows.
    virtual bool isWithinNoise(Bytes reply) const = 0;

protected:
    ~LastReply() = default;

    /// Returns whether two values differ by 1 % at most.
    static constexpr bool areNear(u32 a, u32 b) { return (a > b ? a - b : b - a) <= a / 100; }
};

/// A Client that is not misled by a reply that comes twice. Drive it as a Client is driven, and feed it the
/// bytes between transactions too. Over TCP it adds nothing. docs/lines.md lists what it cannot detect.
///
/// An RTU reply does not say what it answers. So a reply is in doubt if it equals a recent one, or if an
/// earlier read of the same shape was answered by a doubtful one and may yet get its true reply.
///
/// - A doubtful reply that changes nothing, or only moves a noisy value back, is accepted. A copy can thus
///   keep a value as it was for one more poll, and a clean line is polled at full speed.
/// - Any other is asked for again, until enough replies agree or the line is known to be clear.
/// - The line is clear once the slave has answered a read of another shape, called the marker, or once the
///   true reply is overdue. The marker asks only for addresses that the caller has asked for.
/// - A write is sent once. It waits until no copy could pass for its acknowledgement.
class Master {
public:
    using Status = Client::Status;

    /// `memory` must outlive it, and limits how many different replies are taken within copyTime().
    explicit Master(std::span<ReplyHistory::Entry> memory) : history_(memory) {}

    /// Takes effect at the next start().
    void configure(const Client::Options& options) { options_ = options; }

    /// Returns false, and sends nothing, for a malformed request or a broadcast. `last` must live until the
    /// transaction ends. Without it, every doubtful reply is checked, as it must be for a read that a write
    /// depends on. An unfinished transaction is abandoned.
    bool start(u8 slave, Bytes pdu, Instant now, const LastReply* last = nullptr);
    /// Sends the request just started at once, and only once. For a write that must not be late, and for a
    /// read that tests the line.
    void skipChecks(Instant now);
    /// Ends the transaction, so that its `last` is no longer used. A reply that comes later is surplus.
    void abandon();

    /// Returns the frame to send now, if any. The view lasts until the next call.
    Bytes poll(Instant now);
    void receive(Bytes bytes, Instant now);
    Instant deadline() const;

    /// Corrupt also stands for a read that got no reply beyond doubt.
    Status status() const { return status_; }
    /// Returns the reply's PDU, until the next start().
    Bytes reply() const { return status_ == Status::Answered ? client_.reply() : Bytes(); }

    /// Returns whether a read has no request on the wire, so that abandoning it costs nothing.
    bool isBetweenRequests() const { return status_ == Status::Pending && !isAsking_; }
    /// Returns whether the transaction has sent a request.
    bool hasAsked() const { return job_.requests > 0; }
    /// Counts the surplus replies that came while a doubtful one stood accepted. After one, values that
    /// seemed unchanged should be read again.
    u32 misleadingCopies() const { return misleadingCopies_; }

private:
    /// The last reply that was in doubt.
    struct Candidate {
        u32 checksum = 0;
        u8 agreeing = 0;  ///< How often in a row it came.
        u8 needed = 0;
        Instant suspectUntil{};  ///< Until then it could be a copy of another read's reply.
        bool wasRecent = false;  ///< It had been heard just before it first came.
        bool wasAfterTimeout = false;
    };

    /// The transaction under way.
    struct Job {
        Read read{};  ///< For a write, only the slave.
        const LastReply* last = nullptr;
        bool isWrite = false;
        bool isChecked = true;
        Instant startedAt{};
        Instant notBefore{};
        u8 requests = 0;
        bool clearsLine = false;       ///< The next request waits until nothing of its shape is pending.
        std::optional<Read> marker{};  ///< What is asked meanwhile.
        bool hasDoubted = false;
        Candidate candidate{};
    };

    /// How a reply stands to what was heard before it.
    struct Evidence {
        ReplyHistory::Match match;
        bool isRecent = false;      ///< It may be a copy.
        bool isExpected = false;    ///< This read often repeats itself so.
        bool isJitter = false;      ///< It is one of the few replies that this read keeps moving between.
        bool isOnlyOwn = false;     ///< It is expected, and no other read has had it lately.
        bool isPending = false;     ///< It may be the true reply to an earlier request,
        bool isThreatened = false;  ///< which was for another read.
        bool isSlight = false;      ///< That doubt is slight,
        bool isLikely = false;      ///< or a copy is its likeliest cause.
    };

    bool isCautious() const { return job_.startedAt < cautiousUntil_; }
    bool isRestless() const;
    bool isThreatened(Instant time) const;
    const Read& nextRead() const { return job_.marker ? *job_.marker : job_.read; }
    std::optional<Read> chooseMarker(Instant now) const;
    void clearLine(Instant now);
    Instant readyAt() const;
    void ask(Instant now);

    void conclude(Instant now);
    Evidence weigh(const Read& read, Bytes reply) const;
    void overtake(Bytes reply, bool isProof);
    void notePending(const Read& read, Bytes reply, const Evidence& evidence);
    void takeMarkerReply(Bytes reply, const Evidence& evidence);
    /// Returns whether a reply that changes something can be accepted. If not, it plans the next request.
    bool isBeyondDoubt(Bytes reply, const Evidence& evidence, Instant now);
    void planNextRequest(const Evidence& evidence, bool contradicts, bool looksShifted, Instant now);
    void accept(Bytes reply);

    /// Takes the whole frames among the bytes heard, all but `answer`, as surplus replies.
    void review(Bytes answer = {});
    void takeSurplus(const Frame& frame);

    Client client_;
    Client::Options options_;
    ReplyHistory history_;
    PendingReplies pending_;
    Job job_;
    Status status_ = Status::Idle;
    bool isAsking_ = false;  ///< The client has a transaction.
    Buffer<2 * kMaxRtuFrame> heard_;
    u32 sentChecksum_ = 0;  ///< Of the last frame sent, to know its echo.
    Instant sentAt_;
    Instant heardAt_;
    Instant answeredAt_;
    Duration copyTime_{};
    Instant cautiousUntil_;
    Instant doubtedAt_ = Instant{} - kCautionTime;
    Instant pacedUntil_;      ///< Until then, no read is asked again within copyTime_.
    u8 awaitedCopies_ = 0;    ///< For this many more replies, the next request waits for their copy.
    bool hadItsCopy_ = true;  ///< The last reply.
    Read chainRead_;          ///< The last read, the number of reads of its shape in a row, and the slowest.
    u32 chainLength_ = 0;
    Duration chainLatency_{};
    Instant pauseUntil_;
    PendingReplies::Entry overtaken_;  ///< The last whose true reply may yet come as a copy.
    std::bitset<256> refusesMarkers_;  ///< By slave.
    Instant markersRefusedAt_;
    u32 misleadingCopies_ = 0;
};

}  // namespace puente::modbus
