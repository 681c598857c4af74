#include "protocols/modbus/reply_history.h"

#include <algorithm>
#include <utility>

#include "protocols/base/checksum.h"
#include "protocols/modbus/framing.h"

namespace puente::modbus {
namespace {

/// A value that has stood still for this many polls no longer jitters.
constexpr u8 kLongStreak = 32;
constexpr Range kNoRange = ReplyHistory::Entry{}.range;

Read readOf(const ReplyHistory::Entry& entry) {
    return {entry.slave, entry.range};
}

}  // namespace

u8 Read::replySize() const {
    return static_cast<u8>(modbus::replySize({static_cast<Function>(range.table), range, {}}));
}

bool Read::hasShapeOf(const Read& other) const {
    return slave == other.slave && range.table == other.range.table && replySize() == other.replySize();
}

bool Read::holdsFf() const {
    Buffer<5> pdu;
    encodeRead(range, pdu);
    Buffer<8> frame;
    encodeRtu({slave, pdu.bytes()}, frame);
    return std::ranges::count(frame.bytes(), 0xFF) > 0;
}

ReplyHistory::Entry& ReplyHistory::entryFor(const Read& read, Bytes reply) {
    const u32 checksum = crc32(reply);
    const auto age = [](const Entry& entry) { return std::pair(entry.slave != kBroadcast, entry.heardAt); };
    Entry* oldest = entries_.data();
    for (Entry& entry : entries_) {
        if (entry.checksum == checksum && readOf(entry) == read) return entry;
        if (age(entry) < age(*oldest)) oldest = &entry;
    }
    return *oldest = {{}, checksum, read.range, read.slave, reply[0]};
}

void ReplyHistory::Habits::note(Step step, u8 streak) {
    const auto add = [](u8& score, int change) {
        score = static_cast<u8>(std::clamp(score + change, 0, 16));
    };
    add(activity_, step == Step::Same ? -1 : 4);
    add(repeats_, step == Step::New ? -1 : 2);
    if (step != Step::Same) add(returns_, step == Step::New ? -1 : 2);
    if (streak >= kLongStreak) returns_ = 0;
}

void ReplyHistory::addAnswer(const Read& read, Bytes reply, Instant now) {
    using Step = Habits::Step;
    const Match match = find(read, reply);
    const Entry* before = latestOf(read);
    const bool isFirst = before == nullptr;
    const Habits habits = isFirst ? Habits{} : before->habits;
    for (Entry& entry : entries_) {
        if (!match.isLatestOfSame && readOf(entry) == read) entry.streak = 0;
    }
    Entry& answer = entryFor(read, reply);
    answer.heardAt = now;
    answer.habits = habits;
    if (answer.streak < UINT8_MAX) ++answer.streak;
    const Step change = match.heardForSameAt == Instant::min() ? Step::New : Step::Earlier;
    if (!isFirst) answer.habits.note(match.isLatestOfSame ? Step::Same : change, answer.streak);
}

Instant ReplyHistory::oldest() const {
    Instant time = kNever;
    for (const Entry& entry : entries_)
        time = earliest(time, entry.slave == kBroadcast ? Instant::min() : entry.heardAt);
    return time;
}

void ReplyHistory::add(u8 slave, Bytes reply, Instant now) {
    entryFor({slave, kNoRange}, reply).heardAt = now;
}

ReplyHistory::Match ReplyHistory::find(const Read& read, Bytes reply) const {
    const u32 checksum = crc32(reply);
    Match match;
    for (const Entry& entry : entries_) {
        if (entry.checksum != checksum || entry.slave != read.slave) continue;
        match.heardAt = latest(match.heardAt, entry.heardAt);
        if (entry.range == read.range) {
            match.heardForSameAt = entry.heardAt;
            match.isLatestOfSame = entry.streak > 0;
        } else {
            match.heardForOtherAt = latest(match.heardForOtherAt, entry.heardAt);
            match.isLatestOfOther = match.isLatestOfOther || entry.streak > 0;
        }
    }
    return match;
}

const ReplyHistory::Entry* ReplyHistory::latestOf(const Read& read) const {
    for (const Entry& entry : entries_) {
        if (entry.streak > 0 && readOf(entry) == read) return &entry;
    }
    return nullptr;
}

Instant ReplyHistory::lastHeard(const Entry& reply) const {
    Instant last = reply.heardAt;
    for (const Entry& entry : entries_) {
        if (entry.checksum == reply.checksum && entry.slave == reply.slave)
            last = latest(last, entry.heardAt);
    }
    return last;
}

Instant ReplyHistory::lastAnswerLike(u8 slave, Bytes write) const {
    Request request;
    decodeRequest(write, request);
    const u32 acknowledgement = crc32(write.first(replySize(request)));
    Instant last = Instant::min();
    for (const Entry& entry : entries_) {
        const bool fits = entry.checksum == acknowledgement || entry.function == (write[0] | kExceptionFlag);
        if (fits && entry.slave == slave) last = latest(last, entry.heardAt);
    }
    return last;
}

std::optional<Read> ReplyHistory::otherShape(const Read& read, Instant since) const {
    std::optional<Read> shortest;
    for (const Entry& entry : entries_) {
        const Read other = readOf(entry);
        const bool hasData = entry.streak > 0 && entry.function == other.function();
        if (!hasData || entry.slave != read.slave || entry.heardAt < since || other.hasShapeOf(read))
            continue;
        if ((!shortest || other.replySize() < shortest->replySize()) && !other.holdsFf()) shortest = other;
    }
    return shortest;
}

}  // namespace puente::modbus
