#include "ui/maps/preview_model.h"

#include "core/base/text.h"
#include "core/maps/cells.h"
#include "core/maps/meanings.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"

namespace puente::ui {
namespace {

constexpr std::array kPreviewed{Column::Name,       Column::Table,  Column::Address, Column::Type,
                                Column::Order,      Column::Bit,    Column::Scale,   Column::Offset,
                                Column::Unit,       Column::Access, Column::Ioa,     Column::IecType,
                                Column::Description};

Column previewedAt(int column) {
    return kPreviewed.at(static_cast<std::size_t>(column - PreviewModel::FirstField));
}

}  // namespace

void PreviewModel::reload() {
    beginResetModel();
    count_ = static_cast<int>(import_.isList ? import_.rows.size() : import_.checked.map.points.size());
    endResetModel();
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FirstField + static_cast<int>(kPreviewed.size());
}

ListRow PreviewModel::rowAt(int row) const {
    const auto place = static_cast<std::size_t>(row);
    return import_.isList ? import_.rows.at(place) : ListRow{0, place};
}

int PreviewModel::firstProblem() const {
    const auto found =
        std::ranges::find_if(import_.rows, [](const ListRow& row) { return !row.problem.isEmpty(); });
    return found == import_.rows.end() ? -1 : static_cast<int>(found - import_.rows.begin());
}

bool PreviewModel::isUsed(int column) const {
    if (column < FirstField) return column == Row || column == Written ? import_.isList : firstProblem() >= 0;
    const Column field = previewedAt(column);
    if (import_.checked.map.points.empty() && field != Column::Address)
        return field == Column::Name || std::ranges::count(import_.columns, field, &ListColumn::column) > 0;
    return field == Column::Name ||
           std::ranges::any_of(import_.checked.map.points, [field](const Point& point) {
               return field == Column::Offset ? point.offset != 0 : !cellOf(point, field).isEmpty();
           });
}

int PreviewModel::placeOf(const ListRow& row, int column) const {
    if (row.cells.isEmpty() || column < Faulty) return -1;
    if (column == Faulty) return row.faultyPlace;
    const auto find = [this](Column field) {
        return std::ranges::find(import_.columns, field, &ListColumn::column);
    };
    auto found = find(column == Written ? Column::Address : previewedAt(column));
    if (column == Written && found == import_.columns.end()) found = find(Column::Register);
    const bool isWorkedOut = column >= FirstField && previewedAt(column) == Column::Address;
    return found == import_.columns.end() || isWorkedOut ? -1
                                                         : static_cast<int>(found - import_.columns.begin());
}

QString PreviewModel::textAt(const ListRow& row, int column) const {
    if (column == Row) return asText(row.number);
    if (column == Problem) return row.problem.isEmpty() ? QString() : "✕ " + row.problem;
    if (!row.cells.isEmpty()) return row.cells.value(placeOf(row, column));
    if (column < FirstField) return column == Written ? row.written : QString();
    const std::vector<Point>& points = import_.checked.map.points;
    if (!row.point || *row.point >= points.size()) return {};
    const Column field = previewedAt(column);
    const QString cell = cellOf(points[*row.point], field);
    // Types and orders keep their short codes, which lists use in any language.
    return field == Column::Table || field == Column::Access ? meaningOf(field, cell) : cell;
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    const ListRow row = rowAt(index.row());
    const bool isSkipped = import_.used.skippedRows.contains(row.number);
    switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole: return textAt(row, index.column());
        case Qt::ToolTipRole:
            return plainTip(index.column() == Faulty
                                ? tr("Type what it stands for, such as int16*0.1 for a type with its scale.")
                                : textAt(row, index.column()));
        case Qt::CheckStateRole:
            return index.column() == Row ? QVariant(isSkipped ? Qt::Unchecked : Qt::Checked) : QVariant();
        case Qt::BackgroundRole:
            return index.column() == Faulty && row.faultyPlace >= 0 ? colors().tint(colors().alarm)
                                                                    : QVariant();
        case Qt::ForegroundRole:
            if (index.column() == Problem) return colors().alarm;
            return isSkipped ? colors().muted : QVariant();
        default: return {};
    }
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
    if (section >= FirstField) return titleOf(previewedAt(section));
    return QStringList{tr("Row"), tr("Problem"), tr("Correct it here"), tr("As written")}.value(section);
}

Qt::ItemFlags PreviewModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    flags.setFlag(Qt::ItemIsUserCheckable, index.column() == Row);
    return flags.setFlag(Qt::ItemIsEditable,
                         index.isValid() && placeOf(rowAt(index.row()), index.column()) >= 0);
}

bool PreviewModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const ListRow row = rowAt(index.row());
    if (role == Qt::CheckStateRole) {
        Q_EMIT ticked(row.number, value.toInt() == Qt::Checked);
    } else if (value.toString() != textAt(row, index.column())) {
        Q_EMIT edited(row.number, placeOf(row, index.column()), value.toString());
    }
    return true;
}

}  // namespace puente::ui
