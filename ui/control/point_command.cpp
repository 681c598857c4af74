#include "ui/control/point_command.h"

#include "core/model/iec_values.h"
#include "ui/control/write_dialog.h"
#include "ui/iec/request_dialog.h"
#include "ui/iec/request_form.h"

namespace puente::ui {

void openCommandFor(LiveBoard& board, const Point& point, QWidget* parent) {
    const Snapshot& snapshot = board.snapshot();
    if (!point.iec || !point.iec->isCommand() || !snapshot.station ||
        (point.modbus && !snapshot.can.isReadByIec)) {
        WriteDialog::openForPoint(board, point, {}, parent);
        return;
    }
    const iec::TypeId type = typeOf(*point.iec);
    auto* form =
        new RequestForm(suits(IecUse::Command, type) ? IecUse::Command : IecUse::SetPoint, snapshot.map);
    form->choose(point.iec->ioa, type);
    (new RequestDialog(board, point.title(), form, true, parent))->open();
}

}  // namespace puente::ui
