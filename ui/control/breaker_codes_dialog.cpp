#include "ui/control/breaker_codes_dialog.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include "core/base/text.h"
#include "ui/widgets/basics.h"

namespace puente::ui {

BreakerCodesDialog::BreakerCodesDialog(LiveBoard& board, QWidget* parent) : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Trip and close values"));
    auto* trip = named<QLineEdit>("tripValue");
    auto* close = named<QLineEdit>("closeValue");
    if (const std::optional<BreakerCodes> codes = board.entry().breakerCodes) {
        trip->setText(asText(codes->trip));
        close->setText(asText(codes->close));
    }
    auto* form = makeLayout<QFormLayout>(nullptr, 0, 8);
    for (const auto& [field, label] :
         {std::pair(trip, Text::tr("The value that trips")), {close, Text::tr("The value that closes")}}) {
        field->setAccessibleName(label);
        form->addRow(label, field);
    }
    auto* problem = new Notice("codesProblem");
    QPushButton* cancel = makeButton(tr("Cancel"), "cancel");
    QPushButton* keep = makeButton(tr("Keep with the site"), "keepCodes", "primary");

    auto* layout = makeLayout<QVBoxLayout>(this, 16, 10);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addStrut(500);
    layout->addWidget(makeParagraph(fill("%1: %2", board.entry().name, windowTitle()), "title"));
    layout->addWidget(makeParagraph(
        tr("Which values an original card takes in BTC (register 40008) is not documented. Copy them from "
           "the SCADA system that works this breaker. If they are swapped, Trip will close it.")));
    layout->addLayout(form);
    layout->addWidget(problem);
    layout->addLayout(makeButtonRow({cancel, keep}));
    keep->setDefault(true);

    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(keep, &QPushButton::clicked, this, [this, &board, trip, close, problem] {
        const Result<BreakerCodes> codes = parseBreakerCodes(trip->text(), close->text());
        if (!codes) {
            problem->say(Notice::Kind::Error, codes.error().message);
            return;
        }
        board.setBreakerCodes(*codes);
        accept();
    });
}

}  // namespace puente::ui
