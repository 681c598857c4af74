#pragma once

#include "core/live/live_board.h"

namespace puente::ui {

/// Asks for a file, and shows the board through that map. A file with an error changes nothing, and no import
/// writes to the board.
void importMap(QWidget* parent, LiveBoard& board, EventLog& log, const std::function<void()>& imported);

/// Whether the board's addresses are known: from the board itself, or from an imported map.
bool canExportMap(const LiveBoard& board);
void exportMap(QWidget* parent, const LiveBoard& board, EventLog& log);

}  // namespace puente::ui
