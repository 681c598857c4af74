#include "ui/widgets/column_fit.h"

#include <numeric>

#include <QApplication>
#include <QHeaderView>
#include <QScrollBar>
#include <QTableView>
#include <QTimer>

#include "core/base/clock.h"

namespace puente::ui {
namespace {

constexpr int kFirstRowsMeasured = 100;
/// In digits. No column gives way below the first, which holds any number, or takes more than the second
/// in a table that must be scrolled anyway.
constexpr int kNarrowestCut = 21;
constexpr int kWidestScrolled = 40;
/// In digits: the gap after a column's text, and the most that it gets of what is left over.
constexpr int kGap = 1;
constexpr int kMostSpare = 5;
/// Live values are looked at no more often.
constexpr auto kPeriod = 1s;

int sumUpTo(const std::vector<int>& widths, int cap) {
    return std::accumulate(widths.begin(), widths.end(), 0,
                           [cap](int sum, int width) { return sum + std::min(width, cap); });
}

class ColumnFit final : public QObject {
public:
    ColumnFit(QTableView* table, LastColumn last) : QObject(table), table_(table), last_(last) {
        timer_.setSingleShot(true);
        timer_.callOnTimeout(this, &ColumnFit::fit);
        table->viewport()->installEventFilter(this);
        const QAbstractItemModel* model = table->model();
        connect(model, &QAbstractItemModel::modelReset, this, [this] {
            needs_.clear();
            timer_.start(0);
        });
        connect(model, &QAbstractItemModel::rowsInserted, this, [this] {
            if (table_->model()->rowCount() <= kFirstRowsMeasured) timer_.start(0);
        });
        QHeaderView* header = table->horizontalHeader();
        connect(header, &QHeaderView::sortIndicatorChanged, this, [this] { timer_.start(0); });
        connect(header, &QHeaderView::sectionResized, this, [this, header] {
            if (header->viewport()->cursor().shape() == Qt::SplitHCursor &&
                QApplication::mouseButtons().testFlag(Qt::LeftButton))
                deleteLater();
        });
    }

protected:
    bool eventFilter(QObject* /*viewport*/, QEvent* event) override {
        if (event->type() == QEvent::Show || event->type() == QEvent::Resize) timer_.start(0);
        if (event->type() == QEvent::Paint && !timer_.isActive()) timer_.start(kPeriod);
        return false;
    }

private:
    void measureRows(int first, int end) {
        const QAbstractItemModel& model = *table_->model();
        for (int column = 0; column < model.columnCount(); ++column) {
            int& need = needs_[static_cast<std::size_t>(column)];
            for (int row = first; row < std::min(end, model.rowCount()) && !table_->isColumnHidden(column);
                 ++row)
                need = std::max(need, table_->sizeHintForIndex(model.index(row, column)).width());
        }
    }

    void measure() {
        const int columns = table_->model()->columnCount();
        if (std::ssize(needs_) != columns) {
            needs_.assign(static_cast<std::size_t>(columns), 0);
            measureRows(0, kFirstRowsMeasured);
        }
        // Where room is short, a column gives back the width of long texts that have been edited away.
        if (table_->horizontalScrollBar()->maximum() > 0 &&
            table_->model()->rowCount() <= kFirstRowsMeasured) {
            const std::vector<int> before = std::exchange(needs_, std::vector<int>(needs_.size()));
            measureRows(0, kFirstRowsMeasured);
            std::ranges::transform(before, needs_, needs_.begin(),
                                   [](int old, int now) { return 2 * now < old ? now : std::max(old, now); });
        }
        const int top = std::max(table_->rowAt(0), 0);
        measureRows(top,
                    top + table_->viewport()->height() / table_->verticalHeader()->defaultSectionSize() + 1);
    }

    /// Qt keeps room for the sorting arrow in every heading, though only one has it.
    int headingWidth(int column) const {
        const QHeaderView* header = table_->horizontalHeader();
        const bool lacksArrow = header->isSortIndicatorShown() && header->sortIndicatorSection() != column;
        return header->sectionSizeHint(column) - (lacksArrow ? header->height() : 0);
    }

    void fit() {
        if (!table_->isVisible()) return;
        measure();
        const int digit = table_->fontMetrics().horizontalAdvance(u'0');
        std::vector<int> columns;
        std::vector<int> widths;
        for (int column = 0; column < std::ssize(needs_); ++column) {
            if (table_->isColumnHidden(column)) continue;
            columns.push_back(column);
            widths.push_back(
                std::max(needs_[static_cast<std::size_t>(column)] + kGap * digit, headingWidth(column)));
        }
        if (columns.empty()) return;
        if (last_ == LastColumn::TakesRest) widths.back() = headingWidth(columns.back());
        const int room = table_->viewport()->width();
        int cap = room;
        while (cap > kNarrowestCut * digit && sumUpTo(widths, cap) > room) --cap;
        if (sumUpTo(widths, cap) > room * 5 / 4) cap = kWidestScrolled * digit;
        const int spare = std::clamp((room - sumUpTo(widths, cap)) / static_cast<int>(columns.size()), 0,
                                     kMostSpare * digit);
        for (std::size_t i = 0; i < columns.size(); ++i)
            table_->setColumnWidth(columns[i], std::min(widths[i], cap) + spare);
    }

    QTableView* table_;
    LastColumn last_;
    QTimer timer_;
    std::vector<int> needs_;  ///< The widest text of each column so far.
};

}  // namespace

void fitColumns(QTableView* table, LastColumn last) {
    new ColumnFit(table, last);
}

}  // namespace puente::ui
