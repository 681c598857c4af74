#include "ui/control/point_command.h"

#include "core/base/text.h"
#include "core/model/iec_values.h"
#include "ui/control/write_dialog.h"
#include "ui/iec/request_dialog.h"
#include "ui/iec/request_form.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {

void openCommandFor(LiveBoard& board, const Point& point, QWidget* parent) {
    const Snapshot& snapshot = board.snapshot();
    if (!point.iec || !point.iec->isCommand() || !snapshot.station ||
        (point.modbus && !snapshot.can.isReadByIec)) {
        WriteDialog::openForPoint(board, point, {}, parent);
        return;
    }
    if (snapshot.isMirrored) {
        showError(parent, Text::tr("The gateway's Modbus TCP port carries no commands."),
                  Text::tr("To send one, connect to its IEC 104 port as an outstation."));
        return;
    }
    const iec::TypeId type = typeOf(*point.iec);
    auto* form =
        new RequestForm(suits(IecUse::Command, type) ? IecUse::Command : IecUse::SetPoint, snapshot.map);
    form->choose(point.iec->ioa, type);
    (new RequestDialog(board, point.title(), form, true, parent))->open();
}

}  // namespace puente::ui
