#include "ui/scada/scada_page.h"

#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>
#include <QTableView>

#include "core/base/text.h"
#include "ui/checkout/check_steps.h"
#include "ui/control/control_button.h"
#include "ui/scada/answer_panel.h"
#include "ui/scada/log_dialog.h"
#include "ui/scada/pattern_dialog.h"
#include "ui/scada/polling_dialog.h"
#include "ui/site/user_name.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {
namespace {

constexpr int kScadaResultColumn = 2;

}  // namespace

ScadaPage::ScadaPage(LiveBoard& board, Workspace& workspace)
    : board_(board),
      workspace_(workspace),
      check_(board, workspace.log()),
      result_(new Notice("scadaResult")),
      model_(new RowsModel({Text::tr("Point"), Text::tr("Description"), Text::tr("Result"), Text::tr("Time"),
                            Text::tr("Who"), Text::tr("Details")},
                           this)),
      table_(makeTable("scadaChecks", Text::tr("Test with SCADA"))),
      progress_(makeElidedLabel()),
      tools_(new QWidget),
      play_(makeButton(tr("Play a pattern…"), "playPattern")),
      log_(makeButton(tr("Check SCADA's log…"), "checkLog")),
      skip_(makeButton({}, "skipScada")),
      start_(makeButton({}, "startScada", "primary")) {
    model_->setColors([this](std::size_t row, int column) {
        return column == kScadaResultColumn ? colorOfStanding(check_.rows()[row].standing()) : QColor();
    });
    table_->setModel(model_);
    fitColumns(table_);
    progress_->setObjectName("scadaProgress");
    setKeyedText(skip_, tr("Skip…"), Qt::Key_F6);
    makeTools();
    auto* bottom = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    bottom->addWidget(progress_, 1);
    for (QPushButton* button : {makeUserNameButton(workspace.journal()), skip_, start_})
        bottom->addWidget(button);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addWidget(table_, 1);
    layout->addWidget(result_);
    layout->addWidget(new AnswerPanel(check_));
    layout->addLayout(bottom);
    setFocusProxy(table_);
    setAcceptDrops(true);

    const auto describe = [this](std::size_t row) {
        if (check_.rows()[row].result) describeCheck(*result_, check_.rows()[row], check_.pointAt(row));
    };
    connect(&check_, &ScadaCheck::listed, this, &ScadaPage::list);
    connect(&check_, &ScadaCheck::changed, this, &ScadaPage::refresh);
    connect(&check_, &ScadaCheck::judged, this, [this, describe](std::size_t row) {
        model_->touch();
        describe(row);
    });
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, describe](const QModelIndex& index) {
                if (index.isValid() && !check_.current()) describe(static_cast<std::size_t>(index.row()));
            });
    connect(start_, &QPushButton::clicked, this, &ScadaPage::toggle);
    connect(skip_, &QPushButton::clicked, this, &ScadaPage::skip);
    list();
}

void ScadaPage::makeTools() {
    QPushButton* listen = makeButton(tr("Listen to its polling…"), "listenToScada");
    auto* row = makeLayout<QHBoxLayout>(tools_, 0, 8);
    for (QPushButton* button : {play_, log_, listen}) row->addWidget(button);
    requireControl(play_, board_);
    connect(play_, &QPushButton::clicked, this, [this] {
        check_.begin({});
        prepareToRecord(this, workspace_, board_, [this] {
            auto* dialog = new PatternDialog(check_, board_, workspace_, this);
            connect(dialog, &QDialog::accepted, this, &ScadaPage::invite);
            dialog->open();
        });
    });
    connect(log_, &QPushButton::clicked, this, [this] {
        chooseFileToOpen(this, tr("SCADA's event log"),
                         tr("Logs (*.csv *.xlsx *.tsv *.txt *.log);;All files (*)"),
                         [this](const QString& path) { checkLog(path); });
    });
    connect(listen, &QPushButton::clicked, this,
            [this] { (new PollingDialog(board_, workspace_, this))->open(); });
}

QString ScadaPage::cell(std::size_t row, int column) const {
    const CheckRow& check = check_.rows()[row];
    const Point& point = check_.pointAt(row);
    switch (column) {
        case 0: return point.name;
        case 1: return point.description;
        case kScadaResultColumn: return check.statusText();
        case 3: return check.result ? minuteText(check.result->time) : QString();
        case 4: return check.result ? check.result->user : QString();
        default: return check.details(point);
    }
}

