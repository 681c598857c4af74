#pragma once

#include <QDialog>

#include "core/live/live_board.h"

namespace puente::ui {

/// Confirms bytes that the user has typed, with what they mean, and sends them once.
class SendDialog : public QDialog {
    Q_OBJECT

public:
    SendDialog(LiveBoard& board, const QByteArray& typed, QWidget* parent);
};

}  // namespace puente::ui
