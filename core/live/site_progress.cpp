#include "core/live/site_progress.h"

#include "core/base/text.h"
#include "core/journal/settings_history.h"
#include "core/model/board_text.h"
#include "core/site/planned_board.h"

namespace puente {
namespace {

QString problemText(const SiteBoard& entry, const Error& problem) {
    const QString text = problem.message.text().section(u'\n', 0, 0);
    return entry.profile() != nullptr ? inFormWords(text, *entry.profile()) : text;
}

}  // namespace

QString milestoneText(Milestone milestone) {
    return QStringList{"○○○ " + Text::tr("Planned"), "●○○ " + Text::tr("Found"),
                       "●●○ " + Text::tr("Configured"), "●●● " + Text::tr("Proved")}
        .value(static_cast<int>(milestone));
}

SiteProgress::SiteProgress(Workspace& workspace) : workspace_(workspace) {
    connect(&workspace, &Workspace::aboutToRemove, this, [this](const LiveBoard* board) {
        known_.erase(board);
        board->disconnect(this);
    });
}

SiteProgress::Known& SiteProgress::knownOf(const LiveBoard& board) {
    const auto [place, isNew] = known_.try_emplace(&board);
    if (isNew) {
        const auto forget = [&known = place->second] {
            known.problems.reset();
            known.unproved.reset();
        };
        connect(&board, &LiveBoard::entryChanged, this, forget);
        connect(&board, &LiveBoard::checkedOut, this, forget);
    }
    return place->second;
}

void SiteProgress::followJournal(const LiveBoard& board, Known& known) {
    const Snapshot& snapshot = board.snapshot();
    if (known.unproved && known.map == snapshot.map && known.board == snapshot.board) return;
    known.map = snapshot.map;
    known.board = snapshot.board;
    const SiteBoard& entry = board.entry();
    // A board that does not answer today has come as far as the journal says.
    std::optional<BoardState> state = snapshot.board ? std::optional(*snapshot.board) : std::nullopt;
    if (!state && entry.profile() != nullptr) state = lastBoardState(workspace_.journal(), entry.name);
    if (state && state->profile != entry.profile()) state.reset();
    known.conformed =
        entry.profile() == nullptr || (state && compareWithSite(entry, *state).status == Audit::Status::Ok);
    const PointMap map = state && !snapshot.board && !entry.map ? boardMap(*state) : *snapshot.map;
    const auto rowsOf = [&](CheckTest test) {
        return checkRows(map, state ? &*state : nullptr, BoardPlace::of(entry),
                         checkResultsOf(workspace_.journal(), entry.name, test), test);
    };
    const std::vector<CheckRow> rows = rowsOf(CheckTest::Wiring);
    const std::vector<CheckRow> scada = rowsOf(CheckTest::Scada);
    known.withScada = static_cast<int>(
        std::ranges::count_if(scada, [](const CheckRow& row) { return row.standing() < Standing::Skipped; }));
    known.failed = static_cast<int>(std::ranges::count(rows, Standing::Failed, &CheckRow::standing) +
                                    std::ranges::count(scada, Standing::Failed, &CheckRow::standing));
    const auto open =
        std::ranges::count_if(rows, [](const CheckRow& row) { return row.standing() < Standing::Skipped; });
    const bool hasPass = std::ranges::count(rows, Standing::Passed, &CheckRow::standing) > 0;
    known.unproved = static_cast<int>(hasPass ? open : std::max<std::ptrdiff_t>(std::ssize(rows), 1));
}

Milestone SiteProgress::milestoneOf(const LiveBoard& device) {
    const std::optional<Serving> serving = device.serving();
    const LiveBoard* gateway = serving ? workspace_.find(serving->gateway) : nullptr;
    const LiveBoard& board = gateway != nullptr ? *gateway : device;
    if (board.entry().isPlanned) return Milestone::Planned;
    Known& known = knownOf(board);
    followJournal(board, known);
    if (!known.conformed || board.snapshot().unexpectedBoard) return Milestone::Found;
    return known.unproved == 0 && known.withScada == 0 ? Milestone::Proved : Milestone::Configured;
}

void SiteProgress::describeReal(const LiveBoard& board, BoardProgress& progress) {
    progress.milestone = milestoneOf(board);
    const Audit& audit = progress.audit;
    const int unproved = knownOf(board).unproved.value_or(0);
    if (board.state() != LiveBoard::State::Connecting) progress.left = audit.details();
    const int withScada = knownOf(board).withScada;
    if (audit.status != Audit::Status::Ok || unproved + withScada == 0) return;
    const Message next = unproved > 0 ? Text::tr("Prove %n point(s).", nullptr, unproved)
                                      : Text::tr("Test %n point(s) with SCADA.", nullptr, withScada);
    progress.left = (next + u' ' + progress.left).text().trimmed();
    if (const int failed = knownOf(board).failed; failed > 0)
        progress.left.prepend(fill(Text::tr("Points that failed: %1."), failed).text() + u' ');
}

std::vector<BoardProgress> SiteProgress::all() {
    const std::vector<LiveBoard*> boards = workspace_.boards();
    std::vector<Audit> audits = workspace_.audits();
    std::vector<BoardProgress> progress(boards.size());
    std::vector<const SiteBoard*> entries;
    for (std::size_t i = 0; i < boards.size(); ++i) {
        const LiveBoard& board = *boards[i];
        entries.push_back(&board.entry());
        progress[i].audit = std::move(audits[i]);
        if (!board.entry().isPlanned) {
            describeReal(board, progress[i]);
            continue;
        }
        std::optional<Problems>& problems = knownOf(board).problems;
        if (!problems && i > 0 && arePlannedAlike(board.entry(), *entries[i - 1]))
            problems = knownOf(*boards[i - 1]).problems;
        if (!problems) problems = checkPlanned(board.entry());
        progress[i].hasProblem = !problems->empty();
        progress[i].left =
            problems->empty() ? Text::tr("Commission it.") : problemText(board.entry(), problems->front());
    }
    for (const Clash& clash : findClashes(entries)) {
        progress[clash.board].left = clash.text;
        progress[clash.board].hasProblem = true;
    }
    return progress;
}

}  // namespace puente
