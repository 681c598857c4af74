#pragma once

#include <functional>

#include <QAbstractTableModel>
#include <QColor>

namespace puente::ui {

/// A table that is only read, and whose cells are made when they are looked at.
class RowsModel : public QAbstractTableModel {
public:
    using CellText = std::function<QString(std::size_t row, int column)>;
    /// An invalid colour is the usual one.
    using CellColor = std::function<QColor(std::size_t row, int column)>;

    RowsModel(QStringList headings, QObject* parent)
        : QAbstractTableModel(parent), headings_(std::move(headings)) {}

    void setRows(std::size_t count, CellText text);
    void setRows(std::vector<QStringList> rows);
    void setColors(CellColor color) { color_ = std::move(color); }
    /// For cells that have changed. The selection stays.
    void touch();

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : count_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(headings_.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList headings_;
    int count_ = 0;
    CellText text_;
    CellColor color_;
};

}  // namespace puente::ui
