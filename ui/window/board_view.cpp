#include "ui/window/board_view.h"

#include <QFileInfo>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>

#include "core/base/text.h"
#include "core/model/board_text.h"
#include "core/report/board_record.h"
#include "core/site/shared_maps.h"
#include "ui/checkout/checkout_tabs.h"
#include "ui/connect/alarm_board_button.h"
#include "ui/control/control_button.h"
#include "ui/gateway/devices_page.h"
#include "ui/iec/iec_page.h"
#include "ui/link/link_page.h"
#include "ui/overview/overview_page.h"
#include "ui/plan/commission.h"
#include "ui/plan/line_dialog.h"
#include "ui/points/points_page.h"
#include "ui/registers/registers_page.h"
#include "ui/relay/console_page.h"
#include "ui/settings/settings_page.h"
#include "ui/trends/trends_page.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

QString idleText(const LiveBoard& board) {
    const SiteBoard& entry = board.entry();
    if (entry.isPlanned && entry.mapProblem.isEmpty())
        return fill(BoardView::tr("Planned: %1 on %2. What you set here is written when it is commissioned."),
                    addressText(entry), entry.lineName);
    const QString obstacle = entry.obstacle().text().section(u'\n', 0, 2);
    return obstacle.isEmpty() ? BoardView::tr("Paused. It is not polled, and raises no alarm.") : obstacle;
}

/// For a gateway: returns which of its devices have had their maps corrected since they were served.
QString outdatedDevicesText(const LiveBoard& gateway, const Workspace& workspace) {
    QStringList names;
    for (const LiveBoard* device : workspace.boards()) {
        const SiteBoard& entry = device->entry();
        if (entry.servedBy && entry.servedBy->gateway == gateway.entry().name &&
            auditOfServed(entry, *entry.servedBy, gateway.entry()).status == Audit::Status::Drift)
            names << entry.name;
    }
    if (names.isEmpty()) return {};
    return fill(BoardView::tr("The map of %1 differs from this gateway's, so values here may be wrong. Open "
                              "that device, and serve it again."),
                names.join(", "));
}

bool lacksPort(const LiveBoard& board) {
    return !board.entry().hasPort() ||
           board.snapshot().fault.value_or(Error{}).kind == Error::Kind::PortFailed;
}

}  // namespace

BoardView::BoardView(LiveBoard& board, Workspace& workspace)
    : board_(board),
      workspace_(workspace),
      tabs_(makeTabs("pages", {tr("Overview"), tr("Settings"), tr("Points"), tr("Trends"), tr("Checkout"),
                               tr("Diagnostics")})),
      diagnostics_(makeTabs("diagnostics", {tr("Link"), tr("IEC master"), Text::tr("Relay console"),
                                            tr("Registers"), tr("Devices")})),
      pages_(new QStackedWidget),
      identity_(makeElidedLabel("muted")),
      fault_(new Notice("fault")),
      noAlarmBoard_(makeAlarmBoardButton(workspace, [&board] { return board.line(); })),
      remedy_(makeButton({}, "remedy")),
      mismatch_(new Notice("mismatch")),
      correct_(makeButton(tr("Correct…"), "correctBoard")),
      loadTable_(makeButton(tr("Load it into the gateway…"), "loadTable")),
      settings_(new SettingsPage(board, workspace)) {
    setObjectName("boardView");
    made_ = {{Overview, new OverviewPage(board, workspace.log())},
             {Settings, settings_},
             {Points, new PointsPage(board, workspace.log())},
             {LinkQuality, new LinkPage(board, workspace)},
             {IecMaster, new IecPage(board)}};
    for (const auto& each : made_) pages_->addWidget(each.second);
    identity_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QLabel* name = makeLabel(board.entry().name, "title");
    name->setMaximumWidth(320);

    auto* top = makeLayout<QHBoxLayout>(nullptr, 0, 18);
    top->addWidget(name);
    top->addWidget(tabs_);
    top->addWidget(identity_, 1);
    top->addWidget(makeControlSwitch(board, this));
    auto* faultRow = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    faultRow->addWidget(fault_, 1);
    faultRow->addWidget(noAlarmBoard_);
    faultRow->addWidget(remedy_);
    auto* mapRow = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    mapRow->addWidget(mismatch_, 1);
    mapRow->addWidget(correct_);
    correct_->hide();
    mapRow->addWidget(loadTable_);
    loadTable_->hide();
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(top);
    layout->addLayout(faultRow);
    layout->addLayout(mapRow);
    layout->addWidget(diagnostics_, 0, Qt::AlignLeft);
    layout->addWidget(pages_, 1);
    diagnostics_->hide();

    connect(tabs_, &QTabBar::currentChanged, this, &BoardView::openPage);
    connect(diagnostics_, &QTabBar::currentChanged, this, &BoardView::openPage);
    connect(remedy_, &QPushButton::clicked, this, &BoardView::takeRemedy);
    connect(correct_, &QPushButton::clicked, this, [this] { correctDrift(board_, this); });
    connect(&board, &LiveBoard::entryChanged, this, &BoardView::describe);
    connect(loadTable_, &QPushButton::clicked, this, &BoardView::reviewMap);
    connect(&board, &LiveBoard::entryChanged, this, &BoardView::refresh);
    connect(&board, &LiveBoard::layoutChanged, this, &BoardView::describe);
    connect(&board, &LiveBoard::updated, this, &BoardView::refresh);
    connect(&board, &LiveBoard::progressed, this, &BoardView::refresh);
    connect(&workspace, &Workspace::listeningChanged, this, &BoardView::refresh);
    describe();
    refresh();
    if (board.entry().is<kind::ModbusDevice>() && board.map().points.empty() &&
        board.entry().mapProblem.isEmpty())
        showPage(Registers);
}

