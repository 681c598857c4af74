#include "ui/settings/relay_settings.h"

#include <QGridLayout>
#include <QPushButton>

#include "core/base/text.h"
#include "ui/control/control_button.h"
#include "ui/control/write_dialog.h"
#include "ui/theme/theme.h"
#include "ui/widgets/point_status.h"

namespace puente::ui {

RelaySettings::RelaySettings(LiveBoard& board) : Card(tr("Settings in the relay")), board_(board) {
    body().addWidget(makeParagraph(tr("These change how the relay protects the feeder, so they need control. "
                                      "Each is written by itself."),
                                   "muted"));
    connect(&board, &LiveBoard::updated, this, &RelaySettings::refresh);
    refresh();
}

void RelaySettings::rebuild() {
    map_ = board_.snapshot().map;
    values_.clear();
    rows_ = std::make_unique<QWidget>();
    auto* grid = makeLayout<QGridLayout>(rows_.get(), 0, 2);
    grid->setHorizontalSpacing(14);
    grid->setColumnStretch(4, 1);
    for (std::size_t i = 0; i < map_->points.size(); ++i) {
        const Point& point = map_->points[i];
        if (point.access != Access::ReadWrite || point.writeRule.operates) continue;
        const auto line = static_cast<int>(values_.size());
        values_.emplace_back(i, makeLabel());
        values_.back().second->setObjectName("relay." + point.name);
        QPushButton* change = makeButton(tr("Change…"), qPrintable("change." + point.name));
        change->setAccessibleName(fill(tr("Change %1"), point.title()));
        requireControl(change, board_);
        connect(change, &QPushButton::clicked, this,
                [this, point] { WriteDialog::openForPoint(board_, point, {}, this); });
        grid->addWidget(makeLabel(fontMetrics().elidedText(point.title(), Qt::ElideRight, 330)), line, 0);
        grid->addWidget(makeLabel(allowedText(point), "muted"), line, 3);
        grid->addWidget(values_.back().second, line, 1, Qt::AlignRight);
        grid->addWidget(change, line, 2);
    }
    body().addWidget(rows_.get());
}

void RelaySettings::refresh() {
    if (map_ != board_.snapshot().map) rebuild();
    for (const auto& [index, label] : values_) {
        const PointStatus status = statusOf(map_->points[index], board_.snapshot().readings[index], false);
        label->setText((status.value + "  " + status.words).trimmed());
        setRole(label, status.kind == PointStatus::Kind::NotLive ? "muted" : "heading");
    }
}

}  // namespace puente::ui
