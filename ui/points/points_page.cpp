#include "ui/points/points_page.h"

#include <QCollator>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QStackedWidget>
#include <QTableView>

#include "core/base/text.h"
#include "core/base/time_text.h"
#include "core/model/names.h"
#include "ui/control/point_command.h"
#include "ui/points/map_editor.h"
#include "ui/points/points_model.h"
#include "ui/scada/force_dialog.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

/// Matches only what does not change, so that rows do not come and go with their values.
class PointFilter final : public QSortFilterProxyModel {
public:
    explicit PointFilter(QObject* parent) : QSortFilterProxyModel(parent) { collator_.setNumericMode(true); }

protected:
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
        return collator_.compare(left.data().toString(), right.data().toString()) < 0;
    }

    bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override {
        return std::ranges::any_of(std::array{PointsModel::Name, PointsModel::Description, PointsModel::Table,
                                              PointsModel::Register, PointsModel::Ioa},
                                   [&](int column) {
                                       return sourceModel()
                                           ->index(row, column)
                                           .data()
                                           .toString()
                                           .contains(filterRegularExpression());
                                   });
    }

private:
    QCollator collator_{QLocale(QLocale::English)};
};

}  // namespace

PointsPage::PointsPage(LiveBoard& board, const EventLog& log)
    : board_(board),
      table_(makeTable("points", tr("Points"))),
      filter_(named<QLineEdit>("pointFilter")),
      source_(makeElidedLabel("muted")),
      dropMap_(makeButton(tr("Use the board's own map"), "dropMap")),
      ownMap_(makeButton(tr("Stop sharing"), "ownMap")),
      write_(makeButton(tr("Write…"), "writePoint")),
      force_(makeButton(tr("Force…"), "forcePoint")),
      edit_(makeButton(tr("Edit the map"), "editMap")),
      views_(new QStackedWidget) {
    auto* filtered = new PointFilter(this);
    filtered->setSourceModel(new PointsModel(board, log, this));
    filtered->setDynamicSortFilter(false);
    filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);
    table_->setModel(filtered);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    fitColumns(table_);
    // What SCADA gets stands beside the value, with its address.
    QHeaderView* headings = table_->horizontalHeader();
    for (const int column : {PointsModel::Sent, PointsModel::Ioa})
        headings->moveSection(headings->visualIndex(column), PointsModel::Table);
    makeSortable(table_);
    views_->addWidget(table_);

    filter_->setPlaceholderText(tr("Filter by name or address"));
    filter_->setAccessibleName(filter_->placeholderText());
    filter_->setClearButtonEnabled(true);
    filter_->setFixedWidth(36 * fontMetrics().averageCharWidth());

    auto* top = makeLayout<QHBoxLayout>(nullptr, 0, 10);
    top->addWidget(filter_);
    top->addWidget(source_, 1);
    for (QPushButton* button : {ownMap_, dropMap_, write_, force_, edit_}) top->addWidget(button);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(top);
    if (QWidget* recovery = makeRecovery()) layout->addWidget(recovery);
    layout->addWidget(views_, 1);

    connect(filter_, &QLineEdit::textChanged, filtered, &QSortFilterProxyModel::setFilterFixedString);
    connect(dropMap_, &QPushButton::clicked, this, &PointsPage::dropMap);
    ownMap_->setToolTip(plainTip(tr("Gives this board its own copy of the map.")));
    connect(ownMap_, &QPushButton::clicked, &board, &LiveBoard::takeOwnMap);
    connect(&board, &LiveBoard::entryChanged, this, &PointsPage::describeMap);
    connect(edit_, &QPushButton::clicked, this, [this] { setEditing(views_->currentWidget() == table_); });
    connect(filtered, &QAbstractItemModel::modelReset, this, &PointsPage::describeMap);
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table_, &QWidget::customContextMenuRequested, this, [this](const QPoint& place) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (QPushButton* button : {write_, force_, edit_}) {
            if (button->isVisible())
                menu->addAction(button->text(), button, &QPushButton::click)->setEnabled(button->isEnabled());
        }
        menu->popup(table_->viewport()->mapToGlobal(place));
    });
    connect(write_, &QPushButton::clicked, this, &PointsPage::write);
    connect(force_, &QPushButton::clicked, this, [this] {
        if (const Point* point = chosenPoint()) ForceDialog::openForPoint(board_, *point, this);
    });
    connect(table_, &QTableView::activated, this, &PointsPage::write);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &PointsPage::offerWrite);
    connect(&board, &LiveBoard::updated, this, &PointsPage::offerWrite);
    connect(&board, &LiveBoard::updated, table_->viewport(), qOverload<>(&QWidget::update));
    connect(&log, &EventLog::changed, table_->viewport(), qOverload<>(&QWidget::update));
    describeMap();
    offerWrite();
}

