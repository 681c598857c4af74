#include "ui/site/journal_page.h"

#include <QComboBox>
#include <QDir>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTableView>

#include "core/base/text.h"
#include "core/journal/settings_history.h"
#include "ui/settings/review_dialog.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {
namespace {

constexpr std::size_t kMostEntriesShown = 2000;

}  // namespace

JournalPage::JournalPage(Workspace& workspace)
    : workspace_(workspace),
      words_(named<QLineEdit>("journalSearch")),
      kind_(named<QComboBox>("journalKind")),
      count_(makeLabel({}, "muted")),
      model_(new RowsModel(journalHeadings(), this)),
      table_(makeTable("journal", tr("Journal"))),
      details_(new Notice("journalDetails")),
      wholeText_(named<QPlainTextEdit>("journalText")),
      restoring_(new QWidget),
      target_(named<QComboBox>("restoreTarget")) {
    words_->setPlaceholderText(tr("Search: a board, a point, a name, a date…"));
    words_->setAccessibleName(tr("Search"));
    words_->setClearButtonEnabled(true);
    kind_->setAccessibleName(tr("Kind"));
    kind_->addItem(tr("All kinds"));
    for (int i = 0; i < journalKindNames().size(); ++i)
        kind_->addItem(journalKindText(static_cast<JournalEntry::Kind>(i)));
    table_->setModel(model_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    fitColumns(table_);
    target_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QPushButton* save = makeButton(tr("Export CSV…"), "exportJournal");
    QPushButton* restore = makeButton(tr("Review…"), "restore", "primary");
    auto* top = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    top->addWidget(words_, 1);
    top->addWidget(kind_);
    top->addWidget(count_, 1);
    top->addWidget(save);
    auto* restoreRow = makeLayout<QHBoxLayout>(restoring_, 0, 8);
    restoreRow->addStretch();
    addLabelled(*restoreRow, tr("Restore these settings to"), target_);
    restoreRow->addWidget(restore);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(top);
    layout->addWidget(table_, 1);
    layout->addWidget(details_);
    layout->addWidget(wholeText_, 1);
    layout->addWidget(restoring_);
    wholeText_->setReadOnly(true);
    wholeText_->setAccessibleName(tr("The whole entry"));
    wholeText_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    wholeText_->hide();
    restoring_->hide();
    setFocusProxy(words_);

    searching_.setSingleShot(true);
    searching_.callOnTimeout(this, &JournalPage::search);
    connect(words_, &QLineEdit::textChanged, this, [this] { searching_.start(150ms); });
    connect(kind_, &QComboBox::currentIndexChanged, this, &JournalPage::search);
    connect(&workspace.journal(), &Journal::added, this, [this] {
        if (isVisible() && !searching_.isActive()) searching_.start(1s);
    });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &JournalPage::describe);
    connect(save, &QPushButton::clicked, this, &JournalPage::exportCsv);
    connect(restore, &QPushButton::clicked, this, &JournalPage::restore);
}

void JournalPage::showEvent(QShowEvent* /*event*/) {
    search();
}

JournalQuery JournalPage::query() const {
    JournalQuery query{words_->text()};
    if (kind_->currentIndex() > 0) query.kind = static_cast<JournalEntry::Kind>(kind_->currentIndex() - 1);
    return query;
}

const JournalEntry* JournalPage::selected() const {
    const auto row = static_cast<std::size_t>(table_->selectionModel()->selectedRows().value(0).row());
    return row < entries_.size() ? &entries_[row] : nullptr;
}

void JournalPage::search() {
    const QStringList kept = selected() != nullptr ? cellsOf(*selected()) : QStringList();
    const QString target = target_->currentText();
    JournalQuery newest = query();
    newest.limit = kMostEntriesShown;
    entries_ = workspace_.journal().find(newest);
    std::ranges::reverse(entries_);
    const int scrolled = table_->verticalScrollBar()->value();
    model_->setRows(entries_.size(),
                    [this](std::size_t row, int column) { return cellsOf(entries_[row]).value(column); });
    table_->verticalScrollBar()->setValue(scrolled);
    count_->setText(fill(entries_.size() == kMostEntriesShown
                             ? tr("Showing the newest %1 entries. An export has all of them.")
                             : tr("Entries: %1"),
                         entries_.size()));
    if (workspace_.path().isEmpty()) count_->setText(tr("In memory until the site is saved"));
    const auto again = kept.isEmpty() ? entries_.end() : std::ranges::find(entries_, kept, cellsOf);
    if (again == entries_.end()) {
        describe();
    } else {
        table_->selectRow(static_cast<int>(again - entries_.begin()));
        target_->setCurrentText(target);
    }
}

void JournalPage::describe() {
    const JournalEntry entry = selected() != nullptr ? *selected() : JournalEntry{};
    const bool isLong = entry.text.size() > 600 || entry.text.count(u'\n') > 3;
    details_->say(Notice::Kind::Info, isLong ? QString() : entry.text);
    if (isLong && wholeText_->toPlainText() != entry.text) wholeText_->setPlainText(entry.text);
    wholeText_->setVisible(isLong);
    const std::optional<BoardState> earlier = settingsIn(entry);
    target_->clear();
    for (const LiveBoard* board : workspace_.boards()) {
        if (earlier && board->entry().profile() == earlier->profile) target_->addItem(board->entry().name);
    }
    target_->setCurrentText(entry.board);
    restoring_->setVisible(target_->count() > 0);
}

void JournalPage::exportCsv() {
    chooseFileToSave(this, tr("Export the journal"),
                     fill("%1 %2.csv", workspace_.name(), Text::tr("journal")), Text::tr("CSV files (*.csv)"),
                     [this](const QString& path) {
                         const Result<void> saved = workspace_.journal().saveCsv(query(), path);
                         details_->say(saved ? Notice::Kind::Good : Notice::Kind::Error,
                                       saved ? fill(Text::tr("Saved to %1."), QDir::toNativeSeparators(path))
                                             : saved.error().message);
                     });
}

void JournalPage::restore() {
    const std::vector<LiveBoard*> boards = workspace_.boards();
    const auto found = std::ranges::find(boards, target_->currentText(),
                                         [](const LiveBoard* each) { return each->entry().name; });
    const std::optional<BoardState> earlier = selected() != nullptr ? settingsIn(*selected()) : std::nullopt;
    if (found == boards.end() || !earlier) return;
    LiveBoard& board = **found;
    if (const Result<Plan> plan = board.planToMatch(*earlier)) {
        ReviewDialog::openFor(board, *plan, this);
    } else {
        showError(this, tr("Nothing was restored."), plan.error().message);
    }
}

}  // namespace puente::ui
