#pragma once

#include <QStringList>

#include "core/link/link.h"
#include "protocols/iec101/outstation.h"

namespace puente {

/// What an outstation sent, in the order it came.
struct Harvest {
    std::vector<iec::TypedObject> objects;
    std::vector<iec::TypeId> undecoded;  ///< The type of each ASDU that could not be read.
    bool restarted = false;              ///< It announced an end of initialisation.
};

/// A master's conversation with one IEC 101 outstation.
class IecSession {
public:
    explicit IecSession(const iec::Station& station) : station_(station) {}

    /// Starts the link if need be, and runs a general interrogation to its end. The harvest has each point
    /// once, with the last value that the outstation gave for it.
    Result<Harvest> interrogate(Link& link);
    /// The same for all counters, on a link that interrogate() has started.
    Result<Harvest> readCounters(Link& link);

    /// Polls until the outstation has nothing more.
    Result<Harvest> collect(Link& link);

private:
    /// Polls until the request that was just queued has been terminated.
    Result<Harvest> gatherAnswer(Link& link, iec::TypeId request);
    /// One exchange. Gives this station's ASDU, if one came.
    Result<std::optional<iec::Asdu>> step(Link& link);

    iec::Station station_;
    iec::Master master_;
};

}  // namespace puente
