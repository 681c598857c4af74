#include "ui/overview/panel.h"

#include "core/model/relay_points.h"

namespace puente::ui {

void OverviewPanel::refresh() {
    if (board_.snapshot().map != map_) return;
    for (const auto& [index, widget] : widgets_) {
        const Point& point = points()[index];
        widget->setStatus(
            statusOf(point, reading(index), log_.isUnacknowledged(board_.entry().name, point.name)));
    }
    refreshDetails();
}

std::optional<std::size_t> OverviewPanel::find(modbus::Table table, unsigned address) const {
    return findPlace(*map_, {table, static_cast<u16>(address)});
}

std::optional<double> OverviewPanel::liveNumber(std::optional<std::size_t> index) const {
    return index && reading(*index).isGood() ? toNumber(reading(*index).value) : std::nullopt;
}

QString OverviewPanel::liveText(std::optional<std::size_t> index) const {
    return index && reading(*index).isGood() ? valueText(reading(*index).value, points()[*index].unit)
                                             : valueText({});
}

void OverviewPanel::watch(std::size_t index, PointWidget* widget) {
    widgets_.emplace_back(index, widget);
    connect(widget, &QAbstractButton::clicked, this,
            [this, index] { log_.acknowledgePoint(board_.entry().name, points()[index].name); });
}

}  // namespace puente::ui
