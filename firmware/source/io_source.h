#pragma once

#include "firmware/source/source.h"

namespace puente::firmware {

/// The radio I/O board's own inputs and outputs. The outputs are off after a restart.
class IoSource final : public Source {
public:
    static constexpr std::size_t kBits = 8;
    static constexpr std::size_t kWords = 2;
    /// Indexes in the point table.
    static constexpr std::size_t kFirstOutput = 0;
    static constexpr std::size_t kFirstInput = kFirstOutput + kBits;
    static constexpr std::size_t kFirstWord = kFirstInput + kBits;

    IoSource(PointTable& table, Hardware& hardware) : table_(table), hardware_(hardware) {}

    void restart(Instant now) override;
    void receive(Bytes /*bytes*/, Instant /*now*/) override {}
    Instant poll(Instant now) override;

    /// To coils, or to the output words in the place of the holding registers.
    modbus::Exception write(const modbus::Request& request);

private:
    void drive();

    PointTable& table_;
    Hardware& hardware_;
    Outputs outputs_;
    Instant nextSample_;
};

}  // namespace puente::firmware
