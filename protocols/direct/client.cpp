#include "protocols/direct/client.h"

#include <utility>

namespace puente::direct {
namespace {

/// A driver that turns on or off leaves a byte at each end of a frame.
constexpr std::size_t kMostDriverNoise = 2;

}  // namespace

void Client::start(const Request& request, const LineFormat& line, Duration timeout, Instant now) {
    request_ = request;
    frame_.clear();
    encode(request, frame_);
    status_ = Status::Pending;
    patience_ = timeout + line.wireTime(frame_.size() + kMaxFrame) + line.silence();
    deadline_ = now;
    isSent_ = hasCandidate_ = echoSkipped_ = false;
}

Bytes Client::poll(Instant now) {
    if (status_ != Status::Pending || now < deadline_) return {};
    if (!std::exchange(isSent_, true)) {
        received_.clear();
        heard_ = 0;
        justAnswered_ = false;
        deadline_ = now + patience_;
        return frame_.bytes();
    }
    const Status failure = heard_ > kMostDriverNoise ? Status::Corrupt : Status::Timeout;
    status_ = hasCandidate_ ? Status::Answered : failure;
    return {};
}

void Client::receive(Bytes bytes, Instant /*now*/) {
    for (const u8 byte : bytes) {
        if (std::exchange(justAnswered_, false) && byte == 0) lineAddsZero_ = true;
        if (status_ != Status::Pending || !isSent_) continue;
        if (received_.room() == 0) received_.drop(kMaxFrame);
        received_.byte(byte);
        ++heard_;
        examine();
    }
}

void Client::examine() {
    const Bytes bytes = received_.bytes();
    // An edit and an action are answered by a copy, so only what other requests have shown tells echo from
    // reply.
    const bool isAnsweredByCopy = decodeReply(frame_.bytes(), request_).has_value();
    const bool endsInRequest =
        bytes.size() >= frame_.size() && equal(bytes.last(frame_.size()), frame_.bytes());
    if (endsInRequest && !echoSkipped_ && (lineEchoes_ || !isAnsweredByCopy)) {
        echoSkipped_ = true;
        heard_ = 0;
        // Where its CRC starts with a digit, a request is also how one reply starts.
        if (!mayGoOn(frame_.bytes()) || isAnsweredByCopy) received_.clear();
        return;
    }
    for (std::size_t start = 0; start < bytes.size(); ++start) {
        const Bytes frame = bytes.subspan(start);
        const std::optional<Reply> reply = decodeReply(frame, request_);
        if (!reply) continue;
        const bool wasEcho = echoSkipped_ && (start > 0 || !startsWith(frame, frame_.bytes()));
        if (!isAnsweredByCopy) lineEchoes_ = wasEcho;
        reply_ = *reply;
        // Either its last digit or that zero is not the card's.
        const bool isInDoubt = frame.back() == 0 && reply->value && lineAddsZero_;
        hasCandidate_ = !isInDoubt;
        if (isInDoubt || (!reply->fault && mayGoOn(frame))) return;
        status_ = Status::Answered;
        justAnswered_ = true;
        return;
    }
}

}  // namespace puente::direct
