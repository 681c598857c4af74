#include "ui/points/map_editor.h"

#include <set>

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QInputDialog>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QToolBar>

#include "core/base/text.h"
#include "core/files/csv_writer.h"
#include "core/model/names.h"
#include "ui/maps/import_dialog.h"
#include "ui/points/cell_delegate.h"
#include "ui/points/editor_model.h"
#include "ui/points/point_panel.h"
#include "ui/points/sheet_view.h"
#include "ui/points/word_orders.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"

namespace puente::ui {

MapEditor::MapEditor(LiveBoard& board)
    : board_(board),
      draft_(board),
      model_(new EditorModel(draft_, board, this)),
      shown_(new QSortFilterProxyModel(this)),
      table_(setUpTable(new SheetView, "editor", tr("Point map"))),
      panel_(new PointPanel(draft_)),
      orders_(new WordOrders),
      notice_(new Notice("editorNotice")) {
    shown_->setSourceModel(model_);
    shown_->setDynamicSortFilter(false);  // A row must not jump away while it is being edited.
    shown_->setFilterRole(EditorModel::kSearchRole);
    shown_->setSortRole(EditorModel::kSortRole);
    shown_->setFilterCaseSensitivity(Qt::CaseInsensitive);
    shown_->setSortCaseSensitivity(Qt::CaseInsensitive);
    auto* delegate = new CellDelegate(this);
    table_->setModel(shown_);
    table_->setItemDelegate(delegate);
    table_->setSelectionBehavior(QAbstractItemView::SelectItems);
    table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                            QAbstractItemView::AnyKeyPressed);
    table_->setShowGrid(true);
    table_->setAlternatingRowColors(false);
    fitColumns(table_);
    table_->setTabKeyNavigation(true);
    table_->setContextMenuPolicy(Qt::ActionsContextMenu);
    showColumns(false);
    makeSortable(table_);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 4);
    layout->addWidget(makeTools());
    auto* middle = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    middle->addWidget(table_, 1);
    middle->addWidget(panel_);
    layout->addLayout(middle, 1);
    layout->addWidget(notice_);
    layout->addWidget(orders_);
    setFocusProxy(table_);

    const auto complain = [this](const QString& message) { notice_->say(Notice::Kind::Error, message); };
    connect(delegate, &CellDelegate::typed, this, &MapEditor::checkTyped);
    connect(model_, &EditorModel::refused, this, complain, Qt::QueuedConnection);
    connect(&draft_, &MapDraft::failed, this, complain);
    connect(panel_, &PointPanel::refused, this, complain);
    connect(
        &draft_, &MapDraft::noted, this,
        [this](const QString& note) { notice_->say(Notice::Kind::Info, note); }, Qt::QueuedConnection);
    connect(delegate, &CellDelegate::closeEditor, this, &MapEditor::describe);
    connect(shown_, &QAbstractItemModel::modelAboutToBeReset, this,
            [this] { resumeAt_ = {table_->currentIndex().row(), table_->currentIndex().column()}; });
    connect(&draft_, &MapDraft::changed, this, [this](bool resized) {
        if (resized)
            table_->setCurrentIndex(
                shown_->index(std::min(resumeAt_.first, shown_->rowCount() - 1), resumeAt_.second));
        describe();
    });
    connect(table_->selectionModel(), &QItemSelectionModel::currentChanged, this, [this] {
        panel_->finishTyping();
        describe();
    });
    connect(&board, &LiveBoard::updated, this, &MapEditor::showLive);
    connect(orders_, &WordOrders::picked, this, [this](WordOrder order) {
        if (const std::optional<std::size_t> row = currentRow())
            apply([&](std::vector<Point>& points) {
                return setCell(points[*row], Column::Order, nameOf(order));
            });
    });
    connect(orders_, &WordOrders::noValuePicked, this, &MapEditor::addNoValue);
    table_->setCurrentIndex(shown_->index(0, 0));
    describe();
}

void MapEditor::addNoValue(const QString& raw) {
    const std::optional<std::size_t> row = currentRow();
    if (!row) return;
    apply([&](std::vector<Point>& points) {
        const QString others = cellOf(points[*row], Column::NoValue);
        return setCell(points[*row], Column::NoValue, others.isEmpty() ? raw : others + "; " + raw);
    });
}

void MapEditor::finish() {
    panel_->finishTyping();
    draft_.flush();
}

