#pragma once

#include <QComboBox>

namespace puente::ui {

/// The computer's serial ports, or whatever is typed.
class PortBox : public QComboBox {
    Q_OBJECT

public:
    /// It starts at the port that was last remembered.
    PortBox();

    void listPorts();
    QString port() const;
    void remember() const;
};

}  // namespace puente::ui
