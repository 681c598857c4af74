#pragma once

#include <QAbstractTableModel>

#include "core/live/event_log.h"

namespace puente::ui {

/// The log, newest first.
class EventsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : u8 { State, Time, Board, Message, ColumnCount };

    EventsModel(const EventLog& log, QObject* parent);

    const LogEntry& entryAt(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    static QString textOf(const LogEntry& entry, int column);
    int rowOf(int index) const { return rowCount() - 1 - index; }

    const EventLog& log_;
};

}  // namespace puente::ui
