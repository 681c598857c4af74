#pragma once

#include <QWidget>

#include "core/live/live_board.h"

namespace puente::ui {

/// The Overview of one board with one map. It has to be made again when either changes.
class OverviewPanel : public QWidget {
public:
    virtual void refresh() = 0;
};

/// An annunciator for a generator, phase bars for a relay, and states and values for anything else.
OverviewPanel* makePanel(const LiveBoard& board, EventLog& log);

}  // namespace puente::ui
