#pragma once

#include <QStringList>

#include "core/model/endpoint.h"
#include "core/plans/proposal.h"

/// The middle of read > validate > preview > write > read back. Nothing here touches a link.
namespace puente {

/// What is known of the line that the board is on.
struct Surroundings {
    Carrier carrier;
    QStringList otherAlarmBoards{};     ///< Their names. Each would take the 4-byte frame too.
    QStringList originalAlarmBoards{};  ///< Those among them that take only 8-byte requests.
};

/// Refuses the 4-byte frame where another board would take it too.
Result<void> checkIsAloneForConfigFrame(const Surroundings& around);

/// One line of the preview.
struct Difference {
    QString key;
    QString label;
    QString before;
    QString after;
};

struct Plan {
    BoardState before;
    BoardState after;
    std::vector<Difference> differences;
    QStringList warnings;
    bool setsRegisterBase = false;
    NewSecrets secrets{};
    QString key{};  ///< The board's present access key, for whoever asks the user to fill in.

    bool isEmpty() const { return differences.empty(); }
};

/// Validates as propose() does, checks what the firmware and the line allow, and makes the preview.
tl::expected<Plan, Problems> planChange(const BoardState& board, const Proposal& proposal,
                                        const Surroundings& around = {});

/// Returns a plan's differences with the names and the units of a user's map, if there is one.
std::vector<Difference> differencesAsMapped(const Plan& plan, const SharedMap& map);

/// The positions of a MISERC card's eight switches for a slave ID; true is ON. That switch 1 is the lowest
/// bit and ON a one is assumed, which is why the result is always verified.
std::array<bool, 8> dipSwitches(u8 slave);

}  // namespace puente
