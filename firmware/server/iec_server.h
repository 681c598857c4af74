#pragma once

#include "firmware/point_table.h"
#include "firmware/settings/settings.h"
#include "protocols/iec101/outstation.h"

namespace puente::firmware {

/// Serves the point table as an IEC 101 outstation. A single point is reported when it changes, and a
/// measurement when it has moved by at least its threshold since it was last reported; either when its
/// validity changes.
class IecServer final : private iec::Database {
public:
    IecServer(const Settings& settings, const PointTable& table) : settings_(settings), table_(table) {}

    void restart();
    /// Queues an event for each change. One that finds the queue full is queued later, with its value then.
    void scan();
    /// Returns the reply to a whole frame, or nothing. The view lasts until the next call.
    Bytes handle(Bytes frame);

private:
    bool isDue(std::size_t index) const;
    bool isReady() const override { return table_.isReady(); }
    std::size_t pointCount() const override { return settings_.image.pointCount(); }
    iec::TypedObject point(std::size_t index) const override;
    void markReported(std::size_t index) override { reported_[index] = table_[index]; }

    const Settings& settings_;
    const PointTable& table_;
    iec::Outstation outstation_{*this};
    std::array<PointTable::Cell, config::kMaxPoints> reported_{};
    u32 scannedRevision_ = 0;
    bool hasBaseline_ = false;
};

}  // namespace puente::firmware
