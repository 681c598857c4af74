#include "ui/settings/dip_switches.h"

#include <QPainter>

#include "core/base/text.h"
#include "ui/theme/theme.h"

namespace puente::ui {
namespace {

constexpr int kPitch = 40;
constexpr int kRim = 12;
constexpr int kTextHeight = 22;
constexpr int kSlotHeight = 48;

}  // namespace

DipSwitches::DipSwitches(const std::array<bool, 8>& positions) {
    setObjectName("dipSwitches");
    setFixedSize(8 * kPitch + 2 * kRim, 3 * kTextHeight + kSlotHeight);
    setAccessibleName(Text::tr("DIP switches"));
    setPositions(positions);
}

void DipSwitches::setPositions(const std::array<bool, 8>& positions) {
    positions_ = positions;
    QStringList words;
    for (const bool on : positions) words << fill("%1 %2", words.size() + 1, QString(on ? "ON" : "OFF"));
    setAccessibleDescription(words.join(", "));
    update();
}

void DipSwitches::paintEvent(QPaintEvent* /*event*/) {
    const Colors& c = colors();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(c.accent);
    painter.drawRoundedRect(QRect(0, 0, width(), height() - kTextHeight), 5, 5);
    painter.setPen(c.card);
    painter.drawText(QRect(kRim + 8, 0, kPitch, kTextHeight), Qt::AlignVCenter, "ON");
    int number = 0;
    for (const bool on : positions_) {
        const QRect column(kRim + kPitch * number++, kTextHeight, kPitch, kSlotHeight);
        const QRect slot = column.adjusted(9, 0, -9, 0);
        painter.fillRect(slot, QColor(0x14, 0x18, 0x1D));
        painter.fillRect(slot.adjusted(2, on ? 2 : kSlotHeight / 2, -2, on ? -kSlotHeight / 2 : -2),
                         Qt::white);
        const QRect caption(column.left(), column.bottom(), kPitch, kTextHeight);
        painter.setPen(c.card);
        painter.drawText(caption, Qt::AlignCenter, QString::number(number));
        painter.setPen(on ? c.text : c.muted);
        painter.drawText(caption.translated(0, kTextHeight), Qt::AlignCenter, on ? "ON" : "OFF");
    }
}

}  // namespace puente::ui
