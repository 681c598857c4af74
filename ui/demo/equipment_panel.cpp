#include "ui/demo/equipment_panel.h"

#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

#include "core/sim/simulator.h"

namespace puente::ui {
namespace {

using Work = std::function<void(const QString& value)>;

QWidget* makeControl(const Control& control, const Work& work) {
    const QString label = withoutShortcut(control.label);
    if (control.kind == Control::Kind::Button) {
        auto* button = new QPushButton(label);
        QObject::connect(button, &QPushButton::clicked, button, [work] { work("on"); });
        return button;
    }
    if (control.kind == Control::Kind::Number) {
        auto* box = new QSpinBox;
        box->setAccessibleName(control.label);
        box->setPrefix(control.label + ": ");
        box->setRange(control.min, control.max);
        box->setValue(control.value);
        box->setKeyboardTracking(false);
        QObject::connect(box, &QSpinBox::valueChanged, box,
                         [work](int value) { work(QString::number(value)); });
        return box;
    }
    auto* box = new QCheckBox(label);
    box->setToolTip(plainTip(control.label));
    box->setChecked(control.value != 0);
    QObject::connect(box, &QCheckBox::toggled, box, [work](bool on) { work(on ? "on" : "auto"); });
    return box;
}

}  // namespace

EquipmentPanel::EquipmentPanel(Simulator& simulator, std::size_t board) : Card(tr("Simulated equipment")) {
    body().setSpacing(3);
    auto* failure = new Notice("equipmentFailure");
    for (const Control& control : simulator.controls(board)) {
        QWidget* widget =
            makeControl(control, [&simulator, board, failure, name = control.name](const QString& value) {
                const Result<void> done = simulator.set(name, value, board);
                failure->say(Notice::Kind::Error, done ? QString() : done.error().message);
            });
        widget->setObjectName("work." + control.name);
        body().addWidget(widget);
    }
    body().addWidget(failure);
}

}  // namespace puente::ui
