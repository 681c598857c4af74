#include "protocols/modbus/unanswered.h"

#include "protocols/base/checksum.h"

namespace puente::modbus {

Unanswered::Entry Unanswered::entryOf(const Frame& request) {
    Request decoded;
    decodeRequest(request.pdu, decoded);
    return {request.slave, request.pdu[0], static_cast<u8>(replySize(decoded)), crc32(request.pdu), {}};
}

void Unanswered::add(const Frame& request, Instant sent, Instant givenUp) {
    const Entry fresh = entryOf(request);
    Entry* oldest = entries_.data();
    for (Entry& entry : entries_) {
        if (entry.slave == fresh.slave && entry.checksum == fresh.checksum) {
            entry.givenUp = givenUp;
            return;
        }
        if (entry.givenUp < oldest->givenUp) oldest = &entry;
    }
    *oldest = fresh;
    oldest->sent = sent;
    oldest->givenUp = givenUp;
}

Unanswered::Doubt Unanswered::doubtOf(const Frame& request) const {
    const Entry asked = entryOf(request);
    Doubt doubt;
    for (const Entry& entry : entries_) {
        if (entry.slave != asked.slave || entry.function != asked.function) continue;
        if (entry.checksum == asked.checksum) {
            doubt.isRepeat = true;
            continue;
        }
        doubt.ofException = true;
        // The reply to a write repeats its address, so it cannot be taken for another's.
        const bool isRead = asked.function < static_cast<u8>(Function::WriteCoil);
        doubt.ofData = doubt.ofData || (isRead && entry.replySize == asked.replySize);
        doubt.firstSent = earliest(doubt.firstSent, entry.sent);
        doubt.lastGivenUp = latest(doubt.lastGivenUp, entry.givenUp);
    }
    return doubt;
}

void Unanswered::settle(u8 slave) {
    for (Entry& entry : entries_) {
        if (entry.slave == slave) entry = {};
    }
}

}  // namespace puente::modbus
