#include "protocols/iec101/secondary_link.h"

namespace puente::iec {

void SecondaryLink::restart(const Station& station) {
    station_ = station;
    isReset_ = false;
    held_.clear();
}

Bytes SecondaryLink::handle(const Frame& frame, LinkUser& user) {
    // A balanced master never polls, so it would get no confirmation of what its commands did.
    if (frame.isSingleCharacter || !frame.has(kPrm) || frame.has(kDir)) return {};
    const auto function = static_cast<PrimaryFunction>(frame.function());
    const bool isOurs = frame.linkAddress == station_.linkAddress;
    if (function == PrimaryFunction::SendNoReply) {
        const bool isBroadcast = frame.linkAddress == allOnes(station_.sizes.linkAddress);
        if (isBroadcast && !frame.asdu.empty()) user.accept(frame.asdu, true);
        if (isOurs && !frame.asdu.empty()) user.acceptUnconfirmed(frame.asdu);
        return {};
    }
    if (!isOurs) return {};

    unheld_.clear();
    switch (function) {
        case PrimaryFunction::RequestStatus: reply(SecondaryFunction::Status, {}, user, unheld_); break;
        case PrimaryFunction::ResetLink:
            if (!held_.empty()) user.mayBeLost(decodeFrame(held_.bytes(), station_.sizes).asdu);
            user.linkWasReset();
            isReset_ = true;
            lastFcb_ = false;
            held_.clear();
            reply(SecondaryFunction::Ack, {}, user, unheld_);
            break;
        case PrimaryFunction::SendConfirm:
        case PrimaryFunction::RequestClass1:
        case PrimaryFunction::RequestClass2:
            // Before a reset the frame count bit means nothing. Silence makes the master start the link
            // again.
            if (!isReset_ || !frame.has(kFcv)) return {};
            if (held_.empty() || frame.has(kFcb) != lastFcb_) {
                lastFcb_ = frame.has(kFcb);
                held_.clear();
                act(frame, user, held_);
            }
            return held_.bytes();
        default: reply(SecondaryFunction::NotImplemented, {}, user, unheld_); break;
    }
    return unheld_.bytes();
}

void SecondaryLink::act(const Frame& frame, LinkUser& user, Writer& out) const {
    if (static_cast<PrimaryFunction>(frame.function()) == PrimaryFunction::SendConfirm) {
        reply(user.accept(frame.asdu, false) ? SecondaryFunction::Ack : SecondaryFunction::Nack, {}, user,
              out);
        return;
    }
    Buffer<kMaxFrame> asdu;
    const bool isClass2 = static_cast<PrimaryFunction>(frame.function()) == PrimaryFunction::RequestClass2;
    if (user.hasData() || (isClass2 && user.hasCyclicData())) user.takeData(asdu);
    reply(asdu.empty() ? SecondaryFunction::NoData : SecondaryFunction::UserData, asdu.bytes(), user, out);
}

void SecondaryLink::reply(SecondaryFunction function, Bytes asdu, const LinkUser& user, Writer& out) const {
    // Always a fixed frame, never the single character: every master takes it, and it has a checksum.
    const auto control =
        static_cast<u8>(static_cast<u8>(function) | (user.hasData() ? kAcd : 0) | (user.isFull() ? kDfc : 0));
    encodeFrame({control, station_.linkAddress, asdu}, station_.sizes, out);
}

}  // namespace puente::iec
