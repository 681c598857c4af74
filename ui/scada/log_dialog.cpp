#include "ui/scada/log_dialog.h"

#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

#include "core/base/sorting.h"
#include "core/base/text.h"
#include "ui/checkout/check_steps.h"
#include "ui/widgets/background.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {

LogDialog::LogDialog(const QString& path, const Pattern& pattern, const Kept& kept, QWidget* parent)
    : QDialog(parent),
      path_(path),
      pattern_(std::make_shared<Pattern>(pattern)),
      columns_{named<QComboBox>("logTime"), named<QComboBox>("logTag"), named<QComboBox>("logValue")},
      prefix_(named<QLineEdit>("logPrefix")),
      onWords_(named<QLineEdit>("logOnWords")),
      how_(makeParagraph({}, "muted")),
      rows_(new RowsModel({Text::tr("Time"), tr("Tag"), Text::tr("Value")}, this)),
      results_(new RowsModel({Text::tr("Point"), Text::tr("Result"), Text::tr("Details")}, this)),
      summary_(new Notice("logSummary")),
      keep_(makeButton(tr("Keep these results"), "keepResults", "primary")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(fill(tr("SCADA's log: %1"), QFileInfo(path).fileName()));
    auto* choices = makeLayout<QHBoxLayout>(nullptr, 0, 6);
    const QStringList labels{Text::tr("Time"), tr("Tag"), Text::tr("Value")};
    for (int i = 0; QComboBox * column : columns_) {
        column->addItem(tr("Automatic"));
        for (int letter = 0; letter < 12; ++letter) column->addItem(columnLetters(letter));
        column->setFixedWidth(17 * fontMetrics().averageCharWidth());
        addLabelled(*choices, labels[i++], column);
        connect(column, &QComboBox::activated, this, &LogDialog::read);
    }
    addLabelled(*choices, tr("Tags start with"), prefix_);
    addLabelled(*choices, tr("Words for on"), onWords_);
    for (QLineEdit* field : {prefix_, onWords_}) {
        field->setPlaceholderText(tr("Automatic"));
        connect(field, &QLineEdit::textEdited, this, [this] {
            keep_->setEnabled(false);
            ++turn_;
            typing_.start(500);
        });
    }
    QTableView* rows = makeTable("logRows", tr("The log's first rows"));
    QTableView* results = makeTable("logResults", Text::tr("Result"));
    rows->setModel(rows_);
    results->setModel(results_);
    fitColumns(rows);
    fitColumns(results);
    QPushButton* cancel = makeButton(Text::tr("Cancel"), "cancel");
    cancel->setAutoDefault(false);
    keep_->setAutoDefault(false);
    auto* layout = makeLayout<QVBoxLayout>(this, 14, 8);
    layout->addLayout(choices);
    layout->addWidget(rows, 2);
    layout->addWidget(how_);
    layout->addWidget(summary_);
    layout->addWidget(results, 4);
    layout->addLayout(makeButtonRow({cancel, keep_}));
    resize(1100, 620);

    typing_.setSingleShot(true);
    typing_.callOnTimeout(this, &LogDialog::read);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(keep_, &QPushButton::clicked, this, [this, kept] {
        kept(verdict_);
        accept();
    });
    read();
}

void LogDialog::read() {
    const auto chosen = [this](std::size_t field) {
        const int index = columns_.at(field)->currentIndex();
        return index > 0 ? columnLetters(index - 1) : QString();
    };
    const LogOptions options{chosen(0), chosen(1), chosen(2), prefix_->text(),
                             onWords_->text().split(u',', Qt::SkipEmptyParts)};
    keep_->setEnabled(false);
    summary_->say(Notice::Kind::Info, tr("Reading the log…"));
    const auto work = [path = path_, pattern = pattern_, options] {
        Result<ScadaLog> log = readScadaLog(path, *pattern, options);
        if (!log) return Checked{{}, Failure(log.error())};
        Result<LogVerdict> verdict = checkLog(*pattern, *log, options);
        for (LogTag& tag : log->tags) tag.changes = {};
        return Checked{std::move(*log), std::move(verdict)};
    };
    inBackground(this, work, [this, turn = ++turn_](const Checked& checked) {
        if (turn == turn_) present(checked);
    });
}

void LogDialog::present(const Checked& checked) {
    const ScadaLog& log = checked.log;
    for (QComboBox* column : columns_) {
        for (int i = 0; i < log.layout.headings.size(); ++i) {
            if (i + 1 == column->count()) column->addItem({});
            column->setItemText(i + 1, log.layout.nameOf(i));
        }
    }
    rows_->setRows(log.firstRows);
    verdict_ = checked.verdict.value_or(LogVerdict{});
    Messages how = verdict_.notes;
    if (log.rows > 0 || log.skippedRows > 0) how.insert(how.begin(), readingText(log));
    how_->setText(join(how));

    const bool isProof = checked.verdict && verdict_.lack.isEmpty();
    std::vector<CheckRow> rows;
    for (std::size_t i = 0; isProof && i < verdict_.results.size(); ++i)
        rows.push_back({i, verdict_.results[i]});
    sortStably(rows, &CheckRow::standing);
    const auto shown = std::make_shared<std::vector<CheckRow>>(std::move(rows));
    results_->setColors([shown](std::size_t row, int column) {
        return column == 1 && row < shown->size() ? colorOfStanding((*shown)[row].standing()) : QColor();
    });
    results_->setRows(shown->size(), [shown, pattern = pattern_](std::size_t row, int column) {
        const CheckRow& each = (*shown)[row];
        const Point& point = pattern->points[each.point].point;
        return QStringList{point.name, each.statusText(), each.details(point)}.value(column);
    });
    const Notice::Kind kind = verdict_.hasPassed() ? Notice::Kind::Good : Notice::Kind::Warning;
    summary_->say(isProof ? kind : Notice::Kind::Error,
                  checked.verdict ? verdict_.summary() : checked.verdict.error().message.text());
    keep_->setEnabled(isProof);
}

}  // namespace puente::ui
