#pragma once

#include <map>

#include "core/jobs/interrogate.h"
#include "core/jobs/poller.h"
#include "core/model/board_state.h"

namespace puente {

/// Watches a gateway as its control centre would: an interrogation, and then what it reports by itself. So an
/// analog value is the last one reported, which may differ from the RTU's by less than the threshold.
class GatewayPoller final : public Poller {
public:
    GatewayPoller(const PointMap& map, const BoardState& gateway);

    Result<void> poll(Link& link, std::vector<Reading>& readings) override;

private:
    /// Returns whether the gateway has announced a restart.
    Result<bool> fetch(Link& link, bool interrogating);
    const PointMap& map_;
    IecSession session_;
    /// The points that the gateway serves just as the map has them, by IOA.
    std::map<u32, std::size_t> served_;
    std::map<u32, iec::TypedObject> reported_;
    bool hasCounters_ = false;
    bool needsInterrogation_ = true;
};

}  // namespace puente
