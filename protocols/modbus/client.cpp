#include "protocols/modbus/client.h"

#include "protocols/base/checksum.h"

namespace puente::modbus {

bool Client::start(u8 slave, Bytes pdu, Instant now) {
    Request request;
    if (slave == kBroadcast || decodeRequest(pdu, request) != Exception::None) return false;
    request_.clear();
    if (options_.framing == Framing::Tcp) {
        encodeTcp({slave, pdu, ++transaction_}, request_);
        asked_ = decodeTcp(request_.bytes());
    } else {
        encodeRtu({slave, pdu}, request_);
        asked_ = decodeRtu(request_.bytes());
    }
    replySize_ = replySize(request);
    status_ = Status::Pending;
    reply_ = {};
    sent_ = echoSkipped_ = garbled_ = false;

    notBefore_ = now;
    if (now < overdue_.until && slave == overdue_.slave && pdu[0] == overdue_.function) {
        if (crc32(pdu) == overdue_.checksum) {
            // Either reply will do for a repeat, but the other one may still follow it.
            overdue_.until = latest(overdue_.until, now + 3 * options_.timeout);
        } else {
            notBefore_ = overdue_.until;
        }
    }
    expiry_ = notBefore_ + options_.timeout + options_.line.wireTime(kMaxRtuFrame);
    return true;
}

Instant Client::sendTime() const {
    return options_.framing == Framing::Tcp ? notBefore_ : latest(notBefore_, quietAt_);
}

Instant Client::deadline() const {
    if (status_ != Status::Pending) return kNever;
    return sent_ ? expiry_ : earliest(sendTime(), expiry_);
}

Bytes Client::poll(Instant now) {
    if (status_ != Status::Pending) return {};
    if (!sent_ && now >= sendTime()) {
        const LineFormat& line = options_.line;
        sent_ = true;
        if (options_.framing == Framing::Rtu) received_.clear();
        quietAt_ = now + line.wireTime(request_.size()) + line.silence();
        expiry_ = quietAt_ + options_.timeout + line.wireTime(replySize_ + 3);
        return request_.bytes();
    }
    if (now >= expiry_) expire(now);
    return {};
}

void Client::expire(Instant now) {
    if (!sent_) {  // The line was never quiet.
        status_ = Status::Corrupt;
        return;
    }
    if (options_.framing == Framing::Rtu) {
        findRtuReply(true);
        if (status_ != Status::Pending) return;
        overdue_ = {asked_.slave, asked_.pdu[0], crc32(asked_.pdu), now + 2 * options_.timeout};
    }
    status_ = garbled_ || !received_.empty() ? Status::Corrupt : Status::Timeout;
    received_.clear();
}

void Client::receive(Bytes bytes, Instant now) {
    if (bytes.empty()) return;
    quietAt_ = now + options_.line.silence();
    for (const u8 byte : bytes) {
        if (status_ != Status::Pending || !sent_) return;
        if (received_.room() == 0) {
            received_.drop(kMaxTcpFrame);
            garbled_ = true;
        }
        received_.byte(byte);
        if (options_.framing == Framing::Tcp) {
            findTcpReply();
        } else {
            findRtuReply(false);
        }
    }
}

Scan Client::scanForReply(Bytes bytes) const {
    if (bytes[0] != asked_.slave) return Scan::invalid();
    if (bytes.size() < 2) return Scan::incomplete();
    const bool isException = bytes[1] == (asked_.pdu[0] | kExceptionFlag);
    if (!isException && bytes[1] != asked_.pdu[0]) return Scan::invalid();
    const std::size_t size = (isException ? 2 : replySize_) + 3;
    if (bytes.size() < size) return Scan::incomplete();
    const Bytes frame = bytes.first(size);
    return isRtuFrame(frame) && answers(asked_.pdu, decodeRtu(frame).pdu) ? Scan::complete(size)
                                                                          : Scan::invalid();
}

void Client::findRtuReply(bool lastChance) {
    const Bytes request = request_.bytes();
    // A single write is answered by a copy of itself, so only what reads have shown tells echo from reply.
    const bool answeredByCopy =
        answers(asked_.pdu, asked_.pdu) && static_cast<Function>(asked_.pdu[0]) >= Function::WriteCoil;
    while (!received_.empty()) {
        const Bytes front = received_.bytes();
        if (!echoSkipped_ && (lineEchoes_ || !answeredByCopy)) {
            if (startsWith(front, request)) {
                echoSkipped_ = lineEchoes_ = true;
                received_.drop(request.size());
                continue;
            }
            if (startsWith(request, front) && !lastChance) return;
        }
        const Scan scan = scanForReply(front);
        if (scan.isIncomplete() && !lastChance) return;
        if (scan.isComplete()) {
            if (!answeredByCopy) lineEchoes_ = echoSkipped_;
            reply_ = decodeRtu(front.first(scan.size)).pdu;
            status_ = Status::Answered;
            return;
        }
        received_.drop(1);
        garbled_ = true;
    }
}

void Client::findTcpReply() {
    for (;;) {
        const Scan scan = scanTcp(received_.bytes());
        if (scan.isIncomplete()) return;
        if (scan.isInvalid()) {
            received_.drop(1);
            garbled_ = true;
            continue;
        }
        const Frame frame = decodeTcp(received_.bytes().first(scan.size));
        if (frame.transaction == asked_.transaction) {
            if (frame.slave == asked_.slave && answers(asked_.pdu, frame.pdu)) {
                // Clearing moves no byte, so the view stays good until the next request is out.
                received_.clear();
                reply_ = frame.pdu;
                status_ = Status::Answered;
                return;
            }
            garbled_ = true;
        }
        received_.drop(scan.size);
    }
}

}  // namespace puente::modbus
