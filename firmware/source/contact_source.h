#pragma once

#include "firmware/source/source.h"

namespace puente::firmware {

/// Samples the board's own contacts and analog inputs.
class ContactSource final : public Source {
public:
    /// Indexes in the point table.
    static constexpr std::size_t kFirstContact = 0;
    static constexpr std::size_t kFirstLimitBit = kFirstContact + kContacts;  ///< High, then low, per input.
    static constexpr std::size_t kFirstAnalog = kFirstLimitBit + 2 * kAnalogInputs;

    ContactSource(const Settings& settings, PointTable& table, Hardware& hardware)
        : settings_(settings), table_(table), hardware_(hardware) {}

    void restart(Instant now) override;
    void receive(Bytes /*bytes*/, Instant /*now*/) override {}
    Instant poll(Instant now) override;

private:
    const Settings& settings_;
    PointTable& table_;
    Hardware& hardware_;
    std::array<Instant, kContacts> changedAt_{};
    Instant nextSample_;
    u16 sampled_ = 0;
    std::array<bool, kContacts> settled_{};
};

}  // namespace puente::firmware
