#include "ui/connect/port_box.h"

#include <QLineEdit>
#include <QSettings>

#include "core/link/serial_port.h"

namespace puente::ui {
namespace {

/// Between a port's path and its description.
constexpr const char* kPortSeparator = "  —  ";

}  // namespace

PortBox::PortBox() {
    setObjectName("port");
    setEditable(true);
    setInsertPolicy(QComboBox::NoInsert);
    setCompleter(nullptr);
    setAccessibleName(tr("Port"));
    setMinimumContentsLength(20);
    setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    setEditText(QSettings().value("port").toString());
    listPorts();
}

void PortBox::listPorts() {
    const QString typed = currentText();
    clear();
    for (const SerialPortEntry& entry : serialPorts())
        addItem(entry.description.isEmpty() ? entry.path : entry.path + kPortSeparator + entry.description);
    lineEdit()->setPlaceholderText(count() == 0 ? tr("No serial port found. Plug in the adapter.")
                                                : QString());
    if (!typed.isEmpty()) setEditText(typed);
}

QString PortBox::port() const {
    return currentText().section(kPortSeparator, 0, 0).trimmed();
}

void PortBox::remember() const {
    QSettings().setValue("port", port());
}

}  // namespace puente::ui
