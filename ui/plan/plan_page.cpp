#include "ui/plan/plan_page.h"

#include <QPointer>
#include <QPushButton>
#include <QTableView>

#include "core/base/text.h"
#include "core/report/board_record.h"
#include "ui/plan/arrival_strip.h"
#include "ui/plan/commission.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {

QStringList PlanPage::headings() {
    return {tr("Board"),    tr("Line and address"), tr("Kind"),
            tr("Progress"), tr("Status"),           tr("What is left")};
}

PlanPage::PlanPage(Workspace& workspace, SiteProgress& progress)
    : workspace_(workspace),
      progress_(progress),
      arrivals_(new ArrivalStrip(workspace)),
      clashes_(new Notice("clashes")),
      model_(new RowsModel(headings(), this)),
      table_(makeTable("audit", tr("Plan"))),
      details_(new Notice("auditDetails")),
      summary_(makeElidedLabel()),
      accept_(makeButton(tr("Keep the board's settings…"), "acceptDrift")),
      correct_(makeButton(tr("&Correct…"), "correctDrift", "primary")),
      commission_(makeButton(tr("Co&mmission…"), "commissionChosen")) {
    model_->setColors([this](std::size_t row, int column) { return colorOf(row, column); });
    table_->setModel(model_);
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    fitColumns(table_);
    summary_->setObjectName("auditSummary");
    auto* bottom = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    bottom->addWidget(summary_, 1);
    for (QPushButton* button : {accept_, correct_, commission_}) bottom->addWidget(button);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(makeTools());
    layout->addWidget(arrivals_);
    layout->addWidget(clashes_);
    layout->addWidget(table_, 1);
    layout->addWidget(details_);
    layout->addLayout(bottom);
    setFocusProxy(table_);

    following_.setSingleShot(true);
    following_.callOnTimeout(this, &PlanPage::refresh);
    refreshing_.callOnTimeout(this, &PlanPage::refresh);
    connect(&workspace, &Workspace::boardsChanged, this, &PlanPage::list);
    connect(&workspace, &Workspace::edited, this, [this] {
        if (isVisible() && !following_.isActive()) following_.start(0);
    });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const std::optional<std::size_t> row = onlyRow();
        arrivals_->prefer(row ? boards_[*row] : nullptr);
        describe();
        Q_EMIT choiceChanged();
    });
    connect(table_, &QTableView::activated, this, [this](const QModelIndex& index) {
        Q_EMIT opened(boards_.at(static_cast<std::size_t>(index.row())));
    });
    connect(table_, &QWidget::customContextMenuRequested, this,
            [this](const QPoint& place) { Q_EMIT menuWanted(table_->viewport()->mapToGlobal(place)); });
    connect(correct_, &QPushButton::clicked, this, [this] {
        if (LiveBoard* board = drifted()) correctDrift(*board, this);
    });
    connect(accept_, &QPushButton::clicked, this, &PlanPage::acceptDrift);
    connect(commission_, &QPushButton::clicked, this, [this] { Q_EMIT actionWanted("commission"); });
    list();
}

QLayout* PlanPage::makeTools() {
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 6);
    for (const auto& [name, text] : {std::pair<QString, QString>{"planBoards", tr("&Add boards…")},
                                     {"importBoards", tr("Import a list…")},
                                     {"duplicate", tr("&Duplicate…")},
                                     {"editSetting", tr("Change one setting…")},
                                     {"tryPlan", tr("Try on virtual boards")}}) {
        QPushButton* button = tools_[name] = makeButton(text, qPrintable("plan." + name));
        connect(button, &QPushButton::clicked, this, [this, action = name] { Q_EMIT actionWanted(action); });
        if (name == u"tryPlan") row->addStretch();
        row->addWidget(button);
    }
    return row;
}

void PlanPage::showEvent(QShowEvent* /*event*/) {
    arrivals_->setActive(true);
    refresh();
    refreshing_.start(1s);
}

void PlanPage::hideEvent(QHideEvent* /*event*/) {
    arrivals_->setActive(false);
    refreshing_.stop();
}

QString PlanPage::cell(std::size_t row, int column) const {
    const LiveBoard& board = *boards_[row];
    const SiteBoard& entry = board.entry();
    const BoardProgress& progress = rows_[row];
    switch (column) {
        case BoardName: return entry.name;
        case Connection:
            return (entry.virtualFirmware ? tr("virtual") : entry.lineName) + ", " + addressText(entry);
        case BoardKind: return kindText(entry);
        case Reached:
            return milestoneText(arrivals_->hasFound(entry.name) ? Milestone::Found : progress.milestone);
        case StillToDo: return progress.left;
        default: break;
    }
    if (entry.isPlanned) return progress.hasProblem ? "▲ " + tr("Problem") : QString();
    if (board.state() == LiveBoard::State::Paused && !board.serving()) return "○ " + tr("Paused");
    return board.state() == LiveBoard::State::Connecting ? "○ " + tr("Connecting…")
                                                         : progress.audit.statusText();
}

