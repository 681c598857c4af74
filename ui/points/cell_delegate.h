#pragma once

#include <QStyledItemDelegate>

namespace puente::ui {

/// Edits a cell as text, completes the words that its field takes, and tells of each key.
class CellDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

Q_SIGNALS:
    void typed(QWidget* editor, const QString& text);
};

}  // namespace puente::ui
