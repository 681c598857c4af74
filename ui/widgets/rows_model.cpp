#include "ui/widgets/rows_model.h"

#include "ui/widgets/basics.h"

namespace puente::ui {

void RowsModel::setRows(std::size_t count, CellText text) {
    beginResetModel();
    count_ = static_cast<int>(count);
    text_ = std::move(text);
    endResetModel();
}

void RowsModel::setRows(std::vector<QStringList> rows) {
    const std::size_t count = rows.size();
    setRows(count, [rows = std::move(rows)](std::size_t row, int column) { return rows[row].value(column); });
}

void RowsModel::touch() {
    if (count_ > 0) Q_EMIT dataChanged(index(0, 0), index(count_ - 1, columnCount() - 1));
}

QVariant RowsModel::data(const QModelIndex& index, int role) const {
    if (role == Qt::ForegroundRole && color_) {
        const QColor color = color_(static_cast<std::size_t>(index.row()), index.column());
        return color.isValid() ? color : QVariant();
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) return {};
    const QString text = text_(static_cast<std::size_t>(index.row()), index.column());
    return role == Qt::DisplayRole ? text : plainTip(text);
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headings_.value(section) : QVariant();
}

}  // namespace puente::ui
