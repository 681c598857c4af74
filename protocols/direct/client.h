#pragma once

#include "protocols/base/line_format.h"
#include "protocols/direct/dialect.h"
#include "protocols/modbus/client.h"

namespace puente::direct {

/// One transaction at a time with a 2001 relay card. It never repeats a request. Use it as modbus::Client is
/// used. A reply names its command, so a late one cannot pass for another's.
class Client {
public:
    using Status = modbus::Client::Status;

    /// `timeout` is the card's turnaround. Time on the wire is added to it.
    void start(const Request& request, const LineFormat& line, Duration timeout, Instant now);

    /// Returns the frame to send now, if any. The view lasts until the next start().
    Bytes poll(Instant now);
    void receive(Bytes bytes, Instant now);
    Instant deadline() const { return status_ == Status::Pending ? deadline_ : kNever; }

    Status status() const { return status_; }
    const Reply& reply() const { return reply_; }

private:
    /// Takes the longest reply that ends at the last byte.
    void examine();

    Request request_;
    Buffer<kMaxFrame> frame_;
    Buffer<4 * kMaxFrame> received_;
    Reply reply_;
    Status status_ = Status::Idle;
    Duration patience_{};
    Instant deadline_;
    std::size_t heard_ = 0;  ///< Less the echo.
    bool isSent_ = false;
    bool hasCandidate_ = false;  ///< A reply that may go on.
    bool echoSkipped_ = false;
    bool lineEchoes_ = false;
    bool justAnswered_ = false;
    bool lineAddsZero_ = false;  ///< After a frame, where it could pass for the end of a longer one.
};

}  // namespace puente::direct
