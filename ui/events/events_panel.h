#pragma once

#include <QWidget>

#include "core/live/event_log.h"

class QLabel;
class QPushButton;
class QTableView;
class QToolButton;

namespace puente::ui {

/// The site's alarms and events. It folds down to its heading, which still counts the alarms.
class EventsPanel : public QWidget {
    Q_OBJECT

public:
    explicit EventsPanel(EventLog& log);

private:
    class Filter;

    std::vector<quint64> selectedAlarms() const;
    void refresh();
    void setExpanded(bool expanded);

    EventLog& log_;
    Filter* filter_;
    QToolButton* fold_;
    QTableView* table_;
    QLabel* summary_;
    QPushButton* acknowledge_;
    QPushButton* acknowledgeAll_;
};

}  // namespace puente::ui
