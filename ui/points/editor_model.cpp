#include "ui/points/editor_model.h"

#include "core/base/text.h"
#include "core/maps/edits.h"
#include "core/maps/meanings.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/point_status.h"

namespace puente::ui {
namespace {

/// The column where a problem is marked.
Column columnOf(const MapProblem& problem) {
    const QString key = QString(problem.member).replace(u'/', u'.');
    const auto found = std::ranges::find(EditorModel::columns(), key, keyOf);
    return found == EditorModel::columns().end() ? Column::Name : *found;
}

}  // namespace

EditorModel::EditorModel(MapDraft& draft, const LiveBoard& board, QObject* parent)
    : QAbstractTableModel(parent), draft_(draft), board_(board) {
    const auto redraw = [this](int first, int last) {
        if (!draft_.points().empty())
            Q_EMIT dataChanged(index(0, first), index(static_cast<int>(draft_.points().size()) - 1, last),
                               {Qt::DisplayRole});
    };
    connect(&draft, &MapDraft::aboutToChange, this, [this](bool resizes) {
        if (resizes) beginResetModel();
    });
    connect(&draft, &MapDraft::changed, this, [this, redraw](bool resized) {
        resized ? endResetModel() : redraw(0, static_cast<int>(columns().size()) - 1);
    });
}

const std::vector<Column>& EditorModel::columns() {
    static const std::vector<Column> all = [] {
        using enum Column;
        std::vector first{Name,   Ignored, Description, Table, Address, Register, Type,     Order, Scale,
                          Offset, Unit,    Low,         High,  Ioa,     IecType,  Terminal, Access};
        for (int i = 0; i < kFieldCount; ++i) {
            if (std::ranges::count(first, static_cast<Column>(i)) == 0)
                first.push_back(static_cast<Column>(i));
        }
        return first;
    }();
    return all;
}

const Reading* EditorModel::readingOf(std::size_t row) const {
    const Snapshot& snapshot = board_.snapshot();
    if (indexed_ != snapshot.map) {
        indexed_ = snapshot.map;
        places_.clear();
        for (std::size_t i = 0; i < indexed_->points.size(); ++i) places_.insert(indexed_->points[i].name, i);
    }
    const Point& point = draft_.points()[row];
    const auto place = places_.constFind(point.name);
    return place != places_.constEnd() && indexed_->points[*place].readsAs(point) && point.isReadable()
               ? &snapshot.readings[*place]
               : nullptr;
}

int EditorModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(draft_.points().size());
}

int EditorModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns().size());
}

Qt::ItemFlags EditorModel::flags(const QModelIndex& index) const {
    const bool isField = index.isValid() && columnAt(index.column()) != Column::Ignored;
    return QAbstractTableModel::flags(index) | (isField ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

QVariant EditorModel::liveData(std::size_t row, int role) const {
    if (role == Qt::TextAlignmentRole) return {Qt::AlignRight | Qt::AlignVCenter};
    if (role != Qt::DisplayRole && role != Qt::ForegroundRole && role != Qt::ToolTipRole) return {};
    const Reading* reading = readingOf(row);
    const PointStatus status =
        statusOf(draft_.points()[row], reading != nullptr ? *reading : Reading{}, false);
    const bool isLive = status.kind != PointStatus::Kind::NotLive;
    if (role == Qt::ForegroundRole) return isLive ? colors().text : colors().muted;
    if (role == Qt::ToolTipRole) return plainTip(isLive ? status.value : status.words + u' ' + status.reason);
    return reading != nullptr && reading->hasValue() && !reading->isGood() ? status.words : status.value;
}

QVariant EditorModel::problemData(std::size_t row, Column column, int role) const {
    QStringList messages;
    bool isError = false;
    for (const MapProblem& problem : draft_.problemsOf(row)) {
        // The name is always in view, and the column at fault may not be.
        if (columnOf(problem) != column && column != Column::Name) continue;
        messages << problem.message;
        isError = isError || problem.blocking;
    }
    const QString text = meaningOf(column, shownCell(draft_.points()[row], column));
    if (messages.isEmpty()) return role == Qt::DisplayRole ? text : QVariant();
    if (role == Qt::BackgroundRole) return colors().tint(isError ? colors().alarm : colors().warning, 0.25F);
    return role == Qt::DisplayRole ? (isError ? "✕ " : "▲ ") + text : plainTip(messages.join(u'\n'));
}

QVariant EditorModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    const Point& point = draft_.points()[row];
    const Column column = columnAt(index.column());
    if (role == kSearchRole) {
        return QStringList{point.name,
                           point.description,
                           point.unit,
                           cellOf(point, Column::Table),
                           cellOf(point, Column::Register),
                           cellOf(point, Column::Ioa)}
            .join(u'\n');
    }
    if (column == Column::Ignored) return liveData(row, role);
    if (role == kSortRole)
        return holdsNumbers(column) ? QVariant(cellOf(point, column).toDouble()) : cellOf(point, column);
    if (role == Qt::EditRole) return shownCell(point, column);
    return role == Qt::DisplayRole || role == Qt::BackgroundRole || role == Qt::ToolTipRole
               ? problemData(row, column, role)
               : QVariant();
}

bool EditorModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
    if (value == data(index, Qt::EditRole)) return true;
    const Column column = columnAt(index.column());
    const Result<void> set = draft_.change([&](std::vector<Point>& points) {
        return setTypedCell(points[static_cast<std::size_t>(index.row())], column, value.toString());
    });
    if (!set) Q_EMIT refused(fill(Text::tr("Not changed. %1: %2"), titleOf(column), set.error().message));
    return set.has_value();
}

QVariant EditorModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) return {};
    if (orientation == Qt::Vertical) return section + 1;
    if (columnAt(section) == Column::Register) return tr("Register");
    return columnAt(section) == Column::Ignored ? tr("Value") : titleOf(columnAt(section));
}

}  // namespace puente::ui
