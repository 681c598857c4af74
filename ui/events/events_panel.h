#pragma once

#include <QWidget>

#include "core/live/event_log.h"

class QLabel;
class QPushButton;
class QTabBar;
class QTableView;
class QToolButton;

namespace puente::ui {

/// The site's alarms and events, with the traffic on a second tab. It folds down to its heading, which still
/// counts the alarms.
class EventsPanel : public QWidget {
    Q_OBJECT

public:
    EventsPanel(EventLog& log, QWidget* traffic);

    void showTraffic();

Q_SIGNALS:
    void trafficShown(bool isShown);

private:
    class Filter;

    std::vector<quint64> selectedAlarms() const;
    void refresh();
    void setExpanded(bool expanded);

    EventLog& log_;
    Filter* filter_;
    QToolButton* fold_;
    QTabBar* tabs_;
    QWidget* traffic_;
    QTableView* table_;
    QLabel* summary_;
    QPushButton* acknowledge_;
    QPushButton* acknowledgeAll_;
};

}  // namespace puente::ui
