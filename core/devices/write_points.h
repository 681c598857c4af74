#pragma once

#include "core/masters/slave.h"
#include "core/plans/write_plan.h"

namespace puente {

enum class WriteStatus : u8 {
    Verified,      ///< Read back, or shown by its feedback.
    Acknowledged,  ///< The device took it, and nothing that can be read proves it.
    Failed,
    Unknown,  ///< No reply, and no sign of it on reading back. It may have been carried out, or yet be.
    NotSent,
};

struct WriteOutcome {
    WriteStatus status = WriteStatus::NotSent;
    Message detail;

    bool succeeded() const { return status == WriteStatus::Verified || status == WriteStatus::Acknowledged; }
    Message describe() const;
};

/// Where the writes go.
struct WriteTarget {
    u8 slave = 1;
    const BoardState* board =
        nullptr;  ///< As the user was shown it. Null for a device known only by its map.
    bool skipsProbe = false;

    const OriginalFirmware* original() const { return board != nullptr ? board->original() : nullptr; }
};

/// Before the preview, and again after it: refuses a gateway, a board that is no longer the same, a 2001
/// relay card that a map takes for something else, and an order to an original card's breaker that goes by a
/// map alone.
Result<void> checkTargets(Bus& bus, const WriteTarget& target, const std::vector<PointWrite>& writes,
                          bool isSeenNow);

/// For the preview, and to judge the feedback by. Fails if the device does not answer.
Result<void> readPresentValues(Bus& bus, const WriteTarget& target, std::vector<PointWrite>& writes);

/// Sends each write once, in order, and reads it back. It stops at the first that does not succeed. An
/// interrupt lets the write under way finish, and the rest are not sent.
std::vector<WriteOutcome> performWrites(Bus& bus, const WriteTarget& target,
                                        const std::vector<PointWrite>& writes);

}  // namespace puente
