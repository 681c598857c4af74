#include "ui/theme/flat_style.h"

#include <QDialogButtonBox>
#include <QPainter>
#include <QStyleOption>

#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

namespace puente::ui {
namespace {

constexpr double kCorner = 4;

/// While it lives, the painter smooths its lines. It then gets its old state back.
class Smooth {
public:
    explicit Smooth(QPainter& painter) : painter_(painter) {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
    }
    ~Smooth() { painter_.restore(); }
    Smooth(const Smooth&) = delete;
    Smooth& operator=(const Smooth&) = delete;

private:
    QPainter& painter_;
};

bool isOn(const QStyleOption& option, QStyle::StateFlag flag) {
    return option.state.testFlag(flag);
}

QColor edgeOf(const QStyleOption& option) {
    if (!isOn(option, QStyle::State_Enabled)) return colors().border;
    return isOn(option, QStyle::State_HasFocus) ? colors().accent : colors().edge();
}

QColor markOf(const QStyleOption& option) {
    return isOn(option, QStyle::State_Enabled) ? colors().muted : colors().border;
}

void drawBox(QPainter& painter, const QRect& rect, const QColor& surface, const QColor& edge,
             double corner = kCorner) {
    const Smooth smooth(painter);
    painter.setPen(edge);
    painter.setBrush(surface);
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), corner, corner);
}

void drawField(QPainter& painter, const QStyleOption& option) {
    drawBox(painter, option.rect, isOn(option, QStyle::State_Enabled) ? colors().card : colors().window,
            edgeOf(option));
}

void drawButton(QPainter& painter, const QStyleOption& option) {
    const Colors& c = colors();
    QColor surface = isOn(option, QStyle::State_MouseOver) ? c.tint(c.accent, 0.08F) : c.card;
    if (isOn(option, QStyle::State_Sunken) || isOn(option, QStyle::State_On))
        surface = c.tint(c.accent, 0.2F);
    drawBox(painter, option.rect, isOn(option, QStyle::State_Enabled) ? surface : c.window, edgeOf(option));
}

/// `height` is negative for one that points up.
void drawChevron(QPainter& painter, const QRect& place, double height, const QColor& ink) {
    const Smooth smooth(painter);
    painter.setPen(QPen(ink, 1.4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    const double half = std::abs(height);
    painter.drawPolyline(QPolygonF({{-half, -height / 2}, {0, height / 2}, {half, -height / 2}})
                             .translated(QRectF(place).center()));
}

void drawTick(QPainter& painter, const QStyleOption& option, bool isRound) {
    const Colors& c = colors();
    const bool isSet = isOn(option, QStyle::State_On) || isOn(option, QStyle::State_NoChange);
    const QColor strong = isOn(option, QStyle::State_Enabled) ? c.accent : c.edge();
    const QRectF box(option.rect);
    drawBox(painter, option.rect, isSet ? strong : c.card, isSet ? strong : markOf(option),
            isRound ? box.width() / 2 : 3);
    if (!isSet) return;
    const Smooth smooth(painter);
    painter.translate(box.center());
    painter.scale(box.width() / 14, box.height() / 14);
    painter.setPen(QPen(c.card, isRound ? 5 : 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (isRound) {
        painter.drawPoint(QPointF());
    } else {
        painter.drawPolyline(isOn(option, QStyle::State_On) ? QPolygonF({{-3.5, 0.3}, {-1, 2.8}, {3.5, -2.7}})
                                                            : QPolygonF{QPointF(-3.5, 0), QPointF(3.5, 0)});
    }
}

void drawProgress(QPainter& painter, const QStyleOptionProgressBar& bar) {
    const QColor ink = colors().tint(colors().accent, 0.45F);
    QRect done = bar.rect;
    if (bar.maximum > bar.minimum)
        done.setWidth(static_cast<int>(qint64{done.width()} * (bar.progress - bar.minimum) /
                                       (bar.maximum - bar.minimum)));
    if (done.width() > 0) drawBox(painter, done, ink, ink);
}

}  // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    switch (element) {
        case PE_PanelButtonCommand: drawButton(*painter, *option); break;
        case PE_IndicatorCheckBox:
        case PE_IndicatorItemViewItemCheck: drawTick(*painter, *option, false); break;
        case PE_IndicatorRadioButton: drawTick(*painter, *option, true); break;
        default: QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
    if (element == CE_ProgressBarGroove) {
        drawBox(*painter, option->rect, colors().card, colors().border);
    } else if (element == CE_ProgressBarContents && bar != nullptr) {
        drawProgress(*painter, *bar);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void FlatStyle::drawScrollBar(const QStyleOptionComplex& option, QPainter& painter,
                              const QWidget* widget) const {
    const Colors& c = colors();
    painter.fillRect(option.rect, c.window);
    const QColor ink = c.tint(c.muted, isOn(option, State_MouseOver) ? 0.7F : 0.45F);
    const QRect slider = subControlRect(CC_ScrollBar, &option, SC_ScrollBarSlider, widget);
    drawBox(painter, slider.adjusted(3, 3, -3, -3), ink, ink, 3);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const {
    const auto placeOf = [&](SubControl part) { return subControlRect(control, option, part, widget); };
    if (control == CC_ComboBox) {
        drawField(*painter, *option);
        drawChevron(*painter, placeOf(SC_ComboBoxArrow), 3.5, markOf(*option));
    } else if (control == CC_SpinBox) {
        drawField(*painter, *option);
        drawChevron(*painter, placeOf(SC_SpinBoxUp), -3, markOf(*option));
        drawChevron(*painter, placeOf(SC_SpinBoxDown), 3, markOf(*option));
    } else if (control == CC_ScrollBar) {
        drawScrollBar(*option, *painter, widget);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    const QSize fusion = QProxyStyle::sizeFromContents(type, option, size, widget);
    // Fusion leaves a long text no room at the sides of its button, and lets the ticks of a list touch.
    if (type == CT_PushButton)
        return QProxyStyle::sizeFromContents(type, option, size + QSize(10, 0), widget);
    return type == CT_ItemViewItem && widget != nullptr && widget->inherits("QListView")
               ? fusion + QSize(0, 4)
               : fusion;
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText) return 0;
    // As in our own dialogs: Cancel, and then the button that acts.
    if (hint == SH_DialogButtonLayout) return QDialogButtonBox::GnomeLayout;
    return QProxyStyle::styleHint(hint, option, widget, data);
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    return metric == PM_MessageBoxIconSize ? 36 : QProxyStyle::pixelMetric(metric, option, widget);
}

QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const {
    switch (icon) {
        case SP_MessageBoxInformation: return iconOf(Icon::Information);
        case SP_MessageBoxQuestion: return iconOf(Icon::Question);
        case SP_MessageBoxWarning: return iconOf(Icon::Warning);
        case SP_MessageBoxCritical: return iconOf(Icon::Error);
        case SP_LineEditClearButton: return iconOf(Icon::Clear);
        default: return QProxyStyle::standardIcon(icon, option, widget);
    }
}

}  // namespace puente::ui
