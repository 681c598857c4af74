#include "ui/points/sheet_view.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include "ui/theme/theme.h"

namespace puente::ui {
namespace {

constexpr int kFrozenColumns = 2;

class FrozenHeader final : public QHeaderView {
public:
    FrozenHeader() : QHeaderView(Qt::Horizontal) { setSectionsClickable(true); }

protected:
    void paintEvent(QPaintEvent* event) override {
        QHeaderView::paintEvent(event);
        QPainter painter(viewport());
        // The heading of a column that is partly covered is covered whole, as its cells are.
        const int frozen = sectionPosition(kFrozenColumns - 1) + sectionSize(kFrozenColumns - 1);
        if (const int cut = logicalIndexAt(frozen);
            offset() > 0 && cut >= 0 && sectionViewportPosition(cut) < frozen)
            painter.fillRect(0, 0, sectionViewportPosition(cut) + sectionSize(cut), height() - 1,
                             colors().card);
        for (int column = 0; column < kFrozenColumns && offset() > 0; ++column) {
            painter.save();
            paintSection(&painter, {sectionPosition(column), 0, sectionSize(column), height()}, column);
            painter.restore();
        }
    }
};

}  // namespace

SheetView::SheetView() {
    setHorizontalHeader(new FrozenHeader);
}

int SheetView::frozenWidth() const {
    return horizontalOffset() > 0
               ? horizontalHeader()->sectionPosition(kFrozenColumns - 1) + columnWidth(kFrozenColumns - 1)
               : 0;
}

void SheetView::scrollTo(const QModelIndex& index, ScrollHint hint) {
    QTableView::scrollTo(index, hint);
    const int covered = frozenWidth() - columnViewportPosition(index.column());
    if (covered > 0)
        horizontalScrollBar()->setValue(
            index.column() < kFrozenColumns ? 0 : horizontalScrollBar()->value() - covered);
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    const int width = frozenWidth();
    if (width == 0) return;
    QPainter painter(viewport());
    // A number whose start is covered would read as another, so the rest of that cell is covered too.
    const int cut = columnAt(width);
    const bool isCut = cut >= 0 && columnViewportPosition(cut) < width;
    painter.fillRect(0, 0, isCut ? columnViewportPosition(cut) + columnWidth(cut) - 1 : width, height(),
                     colors().card);
    painter.setPen(colors().border);
    for (int row = rowAt(0); row >= 0 && row < model()->rowCount() && rowViewportPosition(row) < height();
         ++row) {
        QStyleOptionViewItem option;
        initViewItemOption(&option);
        for (int column = 0; column < kFrozenColumns; ++column) {
            option.rect = {horizontalHeader()->sectionPosition(column), rowViewportPosition(row),
                           columnWidth(column) - 1, rowHeight(row) - 1};
            itemDelegate()->paint(&painter, option, model()->index(row, column));
        }
        painter.drawLine(0, option.rect.bottom() + 1, width - 1, option.rect.bottom() + 1);
    }
    painter.setPen(colors().muted);
    painter.drawLine(width - 1, 0, width - 1, height());
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    if (event->pos().x() < frozenWidth()) horizontalScrollBar()->setValue(0);  // A frozen column was pressed.
    QTableView::mousePressEvent(event);
}

void SheetView::scrollContentsBy(int dx, int dy) {
    QTableView::scrollContentsBy(dx, dy);
    if (dx == 0) return;
    viewport()->update();
    horizontalHeader()->viewport()->update();
}

void SheetView::stepDown(bool isUp) {
    const QModelIndex next = currentIndex().siblingAtRow(currentIndex().row() + (isUp ? -1 : 1));
    if (next.isValid()) selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const bool isBack = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool isTab = event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab;
    if (isTab && event->modifiers().testFlag(Qt::ControlModifier)) {
        setTabKeyNavigation(false);
        focusNextPrevChild(!isBack);
        setTabKeyNavigation(true);
    } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QTableView::keyPressEvent(event);
    } else if (state() != EditingState) {
        stepDown(isBack);
    }
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    using Delegate = QAbstractItemDelegate;
    // Qt would open the next cell's editor, where a spreadsheet only goes there.
    const bool isTab = hint == Delegate::EditNextItem || hint == Delegate::EditPreviousItem;
    const bool isEnter = hint == Delegate::SubmitModelCache && !isMoving_;
    QTableView::closeEditor(editor, isTab ? Delegate::NoHint : hint);
    if (isEnter) stepDown(QGuiApplication::keyboardModifiers().testFlag(Qt::ShiftModifier));
    if (isTab) {
        selectionModel()->setCurrentIndex(
            moveCursor(hint == Delegate::EditNextItem ? MoveNext : MovePrevious, {}),
            QItemSelectionModel::ClearAndSelect);
    }
}

void SheetView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    isMoving_ = true;
    QTableView::currentChanged(current, previous);
    isMoving_ = false;
    if (current.row() != previous.row()) viewport()->update();  // The whole row is marked.
}

}  // namespace puente::ui
