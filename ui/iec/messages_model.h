#pragma once

#include <QAbstractTableModel>

#include "core/live/live_board.h"

namespace puente::ui {

/// An outstation's events, and the user's requests with their answers, newest first.
class IecMessagesModel : public QAbstractTableModel {
    Q_OBJECT

public:
    IecMessagesModel(const LiveBoard& board, QObject* parent);

    /// From now on. They soon crowd out all else.
    void listMeasurements(bool lists) { listsMeasurements_ = lists; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void refresh();
    QStringList rowOf(const IecMessage& message) const;

    const LiveBoard& board_;
    std::deque<QStringList> rows_;
    quint64 shown_ = 0;
    bool listsMeasurements_ = false;
};

}  // namespace puente::ui
