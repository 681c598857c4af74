#include "ui/settings/wiring_diagram.h"

#include <QDialog>
#include <QPainter>
#include <QPushButton>

#include "core/base/text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"

namespace puente::ui {
namespace {

/// One input, between the generator's battery at the left and the board's terminals at the right.
class InputWiring final : public QWidget {
public:
    enum Terminal : quint8 { PositiveCommon, PositiveInput, NegativeInput, NegativeCommon };

    /// The alarm's contact is in the wire to `switched`, which is one of the other two.
    InputWiring(Terminal toPositive, Terminal toNegative, Terminal switched)
        : toPositive_(toPositive), toNegative_(toNegative), switched_(switched) {
        setMinimumSize(190, 4 * kRow + 8);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Colors& c = colors();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QStringList names{Text::tr("Common +"), Text::tr("Input +"), Text::tr("Input −"),
                                Text::tr("Common −")};
        int widest = 0;
        for (const QString& name : names) widest = std::max(widest, fontMetrics().horizontalAdvance(name));
        const int edge = std::min(width(), 250) - widest - 20;
        painter.setPen(c.border);
        painter.setBrush(c.window);
        painter.drawRoundedRect(QRect(edge, 1, widest + 18, 4 * kRow + 6), 4, 4);
        drawWire(painter, toPositive_, kMiddle - 3, edge);
        drawWire(painter, toNegative_, kMiddle + 3, edge);
        painter.drawLine(kBattery - 10, kMiddle - 3, kBattery + 10, kMiddle - 3);
        painter.drawLine(kBattery - 5, kMiddle + 3, kBattery + 5, kMiddle + 3);
        painter.drawText(QRect(0, kMiddle - 19, kBattery - 3, 16), Qt::AlignCenter, "+");
        painter.drawText(QRect(0, kMiddle + 3, kBattery - 3, 16), Qt::AlignCenter, "−");
        for (int terminal = PositiveCommon; terminal <= NegativeCommon; ++terminal) {
            const bool isUsed = terminal == toPositive_ || terminal == toNegative_;
            painter.setPen(isUsed ? c.text : c.muted);
            painter.setBrush(isUsed ? c.text : c.card);
            painter.drawEllipse(QPoint(edge, rowOf(terminal)), 4, 4);
            painter.drawText(QRect(edge + 11, rowOf(terminal) - kRow / 2, widest + 4, kRow), Qt::AlignVCenter,
                             names[terminal]);
        }
    }

private:
    static constexpr int kRow = 32;
    static constexpr int kMiddle = 2 * kRow + 4;
    static constexpr int kBattery = 16;

    static int rowOf(int terminal) { return terminal * kRow + kRow / 2 + 4; }

    void drawWire(QPainter& painter, Terminal terminal, int pole, int edge) const {
        const int y = rowOf(terminal);
        const int middle = (kBattery + edge) / 2;
        const int gap = terminal == switched_ ? 11 : 0;
        painter.setPen(QPen(colors().text, 1.6));
        painter.drawLine(kBattery, pole, kBattery, y);
        painter.drawLine(kBattery, y, middle - gap, y);
        painter.drawLine(middle + gap, y, edge, y);
        if (gap == 0) return;
        painter.drawLine(middle - gap, y, middle + gap, y - 9);
        painter.drawText(QRect(middle - 36, y < kMiddle ? y - 29 : y + 3, 72, 18), Qt::AlignCenter,
                         Text::tr("Alarm"));
    }

    Terminal toPositive_;
    Terminal toNegative_;
    Terminal switched_;
};

}  // namespace

QWidget* makeWiringCard() {
    using enum InputWiring::Terminal;
    auto* card = new Card(Text::tr("Wiring the inputs"));
    card->setObjectName("wiring");
    auto* ways = makeLayout<QHBoxLayout>(nullptr, 0, 14);
    const auto add = [ways](const QString& title, const QString& how, InputWiring* drawing) {
        drawing->setAccessibleName(title);
        drawing->setAccessibleDescription(how);
        auto* column = makeLayout<QVBoxLayout>(nullptr, 0, 4);
        column->addWidget(makeLabel(title, "heading"));
        column->addWidget(drawing);
        column->addWidget(makeParagraph(how, "muted"));
        column->addStretch();
        ways->addLayout(column, 1);
    };
    add(Text::tr("Two wires each"), Text::tr("Neither common is connected."),
        new InputWiring(PositiveInput, NegativeInput, PositiveInput));
    add(Text::tr("Active low"),
        Text::tr("Only the positive common. Each alarm goes to its negative terminal."),
        new InputWiring(PositiveCommon, NegativeInput, NegativeInput));
    add(Text::tr("Active high"),
        Text::tr("Only the negative common. Each alarm goes to its positive terminal."),
        new InputWiring(PositiveInput, NegativeCommon, PositiveInput));
    auto* warning = new Notice("wiringWarning");
    warning->say(Notice::Kind::Warning,
                 Text::tr("Never connect both commons. Wire all inputs in the same way."));
    card->body().addLayout(ways);
    card->body().addWidget(warning);
    card->body().addWidget(makeParagraph(Text::tr("An input takes 12 to 60 V. In all three ways its bit is 1 "
                                                  "during the alarm, so active low needs no inversion."),
                                         "muted"));
    return card;
}

QPushButton* makeWiringButton() {
    QPushButton* button = makeButton(Text::tr("Wiring…"), "showWiring");
    QObject::connect(button, &QPushButton::clicked, button, [button] {
        auto* dialog = button->findChild<QDialog*>();
        if (dialog == nullptr) {
            dialog = new QDialog(button);
            dialog->setWindowTitle(Text::tr("Wiring the inputs"));
            auto* layout = makeLayout<QVBoxLayout>(dialog, 8, 8);
            layout->addStrut(760);
            layout->addWidget(makeWiringCard());
            QPushButton* close = makeButton(Text::tr("Close"), "closeWiring");
            QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::reject);
            layout->addLayout(makeButtonRow({close}));
        }
        dialog->show();
        dialog->raise();
    });
    return button;
}

}  // namespace puente::ui
