#include "ui/window/site_view.h"

#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/demo/equipment_panel.h"
#include "ui/events/events_panel.h"
#include "ui/plan/line_dialog.h"
#include "ui/plan/plan_page.h"
#include "ui/scada/force_banner.h"
#include "ui/traffic/listening_banner.h"
#include "ui/traffic/traffic_panel.h"
#include "ui/window/board_list.h"

namespace puente::ui {

SiteView::SiteView(Workspace& workspace)
    : workspace_(workspace),
      progress_(workspace),
      list_(new BoardList(workspace, progress_)),
      views_(new QStackedWidget),
      whole_(new WholeSite(workspace, progress_)),
      side_(makeLayout<QVBoxLayout>(nullptr, 0, 8)),
      traffic_(new TrafficPanel(workspace)),
      events_(new EventsPanel(workspace.log(), traffic_)) {
    auto* left = new QWidget;
    left->setLayout(side_);
    left->setMinimumWidth(180);
    side_->addWidget(list_, 1);
    auto* right = new QSplitter(Qt::Vertical);
    views_->addWidget(whole_);
    auto* centre = new QWidget;
    auto* column = makeLayout<QVBoxLayout>(centre, 0, 6);
    column->addWidget(makeJournalBanner(workspace));
    auto* listening = new ListeningBanner(workspace);
    connect(listening, &ListeningBanner::trafficWanted, this, &SiteView::showTraffic);
    column->addWidget(listening);
    column->addWidget(new ForceBanner(workspace));
    column->addWidget(views_, 1);
    right->addWidget(centre);
    right->addWidget(events_);
    addWidget(left);
    addWidget(right);
    for (QSplitter* splitter : {right, static_cast<QSplitter*>(this)}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(8);
    }
    setContentsMargins(8, 6, 8, 6);
    setStretchFactor(1, 1);
    setSizes({QSettings().value("listWidth", 236).toInt(), 1000});
    right->setStretchFactor(0, 1);
    right->setSizes(
        {1000, std::min(QSettings().value("eventsHeight", 168).toInt(), events_->maximumHeight())});

    // Only what the user drags is remembered, and the traffic has a height of its own.
    connect(this, &QSplitter::splitterMoved, this,
            [this] { QSettings().setValue("listWidth", sizes().front()); });
    connect(right, &QSplitter::splitterMoved, this, [this] {
        QSettings().setValue(traffic_->isVisible() ? "trafficHeight" : "eventsHeight", events_->height());
    });
    connect(events_, &EventsPanel::trafficShown, right, [this, right](bool isShown) {
        const int wanted =
            QSettings().value(isShown ? "trafficHeight" : "eventsHeight", isShown ? 320 : 168).toInt();
        const int height = std::min(wanted, events_->maximumHeight());
        right->setSizes({right->height() - height, height});
    });
    connect(list_, &BoardList::chosen, this, &SiteView::showCurrent);
    connect(list_, &BoardList::menuWanted, this, &SiteView::menuWanted);
    connect(list_, &BoardList::lineActivated, this,
            [this](const QString& line) { editLine(workspace_, line, this); });
    const PlanPage* plan = &whole_->plan();
    connect(plan, &PlanPage::opened, this, &SiteView::select);
    connect(plan, &PlanPage::choiceChanged, this, &SiteView::currentChanged);
    connect(plan, &PlanPage::actionWanted, this, &SiteView::actionWanted);
    connect(plan, &PlanPage::menuWanted, this, [this](const QPoint& place) { Q_EMIT menuWanted(place, {}); });
    connect(&workspace, &Workspace::aboutToRemove, this, &SiteView::forget);
    showCurrent();
}

SiteView::~SiteView() {
    for (const auto& each : opened_) delete each.second;  // They signal to what is destroyed next.
    disconnect();
    list_->disconnect(this);
    delete whole_;  // It refers to the progress.
}

LiveBoard* SiteView::currentBoard() const {
    return list_->currentBoard();
}

std::vector<LiveBoard*> SiteView::chosenBoards() const {
    return currentBoard() != nullptr ? std::vector{currentBoard()} : whole_->plan().chosenBoards();
}

void SiteView::select(const LiveBoard* board) {
    list_->select(board);
}

void SiteView::step(int boards) {
    list_->step(boards);
}

QString SiteView::helpPage() const {
    if (views_->currentWidget() == whole_)
        return QStringList{"plan.md", "journal.md", "report.md"}.value(
            whole_->findChild<QTabBar*>()->currentIndex());
    const auto* view = qobject_cast<BoardView*>(views_->currentWidget());
    return view != nullptr ? view->helpPage() : "start.md";
}

void SiteView::showPage(BoardView::Page page) {
    if (auto* view = qobject_cast<BoardView*>(views_->currentWidget())) view->showPage(page);
}

void SiteView::reviewMapOf(const LiveBoard& gateway) {
    select(&gateway);
    if (auto* view = qobject_cast<BoardView*>(views_->currentWidget())) view->reviewMap();
}

SiteView::Place SiteView::place() const {
    const auto* view = qobject_cast<BoardView*>(views_->currentWidget());
    return {currentBoard(), view != nullptr ? view->page() : BoardView::Overview};
}

void SiteView::returnTo(const Place& place) {
    if (place.board != nullptr) {
        select(place.board);
        showPage(place.page);
    } else {
        showWholeSite(WholeSite::PlanOfSite);
    }
}

void SiteView::showWholeSite(WholeSite::Page page) {
    list_->select(nullptr);
    whole_->showPage(page);
}

void SiteView::showTraffic(const std::shared_ptr<Line>& line) {
    if (line)
        traffic_->follow(
            line, currentBoard() != nullptr && currentBoard()->line() == line ? currentBoard() : nullptr);
    events_->showTraffic();
}

void SiteView::showCapture(const QString& path) {
    events_->showTraffic();
    traffic_->openCapture(path);
    // With no board, there is nothing else to see.
    if (auto* right = qobject_cast<QSplitter*>(events_->parentWidget());
        right != nullptr && currentBoard() == nullptr)
        right->setSizes({0, right->height()});
}

void SiteView::showCurrent() {
    equipment_.reset();
    traffic_->follow(currentBoard() != nullptr ? currentBoard()->line() : nullptr, currentBoard());
    if (LiveBoard* board = currentBoard()) {
        BoardView*& view = opened_[board];
        if (view == nullptr) {
            view = new BoardView(*board, workspace_);
            views_->addWidget(view);
            connect(view, &BoardView::actionWanted, this, &SiteView::actionWanted);
            connect(view, &BoardView::testing, this, [this, board](const Point* point, bool isOnAtRest) {
                if (equipment_ && board == currentBoard()) equipment_->follow(point, isOnAtRest);
            });
            connect(board, &LiveBoard::updated, view, [this, board] {
                if (board == currentBoard()) Q_EMIT currentChanged();
            });
        }
        views_->setCurrentWidget(view);
        if (const auto& [simulator, place] = board->member().virtualPlace(); simulator) {
            equipment_ = std::make_unique<EquipmentPanel>(*simulator, place);
            side_->addWidget(equipment_.get());
        }
    } else {
        views_->setCurrentWidget(whole_);
    }
    Q_EMIT currentChanged();
}

void SiteView::forget(const LiveBoard* board) {
    if (board == currentBoard()) equipment_.reset();
    if (const auto view = opened_.extract(board)) delete view.mapped();
}

}  // namespace puente::ui