BoardView::~BoardView() {
    board_.requestPollInterval(this, {});
}

void BoardView::showEvent(QShowEvent* /*event*/) {
    // The map of its gateway, or of a device that it serves, may have changed meanwhile.
    describe();
    refresh();
    board_.requestPollInterval(this, board_.watchedInterval());
}

void BoardView::hideEvent(QHideEvent* /*event*/) {
    board_.requestPollInterval(this, {});
}

BoardView::Page BoardView::page() const {
    const int tab = tabs_->currentIndex();
    return static_cast<Page>(tab == LinkQuality ? tab + diagnostics_->currentIndex() : tab);
}

void BoardView::showPage(Page page) {
    const int tab = std::min(page, LinkQuality);
    if (!tabs_->isTabVisible(tab) || (page >= LinkQuality && !diagnostics_->isTabVisible(page - tab))) return;
    if (page >= LinkQuality) diagnostics_->setCurrentIndex(page - tab);
    tabs_->setCurrentIndex(tab);
}

void BoardView::reviewMap() {
    showPage(Settings);
    settings_->reviewImportedMap();
}

QString BoardView::helpPage() const {
    if (board_.entry().isPlanned) return "plan.md";
    if (board_.snapshot().fault) return "troubleshooting.md";
    if (const auto* checkout = qobject_cast<CheckoutTabs*>(pages_->currentWidget()))
        return checkout->helpPage();
    const Profile* profile = board_.entry().profile();
    const QString settings = profile != nullptr ? "boards/" + profile->name + ".md" : "window.md";
    return QStringList{tr("window.md#watch-it", "a heading of the manual"),
                       settings,
                       "point-lists.md",
                       "trends.md",
                       "checkout.md",
                       "link-test.md",
                       "iec-master.md",
                       "relay-console.md",
                       "any-device.md",
                       "converter.md"}
        .value(page());
}

void BoardView::openPage() {
    const Page page = this->page();
    int offered = 0;
    for (int i = 0; i < diagnostics_->count(); ++i) offered += diagnostics_->isTabVisible(i) ? 1 : 0;
    diagnostics_->setVisible(page >= LinkQuality && offered > 1);
    if (page == RelayConsole && !made_.contains(page))
        pages_->addWidget(made_[page] = new ConsolePage(board_));
    if (page == Registers && !made_.contains(page))
        pages_->addWidget(made_[page] = new RegistersPage(board_));
    if (page == Devices && !made_.contains(page)) {
        auto* devices = new DevicesPage(board_);
        connect(devices, &DevicesPage::registersWanted, this, [this](u8 slave) {
            showPage(Registers);
            if (auto* registers = findChild<RegistersPage*>()) registers->showDevice(slave);
        });
        pages_->addWidget(made_[page] = devices);
    }
    // These two sample the board and read the journal, so they wait until they are wanted.
    if (page == Trends && !made_.contains(page)) pages_->addWidget(made_[page] = new TrendsPage(board_));
    if (page == PointCheckout && !made_.contains(page)) {
        auto* checkout = new CheckoutTabs(board_, workspace_);
        connect(checkout, &CheckoutTabs::testing, this, &BoardView::testing);
        pages_->addWidget(made_[page] = checkout);
    }
    pages_->setCurrentWidget(made_.at(page));
    if ((page == PointCheckout || page == RelayConsole) && !tabs_->hasFocus() && !diagnostics_->hasFocus())
        made_.at(page)->setFocus();
}

bool BoardView::refusesCommands() const {
    return board_.snapshot().board && board_.snapshot().board->isOn(key::kRefuseCommands);
}

