#include "protocols/modbus/pending_replies.h"

#include <algorithm>

#include "protocols/base/copies.h"

namespace puente::modbus {
namespace {

void extend(PendingReplies::Entry& entry, Instant now, Duration patience, Duration timeout) {
    entry.patienceMs = std::max(entry.patienceMs, static_cast<u32>(patience / 1ms));
    entry.overdueAt = latest(entry.overdueAt, now + std::chrono::milliseconds(entry.patienceMs));
    entry.until = latest(latest(entry.until, entry.overdueAt), now + 2 * timeout);
}

}  // namespace

void PendingReplies::add(const Read& read, Doubt doubt, Duration timeout, Instant sentAt, Instant now) {
    const Entry* const open = find(read, sentAt);
    Entry& entry = open != nullptr ? entries_[static_cast<std::size_t>(open - entries_.data())]
                                   : *std::ranges::min_element(entries_, {}, &Entry::until);
    if (open == nullptr) entry = {.read = read};
    entry.isForSeveral = entry.threatens(read);
    entry.read = read;
    entry.weight = std::max<u8>(entry.weight, doubt == Doubt::Slight ? 1 : kEnoughReplies);
    entry.doubt = std::max(entry.doubt, doubt);
    extend(entry, now, entry.isSerious() ? 2 * timeout : timeout, timeout);
}

void PendingReplies::remove(const Read& read) {
    for (Entry& entry : entries_) {
        if (entry.read.hasShapeOf(read)) entry = {};
    }
}

const PendingReplies::Entry* PendingReplies::find(const Read& read, Instant time) const {
    for (const Entry& entry : entries_) {
        if (entry.until > time && entry.read.hasShapeOf(read)) return &entry;
    }
    return nullptr;
}

bool PendingReplies::hasAny(u8 slave, Instant time, std::optional<u8> function) const {
    return std::ranges::any_of(entries_, [&](const Entry& entry) {
        const u8 own = entry.read.function();
        return entry.until > time && entry.read.slave == slave && own == function.value_or(own);
    });
}

std::optional<PendingReplies::Entry> PendingReplies::overtake(u8 slave, Bytes reply, bool isProof,
                                                              Instant sentAt) {
    std::optional<Entry> ended;
    for (Entry& entry : entries_) {
        const u8 function = entry.read.function();
        const bool mayBeItsOwn = reply[0] == (function | kExceptionFlag) ||
                                 (reply[0] == function && reply.size() == entry.read.replySize());
        if (entry.read.slave != slave || mayBeItsOwn) continue;
        if (isProof || entry.isSlight()) {
            if (entry.isSerious() && entry.until > sentAt) ended = entry;
            entry = {};
        } else {
            --entry.weight;
        }
    }
    return ended;
}

void PendingReplies::prolong(u8 slave, Instant sentAt, Instant now, Duration patience) {
    for (Entry& entry : entries_) {
        if (entry.read.slave == slave && entry.until > sentAt) extend(entry, now, patience, {});
    }
}

}  // namespace puente::modbus
