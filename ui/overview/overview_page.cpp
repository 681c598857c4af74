#include "ui/overview/overview_page.h"

namespace puente::ui {
namespace {

OverviewPanel* makePanel(LiveBoard& board, EventLog& log) {
    const Profile* profile = board.entry().profile;
    if (profile == nullptr) return makeAnnunciatorPanel(board, log, false);
    if (config::hasRelay(profile->family)) return makeRelayPanel(board, log);
    if (profile->family == config::Family::RadioIo) return makeRadioPanel(board, log);
    return makeAnnunciatorPanel(board, log, profile->family == config::Family::GensetAlarms);
}

}  // namespace

OverviewPage::OverviewPage(LiveBoard& board, EventLog& log) : board_(board), log_(log) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    connect(&board, &LiveBoard::layoutChanged, this, &OverviewPage::rebuild);
    rebuild();
}

void OverviewPage::rebuild() {
    OverviewPanel* panel = makePanel(board_, log_);
    connect(&board_, &LiveBoard::updated, panel, &OverviewPanel::refresh);
    connect(&log_, &EventLog::changed, panel, &OverviewPanel::refresh);
    panel->refresh();
    setWidget(panel);
}

}  // namespace puente::ui
