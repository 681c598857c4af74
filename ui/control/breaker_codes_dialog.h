#pragma once

#include <QDialog>

#include "core/live/live_board.h"

namespace puente::ui {

/// Asks which values trip and close the breaker of an original MISERC card. It sends nothing.
class BreakerCodesDialog : public QDialog {
    Q_OBJECT

public:
    BreakerCodesDialog(LiveBoard& board, QWidget* parent);
};

}  // namespace puente::ui
