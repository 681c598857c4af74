#include "ui/events/events_model.h"

#include <QFont>

#include "core/base/text.h"
#include "core/base/time_text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/point_status.h"

namespace puente::ui {

EventsModel::EventsModel(const EventLog& log, QObject* parent) : QAbstractTableModel(parent), log_(log) {
    connect(&log, &EventLog::aboutToAppend, this, [this] { beginInsertRows({}, 0, 0); });
    connect(&log, &EventLog::appended, this, &EventsModel::endInsertRows);
    connect(&log, &EventLog::aboutToRemove, this,
            [this](int at) { beginRemoveRows({}, rowOf(at), rowOf(at)); });
    connect(&log, &EventLog::removed, this, &EventsModel::endRemoveRows);
    connect(&log, &EventLog::aboutToReset, this, &EventsModel::beginResetModel);
    connect(&log, &EventLog::wasReset, this, &EventsModel::endResetModel);
    connect(&log, &EventLog::entryChanged, this,
            [this](int at) { Q_EMIT dataChanged(index(rowOf(at), State), index(rowOf(at), Message)); });
}

const LogEntry& EventsModel::entryAt(int row) const {
    return log_.entries()[static_cast<std::size_t>(rowOf(row))];
}

int EventsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(log_.entries().size());
}

int EventsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString EventsModel::textOf(const LogEntry& entry, int column) {
    if (column == Time) return timeText(entry.time);
    if (column == Board) return entry.board;
    if (column == Message) {
        if (!entry.clearedAt.isValid()) return entry.text;
        return fill(tr("%1 (cleared at %2)"), entry.text, entry.clearedAt.toString("HH:mm:ss"));
    }
    if (entry.kind == LogEntry::Kind::Event) return tr("Event");
    if (entry.isActive()) return entry.acknowledged ? "△ " + tr("Active, acknowledged") : "▲ " + tr("ALARM");
    return entry.acknowledged ? tr("Cleared") : "▽ " + tr("Cleared, not acknowledged");
}

QVariant EventsModel::data(const QModelIndex& index, int role) const {
    const LogEntry& entry = entryAt(index.row());
    const bool isNew = entry.isActive() && !entry.acknowledged;
    switch (role) {
        case Qt::DisplayRole: return textOf(entry, index.column());
        case Qt::ToolTipRole: return plainTip(textOf(entry, index.column()));
        case Qt::ForegroundRole:
            if (!entry.isActive() && !entry.needsAcknowledgement()) return colors().muted;
            return index.column() == State ? colorOf(entry.severity) : colors().text;
        case Qt::FontRole: {
            QFont font;
            font.setBold(isNew);
            return font;
        }
        default: return {};
    }
}

QVariant EventsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
    return QStringList{tr("State"), tr("Time"), tr("Board"), tr("Message")}.value(section);
}

}  // namespace puente::ui
