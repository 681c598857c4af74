#include "ui/points/points_page.h"

#include <QLineEdit>
#include <QPushButton>
#include <QSortFilterProxyModel>
#include <QTableView>

#include "core/base/text.h"
#include "ui/control/write_dialog.h"
#include "ui/points/points_model.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

/// Matches only what does not change, so that rows do not come and go with their values.
class PointFilter final : public QSortFilterProxyModel {
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

protected:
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
};

}  // namespace

PointsPage::PointsPage(LiveBoard& board, const EventLog& log)
    : board_(board),
      table_(makeTable("points", tr("Points"))),
      source_(makeLabel({}, "muted")),
      dropMap_(makeButton(tr("Use the board's own map"), "dropMap")),
      write_(makeButton(tr("Write…"), "writePoint")) {
    auto* filtered = new PointFilter(this);
    filtered->setSourceModel(new PointsModel(board, log, this));
    filtered->setDynamicSortFilter(false);
    filtered->setFilterCaseSensitivity(Qt::CaseInsensitive);
    table_->setModel(filtered);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    setColumnWidths(table_, {21, 35, 14, 26, 21, 11, 20});

    auto* filter = new QLineEdit;
    filter->setObjectName("pointFilter");
    filter->setPlaceholderText(tr("Filter by name or address"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    filter->setFixedWidth(36 * fontMetrics().averageCharWidth());
    source_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* top = makeLayout<QHBoxLayout>(nullptr, 0, 10);
    top->addWidget(filter);
    top->addWidget(source_, 1);
    top->addWidget(dropMap_);
    top->addWidget(write_);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(top);
    layout->addWidget(table_);

    connect(filter, &QLineEdit::textChanged, filtered, &QSortFilterProxyModel::setFilterFixedString);
    connect(dropMap_, &QPushButton::clicked, this, &PointsPage::dropMap);
    connect(filtered, &QAbstractItemModel::modelReset, this, &PointsPage::describeMap);
    connect(write_, &QPushButton::clicked, this, &PointsPage::write);
    connect(table_, &QTableView::activated, this, &PointsPage::write);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &PointsPage::offerWrite);
    connect(&board, &LiveBoard::updated, this, &PointsPage::offerWrite);
    describeMap();
    offerWrite();
}

void PointsPage::describeMap() {
    const SiteBoard& entry = board_.entry();
    const PointMap& map = *board_.snapshot().map;
    const auto count = static_cast<int>(map.points.size());
    source_->setText(entry.map
                         ? fill(tr("%n point(s), from the imported map \"%1\"", nullptr, count), map.name)
                         : tr("%n point(s), from the board's own map", nullptr, count));
    if (entry.station && !entry.map)
        source_->setText(tr("%n point(s), as the outstation reports them", nullptr, count));
    dropMap_->setVisible(entry.map && (entry.profile != nullptr || entry.station));
    for (const int column : {PointsModel::Table, PointsModel::Register, PointsModel::Wire})
        table_->setColumnHidden(column, map.isOnlyIec() || map.isDirect());
    table_->setColumnHidden(PointsModel::Function, !map.isDirect());
    write_->setVisible(!board_.snapshot().station ||
                       (entry.profile != nullptr && !entry.profile->isGateway()));
    table_->setColumnHidden(PointsModel::Ioa, std::ranges::none_of(map.points, [](const Point& point) {
                                return point.iec.has_value();
                            }));
}

void PointsPage::dropMap() {
    confirm(this, tr("Stop using the imported map?"),
            tr("Its names and limits will no longer be shown. Its file and the board stay as they are."),
            [this] { board_.setMap({}); });
}

const Point* PointsPage::pointToWrite() const {
    const auto& filtered = dynamic_cast<const QSortFilterProxyModel&>(*table_->model());
    const auto row = static_cast<std::size_t>(
        filtered.mapToSource(table_->selectionModel()->selectedRows().value(0)).row());
    const std::vector<Point>& points = board_.snapshot().map->points;
    return row < points.size() && points[row].isWritable() && board_.canControl() ? &points[row] : nullptr;
}

void PointsPage::offerWrite() {
    write_->setEnabled(pointToWrite() != nullptr);
    write_->setToolTip(plainTip(board_.canControl() ? tr("Choose a point that can be written.")
                                                    : LiveBoard::readOnlyText()));
}

void PointsPage::write() {
    if (const Point* point = pointToWrite()) WriteDialog::openForPoint(board_, *point, {}, this);
}

}  // namespace puente::ui
