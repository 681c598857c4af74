#pragma once

#include <QWidget>

#include "core/live/live_board.h"

class QLabel;
class QPushButton;
class QTableView;

namespace puente::ui {

class PointsPage : public QWidget {
    Q_OBJECT

public:
    PointsPage(LiveBoard& board, const EventLog& log);

private:
    void describeMap();
    void dropMap();
    /// Null unless the chosen point can be written now.
    const Point* pointToWrite() const;
    void offerWrite();
    void write();

    LiveBoard& board_;
    QTableView* table_;
    QLabel* source_;
    QPushButton* dropMap_;
    QPushButton* write_;
};

}  // namespace puente::ui
