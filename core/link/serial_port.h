#pragma once

#include <vector>

#include "core/base/result.h"
#include "protocols/base/line_format.h"

class QSerialPort;

namespace puente {

struct SerialPortEntry {
    QString path;
    QString description;
};

/// The serial ports that this computer has now, USB adapters first.
std::vector<SerialPortEntry> serialPorts();

/// The error tells a missing port from a busy or a forbidden one, and says what to do.
Result<void> openSerialPort(QSerialPort& port, const QString& name, const LineFormat& format);

}  // namespace puente
