#include "ui/maps/import_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>
#include <QSplitter>
#include <QTableWidget>

#include "core/base/text.h"
#include "core/maps/saved_layouts.h"
#include "core/maps/sheet.h"
#include "core/model/names.h"
#include "ui/maps/preview_model.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

constexpr qsizetype kMostProblemsListed = 500;
constexpr int kMostColumnsListed = 80;

const QStringList& encodings() {
    static const QStringList names{"UTF-8",  "UTF-16LE",  "UTF-16BE",     "windows-1252",
                                   "IBM850", "macintosh", "windows-1250", "windows-1251"};
    return names;
}

}  // namespace

ImportDialog::ImportDialog(QString name, QByteArray content, const std::shared_ptr<const PointMap>& open,
                           const QString& verb, QWidget* parent)
    : QDialog(parent),
      name_(std::move(name)),
      content_(std::move(content)),
      headerRow_(named<QSpinBox>("headerRow")),
      columns_(named<QTableWidget>("listColumns")),
      points_(new PreviewModel(import_, this)),
      preview_(makeTable("importPreview", tr("Points"))),
      notes_(makeParagraph({}, "muted")),
      verdict_(new Notice("importVerdict")),
      problems_(named<QPlainTextEdit>("importProblems")),
      correct_(makeButton({}, "correct")),
      skipBad_(makeButton({}, "skipBadRows")),
      useSaved_(makeButton(tr("Use the saved layout"), "useSavedLayout")),
      saveLayout_(named<QCheckBox>("saveLayout")),
      accept_(makeButton(verb, "importMap", "primary")),
      top_(new QWidget) {
    setAttribute(Qt::WA_DeleteOnClose);
    name_ = QFileInfo(name_).fileName();
    setWindowTitle(fill("%1: %2", verb, name_));
    columns_->setAccessibleName(tr("Columns"));
    columns_->setColumnCount(3);
    columns_->setHorizontalHeaderLabels({tr("Column"), tr("First value"), tr("Taken as")});
    columns_->verticalHeader()->hide();
    columns_->verticalHeader()->setDefaultSectionSize(accept_->sizeHint().height() + 2);
    columns_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    columns_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    columns_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    columns_->setSelectionMode(QAbstractItemView::NoSelection);
    columns_->setTabKeyNavigation(false);
    columns_->setShowGrid(false);
    columns_->setWordWrap(false);
    connectPreview();
    saveLayout_->setText(tr("Save this layout"));
    saveLayout_->setToolTip(
        plainTip(tr("These choices are offered for the next list that has the same headings.")));
    problems_->setAccessibleName(tr("Problems"));
    problems_->setReadOnly(true);
    problems_->setFixedHeight(4 * fontMetrics().lineSpacing() + 12);
    auto* mode = named<QComboBox>("importMode");
    mode->setAccessibleName(tr("Replace or merge"));
    mode->addItems({tr("Replace the open map"), tr("Merge into the open map, by name")});
    QPushButton* cancel = makeButton(tr("Cancel"), "cancel");
    for (QPushButton* button : {correct_, skipBad_, useSaved_}) button->setAutoDefault(false);

    auto* top = makeLayout<QHBoxLayout>(top_, 0, 14);
    top->addWidget(makeChoices(), 2);
    top->addWidget(columns_, 3);
    auto* halves = new QSplitter(Qt::Vertical);
    halves->setChildrenCollapsible(false);
    halves->addWidget(top_);
    halves->addWidget(preview_);
    halves->setStretchFactor(1, 1);
    halves->setSizes({200, 400});
    auto* remarks = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    remarks->addWidget(notes_, 1);
    for (QPushButton* button : {useSaved_, correct_, skipBad_}) remarks->addWidget(button);
    auto* bottom = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    bottom->addWidget(mode);
    bottom->addWidget(verdict_, 1);
    bottom->addLayout(makeButtonRow({saveLayout_, cancel, accept_}));
    auto* layout = makeLayout<QVBoxLayout>(this, 14, 8);
    layout->addWidget(halves, 1);
    layout->addLayout(remarks);
    layout->addWidget(problems_);
    layout->addLayout(bottom);
    mode->setVisible(open != nullptr);
    accept_->setDefault(true);
    resize(1260, 680);

    connect(mode, &QComboBox::currentIndexChanged, this, [this, open](int index) {
        options_.base = index == 1 ? open : nullptr;
        read();
    });
    connect(correct_, &QPushButton::clicked, this, [this] {
        options_.corrections.merge(import_.suggestions);
        read();
    });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(skipBad_, &QPushButton::clicked, this, [this] {
        for (const ListRow& row : import_.rows) {
            if (!row.problem.isEmpty()) options_.skippedRows.insert(row.number);
        }
        read();
    });
    connect(useSaved_, &QPushButton::clicked, this, [this] {
        options_ = withSavedLayout(import_, options_).value_or(std::nullopt).value_or(options_);
        hasUsedSaved_ = true;
        read();
    });
    connect(accept_, &QPushButton::clicked, this, &ImportDialog::take);
    read();
}