QWidget* PointsPage::makeRecovery() {
    const QDateTime kept = MapDraft::leftBehind(board_);
    if (!kept.isValid()) return nullptr;
    auto* strip = new QWidget;
    auto* notice = new Notice("recovery");
    QPushButton* restore = makeButton(tr("Restore them"), "restoreDraft", "primary");
    QPushButton* discard = makeButton(tr("Discard them"), "discardDraft");
    auto* row = makeLayout<QHBoxLayout>(strip, 0, 8);
    row->addWidget(notice, 1);
    row->addWidget(discard);
    row->addWidget(restore);
    notice->say(Notice::Kind::Warning,
                fill(tr("Edits to this map from %1 were never saved."), minuteText(kept)));
    edit_->setEnabled(false);  // A new edit would take their place.
    connect(discard, &QPushButton::clicked, this, [this, strip] {
        MapDraft::discardLeftBehind(board_);
        edit_->setEnabled(true);
        strip->hide();
    });
    connect(restore, &QPushButton::clicked, this, [this, strip, notice] {
        edit_->setEnabled(true);
        setEditing(true);
        const Result<void> restored = editor_->draft().restore();
        restored ? strip->hide() : notice->say(Notice::Kind::Error, restored.error().message);
    });
    return strip;
}

void PointsPage::setEditing(bool isEditing) {
    if (editor_ == nullptr) {
        editor_ = new MapEditor(board_);
        editor_->setFilter(filter_->text());
        connect(filter_, &QLineEdit::textChanged, editor_, &MapEditor::setFilter);
        connect(&editor_->draft(), &MapDraft::changed, this,
                [this] { edit_->setEnabled(!editor_->draft().hasErrors()); });
        views_->addWidget(editor_);
    }
    views_->setCurrentIndex(isEditing ? 1 : 0);
    views_->currentWidget()->setFocus();
    edit_->setText(isEditing ? tr("Done") : tr("Edit the map"));
    describeMap();
}

void PointsPage::showEvent(QShowEvent* /*event*/) {
    describeMap();  // Another board may have joined its map, or left it.
}

void PointsPage::describeMap() {
    const SiteBoard& entry = board_.entry();
    const PointMap& map = *board_.snapshot().map;
    const auto count = static_cast<int>(map.points.size());
    source_->setText(entry.map ? fill(tr("%n point(s), from your map \"%1\"", nullptr, count), map.name)
                               : tr("%n point(s), from the board's own map", nullptr, count));
    if (entry.map && map.name.isEmpty()) source_->setText(tr("%n point(s), from your map", nullptr, count));
    if (entry.station() && !entry.map)
        source_->setText(tr("%n point(s), as the outstation reports them", nullptr, count));
    const QStringList sharers = board_.sharers();
    if (!sharers.isEmpty())
        source_->setText(fill(tr("%n point(s), shared with %1", nullptr, count), firstFew(sharers)));
    ownMap_->setVisible(entry.map && !sharers.isEmpty());
    dropMap_->setVisible(entry.map && sharers.isEmpty() && (entry.profile() != nullptr || entry.station()));
    // With no map to start from, an edit would take the place of the one that is missing.
    edit_->setVisible(entry.mapProblem.isEmpty());
    for (const int column : {PointsModel::Table, PointsModel::Register, PointsModel::Wire})
        table_->setColumnHidden(column, map.isOnlyIec() || map.isDirect());
    table_->setColumnHidden(PointsModel::Function, !map.isDirect());
    if (board_.can().hasPointTable) {
        table_->setColumnHidden(PointsModel::Table, true);
        table_->setColumnHidden(PointsModel::Wire, true);
    }
    table_->setColumnHidden(PointsModel::Sent, !board_.can().hasPointTable);
    write_->setVisible(views_->currentWidget() == table_ && !board_.can().isReadByIec && !entry.isPlanned);
    force_->setVisible(views_->currentWidget() == table_ && board_.can().canForce && !entry.isPlanned);
    table_->setColumnHidden(PointsModel::Ioa, std::ranges::none_of(map.points, [](const Point& point) {
                                return point.iec.has_value();
                            }));
}

void PointsPage::dropMap() {
    confirm(this, tr("Stop using your map?"),
            tr("Its names and limits will no longer be shown. Edits that were not saved are lost; its file "
               "and the board stay as they are."),
            [this] { board_.setMap({}); });
}

const Point* PointsPage::chosenPoint() const {
    const auto& filtered = dynamic_cast<const QSortFilterProxyModel&>(*table_->model());
    const auto row = static_cast<std::size_t>(
        filtered.mapToSource(table_->selectionModel()->selectedRows().value(0)).row());
    const std::vector<Point>& points = board_.snapshot().map->points;
    return row < points.size() ? &points[row] : nullptr;
}

const Point* PointsPage::pointToWrite() const {
    const Point* point = chosenPoint();
    return point != nullptr && board_.can().canWrite(*point) && board_.canControl() ? point : nullptr;
}

void PointsPage::offerWrite() {
    const Point* point = chosenPoint();
    const std::shared_ptr<const BoardState>& board = board_.snapshot().board;
    Result<u16> forceable = refused(LiveBoard::readOnlyText());
    if (board_.canControl())
        forceable = point != nullptr && board ? forceableIndexOf(*point, *board)
                                              : refused(Text::tr("Choose a point."));
    force_->setEnabled(forceable.has_value());
    force_->setToolTip(plainTip(forceable ? tr("Makes the board report a chosen value, to test SCADA.")
                                          : forceable.error().message.text()));
    write_->setEnabled(pointToWrite() != nullptr);
    write_->setToolTip(plainTip(board_.canControl() ? tr("Choose a point that can be written.")
                                                    : LiveBoard::readOnlyText()));
}

void PointsPage::write() {
    if (const Point* point = pointToWrite()) openCommandFor(board_, *point, this);
}

}  // namespace puente::ui
