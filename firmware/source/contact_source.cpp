#include "firmware/source/contact_source.h"

namespace puente::firmware {
namespace {

constexpr Duration kSamplePeriod = 5ms;

bool bitOf(u16 bits, std::size_t index) {
    return (unsigned{bits} >> index & 1U) != 0;
}

}  // namespace

void ContactSource::restart(Instant now) {
    sampled_ = hardware_.contacts();
    for (std::size_t i = 0; i < kContacts; ++i) settled_[i] = bitOf(sampled_, i);
    changedAt_.fill(now);
    nextSample_ = now;
}

Instant ContactSource::poll(Instant now) {
    if (now < nextSample_) return nextSample_;
    const u16 contacts = hardware_.contacts();
    for (std::size_t i = 0; i < kContacts; ++i) {
        const bool level = bitOf(contacts, i);
        if (level != bitOf(sampled_, i)) changedAt_[i] = now;
        if (now - changedAt_[i] >= std::chrono::milliseconds(settings_.debounceMs[i])) settled_[i] = level;
        table_.set(kFirstContact + i, settled_[i] != settings_.invert[i] ? 1 : 0);
    }
    sampled_ = contacts;
    for (std::size_t i = 0; i < kAnalogInputs; ++i) {
        table_.set(kFirstAnalog + i, hardware_.millivolts(i));
        judgeLimits(table_, kFirstAnalog + i, settings_.limits[i], kFirstLimitBit + 2 * i);
    }
    table_.markReady();
    nextSample_ = now + kSamplePeriod;
    return nextSample_;
}

}  // namespace puente::firmware
