#include "ui/widgets/rows_model.h"

#include "ui/widgets/basics.h"

namespace puente::ui {

void RowsModel::setRows(std::size_t count, CellText text) {
    beginResetModel();
    count_ = static_cast<int>(count);
    text_ = std::move(text);
    endResetModel();
}

QVariant RowsModel::data(const QModelIndex& index, int role) const {
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) return {};
    const QString text = text_(static_cast<std::size_t>(index.row()), index.column());
    return role == Qt::DisplayRole ? text : plainTip(text);
}

QVariant RowsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? headings_.value(section) : QVariant();
}

}  // namespace puente::ui
