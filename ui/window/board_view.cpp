#include "ui/window/board_view.h"

#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>

#include "core/base/text.h"
#include "core/model/board_text.h"
#include "ui/control/control_button.h"
#include "ui/iec/iec_page.h"
#include "ui/link/link_page.h"
#include "ui/overview/overview_page.h"
#include "ui/points/points_page.h"
#include "ui/settings/settings_page.h"
#include "ui/widgets/basics.h"

namespace puente::ui {

BoardView::BoardView(LiveBoard& board, Workspace& workspace)
    : board_(board),
      tabs_(new QTabBar),
      identity_(makeLabel({}, "muted")),
      fault_(new Notice("fault")),
      mismatch_(new Notice("mismatch")),
      loadTable_(makeButton(tr("Load it into the gateway…"), "loadTable")),
      settings_(new SettingsPage(board, workspace)) {
    setObjectName("boardView");
    auto* pages = new QStackedWidget;
    pages->addWidget(new OverviewPage(board, workspace.log()));
    pages->addWidget(settings_);
    pages->addWidget(new PointsPage(board, workspace.log()));
    pages->addWidget(new LinkPage(board, workspace.log()));
    pages->addWidget(new IecPage(board, workspace));
    tabs_->setObjectName("pages");
    tabs_->setAccessibleName(tr("Pages"));
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    for (const QString& title : {tr("Overview"), tr("Settings"), tr("Points"), tr("Link"), tr("IEC master")})
        tabs_->addTab(title);
    identity_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    identity_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QLabel* name = makeLabel(board.entry().name, "title");
    name->setMaximumWidth(320);

    auto* top = makeLayout<QHBoxLayout>(nullptr, 0, 18);
    top->addWidget(name);
    top->addWidget(tabs_);
    top->addWidget(identity_, 1);
    top->addWidget(makeControlSwitch(board, this));
    auto* mapRow = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    mapRow->addWidget(mismatch_, 1);
    mapRow->addWidget(loadTable_);
    loadTable_->hide();
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(top);
    layout->addWidget(fault_);
    layout->addLayout(mapRow);
    layout->addWidget(pages, 1);

    connect(tabs_, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
    connect(loadTable_, &QPushButton::clicked, this, [this] {
        showPage(Settings);
        settings_->proposeImportedMap();
    });
    connect(&board, &LiveBoard::layoutChanged, this, &BoardView::describe);
    connect(&board, &LiveBoard::updated, this, &BoardView::refresh);
    connect(&board, &LiveBoard::progressed, this, &BoardView::refresh);
    describe();
    refresh();
}

void BoardView::showPage(Page page) {
    if (tabs_->isTabVisible(page)) tabs_->setCurrentIndex(page);
}

void BoardView::describe() {
    const SiteBoard& entry = board_.entry();
    const BoardState* state = board_.snapshot().board.get();
    QStringList parts{entry.profile != nullptr ? entry.profile->title : tr("Modbus device")};
    if (entry.station)
        parts = {board_.endpoint().kind == Endpoint::Kind::Tcp ? tr("IEC 104 server")
                                                               : tr("IEC 101 outstation")};
    tabs_->setTabVisible(
        IecMaster, board_.snapshot().station || (entry.profile != nullptr && entry.profile->isGateway()));
    tabs_->setTabVisible(LinkQuality, !entry.station && !entry.isOriginalGateway);
    if (state != nullptr) parts << firmwareText(*state);
    identity_->setText(parts.join(" · "));

    if (state == nullptr) return;
    const QString aboutMap = entry.map ? mapMismatchText(*entry.map, *state) : QString();
    mismatch_->say(Notice::Kind::Warning, (aboutMap + u' ' + driftText(entry.settings, *state)).trimmed());
    loadTable_->setVisible(state->isGateway() && !aboutMap.isEmpty());
}

void BoardView::refresh() {
    const std::optional<Error>& fault = board_.snapshot().fault;
    if (board_.state() != LiveBoard::State::Online && !board_.activity().isEmpty()) {
        fault_->say(Notice::Kind::Info, board_.activity());
    } else if (board_.line()->isListening()) {
        fault_->say(Notice::Kind::Warning,
                    tr("Puente is only listening on this line, so nothing here is live."));
    } else if (fault) {
        fault_->say(Notice::Kind::Error, fault->message);
    } else {
        fault_->say(Notice::Kind::Warning, board_.snapshot().advice.join(u'\n'));
    }
}

}  // namespace puente::ui
