#include "protocols/iec101/master.h"

#include <utility>

namespace puente::iec {
namespace {

bool isCounted(PrimaryFunction function) {
    return function == PrimaryFunction::SendConfirm || function == PrimaryFunction::RequestClass1 ||
           function == PrimaryFunction::RequestClass2;
}

}  // namespace

void Master::restart(const Options& options) {
    options_ = options;
    status_ = Status::Idle;
    link_ = Link::Unknown;
    queued_.clear();
    drained_ = false;
}

bool Master::send(Bytes asdu) {
    if (!queued_.empty() || asdu.empty() || asdu.size() > maxAsduSize(options_.station.sizes)) return false;
    queued_.put(asdu);
    return true;
}

bool Master::sendInterrogation() {
    const Station& station = options_.station;
    Buffer<16> asdu;
    AsduBuilder({TypeId::C_IC_NA_1, Cause::Activation, station.asduAddress}, station.sizes, asdu)
        .add({.raw = kStationInterrogation});
    return send(asdu.bytes());
}

bool Master::withdraw() {
    const bool isInDoubt =
        status_ == Status::Pending && listening_ && function_ == PrimaryFunction::SendConfirm;
    const bool wasQueued = isSending();
    queued_.clear();
    if (status_ == Status::Pending && listening_) link_ = Link::Unknown;
    status_ = Status::Idle;
    return wasQueued && !isInDoubt;
}

PrimaryFunction Master::nextFunction() const {
    if (link_ == Link::Unknown) return PrimaryFunction::RequestStatus;
    if (link_ == Link::NeedsReset) return PrimaryFunction::ResetLink;
    // A busy outstation may be waiting for its class 1 data to be fetched, so that goes on.
    if (class1Waiting_ && (busy_ || queued_.empty())) return PrimaryFunction::RequestClass1;
    if (busy_) return PrimaryFunction::RequestStatus;
    return queued_.empty() ? PrimaryFunction::RequestClass2 : PrimaryFunction::SendConfirm;
}

void Master::start(Instant now) {
    function_ = nextFunction();
    Frame frame{static_cast<u8>(kPrm | static_cast<u8>(function_)), options_.station.linkAddress};
    if (isCounted(function_)) frame.control |= fcb_ ? kFcv | kFcb : kFcv;
    if (function_ == PrimaryFunction::SendConfirm) frame.asdu = queued_.bytes();
    request_.clear();
    encodeFrame(frame, options_.station.sizes, request_);
    status_ = Status::Pending;
    asdu_ = {};
    attempts_ = 0;
    listening_ = drained_ = heardSingle_ = false;
    deadline_ = latest(now, quietAt_);
    giveUpAt_ = deadline_ + options_.timeout + options_.line.wireTime(2 * kMaxFrame);
}

Bytes Master::poll(Instant now) {
    if (status_ != Status::Pending || now < deadline_) return {};
    if (heardSingle_) {
        take({.isSingleCharacter = true});
        return {};
    }
    if (attempts_ > options_.retries) {
        expire();
        return {};
    }
    ++attempts_;
    listening_ = true;
    garbled_ = false;
    received_.clear();
    deadline_ = now + options_.line.wireTime(request_.size()) + options_.timeout;
    giveUpAt_ = deadline_ + options_.timeout + options_.line.wireTime(2 * kMaxFrame);
    return request_.bytes();
}

void Master::expire() {
    if (function_ == PrimaryFunction::SendConfirm) queued_.clear();
    status_ = Status::Timeout;
    link_ = Link::Unknown;
}

void Master::receive(Bytes bytes, Instant now) {
    if (bytes.empty()) return;
    quietAt_ = latest(quietAt_, now + options_.line.silence());
    if (status_ != Status::Pending) return;
    if (!listening_) {
        deadline_ = earliest(giveUpAt_, latest(deadline_, quietAt_));
        return;
    }
    for (std::size_t i = 0; i < bytes.size() && status_ == Status::Pending; ++i) {
        received_.byte(bytes[i]);
        findReply();
    }
    deadline_ = heardSingle_ ? now + options_.line.silence()
                             : earliest(giveUpAt_, latest(deadline_, now + options_.timeout));
    // A reply does not say which try it answers. Another may follow, and must not pass for the next
    // exchange's.
    if (attempts_ > 1) quietAt_ = now + options_.timeout;
}

void Master::findReply() {
    for (;;) {
        const Scan scan = scanFrame(received_.bytes(), options_.station.sizes);
        if (scan.isIncomplete() && received_.empty()) return;
        // A lone 00 or FF is a line driver turning on or off, not a damaged frame.
        const bool isNoise = received_.bytes()[0] == 0x00 || received_.bytes()[0] == 0xFF;
        if (!isNoise && std::exchange(heardSingle_, false)) garbled_ = true;
        if (scan.isIncomplete()) return;
        if (scan.isInvalid()) {
            garbled_ = garbled_ || !isNoise;
            received_.drop(1);
            continue;
        }
        const Frame frame = decodeFrame(received_.bytes().first(scan.size), options_.station.sizes);
        if (fits(frame) && !frame.isSingleCharacter) {
            take(frame);
            return;
        }
        heardSingle_ = fits(frame);
        received_.drop(scan.size);
    }
}

bool Master::fits(const Frame& frame) const {
    // E5 inside a damaged frame is just a byte. Taking it for "no data" would lose that frame for good.
    if (frame.isSingleCharacter) return !garbled_ && function_ != PrimaryFunction::RequestStatus;
    if (frame.has(kPrm) || frame.linkAddress != options_.station.linkAddress) return false;
    const auto function = static_cast<SecondaryFunction>(frame.function());
    switch (function_) {
        case PrimaryFunction::RequestStatus: return function == SecondaryFunction::Status;
        case PrimaryFunction::RequestClass1:
        case PrimaryFunction::RequestClass2:
            return function == SecondaryFunction::UserData || function == SecondaryFunction::NoData;
        default: return function == SecondaryFunction::Ack || function == SecondaryFunction::Nack;
    }
}

void Master::take(const Frame& frame) {
    const bool refused = static_cast<SecondaryFunction>(frame.function()) == SecondaryFunction::Nack;
    status_ = Status::Answered;
    asdu_ = frame.asdu;
    class1Waiting_ = frame.has(kAcd);
    busy_ = frame.has(kDfc) || refused;
    if (isCounted(function_)) fcb_ = !fcb_;
    switch (function_) {
        case PrimaryFunction::RequestStatus:
            if (link_ == Link::Unknown) link_ = Link::NeedsReset;
            break;
        case PrimaryFunction::ResetLink:
            link_ = refused ? Link::Unknown : Link::Up;
            fcb_ = true;
            break;
        case PrimaryFunction::SendConfirm:
            if (!refused) queued_.clear();
            break;
        default: drained_ = function_ == PrimaryFunction::RequestClass2 && asdu_.empty() && !class1Waiting_;
    }
}

}  // namespace puente::iec
