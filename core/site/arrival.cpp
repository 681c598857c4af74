#include "core/site/arrival.h"

#include "core/base/text.h"
#include "core/devices/identify.h"
#include "core/model/board_text.h"
#include "core/plans/restore.h"
#include "core/site/audit.h"
#include "core/site/planned_board.h"

namespace puente {
namespace {

Failure moreThanOne(const Message& evidence) {
    return refused(join({evidence, Text::tr("Connect one new board at a time.")}));
}

Result<std::optional<BoardState>> readIfThere(Bus& bus, u8 slave, const Profile& sought,
                                              const Settings& hints) {
    const LinkCounters counters = bus.link.counters();
    const Instant start = bus.link.now();
    const Result<Reply> reply = Slave(bus, slave).readOnce(config::kIdentityBlock);
    if (failedWith(reply, Error::Kind::NoAnswer) && !bus.diagnosis.lastExchange().isCorrupt) {
        bus.link.forgetErrorsSince(counters);
        return sought.original.mayIgnoreRequests ? readSilentBoard(bus, slave) : std::nullopt;
    }
    const Result<BoardState> board = reply.and_then(
        [&](const Reply& /*reply*/) { return readAnyBoard(bus, slave, {nullptr, hints}, {}); });
    if (failedWith(board, Error::Kind::NoAnswer) && bus.diagnosis.lastExchange().isCorrupt)
        return moreThanOne(fill(
            Text::tr("The replies of slave %1 arrive damaged, as they do when two boards have that ID. If "
                     "there is only one, check its speed, its format and its cable."),
            slave));
    PUENTE_TRY(board);
    // Two original boards give the very same replies, which is harmless only as long as nothing is written.
    if (bus.diagnosis.heardCopySince(start))
        return moreThanOne(
            fill(Text::tr("Each reply of slave %1 comes twice, so two boards may have that ID."), slave));
    return *board;
}

Result<std::optional<BoardState>> lookAt(Bus& bus, Line& line, const SiteBoard& entry, u8 slave,
                                         const LineFormat& format, const Settings& hints) {
    const Profile* profile = entry.profile();
    if (profile == nullptr) return std::nullopt;
    bus.link.setLine(format);
    bus.link.setTimeout(entry.timeout ? entry.timeout : profile->original.timeout);
    Result<std::optional<BoardState>> found = readIfThere(bus, slave, *profile, hints);
    if (const std::optional<BoardState> board = found.value_or(std::nullopt))
        line.withRules([&](LineRules& rules) { rules.noteUnlisted(*board); });
    return found;
}

}  // namespace

bool isAsFromFactory(const BoardState& board) {
    const BoardState factory = factoryBoard(*board.profile, board.firmware);
    const auto isUntouched = [&factory](const auto& each) {
        return isQuickKey(each.first) || factory.settings.at(each.first) == each.second;
    };
    return !board.identity.hasKey && std::ranges::all_of(board.settings, isUntouched) &&
           (board.table.empty() || board.table == factory.table);
}

Result<std::optional<BoardState>> findFactoryBoard(Bus& bus, Line& line, const SiteBoard& entry) {
    Result<std::optional<BoardState>> found =
        lookAt(bus, line, entry, kFactorySlave, entry.profile()->line, {});
    const std::optional<BoardState> board = found.value_or(std::nullopt);
    if (!board) return found;
    if (board->profile == nullptr) {
        return refused(
            fill(Text::tr("Another device answers as slave %1, which new boards have too. Unplug it while "
                          "you commission."),
                 kFactorySlave));
    }
    if (isAsFromFactory(*board)) return found;
    return refused(
        fill(Text::tr("The board that answers as slave %1 has been configured before, and may be in "
                      "service. To use it, connect to it and give it its factory settings."),
             kFactorySlave));
}

Result<std::optional<BoardState>> findAtPlannedAddress(Bus& bus, Line& line, const SiteBoard& entry) {
    Result<std::optional<BoardState>> found =
        lookAt(bus, line, entry, entry.slave, entry.line, entry.settings);
    if (const std::optional<BoardState> board = found.value_or(std::nullopt)) {
        PUENTE_TRY(checkKind(*board, entry.profile()));
    }
    return found;
}

Message factorySlaveIsTakenText(const QString& holder) {
    return fill(
        Text::tr(
            "%1 has slave ID %2, which new boards have too. Pause %1 and unplug it while you commission."),
        holder, kFactorySlave);
}

Result<BoardState> findBoardFor(Bus& bus, Line& line, const SiteBoard& entry, const QString& holder) {
    if (entry.is<kind::OriginalGateway>())
        return bus.link.open().and_then([] { return assumeOriginalGateway({}); });
    const Result<std::optional<BoardState>> fresh =
        holder.isEmpty() ? findFactoryBoard(bus, line, entry) : std::nullopt;
    if (!fresh && fresh.error().kind != Error::Kind::Refused) return Failure(fresh.error());
    const std::optional<BoardState> board = fresh.value_or(std::nullopt);
    if (board && board->profile == entry.profile()) return *board;
    const Result<std::optional<BoardState>> placed = findAtPlannedAddress(bus, line, entry);
    if (const std::optional<BoardState> own = placed.value_or(std::nullopt)) return *own;
    PUENTE_TRY(fresh);
    if (board) {
        return refused(fill(Text::tr("The new board is of another kind: %1 (%2). %3 is planned as: %4 (%5)."),
                            board->profile->title, board->profile->name, entry.name, entry.profile()->title,
                            entry.profile()->name));
    }
    PUENTE_TRY(placed);
    if (!holder.isEmpty()) return refused(factorySlaveIsTakenText(holder));
    return noAnswer(
        fill(Text::tr("No new board answers on %1. Plug one in, and check its power and its cable."),
             line.portInUse()));
}

LineFormat formatOnArrival(const SiteBoard& entry, const BoardState& board) {
    const bool isAtOwnAddress = board.slave != kFactorySlave || board.method() == Method::Terminal;
    return lineOf(board.settings, isAtOwnAddress ? entry.line : board.profile->line);
}

Result<void> checkIsStillAlone(Bus& bus, const BoardState& board) {
    const Result<std::optional<BoardState>> found =
        readIfThere(bus, board.slave, *board.profile, board.settings);
    PUENTE_TRY(found);
    const std::optional<BoardState>& now = *found;
    if (!now) return noAnswer(Text::tr("The board no longer answers. Nothing was changed."));
    if (now->profile == board.profile && now->identity.serialNumber == board.identity.serialNumber &&
        now->settings == board.settings)
        return {};
    return refused(Text::tr("Another board now answers in place of the one that was shown."));
}

Result<Plan> planCommissioning(const SiteBoard& entry, const BoardState& board, const Surroundings& around) {
    if (const Problems problems = checkPlanned(entry); !problems.empty())
        return badInput(
            fill(Text::tr("The plan of %1 has a problem. %2"), entry.name, joined(problems).message));
    if (board.method() == Method::Nothing && board.slave != entry.slave) {
        return refused(join(
            {fixedSlaveText(board), fill(Text::tr("It answers as slave %1: give %2 that ID in the plan."),
                                         board.slave, entry.name)}));
    }
    const BoardState planned = plannedBoard(entry);
    // The service has no sample points of its own, so it gets none that nobody planned.
    const bool keepsTable =
        board.identity.isService &&
        std::ranges::none_of(entry.settings, [](const auto& each) { return isQuickKey(each.first); });
    if (!board.isGateway() || (!entry.map && !keepsTable) || board.firmware == Firmware::Original) {
        return planRestore(planned, board, around).map([&](Plan plan) {
            plan.warnings << overruledByMap(entry, planned.settings, plan.differences);
            return plan;
        });
    }
    // It is given the map itself, so that the preview's warnings have the user's names.
    QStringList lacking;
    Result<Proposal> proposal = proposalToMatch(planned, board, {}, lacking);
    PUENTE_TRY(proposal);
    std::erase_if(proposal->values, [](const Assignment& each) { return isQuickKey(each.key); });
    proposal->map = entry.map;
    return planChange(board, *proposal, around).map_error(joined);
}

}  // namespace puente