void ScadaPage::list() {
    model_->setRows(check_.rows().size(), [this](std::size_t row, int column) { return cell(row, column); });
    if (!check_.rows().empty())
        table_->selectRow(static_cast<int>(nextOpenRow(check_.rows(), 0).value_or(0)));
    invite();
    refresh();
}

void ScadaPage::invite() {
    QString text =
        board_.can().canForce
            ? tr("With control on, play a pattern to test all points at once, or go point by point.")
            : tr("This device cannot force its points. Go point by point, and change each contact by hand.");
    if (const std::optional<Pattern>& pattern = check_.pattern())
        text = fill(tr("The last pattern plays from %1 to %2. Export SCADA's event log for that time, and "
                       "drop it here."),
                    timeText(pattern->start), timeText(pattern->end()).right(8));
    result_->say(Notice::Kind::Info, text);
}

void ScadaPage::refresh() {
    const std::optional<std::size_t> row = check_.current();
    setKeyedText(start_, row ? tr("Stop") : tr("Point by point"), Qt::Key_F5);
    start_->setEnabled(!check_.rows().empty());
    skip_->setEnabled(!check_.rows().empty());
    play_->setVisible(board_.can().canForce);
    log_->setVisible(board_.can().canForce || check_.pattern());
    progress_->setText(progressText(check_.rows()));
    if (!row && !check_.trouble().isEmpty()) result_->say(Notice::Kind::Error, check_.trouble());
    if (!row) return;
    table_->selectRow(static_cast<int>(*row));
    layout()->activate();
    table_->scrollTo(model_->index(static_cast<int>(*row), 0));
}

void ScadaPage::toggle() {
    const auto begin = [this] {
        result_->dismiss();
        if (!check_.rows().empty())
            check_.begin(static_cast<std::size_t>(std::max(table_->currentIndex().row(), 0)));
    };
    if (check_.current()) {
        check_.begin({});
    } else if (!board_.can().canForce) {
        prepareToRecord(this, workspace_, board_, begin);
    } else if (!board_.canControl()) {
        result_->say(Notice::Kind::Warning, LiveBoard::readOnlyText());
    } else if (board_.isForcing()) {
        showError(this, Text::tr("The board has forced points or a pattern already. Release them first."),
                  {});
    } else {
        prepareToRecord(this, workspace_, board_, [this, begin] {
            ForceDialog::openForGuidedTest(board_, this, [this, begin](const QString& key) {
                check_.allowForcing(key);
                begin();
            });
        });
    }
}

void ScadaPage::skip() {
    if (selectedRowsOf(*table_).empty()) return;
    prepareToRecord(this, workspace_, board_, [this] {
        askReasonToSkip(this, static_cast<int>(selectedRowsOf(*table_).size()), result_,
                        [this](const QString& reason) { check_.skip(selectedRowsOf(*table_), reason); });
    });
}

void ScadaPage::checkLog(const QString& path) {
    const std::optional<Pattern>& last = check_.pattern();
    if (!last) {
        result_->say(Notice::Kind::Warning, tr("This board has played no pattern yet. Play one first."));
        return;
    }
    prepareToRecord(this, workspace_, board_, [this, path, pattern = *last] {
        const auto kept = [this, pattern](const LogVerdict& verdict) {
            check_.keepVerdict(pattern, verdict);
            result_->say(verdict.hasPassed() ? Notice::Kind::Good : Notice::Kind::Warning, verdict.summary());
        };
        (new LogDialog(path, pattern, kept, this))->open();
    });
}

void ScadaPage::showEvent(QShowEvent* /*event*/) {
    tools_->show();
}

void ScadaPage::hideEvent(QHideEvent* event) {
    if (event->spontaneous()) return;
    if (tools_ != nullptr) tools_->hide();
    if (check_.current()) check_.begin({});  // No point stays forced out of sight.
}

void ScadaPage::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile()) event->acceptProposedAction();
}

void ScadaPage::dropEvent(QDropEvent* event) {
    checkLog(event->mimeData()->urls().value(0).toLocalFile());
}

}  // namespace puente::ui
