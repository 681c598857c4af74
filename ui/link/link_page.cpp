#include "ui/link/link_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>

#include "core/base/text.h"
#include "core/linktest/tally_text.h"
#include "core/model/names.h"
#include "ui/link/link_figures.h"
#include "ui/link/link_plot.h"
#include "ui/link/runs_model.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

bool canJoinSoak(const LiveBoard& other, const LiveBoard& board) {
    return &other != &board && other.line() == board.line() && other.isPolled() && other.can().hasSlaveId;
}

}  // namespace

LinkPage::LinkPage(LiveBoard& board, Workspace& workspace)
    : board_(board),
      workspace_(workspace),
      tester_(board.linkTester()),
      kind_(named<QComboBox>("testKind")),
      surveyFields_(new QWidget),
      series_(named<QComboBox>("runSeries")),
      label_(named<QLineEdit>("runLabel")),
      notes_(named<QLineEdit>("runNotes")),
      pollsPoints_(named<QCheckBox>("soakPoints")),
      others_(makeButton({}, "soakBoards")),
      soakFields_(makeSoakFields()),
      count_(named<QSpinBox>("runCount")),
      timeout_(named<QSpinBox>("runTimeout")),
      start_(makeButton({}, "startTest", "primary")),
      remove_(makeButton(tr("Remove the run"), "removeRun")),
      export_(makeButton(tr("Export CSV…"), "exportRuns")),
      useTimeout_(makeButton(tr("Use it for this board"), "useTimeout")),
      figures_(new LinkFigures),
      plot_(new LinkPlot),
      model_(new RunsModel(this)),
      table_(makeTable("runs", tr("Runs"))),
      failure_(new Notice("linkFailure")),
      verdict_(new Notice("linkVerdict")),
      advice_(new Notice("linkAdvice")) {
    table_->setModel(model_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    fitColumns(table_);
    auto* frame = new QFrame;
    setRole(frame, "card");
    makeLayout<QVBoxLayout>(frame, 3, 0)->addWidget(plot_);
    auto* middle = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    middle->addWidget(frame, 1);
    middle->addWidget(table_, 2);
    auto* judging = makeLayout<QHBoxLayout>(nullptr, 0, 6);
    judging->addWidget(verdict_, 1);
    judging->addStretch();
    addLimit(*judging, "readLimit", tr("Read limit"), tester_.records().limits.read);
    addLimit(*judging, "writeLimit", tr("Write limit"), tester_.records().limits.write);
    auto* bottom = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    bottom->addWidget(advice_, 1);
    for (QPushButton* button : {useTimeout_, remove_, export_}) bottom->addWidget(button);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(makeControls());
    layout->addWidget(failure_);
    layout->addWidget(figures_);
    layout->addLayout(middle, 1);
    layout->addLayout(judging);
    layout->addLayout(bottom);

    connect(kind_, &QComboBox::currentIndexChanged, this, &LinkPage::refresh);
    connect(start_, &QPushButton::clicked, this, [this] { tester_.running() ? tester_.stop() : start(); });
    connect(&tester_, &LinkTester::progressed, this, &LinkPage::refresh);
    connect(&tester_, &LinkTester::finished, this, &LinkPage::showEnd);
    connect(label_, &QLineEdit::returnPressed, this, &LinkPage::start);
    connect(notes_, &QLineEdit::returnPressed, this, &LinkPage::start);
    connect(remove_, &QPushButton::clicked, this, &LinkPage::removeRun);
    connect(export_, &QPushButton::clicked, this, &LinkPage::exportCsv);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &LinkPage::refresh);
    connect(useTimeout_, &QPushButton::clicked, this, [this] {
        const Duration timeout = shownTally().recommendedTimeout().value_or(Link::kDefaultTimeout);
        board_.setTimeout(timeout);
        timeout_->setValue(static_cast<int>(timeout / 1ms));
        refresh();
    });
    refresh();
}

void LinkPage::addLimit(QHBoxLayout& row, const char* name, const QString& label, Duration& limit) {
    QDoubleSpinBox* field = makeDecimalBox(name);
    field->setDecimals(1);
    field->setRange(0.1, 999);
    field->setSuffix(" s");
    field->setValue(millisecondsOf(limit) / 1000);
    addLabelled(row, label, field);
    connect(field, &QDoubleSpinBox::valueChanged, this, [this, &limit](double seconds) {
        limit = std::chrono::milliseconds(qRound(seconds * 1000));
        refresh();
    });
}

