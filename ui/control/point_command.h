#pragma once

#include "core/live/live_board.h"

class QWidget;

namespace puente::ui {

/// Opens the dialog that writes to a point: by an IEC command where the board takes that, or else by Modbus.
void openCommandFor(LiveBoard& board, const Point& point, QWidget* parent);

}  // namespace puente::ui
