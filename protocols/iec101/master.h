#pragma once

#include "protocols/base/line_format.h"
#include "protocols/iec101/asdu.h"
#include "protocols/iec101/frame.h"

namespace puente::iec {

/// The master's end of an unbalanced link to one outstation. It chooses each exchange itself (link start-up,
/// a queued ASDU, class 1 when asked for, else class 2), and the caller chooses when: start() runs one.
/// Drive it as modbus::Client is driven.
class Master {
public:
    enum class Status : u8 {
        Idle,
        Pending,
        Answered,  ///< asdu() holds the data that came, if any did.
        Timeout,   ///< The retries are used up. The next exchange starts the link again.
    };

    struct Options {
        Station station;
        LineFormat line;
        Duration timeout = 500ms;  ///< Until a reply starts, and again between its bytes.
        unsigned retries = 2;
    };

    /// Forgets the link's state and any queued ASDU.
    void restart(const Options& options);

    /// Queues an ASDU until the outstation acknowledges it. Returns false while another is queued. One that
    /// is on the wire when the link fails is dropped, since the outstation may have acted on it.
    bool send(Bytes asdu);
    bool sendInterrogation();
    bool isSending() const { return !queued_.empty(); }
    /// Drops the queued ASDU. Returns true if there was one, and the outstation cannot have acted on it.
    bool withdraw();

    void start(Instant now);
    /// Returns the frame to send now, if any. The view lasts until the next start().
    Bytes poll(Instant now);
    void receive(Bytes bytes, Instant now);
    Instant deadline() const { return status_ == Status::Pending ? deadline_ : kNever; }

    Status status() const { return status_; }
    Bytes asdu() const { return asdu_; }
    bool isLinkUp() const { return link_ == Link::Up; }
    /// The last exchange was a poll that found nothing, and nothing waits at either end.
    bool isDrained() const { return drained_ && queued_.empty(); }

private:
    enum class Link : u8 { Unknown, NeedsReset, Up };

    PrimaryFunction nextFunction() const;
    /// Takes the reply, if the bytes so far hold it.
    void findReply();
    bool fits(const Frame& frame) const;
    void take(const Frame& frame);
    void expire();

    Options options_;
    Status status_ = Status::Idle;
    Link link_ = Link::Unknown;
    PrimaryFunction function_ = PrimaryFunction::RequestStatus;
    Buffer<kMaxFrame> queued_;
    Buffer<kMaxFrame> request_;
    Buffer<kMaxFrame> received_;
    Bytes asdu_;
    Instant deadline_;
    Instant giveUpAt_;
    Instant quietAt_ = Instant::min();
    unsigned attempts_ = 0;
    bool listening_ = false;
    bool garbled_ = false;
    bool heardSingle_ = false;  ///< E5, which counts once a silence has followed it.
    bool fcb_ = true;
    bool class1Waiting_ = false;
    bool busy_ = false;
    bool drained_ = false;
};

}  // namespace puente::iec