QColor PlanPage::colorOf(std::size_t row, int column) const {
    const Colors& c = colors();
    const LiveBoard& board = *boards_[row];
    if (column == Reached && board.entry().isPlanned) return c.muted;
    if (column != AuditStatus) return {};
    if (rows_[row].audit.status == Audit::Status::Drift) return c.warning;
    if (board.state() == LiveBoard::State::Connecting || board.state() == LiveBoard::State::Paused ||
        (!board.entry().hasPort() && !rows_[row].hasProblem))
        return c.muted;
    return std::array{c.good, c.warning, c.alarm, c.warning, c.muted}.at(
        static_cast<std::size_t>(rows_[row].audit.status));
}

void PlanPage::list() {
    boards_ = workspace_.boards();
    rows_.assign(boards_.size(), {});
    model_->setRows(boards_.size(), [this](std::size_t row, int column) { return cell(row, column); });
    arrivals_->prefer(nullptr);
    if (isVisible()) following_.start(0);
    Q_EMIT choiceChanged();
}

void PlanPage::refresh() {
    rows_ = progress_.all();
    model_->touch();
    const Result<void> distinct = workspace_.runtime().checkAddresses();
    const Message trouble =
        distinct ? join(mixedFormatWarnings(workspace_.runtime().entries()), "\n") : distinct.error().message;
    clashes_->say(distinct ? Notice::Kind::Warning : Notice::Kind::Error,
                  trouble.text().section(u'\n', 0, 3));
    const auto count = [this](Audit::Status status) {
        return std::ranges::count_if(rows_, [status](const BoardProgress& each) {
            return each.audit.status == status && !each.audit.wasNotAsked;
        });
    };
    summary_->setText(fill(tr("Planned: %1; OK: %2; drift: %3; unreachable: %4; proved: %5 of %6"),
                           count(Audit::Status::Planned), count(Audit::Status::Ok),
                           count(Audit::Status::Drift), count(Audit::Status::Unreachable),
                           std::ranges::count(rows_, Milestone::Proved, &BoardProgress::milestone),
                           rows_.size()));
    describe();
}

std::vector<LiveBoard*> PlanPage::chosenBoards() const {
    std::map<int, LiveBoard*> chosen;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            chosen[row] = boards_.at(static_cast<std::size_t>(row));
    }
    std::vector<LiveBoard*> boards;
    boards.reserve(chosen.size());
    for (const auto& each : chosen) boards.push_back(each.second);
    return boards;
}

std::optional<std::size_t> PlanPage::onlyRow() const {
    const QItemSelection selection = table_->selectionModel()->selection();
    if (selection.size() != 1 || selection.first().height() != 1) return std::nullopt;
    return static_cast<std::size_t>(selection.first().top());
}

LiveBoard* PlanPage::drifted() const {
    const std::optional<std::size_t> row = onlyRow();
    if (!row || rows_[*row].audit.status != Audit::Status::Drift) return nullptr;
    // After a fault, these are no longer the settings of whatever answers.
    const Snapshot& snapshot = boards_[*row]->snapshot();
    return snapshot.board && !snapshot.fault ? boards_[*row] : nullptr;
}

void PlanPage::describe() {
    const std::optional<std::size_t> row = onlyRow();
    const bool isPlanned = row && boards_[*row]->entry().isPlanned;
    QString details = row && (!isPlanned || rows_[*row].hasProblem) ? rows_[*row].left : QString();
    if (boards_.empty())
        details =
            tr("This site has no boards yet. Add them here, with no hardware, or choose Find boards at a "
               "cabinet.");
    details_->say(Notice::Kind::Info, details);
    for (QPushButton* button : {accept_, correct_}) button->setVisible(drifted() != nullptr);
    commission_->setVisible(isPlanned);
    tools_["duplicate"]->setEnabled(row.has_value());
    for (const char* name : {"editSetting", "tryPlan"}) tools_[name]->setEnabled(!boards_.empty());
    setRole(tools_["planBoards"], boards_.empty() ? "primary" : "");
}

void PlanPage::acceptDrift() {
    const QPointer<LiveBoard> board = drifted();
    if (board.isNull()) return;
    confirm(
        this, fill(tr("Keep the settings that %1 has?"), board->entry().name),
        details_->text() + u'\n' + tr("The site takes the board's values. Nothing is written to the board."),
        [board] {
            if (board) board->acceptSettings();
        });
}

}  // namespace puente::ui
