#pragma once

#include <QScrollArea>

#include "ui/overview/panels.h"

namespace puente::ui {

class OverviewPage : public QScrollArea {
public:
    OverviewPage(const LiveBoard& board, EventLog& log);

private:
    void rebuild();

    const LiveBoard& board_;
    EventLog& log_;
};

}  // namespace puente::ui