void ImportDialog::connectPreview() {
    preview_->setModel(points_);
    preview_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                              QAbstractItemView::AnyKeyPressed);
    fitColumns(preview_);
    // The model is in the middle of that change, so it is read again only afterwards.
    connect(
        points_, &PreviewModel::ticked, this,
        [this](int row, bool isTicked) {
            if (isTicked) options_.skippedRows.erase(row);
            if (!isTicked) options_.skippedRows.insert(row);
            read();
        },
        Qt::QueuedConnection);
    connect(
        points_, &PreviewModel::edited, this,
        [this](int row, int place, const QString& text) {
            correct(row, place, text);
            read();
        },
        Qt::QueuedConnection);
}

void ImportDialog::correct(int row, int place, const QString& text) {
    using enum Column;
    const auto edited = std::ranges::find(import_.rows, row, &ListRow::number);
    const Column column = place < std::ssize(import_.columns)
                              ? import_.columns[static_cast<std::size_t>(place)].column
                              : Ignored;
    const bool isWord =
        std::ranges::count(std::array{Type, Table, Order, ByteOrder, Access, IecType}, column) > 0;
    const bool isUnknown = edited != import_.rows.end() && edited->faultyPlace == place &&
                           edited->problem.startsWith(u'"' + edited->cells.value(place));
    const QString key = isUnknown ? columnLetters(place) + u':' + edited->cells.value(place) : QString();
    if (!isWord || !isUnknown || options_.edits.contains({row, place})) {
        options_.edits[{row, place}] = text;
        return;
    }
    // A correction that was itself a slip is replaced.
    for (auto& [typed, meant] : options_.corrections) {
        if (typed.startsWith(columnLetters(place) + u':') && meant == edited->cells.value(place))
            meant = text.trimmed();
    }
    options_.corrections[key] = text.trimmed();
}

void ImportDialog::take() {
    if (const Result<void> saved = saveLayout_->isChecked() ? saveLayout(import_) : Result<void>{}; !saved) {
        saveLayout_->setChecked(false);
        showError(this, tr("The layout was not saved."), saved.error().message);
        return;
    }
    accept();
    Q_EMIT chosen(import_.checked.map);
}

QComboBox* ImportDialog::addChoice(const QString& label, const char* name, const QStringList& items,
                                   const std::function<void(int)>& take) {
    auto* box = named<QComboBox>(name);
    box->setAccessibleName(label);
    box->setPlaceholderText("▲ " + tr("Choose"));
    box->addItems(items);
    connect(box, &QComboBox::activated, this, [this, take](int index) {
        take(index);
        read();
    });
    form_->addRow(label, box);
    return boxes_[name] = box;
}

