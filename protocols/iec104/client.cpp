#include "protocols/iec104/client.h"

#include <utility>

namespace puente::iec104 {

void Client::open(const Timeouts& timeouts, Instant now) {
    close();
    timeouts_ = timeouts;
    state_ = State::Connecting;
    confirmBy_ = now + timeouts.t0;
}

void Client::connected(Instant now) {
    state_ = State::Starting;
    confirmBy_ = now + timeouts_.t1;
    heardAt_ = now;
    emit({Kind::StartActivation});
}

void Client::fail(Fault fault) {
    state_ = State::Closed;
    fault_ = fault;
    in_.clear();
    out_.clear();
    inFlight_ = owed_ = 0;
    nextSent_ = nextReceived_ = 0;
    confirmBy_ = acknowledgeBy_ = kNever;
}

void Client::emit(const Apdu& apdu) {
    if (std::exchange(isOutTaken_, false)) out_.clear();
    // Only a flood of tests fills it, and half a frame would put the stream out of step.
    if (out_.room() >= apdu.asdu.size() + kMaxApdu - kMaxAsdu) encodeApdu(apdu, out_);
}

bool Client::send(Bytes asdu, Instant now) {
    const bool hasRoom = isOutTaken_ || out_.room() >= kMaxApdu;
    if (state_ != State::Running || inFlight_ == kSendWindow || !hasRoom || asdu.empty() ||
        asdu.size() > kMaxAsdu) {
        return false;
    }
    emit({Kind::Information, nextSent_, nextReceived_, asdu});
    nextSent_ = (nextSent_ + 1) & kSequenceMask;
    sentAt_[inFlight_++] = now;
    owed_ = 0;
    acknowledgeBy_ = kNever;
    return true;
}

void Client::acknowledge() {
    if (std::exchange(owed_, 0) != 0) emit({Kind::Supervisory, 0, nextReceived_});
    acknowledgeBy_ = kNever;
}

Bytes Client::receive(u8 byte, Instant now) {
    if (state_ < State::Starting) return {};
    if (std::exchange(isInTaken_, false)) in_.clear();
    in_.byte(byte);
    const Scan scan = scanApdu(in_.bytes());
    if (scan.isInvalid()) fail(Fault::BadFrame);
    if (!scan.isComplete()) return {};
    isInTaken_ = true;
    heardAt_ = now;
    return take(decodeApdu(in_.bytes()), now);
}

bool Client::takeAcknowledgement(u16 received) {
    const auto left = static_cast<std::size_t>((nextSent_ - received) & kSequenceMask);
    if (left > inFlight_) return false;
    for (std::size_t i = 0; i < left; ++i) sentAt_[i] = sentAt_[i + inFlight_ - left];
    inFlight_ = left;
    return true;
}

Bytes Client::take(const Apdu& apdu, Instant now) {
    switch (apdu.kind) {
        case Kind::Information:
            if (state_ != State::Running || apdu.sent != nextReceived_ || !takeAcknowledgement(apdu.received))
                break;
            nextReceived_ = (nextReceived_ + 1) & kSequenceMask;
            if (++owed_ == 1) acknowledgeBy_ = now + timeouts_.t2;
            if (owed_ == kReceiveWindow) acknowledge();
            return apdu.asdu;
        case Kind::Supervisory:
            if (!takeAcknowledgement(apdu.received)) break;
            return {};
        case Kind::StartConfirmation:
            if (std::exchange(state_, State::Running) == State::Starting) confirmBy_ = kNever;
            return {};
        case Kind::TestConfirmation:
            if (state_ == State::Running) confirmBy_ = kNever;
            return {};
        case Kind::TestActivation: emit({Kind::TestConfirmation}); return {};
        default: fail(Fault::BadFrame); return {};
    }
    fail(Fault::OutOfSequence);
    return {};
}

Instant Client::expiry() const {
    return earliest(confirmBy_, inFlight_ > 0 ? sentAt_[0] + timeouts_.t1 : kNever);
}

Instant Client::deadline() const {
    const bool mayTest = state_ == State::Running && confirmBy_ == kNever;
    return earliest(earliest(expiry(), acknowledgeBy_), mayTest ? heardAt_ + timeouts_.t3 : kNever);
}

Bytes Client::poll(Instant now) {
    if (now >= expiry()) {
        const Fault early = state_ == State::Connecting ? Fault::NotConnected : Fault::NotStarted;
        fail(state_ == State::Running ? Fault::NotAcknowledged : early);
    }
    if (now >= acknowledgeBy_) acknowledge();
    if (now >= deadline()) {
        emit({Kind::TestActivation});
        confirmBy_ = now + timeouts_.t1;
    }
    return std::exchange(isOutTaken_, true) ? Bytes() : out_.bytes();
}

}  // namespace puente::iec104