void MapEditor::hideEvent(QHideEvent* /*event*/) {
    finish();
}

void MapEditor::showColumns(bool showsAll) {
    using enum Column;
    const std::vector<Point>& points = draft_.points();
    const bool isIec = board_.can().isReadByIec || board_.entry().station();
    std::set few{Name, Ignored, Description, Unit};
    if (std::ranges::any_of(points, [](const Point& point) { return point.modbus.has_value(); }) ||
        !board_.entry().station())
        few.insert(Register);
    // A board's own points have their types, and a gateway holds no limits.
    if (isIec) {
        few.insert({Ioa, IecType});
    } else if (board_.profile() != nullptr) {
        few.insert({Low, High});
    } else {
        few.insert({Type, Scale});
    }
    for (int place = 0; place < model_->columnCount(); ++place)
        table_->setColumnHidden(place, !showsAll && !few.contains(EditorModel::columnAt(place)));
}

MapEditor::~MapEditor() {
    for (QWidget* field : panel_->findChildren<QWidget*>()) field->disconnect(panel_);
    delete panel_;
    delete table_;  // It and the model refer to the draft.
    delete model_;
}

QToolBar* MapEditor::makeTools() {
    auto* bar = named<QToolBar>("editorTools");
    const auto make = [this](const char* name, const QString& text, const QKeySequence& keys,
                             const std::function<void()>& step) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        action->setToolTip(fill("%1 (%2)", text, keys.toString(QKeySequence::NativeText)));
        connect(action, &QAction::triggered, this, step);
        addAction(action);
        table_->addAction(action);
        return action;
    };
    bar->addAction(make("addPoint", tr("Add"), Qt::Key_Insert, [this] { add(); }));
    bar->addAction(make("deletePoints", tr("Remove"), QKeySequence("Ctrl+Del"), [this] { remove(); }));
    make("clearCells", tr("Clear"), QKeySequence::Delete, [this] { clearCells(); });
    bar->addSeparator();
    bar->addAction(
        make("fillSeries", tr("Fill a series"), QKeySequence("Ctrl+D"), [this] { fillDown(false); }));
    bar->addAction(make("fillByStep", tr("Continue the series"), QKeySequence("Ctrl+Shift+D"),
                        [this] { fillDown(true); }));
    bar->addAction(
        make("shiftAddresses", tr("Shift addresses…"), QKeySequence("Ctrl+M"), [this] { shift(); }));
    bar->addSeparator();
    make("copyCells", tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    make("pasteCells", tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    QAction* undo = make("undo", tr("Undo"), QKeySequence::Undo, [this] { draft_.history().undo(); });
    QAction* redo = make("redo", tr("Redo"), QKeySequence("Ctrl+Y"), [this] { draft_.history().redo(); });
    redo->setShortcuts({QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")});
    for (QAction* action : {undo, redo}) action->setEnabled(false);
    connect(&draft_.history(), &QUndoStack::canUndoChanged, undo, &QAction::setEnabled);
    connect(&draft_.history(), &QUndoStack::canRedoChanged, redo, &QAction::setEnabled);
    bar->addActions({undo, redo});
    bar->addSeparator();
    bar->addAction(make("nextProblem", tr("Next problem"), Qt::Key_F8, [this] { nextProblem(); }));
    QAction* all = make("allColumns", tr("All columns"), QKeySequence("Ctrl+L"), [] {});
    all->setCheckable(true);
    connect(all, &QAction::toggled, this, &MapEditor::showColumns);
    bar->addAction(all);
    return bar;
}

void MapEditor::setFilter(const QString& text) {
    shown_->setFilterFixedString(text);
}

Rows MapEditor::chosenRows() const {
    std::set<int> shown;
    for (const QItemSelectionRange& range : table_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) shown.insert(row);
    }
    Rows rows;
    for (const int row : shown)
        rows.push_back(static_cast<std::size_t>(shown_->mapToSource(shown_->index(row, 0)).row()));
    return rows;
}

std::optional<std::size_t> MapEditor::currentRow() const {
    const QModelIndex index = shown_->mapToSource(table_->currentIndex());
    return index.isValid() ? std::optional(static_cast<std::size_t>(index.row())) : std::nullopt;
}

Column MapEditor::currentColumn() const {
    return EditorModel::columnAt(std::max(0, table_->currentIndex().column()));
}

void MapEditor::apply(const MapDraft::Change& change) {
    panel_->finishTyping();
    if (const Result<void> done = draft_.change(change); !done)
        notice_->say(Notice::Kind::Error, done.error().message.text().section(u'\n', 0, 3));
}

void MapEditor::goTo(std::size_t row, int column) {
    const QModelIndex index = shown_->mapFromSource(model_->index(static_cast<int>(row), column));
    if (!index.isValid())
        notice_->say(Notice::Kind::Warning, fill(tr("The filter hides %1."), draft_.points()[row].name));
    if (index.isValid())
        table_->setCurrentIndex(table_->isColumnHidden(column) ? index.siblingAtColumn(0) : index);
    table_->setFocus();
}

void MapEditor::add() {
    const std::size_t place = currentRow().value_or(draft_.points().size() - 1) + 1;
    apply([place](std::vector<Point>& points) {
        points.insert(points.begin() + static_cast<std::ptrdiff_t>(place),
                      pointAfter(points, place > 0 ? &points[place - 1] : nullptr));
        return Result<void>{};
    });
    goTo(place, 0);
}

void MapEditor::remove() {
    const Rows rows = chosenRows();
    apply([doomed = std::set(rows.begin(), rows.end())](std::vector<Point>& points) {
        std::erase_if(points, [&](const Point& point) {
            return doomed.contains(static_cast<std::size_t>(&point - points.data()));
        });
        return Result<void>{};
    });
}

void MapEditor::clearCells() {
    apply([this](std::vector<Point>& points) {
        for (const QModelIndex& index : table_->selectionModel()->selectedIndexes()) {
            if (table_->isColumnHidden(index.column())) continue;
            (void)setTypedCell(points[static_cast<std::size_t>(shown_->mapToSource(index).row())],
                               EditorModel::columnAt(index.column()), {});  // Some cannot be empty.
        }
        return Result<void>{};
    });
}

void MapEditor::fillDown(bool stepsAsBegun) {
    apply([&](std::vector<Point>& points) {
        return fillSeries(points, chosenRows(), currentColumn(), stepsAsBegun);
    });
}

void MapEditor::shift() {
    Rows rows = chosenRows();
    if (rows.empty()) table_->selectAll();
    rows = chosenRows();
    const bool isIoa =
        currentColumn() == Column::Ioa ||
        std::ranges::none_of(draft_.points(), [](const Point& point) { return point.modbus.has_value(); });
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Shift addresses"));
    const auto count = static_cast<int>(rows.size());
    dialog->setLabelText(isIoa ? tr("Add this to the IOA of %n point(s):", nullptr, count)
                               : tr("Add this to the Modbus address of %n point(s):", nullptr, count));
    dialog->setIntRange(-16'777'215, 16'777'215);
    dialog->setIntValue(1);
    connect(&draft_, &MapDraft::changed, dialog, &QDialog::reject);
    connect(dialog, &QInputDialog::intValueSelected, this, [this, dialog, rows, isIoa](int distance) {
        draft_.disconnect(dialog);
        apply([&](std::vector<Point>& points) { return shiftAddresses(points, rows, distance, isIoa); });
    });
    dialog->open();
}

void MapEditor::copy() const {
    std::map<int, std::map<int, QString>> cells;
    for (const QModelIndex& index : table_->selectionModel()->selectedIndexes()) {
        const Column column = EditorModel::columnAt(index.column());
        const QString text = index.data(Qt::EditRole).toString();
        if (column != Column::Ignored && !table_->isColumnHidden(index.column()))
            cells[index.row()][index.column()] = holdsNumbers(column) ? text : csvText(text);
    }
    QByteArray text;
    for (const auto& [row, line] : cells) {
        QStringList texts;
        for (const auto& [column, cell] : line) texts << cell;
        text += csvLine(texts, u'\t');
    }
    QApplication::clipboard()->setText(QString::fromUtf8(text));
}

void MapEditor::paste() {
    const QString text = QApplication::clipboard()->text();
    if (hasHeadings(text.section(u'\n', 0, 0).split(u'\t'))) {
        auto* dialog = new ImportDialog(
            tr("Clipboard"), text.toUtf8(),
            std::make_shared<PointMap>(PointMap{.name = {}, .points = draft_.points(), .origin = {}}),
            tr("Paste"), this);
        dialog->findChild<QComboBox*>("importMode")->setCurrentIndex(1);
        connect(dialog, &ImportDialog::chosen, this, [this](const PointMap& map) {
            apply([&map](std::vector<Point>& points) {
                points = map.points;
                return Result<void>{};
            });
        });
        dialog->open();
        return;
    }
    const QItemSelection selection = table_->selectionModel()->selection();
    const QModelIndex corner =
        selection.isEmpty() ? table_->currentIndex() : QModelIndex(selection.first().topLeft());
    Rows rows;
    for (int row = corner.isValid() ? corner.row() : shown_->rowCount(); row < shown_->rowCount(); ++row)
        rows.push_back(static_cast<std::size_t>(shown_->mapToSource(shown_->index(row, 0)).row()));
    std::vector<Column> columns;
    for (int place = std::max(0, corner.column()); place < model_->columnCount(); ++place) {
        if (!table_->isColumnHidden(place)) columns.push_back(EditorModel::columnAt(place));
    }
    std::erase(columns, Column::Ignored);
    const auto height = static_cast<std::size_t>(selection.isEmpty() ? 1 : selection.first().height());
    apply([&](std::vector<Point>& points) { return pasteCells(points, rows, height, columns, text); });
}

void MapEditor::nextProblem() {
    const std::vector<MapProblem>& problems = draft_.problems();
    if (problems.empty()) return;
    const std::optional<std::size_t> row = currentRow();
    const auto next =
        row ? std::ranges::upper_bound(problems, *row, {}, &MapProblem::point) : problems.begin();
    const MapProblem& problem = next == problems.end() ? problems.front() : *next;
    const auto column =
        std::ranges::find(EditorModel::columns(), QString(problem.member).replace(u'/', u'.'), keyOf);
    goTo(problem.point, column == EditorModel::columns().end()
                            ? 0
                            : static_cast<int>(column - EditorModel::columns().begin()));
}

void MapEditor::checkTyped(QWidget* editor, const QString& text) {
    const std::optional<std::size_t> row = currentRow();
    if (!row) return;
    Point point = draft_.points()[*row];
    const Result<void> set = setTypedCell(point, currentColumn(), text);
    QString message = set ? QString() : set.error().message;
    // Only the points that it can clash with are checked, so that each key is quick in any map.
    PointMap trial;
    for (const Point& other : draft_.points()) {
        const bool clashes =
            other.name == point.name || (other.iec && point.iec && other.iec->ioa == point.iec->ioa);
        if (clashes && &other != &draft_.points()[*row]) trial.points.push_back(other);
    }
    trial.points.push_back(point);
    for (const MapProblem& problem : checkMap(trial, [](std::size_t) { return tr("another point"); })) {
        if (message.isEmpty() && problem.blocking && problem.point + 1 == trial.points.size())
            message = problem.message;
    }
    setRole(editor, message.isEmpty() ? "" : "error");
    notice_->say(message.isEmpty() ? Notice::Kind::Info : Notice::Kind::Error,
                 message.isEmpty() ? fill("%1: %2", titleOf(currentColumn()), text) : message);
}

void MapEditor::describe() {
    const std::vector<MapProblem>& problems = draft_.problems();
    const auto errors = static_cast<int>(std::ranges::count_if(problems, &MapProblem::blocking));
    const std::optional<std::size_t> row = currentRow();
    QStringList words;
    for (const MapProblem& problem : row ? draft_.problemsOf(*row) : std::span<const MapProblem>())
        words << draft_.points()[problem.point].name + ": " + problem.message + u'.';
    if (errors > 0)
        words << tr("%n error(s). Your edits are not used, saved or exported until you correct them.",
                    nullptr, errors);
    if (words.isEmpty() && !problems.empty())
        words << tr("%n warning(s).", nullptr, static_cast<int>(problems.size()));
    const Notice::Kind kind = errors > 0 ? Notice::Kind::Error : Notice::Kind::Warning;
    notice_->say(words.isEmpty() ? Notice::Kind::Good : kind,
                 words.isEmpty() ? tr("No problems. The map is saved with the site.") : words.join(u' '));
    panel_->showPoint(row);
    showLive();
}

void MapEditor::showLive() {
    const std::optional<std::size_t> row = currentRow();
    orders_->setPoint(row ? &draft_.points()[*row] : nullptr, row ? model_->readingOf(*row) : nullptr);
    table_->viewport()->update(table_->columnViewportPosition(1), 0, table_->columnWidth(1),
                               table_->viewport()->height());
}

}  // namespace puente::ui