QWidget* LinkPage::makeSoakFields() {
    pollsPoints_->setText(tr("Poll the real points, every 0.5 s"));
    auto* menu = new QMenu(others_);
    others_->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] {
        menu->clear();
        for (const LiveBoard* other : workspace_.boards()) {
            if (!canJoinSoak(*other, board_)) continue;
            QAction* action = menu->addAction(withoutShortcut(other->entry().name));
            action->setCheckable(true);
            action->setChecked(otherNames_.contains(other->entry().name));
            connect(action, &QAction::toggled, this, [this, name = other->entry().name](bool isOn) {
                isOn ? otherNames_.append(name) : void(otherNames_.removeAll(name));
                refresh();
            });
        }
        if (menu->isEmpty()) menu->addAction(tr("This line has no other board."))->setEnabled(false);
    });
    auto* fields = new QWidget;
    auto* row = makeLayout<QHBoxLayout>(fields, 0, 8);
    row->addWidget(others_);
    row->addWidget(pollsPoints_);
    return fields;
}

QLayout* LinkPage::makeControls() {
    kind_->addItems({tr("Survey"), tr("Soak")});
    kind_->setCurrentIndex(tester_.running() == LinkRecords::Kind::Soak ? 1 : 0);
    kind_->setAccessibleName(tr("Kind of test"));
    label_->setPlaceholderText(tr("such as 16 m"));
    label_->setFixedWidth(fontMetrics().horizontalAdvance(label_->placeholderText()) + 24);
    series_->setEditable(true);
    series_->addItems({tr("Indoor"), tr("Outdoor")});
    series_->setCurrentIndex(-1);
    notes_->setPlaceholderText(tr("such as 24 °C, 60 %"));
    count_->setRange(1, 1'000'000);
    count_->setValue(100);
    timeout_->setRange(10, 60'000);
    timeout_->setSuffix(" ms");
    timeout_->setValue(static_cast<int>(board_.entry().timeout.value_or(Link::kDefaultTimeout) / 1ms));
    auto* survey = makeLayout<QHBoxLayout>(surveyFields_, 0, 6);
    addLabelled(*survey, tr("Series"), series_);
    addLabelled(*survey, tr("Position"), label_);
    addLabelled(*survey, tr("Notes"), notes_);
    addLabelled(*survey, tr("Requests"), count_);
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 6);
    row->addWidget(kind_);
    row->addWidget(surveyFields_, 1);
    row->addWidget(soakFields_);
    addLabelled(*row, tr("Timeout"), timeout_);
    row->addSpacing(8);
    row->addWidget(start_);
    row->addStretch();
    return row;
}

bool LinkPage::isSoak() const {
    return kind_->currentIndex() == 1;
}

LinkTally LinkPage::shownTally() {
    const LinkRecords& records = tester_.records();
    const QModelIndexList selected = table_->selectionModel()->selectedRows();
    if (isSoak() || selected.isEmpty()) return records.latest(kind());
    return records.runs(kind()).at(static_cast<std::size_t>(selected.front().row())).tally;
}

void LinkPage::start() {
    if (tester_.running()) return;
    if (isSoak() && !tester_.records().isExported(kind())) {
        confirm(this, tr("Start a new soak?"), tr("The last test has not been exported, and will be lost."),
                [this] { begin(); });
    } else {
        begin();
    }
}

void LinkPage::begin() {
    failure_->dismiss();
    table_->clearSelection();
    std::vector<const LiveBoard*> others;
    for (const LiveBoard* other : workspace_.boards()) {
        if (otherNames_.contains(other->entry().name) && canJoinSoak(*other, board_)) others.push_back(other);
    }
    const LinkRun position{
        label_->text().trimmed(), {}, {}, series_->currentText().trimmed(), notes_->text().trimmed()};
    const Duration timeout = timeout_->value() * 1ms;
    isSoak() ? tester_.startSoak(others, pollsPoints_->isChecked(), timeout)
             : tester_.startSurvey(position, static_cast<quint64>(count_->value()), timeout);
    refresh();
    table_->scrollToBottom();
}

