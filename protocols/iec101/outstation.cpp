#include "protocols/iec101/outstation.h"

namespace puente::iec {
namespace {

/// From this many consecutive IOAs on, a sequence saves more than its own frame and poll cost.
constexpr std::size_t kShortestSequence = 12;

}  // namespace

void Outstation::restart(const Station& station) {
    station_ = station;
    link_.restart(station);
    eventCount_ = 0;
    announce_ = true;
    linkWasReset();
}

void Outstation::linkWasReset() {
    response_.clear();
    phase_ = Phase::Idle;
}

bool Outstation::report(const TypedObject& event) {
    if (eventCount_ == kEventCapacity) return false;
    events_[(firstEvent_ + eventCount_++) % kEventCapacity] = event;
    return true;
}

bool Outstation::accept(Bytes bytes) {
    if (isFull()) return false;
    std::optional<Asdu> request = decodeAsdu(bytes, station_.sizes);
    if (!request) return true;
    AsduHeader& header = request->header;
    const bool isInterrogation = header.type == TypeId::C_IC_NA_1;
    if (isInterrogation && header.asduAddress == allOnes(station_.sizes.asduAddress)) {
        header.asduAddress = station_.asduAddress;
    }

    if (header.asduAddress != station_.asduAddress) {
        respond(*request, Cause::UnknownAsduAddress, true);
    } else if (!isInterrogation) {
        respond(*request, Cause::UnknownType, true);
    } else if (header.cause != Cause::Activation) {
        respond(*request, Cause::UnknownCause, true);
    } else if (!request->hasObjects() || header.count != 1 || request->object(0).ioa != 0) {
        respond(*request, Cause::UnknownIoa, true);
    } else if (request->object(0).raw != kStationInterrogation) {
        respond(*request, Cause::Confirmation, true);
    } else {
        respond(*request, Cause::Confirmation, false);
        interrogation_ = header;
        phase_ = Phase::SinglePoints;
        eventsAhead_ = eventCount_;
        cursor_ = 0;
    }
    return true;
}

void Outstation::respond(const Asdu& request, Cause cause, bool negative) {
    AsduHeader header = request.header;
    header.cause = cause;
    header.negative = negative;
    encodeHeader(header, station_.sizes, response_);
    response_.put(request.body);
}

bool Outstation::hasData() const {
    return announce_ || !response_.empty() || eventCount_ > 0 ||
           (phase_ != Phase::Idle && database_.isReady());
}

void Outstation::takeData(Writer& out) {
    if (announce_) {
        announce_ = false;
        AsduBuilder({TypeId::M_EI_NA_1, Cause::Initialised, station_.asduAddress}, station_.sizes, out)
            .add({});
    } else if (!response_.empty()) {
        out.put(response_.bytes());
        response_.clear();
    } else if (eventCount_ > 0 && (eventsAhead_ > 0 || phase_ == Phase::Idle || !database_.isReady())) {
        takeEvents(out);
    } else {
        // Events that are older than the interrogation have gone first. Newer ones take turns with it, so
        // that restless points cannot keep it from ending.
        takeInterrogated(out);
        eventsAhead_ = 1;
    }
}

const Object* Outstation::firstQueued(u32 ioa) const {
    for (std::size_t i = 0; i < eventCount_; ++i) {
        const Object& event = events_[(firstEvent_ + i) % kEventCapacity].object;
        if (event.ioa == ioa) return &event;
    }
    return nullptr;
}

void Outstation::takeEvents(Writer& out) {
    const TypeId type = events_[firstEvent_].type;
    AsduBuilder builder({type, Cause::Spontaneous, station_.asduAddress}, station_.sizes, out);
    while (eventCount_ > 0 && events_[firstEvent_].type == type && builder.add(events_[firstEvent_].object)) {
        firstEvent_ = (firstEvent_ + 1) % kEventCapacity;
        --eventCount_;
        if (eventsAhead_ > 0) --eventsAhead_;
    }
}

std::size_t Outstation::runLength(std::size_t first, TypeId type) const {
    const u32 ioa = database_.point(first).object.ioa;
    std::size_t length = 1;
    while (length < kShortestSequence && first + length < database_.pointCount()) {
        const TypedObject next = database_.point(first + length);
        if (next.type != type || next.object.ioa != ioa + length) break;
        ++length;
    }
    return length;
}

void Outstation::takeInterrogated(Writer& out) {
    const std::size_t count = database_.pointCount();
    AsduHeader header = interrogation_;
    for (;;) {
        header.type = phase_ == Phase::SinglePoints ? TypeId::M_SP_NA_1 : TypeId::M_ME_NA_1;
        while (cursor_ < count && database_.point(cursor_).type != header.type) ++cursor_;
        if (cursor_ < count) break;
        if (phase_ == Phase::Measurements) {
            phase_ = Phase::Idle;
            interrogation_.cause = Cause::Termination;
            AsduBuilder(interrogation_, station_.sizes, out).add({.raw = kStationInterrogation});
            return;
        }
        phase_ = Phase::Measurements;
        cursor_ = 0;
    }

    header.cause = Cause::Interrogated;
    header.sequence = runLength(cursor_, header.type) == kShortestSequence;
    AsduBuilder builder(header, station_.sizes, out);
    for (; cursor_ < count; ++cursor_) {
        const TypedObject point = database_.point(cursor_);
        if (point.type != header.type) continue;
        if (!header.sequence && runLength(cursor_, header.type) == kShortestSequence) return;
        // A point's values must arrive in the order of time, so none may overtake its queued events.
        const Object* queued = firstQueued(point.object.ioa);
        if (!builder.add(queued != nullptr ? *queued : point.object)) return;
        if (queued == nullptr) database_.markReported(cursor_);
    }
}

}  // namespace puente::iec
