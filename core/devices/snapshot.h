#pragma once

#include "core/devices/capabilities.h"
#include "core/iec/readings.h"
#include "core/model/quirks.h"
#include "protocols/config/force.h"

namespace puente {

/// A device and its values at one moment. It is a value, so it can cross threads.
struct Snapshot {
    std::shared_ptr<const BoardState> board;  ///< Null until it has been identified.
    Capabilities can;
    std::shared_ptr<const PointMap> map = std::make_shared<PointMap>();
    /// The same as its user keeps it: with no limits from the site's settings. Null if there is none.
    std::shared_ptr<const PointMap> userMap;
    std::vector<Reading> readings;  ///< One for each point of the map.
    std::optional<Error> fault;     ///< Why the last cycle read nothing.
    /// With a fault: the board of another kind that answered in this one's place.
    std::shared_ptr<const BoardState> unexpectedBoard;
    Messages advice;  ///< What is wrong with the line or the map, though values are read.
    Duration cycleTime{};
    Quirks learnt;  ///< Those that the device is proven to have.
    /// As it was last read. It stays through a fault, since the board goes on by itself.
    config::ForceStatus forces;
    Instant forcesReadAt;

    /// Returns what is left of it at a later time.
    config::ForceStatus forcesAt(Instant now) const;
    bool isForcingAt(Instant now) const { return forcesAt(now).state != config::ForceStatus::State::Idle; }

    /// These two are set where Puente is the device's IEC master.
    std::optional<iec::Station> station;
    std::shared_ptr<const IecTable> iec;
    IecEvents events;  ///< Since the cycle before.
    /// The outstation has more events than could be kept so far, so the values are stale.
    bool isBehind = false;
    bool isMirrored = false;  ///< A gateway's values are read over its config channel, and not by IEC.
};

}  // namespace puente
