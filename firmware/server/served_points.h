#pragma once

#include "firmware/point_table.h"
#include "firmware/settings/settings.h"

namespace puente::firmware {

/// What a board serves over IEC 101, in ascending order of IOA. A gateway's points are in its settings image.
/// An alarm board's and a relay card's are fixed, and their profiles name the same IOAs.
class ServedPoints {
public:
    ServedPoints(const Settings& settings, const PointTable& table) : settings_(settings), table_(table) {}

    std::size_t count() const;
    config::PointRecord record(std::size_t index) const;
    PointTable::Cell cell(std::size_t index) const;

private:
    bool isGateway() const { return settings_.family == config::Family::Iec101Gateway; }

    const Settings& settings_;
    const PointTable& table_;
};

}  // namespace puente::firmware