void LinkPage::showEnd(const QString& failure) {
    failure_->say(Notice::Kind::Error, failure);
    table_->clearSelection();
    refresh();
    if (isSoak() || !isAncestorOf(window()->focusWidget())) return;
    label_->setFocus();
    label_->selectAll();
}

void LinkPage::removeRun() {
    const int row = table_->selectionModel()->selectedRows().value(0).row();
    if (row < 0) return;
    table_->clearSelection();
    tester_.records().removeRun(static_cast<std::size_t>(row));
    refresh();
}

void LinkPage::exportCsv() {
    const QString name = fill("%1 %2.csv", board_.entry().name, kind_->currentText().toLower());
    chooseFileToSave(this, tr("Export the link test"), name, tr("CSV files (*.csv)"),
                     [this](const QString& path) {
                         const Result<void> saved = tester_.records().exportCsv(kind(), path);
                         failure_->say(Notice::Kind::Error, saved ? QString() : saved.error().message);
                         if (!saved) return;
                         workspace_.log().note(
                             board_.entry().name, {},
                             fill(Text::tr("Exported the link test to %1"), QDir::toNativeSeparators(path)));
                     });
}

void LinkPage::showVerdict() {
    const LinkRecords& records = tester_.records();
    const std::vector<LinkRun> runs = isSoak() ? records.soakTotals() : records.runs(kind());
    const bool isWholeSurvey = !isSoak() && runs.size() > 1 && !table_->selectionModel()->hasSelection();
    QStringList lines;
    bool passes = true;
    for (const LinkRun& run :
         isSoak() || isWholeSurvey ? runs : std::vector<LinkRun>{{{}, {}, shownTally()}}) {
        if (run.tally.sent() == 0) continue;
        passes = passes && run.tally.passes(records.limits);
        // Of many boards, only those that fail have a line.
        if (runs.size() <= 2 || !run.tally.passes(records.limits))
            lines << (run.series.isEmpty() ? QString() : run.series + ": ") +
                         verdictText(run.tally, records.limits);
    }
    if (lines.isEmpty() && shownTally().sent() > 0) lines << verdictText(shownTally(), records.limits);
    if (isWholeSurvey) lines = {surveyVerdict(runs, records.limits).join(u' ')};
    verdict_->say(passes ? Notice::Kind::Good : Notice::Kind::Warning,
                  lines.mid(0, 3).join(u'\n').remove("✓ ").remove("✕ "));
}

void LinkPage::refresh() {
    const bool isRunning = tester_.running().has_value();
    const std::vector<LinkRun>& runs = tester_.records().runs(kind());
    model_->setRuns(runs, tester_.records().limits);
    table_->setColumnHidden(RunsModel::kNotesColumn, isSoak());
    isSoak() ? plot_->showSoak(runs) : plot_->showSurvey(runs);
    const LinkTally tally = shownTally();
    figures_->setTally(tally);
    for (QWidget* field : std::initializer_list<QWidget*>{kind_, surveyFields_, soakFields_, timeout_})
        field->setEnabled(!isRunning);
    surveyFields_->setHidden(isSoak());
    soakFields_->setVisible(isSoak());
    others_->setText(otherNames_.isEmpty() ? tr("Only this board")
                                           : withoutShortcut(fill(tr("With %1"), firstFew(otherNames_))));
    showVerdict();
    start_->setText(isRunning ? tr("Stop") : tr("Start"));
    remove_->setHidden(isSoak());
    remove_->setEnabled(!isRunning && table_->selectionModel()->hasSelection());
    export_->setEnabled(!runs.empty());

    const std::optional<Duration> timeout = tally.recommendedTimeout();
    useTimeout_->setVisible(timeout && timeout != board_.entry().timeout && !isRunning);
    QString advice = isSoak() ? tr("A soak only reads, and runs until you stop it.")
                              : tr("Take a run at each position. It only reads, and never retries.");
    if (tally.sent() > 0) advice = tr("No reply yet, so no timeout can be recommended.");
    if (timeout) advice = fill(Text::tr("Recommended timeout: %1 ms"), *timeout / 1ms);
    if (tally.late > 0) advice += ". " + lateText(tally);
    advice_->say(Notice::Kind::Info, advice);
}

}  // namespace puente::ui
