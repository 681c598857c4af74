#pragma once

#include "core/base/progress.h"
#include "core/masters/bus.h"
#include "core/model/forcing.h"

/// The tool's end of forcing (docs/config-channel.md).
namespace puente {

namespace code {
/// The board may have carried out an order whose outcome could not be read.
inline constexpr std::string_view kMayBeForced = "may_be_forced";
}  // namespace code

Result<config::ForceStatus> readForces(Bus& bus, u8 slave);

/// Carries out a request on the board that it was made for, and returns the status as it was read back.
Result<config::ForceStatus> sendForce(Bus& bus, const BoardState& board, const ForceRequest& request,
                                      const Progress& progress = {});

/// Returns what came of a request that succeeded.
Message forceOutcomeText(const config::ForceStatus& status);

}  // namespace puente
