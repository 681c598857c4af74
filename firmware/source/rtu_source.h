#pragma once

#include <bitset>

#include "firmware/source/source.h"
#include "protocols/modbus/client.h"

namespace puente::firmware {

/// Polls the RTUs named in a gateway's point table, round and round, in runs of consecutive addresses. A
/// point's index in the table is its index in the settings image.
class RtuSource final : public Source {
public:
    RtuSource(const Settings& settings, PointTable& table, Hardware& hardware)
        : settings_(settings), table_(table), hardware_(hardware) {}

    void restart(Instant now) override;
    void receive(Bytes bytes, Instant now) override { client_.receive(bytes, now); }
    Instant poll(Instant now) override;

private:
    /// Slave, table and address in one number, which orders a round. Zero for a point that is not polled.
    u32 placeOf(std::size_t index) const;
    bool chooseRun();
    bool isInRun(std::size_t index) const {
        return placeOf(index) >= place_ && placeOf(index) - place_ < count_;
    }
    void finishRun();
    void loseRun();

    const Settings& settings_;
    PointTable& table_;
    Hardware& hardware_;
    modbus::Client client_;
    /// Points from a run that the RTU refused. Each is read alone, so one bad address spoils no other.
    std::bitset<config::kMaxPoints> alone_;
    u32 place_ = 0;
    u16 count_ = 0;
    u8 slave_ = 0;  ///< Whose turn it is.
    u8 silentRuns_ = 0;
    bool hasAnswered_ = false;  ///< In this turn.
    bool running_ = false;
    bool retrying_ = false;
};

}  // namespace puente::firmware
