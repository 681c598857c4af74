#pragma once

#include "core/sim/wire.h"

namespace puente {

/// Makes a pseudo-terminal. POSIX only.
Result<std::unique_ptr<Wire>> openPtyWire(const Wire::Board& board);

}  // namespace puente