QWidget* ImportDialog::makeChoices() {
    auto* choices = new QWidget;
    form_ = makeLayout<QFormLayout>(choices, 0, 5);
    addChoice(tr("Sheet"), "sheet", {}, [this](int index) {
        options_.sheet = import_.sheets.value(index);
        options_.columns.clear();
        options_.edits.clear();
        options_.skippedRows.clear();
        options_.headerRow.reset();
    });
    addChoice(tr("Encoding"), "encoding", encodings(),
              [this](int index) { options_.encoding = encodings().value(index); });
    addChoice(tr("Separator"), "separator", {tr("Comma"), tr("Semicolon"), tr("Tab"), "|"},
              [this](int index) {
                  options_.separator = QString(",;\t|").at(index);
                  options_.columns.clear();
              });
    headerRow_->setAccessibleName(tr("Row of headings"));
    headerRow_->setRange(0, 1'000'000);
    headerRow_->setSpecialValueText(tr("None"));
    headerRow_->setKeyboardTracking(false);
    form_->addRow(headerRow_->accessibleName(), headerRow_);
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int row) {
        options_.headerRow = row;
        options_.columns.clear();
        read();
    });
    addChoice(tr("Decimal mark"), "decimal", {"0.1", "0,1"}, [this](int index) {
        options_.decimal = QString(".,").at(index);
    })->setPlaceholderText(tr("Not settled"));
    addChoice(tr("Addresses"), "addresses",
              {tr("Register numbers (40001 is the first)"), tr("Wire addresses, from 0"), tr("From 1")},
              [this](int index) { options_.addresses = static_cast<AddressStyle>(index); });
    addChoice(titleOf(Column::Table), "table",
              namesOf<modbus::Table>() + QStringList{tr("By access: what is read-only is an input")},
              [this](int index) {
                  options_.table = fromName<modbus::Table>(namesOf<modbus::Table>().value(index));
                  options_.tableFollowsAccess = !options_.table;
              });
    addChoice(tr("Table of its bits"), "bit-table", namesOf<modbus::Table>(),
              [this](int index) { options_.bitTable = static_cast<modbus::Table>(index + 1); });
    addChoice(tr("Type, for rows that have none"), "type", namesOf<DataType>(),
              [this](int index) { options_.type = static_cast<DataType>(index); });
    addChoice(titleOf(Column::Order), "order", namesOf<WordOrder>(), [this](int index) {
        options_.order = static_cast<WordOrder>(index);
    })->setPlaceholderText(tr("Not given: taken as ABCD"));
    addChoice(titleOf(Column::Scale), "scale", {tr("Multiplies the raw value"), tr("Divides the raw value")},
              [this](int index) { options_.scaleDivides = index == 1; });
    return choices;
}

void ImportDialog::read() {
    Result<Import> result = importPoints(name_, content_, options_);
    if (result) {
        import_ = std::move(*result);
    } else {
        import_.checked = {{}, result.error().message.text().split(u'\n'), {}};
        import_.used = options_;
        import_.rows.clear();
        import_.isList = import_.isList || !(name_.endsWith(u".json", Qt::CaseInsensitive) ||
                                             content_.startsWith("PK") || content_.left(8).contains('\0'));
    }
    top_->setVisible(import_.isList);
    showChoices();
    showColumns();
    showPreview();
    showResult();
}

void ImportDialog::showChoices() {
    const ImportOptions& used = import_.used;
    const auto has = [this](Column column) {
        return std::ranges::count(import_.columns, column, &ListColumn::column) > 0;
    };
    const auto show = [this](const char* name, bool applies, qsizetype index) {
        form_->setRowVisible(boxes_[name], applies);
        boxes_[name]->setCurrentIndex(static_cast<int>(index));
    };
    const bool isText = import_.sheets.isEmpty();
    const bool isAsking = import_.checked.map.points.empty();
    boxes_["sheet"]->clear();
    boxes_["sheet"]->addItems(import_.sheets);
    show("sheet", !isText, import_.sheets.indexOf(used.sheet));
    show("encoding", isText, encodings().indexOf(used.encoding));
    show("separator", isText, QString(",;\t|").indexOf(used.separator));
    show("decimal", !used.decimal.isNull() || import_.wanted.contains("decimal"),
         QString(".,").indexOf(used.decimal));
    const bool hasAddresses = has(Column::Address) || has(Column::Register);
    show("addresses", hasAddresses && (used.addresses || isAsking),
         used.addresses ? static_cast<int>(*used.addresses) : -1);
    const auto offer = [&]<typename Enum>(const char* name, const std::optional<Enum>& value) {
        show(name, value || import_.wanted.contains(name),
             value ? namesOf<Enum>().indexOf(nameOf(*value)) : -1);
    };
    offer("table", used.table);
    if (used.tableFollowsAccess) show("table", true, namesOf<modbus::Table>().size());
    offer("bit-table", used.bitTable);
    offer("type", used.type);
    offer("order", used.order);
    show("scale", has(Column::Scale), used.scaleDivides ? static_cast<int>(*used.scaleDivides) : -1);
    const QSignalBlocker quiet(headerRow_);
    headerRow_->setValue(used.headerRow.value_or(0));
}

