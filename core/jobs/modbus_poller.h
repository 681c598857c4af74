#pragma once

#include <set>

#include "core/jobs/poller.h"
#include "core/link/slave.h"

namespace puente {

/// Reads a map in runs of consecutive addresses. A run that the device refuses is halved, and that is
/// remembered, until the point at fault stands alone.
class ModbusPoller final : public Poller {
public:
    struct Options {
        u8 slave = 1;
        const OriginalFirmware* original = nullptr;
        /// For a board whose registers can move unannounced. A refused run then means that they have, and
        /// part of it might read well at the wrong points; so it is never split, and it fails the poll.
        bool allOrNothing = false;
        bool isUnknownDevice = false;
    };

    ModbusPoller(const PointMap& map, const Options& options);

    Result<void> poll(Link& link, std::vector<Reading>& readings) override;

private:
    struct Member {
        std::size_t point = 0;
        ModbusAddress address;
    };

    struct Run {
        u8 slave = 1;
        std::vector<Member> members;  ///< In order of address.

        modbus::Range range() const;
    };

    /// Reads the runs of one slave, from `first` on. It fails if the slave is silent, or falls silent.
    Result<void> pollSlave(Link& link, std::size_t first, std::vector<Reading>& readings);
    /// Returns whether any of its points was good.
    static bool lose(const Run& run, std::vector<Reading>& readings);
    bool split(std::size_t index);
    void store(const Run& run, const Reply& reply, Instant now, std::vector<Reading>& readings) const;

    const PointMap& map_;
    Options options_;
    std::vector<Run> runs_;
    std::set<u8> vetted_;
};

}  // namespace puente
