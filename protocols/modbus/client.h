#pragma once

#include "protocols/base/line_format.h"
#include "protocols/modbus/framing.h"

namespace puente::modbus {

enum class Framing : u8 { Rtu, Tcp };

/// One transaction at a time on one line. It never repeats a request: that is the caller's decision.
///
/// Call start(), then poll() until status() is no longer Pending: at deadline(), and after each receive().
/// Feed it every byte that arrives, between transactions too, so that it knows when the line is quiet.
class Client {
public:
    enum class Status : u8 {
        Idle,
        Pending,
        Answered,  ///< reply() is a normal reply or an exception.
        Timeout,   ///< Nothing came, or only our own echo.
        Corrupt,   ///< Bytes came, but no reply to this request.
    };

    struct Options {
        Framing framing = Framing::Rtu;
        LineFormat line;
        Duration timeout = 500ms;  ///< The slave's turnaround. Time on the wire is added to it.
    };

    /// Takes effect at the next start().
    void configure(const Options& options) { options_ = options; }

    /// Copies `pdu`. Returns false, and sends nothing, for a malformed request or a broadcast.
    bool start(u8 slave, Bytes pdu, Instant now);

    /// Returns the frame to send now, if any. The view lasts until the next start().
    Bytes poll(Instant now);
    void receive(Bytes bytes, Instant now);
    Instant deadline() const;

    Status status() const { return status_; }
    /// The reply's PDU, until the next start().
    Bytes reply() const { return reply_; }

private:
    Instant sendTime() const;
    Scan scanForReply(Bytes bytes) const;
    void findRtuReply(bool lastChance);
    void findTcpReply();
    void expire(Instant now);

    /// A request that timed out. An RTU reply does not say which request it answers, so until `until` no
    /// other request whose reply could be taken for this one's is sent.
    struct Overdue {
        u8 slave = 0;
        u8 function = 0;
        u32 checksum = 0;
        Instant until = Instant::min();
    };

    Options options_;
    Status status_ = Status::Idle;
    Buffer<kMaxTcpFrame> request_;
    Buffer<2 * kMaxTcpFrame> received_;
    Frame asked_;
    Bytes reply_;
    Overdue overdue_;
    Instant quietAt_ = Instant::min();
    Instant notBefore_;
    Instant expiry_;
    std::size_t replySize_ = 0;
    u16 transaction_ = 0;
    bool sent_ = false;
    bool echoSkipped_ = false;
    bool lineEchoes_ = false;
    bool garbled_ = false;
};

}  // namespace puente::modbus
