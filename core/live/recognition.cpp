#include "core/live/recognition.h"

#include <QFileInfo>

#include "core/journal/settings_history.h"
#include "core/link/serial_port.h"
#include "core/site/arrival.h"

namespace puente {
namespace {

bool hasLostItsPort(const LiveBoard& board) {
    const Endpoint& endpoint = board.endpoint();
    if (!board.entry().hasPort()) return true;
    if (board.isPolled()) return board.snapshot().fault.value_or(Error{}).kind == Error::Kind::PortFailed;
    const auto isIt = [&](const SerialPortEntry& each) { return each.path == endpoint.address; };
    return !endpoint.carrier.isConnection() && !QFileInfo::exists(endpoint.address) &&
           std::ranges::none_of(serialPorts(), isIt);
}

/// The journal may know it by its serial number.
bool mayBe(Workspace& workspace, const SiteBoard& entry, const BoardState& found) {
    const std::optional<BoardState> last = lastBoardState(workspace.journal(), entry.name);
    return entry.isPlanned || !last || last->identity.serialNumber == found.identity.serialNumber;
}

}  // namespace

LiveBoard* recognise(Workspace& workspace, const Line& line, const BoardState& found) {
    LiveBoard* next = nullptr;
    LiveBoard* elsewhere = nullptr;
    for (LiveBoard* board : workspace.boards()) {
        const SiteBoard& entry = board->entry();
        const bool isHere = board->line().get() == &line;
        const bool isAlike =
            found.profile != nullptr && entry.is<kind::Board>() && entry.profile() == found.profile;
        if (isHere && !onlyStationOf(entry) && entry.slave == found.slave && (isAlike || !entry.isPlanned))
            return board;
        if (!isAlike) continue;
        const bool isNew = entry.isPlanned && found.slave == kFactorySlave;
        if (isHere && isNew && next == nullptr) next = board;
        if (!isHere && elsewhere == nullptr && (isNew || entry.slave == found.slave) &&
            hasLostItsPort(*board) && mayBe(workspace, entry, found))
            elsewhere = board;
    }
    return next != nullptr ? next : elsewhere;
}

}  // namespace puente
