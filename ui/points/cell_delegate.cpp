#include "ui/points/cell_delegate.h"

#include <QCompleter>
#include <QLineEdit>
#include <QPainter>

#include "ui/points/editor_model.h"

namespace puente::ui {

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    auto* editor = new QLineEdit(parent);
    const Column column = EditorModel::columnAt(index.column());
    editor->setObjectName("cellEditor");
    editor->setAccessibleName(titleOf(column));
    if (const QStringList words = choicesFor(column); !words.isEmpty()) {
        auto* completer = new QCompleter(words, editor);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setCompletionMode(QCompleter::InlineCompletion);
        editor->setCompleter(completer);
    }
    connect(editor, &QLineEdit::textChanged, this,
            std::bind_front(&CellDelegate::typed, const_cast<CellDelegate*>(this), editor));
    return editor;
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    // A style sheet's rule for items hides the model's own background.
    if (const QVariant color = index.data(Qt::BackgroundRole); color.isValid())
        painter->fillRect(option.rect, color.value<QColor>());
    QStyledItemDelegate::paint(painter, option, index);
}

}  // namespace puente::ui
