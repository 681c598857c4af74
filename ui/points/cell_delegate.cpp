#include "ui/points/cell_delegate.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

#include "core/base/text.h"
#include "core/maps/meanings.h"
#include "ui/points/editor_model.h"
#include "ui/theme/theme.h"

namespace puente::ui {
namespace {

/// Typing finds a choice by its code, such as uint16, as well as by the start of its meaning.
class ChoiceBox final : public QComboBox {
public:
    using QComboBox::QComboBox;

protected:
    void keyPressEvent(QKeyEvent* event) override {
        const bool isLetter = event->text().size() == 1 && event->text().front().isPrint();
        if (isLetter) typed_ += event->text();
        if (!isLetter && event->key() != Qt::Key_Shift) typed_.clear();
        const int found = isLetter ? findData(typed_, Qt::UserRole, Qt::MatchStartsWith) : -1;
        found >= 0 ? setCurrentIndex(found) : QComboBox::keyPressEvent(event);
    }

private:
    QString typed_;
};

}  // namespace

void listMeanings(QComboBox& box, Column column) {
    if (column == Column::When) box.addItem(Text::tr("Never"), QString());
    for (const QString& code : choicesFor(column))
        box.addItem(meaningOf(column, code), code == u"false" && column != Column::When ? QString() : code);
    box.setMaxVisibleItems(16);
    box.setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 30);
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    const Column column = EditorModel::columnAt(index.column());
    auto* self = const_cast<CellDelegate*>(this);
    QWidget* editor = nullptr;
    if (choicesFor(column).isEmpty()) {
        auto* edit = new QLineEdit(parent);
        connect(edit, &QLineEdit::textChanged, this, std::bind_front(&CellDelegate::typed, self, edit));
        editor = edit;
    } else {
        auto* box = new ChoiceBox(parent);
        listMeanings(*box, column);
        connect(box, &QComboBox::activated, this, [self, box] { Q_EMIT self->commitData(box); });
        editor = box;
    }
    editor->setObjectName("cellEditor");
    editor->setAccessibleName(titleOf(column));
    return editor;
}

void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    auto* box = qobject_cast<QComboBox*>(editor);
    box != nullptr ? box->setCurrentIndex(box->findData(index.data(Qt::EditRole).toString()))
                   : QStyledItemDelegate::setEditorData(editor, index);
}

void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const {
    const auto* box = qobject_cast<QComboBox*>(editor);
    if (box == nullptr) {
        QStyledItemDelegate::setModelData(editor, model, index);
    } else if (box->currentIndex() >= 0) {
        model->setData(index, box->currentData());
    }
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    const auto* view = qobject_cast<const QAbstractItemView*>(option.widget);
    if (view != nullptr && view->currentIndex().row() == index.row())
        painter->fillRect(option.rect, colors().tint(colors().accent, 0.06F));
    // A style sheet's rule for items hides the model's own background.
    if (const QVariant color = index.data(Qt::BackgroundRole); color.isValid())
        painter->fillRect(option.rect, color.value<QColor>());
    QStyledItemDelegate::paint(painter, option, index);
}

}  // namespace puente::ui
