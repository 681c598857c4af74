#pragma once

#include <QScrollArea>

#include "ui/overview/panel.h"

namespace puente::ui {

class OverviewPage : public QScrollArea {
public:
    OverviewPage(LiveBoard& board, EventLog& log);

private:
    void rebuild();

    LiveBoard& board_;
    EventLog& log_;
};

}  // namespace puente::ui