void ImportDialog::showColumns() {
    QStringList titles;
    for (int i = 0; i < kColumnCount; ++i)
        titles << (static_cast<Column>(i) == Column::Address ? tr("Address")
                                                             : titleOf(static_cast<Column>(i)));
    columns_->setRowCount(std::min(static_cast<int>(import_.columns.size()), kMostColumnsListed));
    for (int place = 0; place < columns_->rowCount(); ++place) {
        const ListColumn& each = import_.columns[static_cast<std::size_t>(place)];
        columns_->setItem(place, 0, new QTableWidgetItem(columnLetters(place) + "   " + each.heading));
        columns_->setItem(place, 1, new QTableWidgetItem(each.sample));
        auto* box = qobject_cast<QComboBox*>(columns_->cellWidget(place, 2));
        if (box == nullptr) {
            box = named<QComboBox>(qPrintable("column." + columnLetters(place)));
            box->setAccessibleName(tr("Column") + u' ' + columnLetters(place));
            box->setFocusPolicy(Qt::StrongFocus);
            box->addItems(titles);
            connect(box, &QComboBox::activated, this, [this, place](int index) {
                const auto column = static_cast<Column>(index);
                if (column != Column::Ignored)
                    std::erase_if(options_.columns,
                                  [column](const auto& other) { return other.second == column; });
                options_.columns[asText(place + 1)] = column;
                read();
            });
            columns_->setCellWidget(place, 2, box);
        }
        box->setCurrentIndex(static_cast<int>(each.column));
    }
}

void ImportDialog::showPreview() {
    const int top = preview_->verticalScrollBar()->value();
    const QModelIndex current = preview_->currentIndex();
    points_->reload();
    for (int column = 0; column < points_->columnCount(); ++column)
        preview_->setColumnHidden(column, !points_->isUsed(column));
    if (const int row = points_->firstProblem(); row >= 0) {
        preview_->setCurrentIndex(points_->index(row, PreviewModel::Faulty));
    } else {
        preview_->setCurrentIndex(points_->index(current.row(), PreviewModel::Row));
        preview_->verticalScrollBar()->setValue(top);
    }
}

void ImportDialog::showResult() {
    const CheckedMap& checked = import_.checked;
    const auto bad = static_cast<int>(
        std::ranges::count_if(import_.rows, [](const ListRow& row) { return !row.problem.isEmpty(); }));
    skipBad_->setText(tr("Untick %n bad row(s)", nullptr, bad));
    skipBad_->setVisible(bad > 0);
    useSaved_->setVisible(!hasUsedSaved_ && withSavedLayout(import_, {}).value_or(std::nullopt));
    saveLayout_->setVisible(import_.isList && import_.used.headerRow > 0);
    notes_->setText(import_.notes.filter(QRegularExpression("^[^→]*$")).join(u' '));
    QStringList lines;
    for (const QString& error : checked.errors.mid(0, kMostProblemsListed))
        lines << "✕ " + QString(error).remove(name_ + ": ");
    for (const QString& warning : checked.warnings.mid(0, kMostProblemsListed))
        lines << "▲ " + QString(warning).remove(name_ + ": ");
    problems_->setPlainText(lines.join(u'\n'));
    problems_->setHidden(lines.isEmpty());
    if (checked.errors.isEmpty()) {
        verdict_->say(checked.warnings.isEmpty() ? Notice::Kind::Good : Notice::Kind::Warning,
                      tr("%n point(s)", nullptr, static_cast<int>(checked.map.points.size())));
    } else {
        verdict_->say(Notice::Kind::Error,
                      tr("%n problem(s) to correct", nullptr, static_cast<int>(checked.errors.size())));
    }
    correct_->setVisible(!import_.suggestions.empty());
    if (import_.suggestions.size() == 1) {
        correct_->setText(withoutShortcut(fill(tr("Read %1 as %2"), import_.suggestions.begin()->first,
                                               import_.suggestions.begin()->second)));
    } else {
        correct_->setText(tr("Take the suggestions"));
    }
    accept_->setEnabled(checked.errors.isEmpty());
}

}  // namespace puente::ui
