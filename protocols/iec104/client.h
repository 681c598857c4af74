#pragma once

#include "protocols/base/time.h"
#include "protocols/iec104/apdu.h"

namespace puente::iec104 {

/// The controlling station's end of one connection. Nothing is ever sent twice: after a fault the caller
/// closes the socket, and starts again with open().
///
/// Call poll() after each call that changes it, and at deadline().
class Client {
public:
    /// k and w: the most I-frames that may go unacknowledged, from here and from the server.
    static constexpr std::size_t kSendWindow = 12;
    static constexpr std::size_t kReceiveWindow = 8;

    struct Timeouts {
        Duration t0 = 30s;  ///< To connect.
        Duration t1 = 15s;  ///< For the server to acknowledge or confirm.
        Duration t2 = 10s;  ///< Until we acknowledge.
        Duration t3 = 20s;  ///< Of silence from the server, until we test the connection.
    };

    enum class State : u8 { Closed, Connecting, Starting, Running };

    enum class Fault : u8 {
        None,
        NotConnected,     ///< t0.
        NotStarted,       ///< t1 after STARTDT.
        NotAcknowledged,  ///< t1 after an I-frame or a test.
        BadFrame,
        OutOfSequence,  ///< A gap, or an acknowledgement of what was not sent.
    };

    /// Forgets all, as the caller starts to connect.
    void open(const Timeouts& timeouts, Instant now);
    /// Asks for STARTDT.
    void connected(Instant now);
    void close() { fail(Fault::None); }

    /// Returns false, and takes nothing, before STARTDT is confirmed and while k frames are unacknowledged.
    bool send(Bytes asdu, Instant now);
    /// Takes one byte. Returns the ASDU that it completes, if any, until the next call.
    Bytes receive(u8 byte, Instant now);
    /// Acknowledges now, without waiting for w or t2.
    void acknowledge();
    /// Returns the frames to send now, if any, until the next call.
    Bytes poll(Instant now);
    Instant deadline() const;

    State state() const { return state_; }
    Fault fault() const { return fault_; }

private:
    Bytes take(const Apdu& apdu, Instant now);
    bool takeAcknowledgement(u16 received);
    void emit(const Apdu& apdu);
    void fail(Fault fault);
    Instant expiry() const;

    Timeouts timeouts_;
    State state_ = State::Closed;
    Fault fault_ = Fault::None;
    Buffer<kMaxApdu> in_;
    Buffer<2 * kMaxApdu> out_;
    bool isInTaken_ = false;
    bool isOutTaken_ = false;
    std::array<Instant, kSendWindow> sentAt_{};  ///< Of the unacknowledged frames, oldest first.
    std::size_t inFlight_ = 0;
    std::size_t owed_ = 0;  ///< Frames received and not acknowledged.
    u16 nextSent_ = 0;
    u16 nextReceived_ = 0;
    Instant confirmBy_ = kNever;  ///< The connection, STARTDT or a test.
    Instant acknowledgeBy_ = kNever;
    Instant heardAt_;
};

}  // namespace puente::iec104