void BoardView::offerPages() {
    const Capabilities& can = board_.can();
    const bool isLive = !board_.entry().isPlanned;
    const bool isConsole = can.isOnlyConsole && isLive;
    diagnostics_->setTabVisible(0, can.hasSlaveId);
    diagnostics_->setTabVisible(1, board_.snapshot().station || can.isReadByIec);
    diagnostics_->setTabVisible(2, can.hasRelay || can.hasConsole);
    diagnostics_->setTabVisible(3, can.showsRegisters());
    diagnostics_->setTabVisible(4, can.hasDevices);
    if (!can.hasSlaveId) diagnostics_->setCurrentIndex(can.isOnlyConsole ? 2 : 1);
    for (const Page live : {Trends, PointCheckout, LinkQuality}) tabs_->setTabVisible(live, isLive);
    if (isConsole) tabs_->setCurrentIndex(LinkQuality);
    for (int page = Overview; isConsole && page < LinkQuality; ++page) tabs_->setTabVisible(page, false);
    if (page() >= LinkQuality) openPage();
}

void BoardView::describe() {
    const SiteBoard& entry = board_.entry();
    const BoardState* state = board_.snapshot().board.get();
    QStringList parts{kindText(entry)};
    offerPages();
    if (state != nullptr) parts << firmwareText(*state);
    if (refusesCommands()) parts.prepend(tr("Refuses commands"));
    identity_->setText(parts.join(" · "));

    if (state == nullptr) return;
    const QString aboutMap = entry.map ? mapMismatchText(*entry.map, *state) : QString();
    const QString drift =
        state->profile == entry.profile() && !state->isAssumed ? driftText(entry, *state) : QString();
    const QString outdated = board_.can().hasPointTable ? outdatedDevicesText(board_, workspace_) : QString();
    mismatch_->say(Notice::Kind::Warning, (aboutMap + u' ' + drift + u' ' + outdated).simplified());
    loadTable_->setVisible(board_.can().hasPointTable && !aboutMap.isEmpty());
    correct_->setVisible(!drift.isEmpty());
}

void BoardView::showRemedy() {
    const SiteBoard& entry = board_.entry();
    QString text;
    if (!entry.mapProblem.isEmpty()) {
        text = tr("Locate the file…");
    } else if (entry.isPlanned) {
        text = entry.hasPort() ? tr("Commission…") : QString();
    } else if (board_.serving()) {
        text = tr("Serve it again…");
    } else if (board_.state() == LiveBoard::State::Paused) {
        text = tr("Poll it again");
    } else if (lacksPort(board_) && !entry.virtualFirmware) {
        text = tr("Change the line's port…");
    } else if (board_.state() == LiveBoard::State::Offline && canBeReplaced(entry) &&
               !board_.line()->isListening()) {
        text = tr("Replace the board…");
    }
    remedy_->setText(text);
    remedy_->setHidden(text.isEmpty());
}

void BoardView::takeRemedy() {
    const SiteBoard& entry = board_.entry();
    if (!entry.mapProblem.isEmpty()) {
        chooseJsonToOpen(
            this, fill(tr("Where is %1?"), QFileInfo(entry.mapPath).fileName()), [this](const QString& path) {
                if (const Result<void> found = locateMap(workspace_.runtime(), board_.member(), path); !found)
                    showError(this, tr("That map cannot be used."), found.error().message);
            });
    } else if (entry.isPlanned) {
        commission(board_, window());
    } else if (board_.serving()) {
        Q_EMIT actionWanted("serve");
    } else if (board_.state() == LiveBoard::State::Paused) {
        board_.setPaused(false);
    } else if (lacksPort(board_)) {
        editLine(workspace_, entry.lineName, window());  // This view ends with the old port.
    } else {
        replaceBoard(workspace_, board_, window());
    }
}

void BoardView::refresh() {
    const std::optional<Error>& fault = board_.snapshot().fault;
    const Message trouble = fault ? fault->message : join(board_.snapshot().advice);
    noAlarmBoard_->setVisible(trouble.code() == code::kAlarmBoardInDoubt && !board_.line()->isListening());
    showRemedy();
    correct_->setEnabled(board_.state() == LiveBoard::State::Online);
    if (const Audit audit = board_.auditWithoutAsking().value_or(Audit{}); audit.serving) {
        fault_->say(audit.status == Audit::Status::Drift ? Notice::Kind::Warning : Notice::Kind::Info,
                    audit.note);
    } else if (!board_.isPolled()) {
        fault_->say(board_.entry().mapProblem.isEmpty() ? Notice::Kind::Info : Notice::Kind::Error,
                    idleText(board_));
    } else if (board_.state() != LiveBoard::State::Online && !board_.activity().isEmpty()) {
        fault_->say(Notice::Kind::Info, board_.activity());
    } else if (board_.line()->isListening()) {
        fault_->dismiss();  // The site's banner says why nothing here is live.
    } else if (fault) {
        fault_->say(Notice::Kind::Error, fault->message);
    } else {
        Messages advice = board_.snapshot().advice;
        if (board_.canControl() && refusesCommands())
            advice.push_back(refusesCommandsText(*board_.snapshot().board));
        fault_->say(Notice::Kind::Warning, join(advice, "\n"));
    }
}

}  // namespace puente::ui
