#include "ui/traffic/send_dialog.h"

#include <QCheckBox>
#include <QPointer>
#include <QPushButton>

#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/traffic/dissect.h"
#include "protocols/base/checksum.h"
#include "ui/control/control_button.h"
#include "ui/widgets/basics.h"

namespace puente::ui {
namespace {

QByteArray withCrc(const QByteArray& bytes) {
    Buffer<2> crc;
    crc.little(crc16(asBytes(bytes)), 2);
    return bytes + toByteArray(crc.bytes());
}

/// As a request, and as this board will take it.
QString meaningOf(const QByteArray& bytes, const LiveBoard& board) {
    QStringList lines{hexText(bytes)};
    for (TrafficFrame frame : framesIn(bytes)) {
        if (frame.protocol == Protocol::ModbusRtu && board.can().speaksDialect &&
            frame.slave() == board.entry().slave)
            frame.protocol = Protocol::Direct;
        if (frame.protocol == Protocol::Direct) frame.isReply = false;
        lines << dissect(frame).summary;
    }
    return lines.join(u'\n');
}

}  // namespace

SendDialog::SendDialog(LiveBoard& board, const QByteArray& typed, QWidget* parent) : QDialog(parent) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Send by hand"));
    QLabel* meaning = makeParagraph();
    meaning->setObjectName("meaning");
    auto* addCrc = named<QCheckBox>("addCrc");
    addCrc->setText(tr("Add a Modbus CRC"));
    auto* outcome = new Notice("outcome");
    outcome->say(Notice::Kind::Warning, tr("Every board on the line hears it, and it may operate equipment "
                                           "or change settings. It is sent once, unchecked."));
    QPushButton* close = makeButton(tr("Cancel"), "close");
    QPushButton* send = makeButton(tr("Send"), "send");
    markSending(send, true);
    for (QPushButton* button : {close, send}) button->setAutoDefault(false);  // Enter must never send.
    auto* layout = makeLayout<QVBoxLayout>(this, 16, 10);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addStrut(560);
    layout->addWidget(makeParagraph(fill("%1: %2", board.entry().name, windowTitle()), "title"));
    layout->addWidget(makeParagraph(board.endpoint().text(), "muted"));
    for (QWidget* widget : std::initializer_list<QWidget*>{meaning, addCrc, outcome})
        layout->addWidget(widget);
    layout->addLayout(makeButtonRow({close, send}));
    close->setFocus();
    send->setEnabled(false);
    QTimer::singleShot(kArmingTime, send, [send] { send->setEnabled(true); });

    const auto bytes = [typed, addCrc] { return addCrc->isChecked() ? withCrc(typed) : typed; };
    const auto describe = [meaning, bytes, &board] { meaning->setText(meaningOf(bytes(), board)); };
    describe();
    connect(addCrc, &QCheckBox::toggled, &board, describe);
    connect(&board, &QObject::destroyed, this, &QDialog::reject);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(send, &QPushButton::clicked, &board, [&board, bytes, send, close, addCrc, outcome] {
        send->hide();
        addCrc->setEnabled(false);
        close->setText(tr("Close"));
        outcome->say(Notice::Kind::Info, tr("Sending…"));
        board.sendByHand(bytes(), [outcome = QPointer(outcome)](const Result<void>& sent) {
            if (outcome)
                outcome->say(sent ? Notice::Kind::Info : Notice::Kind::Error,
                             sent ? tr("Sent. Any reply is in the traffic.") : sent.error().message);
        });
    });
}

}  // namespace puente::ui
