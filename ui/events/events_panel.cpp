#include "ui/events/events_panel.h"

#include <QCheckBox>
#include <QPushButton>
#include <QSettings>
#include <QSortFilterProxyModel>
#include <QTabBar>
#include <QTableView>
#include <QToolButton>

#include "ui/events/events_model.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"

namespace puente::ui {

class EventsPanel::Filter final : public QSortFilterProxyModel {
public:
    Filter(const EventLog& log, QObject* parent)
        : QSortFilterProxyModel(parent), events_(new EventsModel(log, this)) {
        QSortFilterProxyModel::setSourceModel(events_);
        QSortFilterProxyModel::sort(EventsModel::State);
    }

    const LogEntry& entryAt(const QModelIndex& index) const {
        return events_->entryAt(mapToSource(index).row());
    }

    void showOnlyOpen(bool onlyOpen) {
        onlyOpen_ = onlyOpen;
        invalidateFilter();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override {
        const LogEntry& entry = events_->entryAt(row);
        return !onlyOpen_ || entry.isActive() || entry.needsAcknowledgement();
    }

    /// Active alarms come first, then those that wait to be acknowledged, and then the rest. Each has its
    /// newest first.
    bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
        const auto placeOf = [this](int row) {
            const LogEntry& entry = events_->entryAt(row);
            return std::tuple(!entry.isActive(), !entry.isActive() && !entry.needsAcknowledgement(), row);
        };
        return placeOf(left.row()) < placeOf(right.row());
    }

private:
    EventsModel* events_;
    bool onlyOpen_ = false;
};

EventsPanel::EventsPanel(EventLog& log, QWidget* traffic)
    : log_(log),
      filter_(new Filter(log, this)),
      fold_(new QToolButton),
      tabs_(named<QTabBar>("logs")),
      traffic_(traffic),
      table_(makeTable("events", tr("Alarms and events"))),
      summary_(makeLabel()),
      acknowledge_(makeButton(tr("Acknowledge"), "acknowledge")),
      acknowledgeAll_(makeButton(tr("Acknowledge all"), "acknowledgeAll")) {
    fold_->setAccessibleName(tr("Fold or unfold"));
    fold_->setObjectName("fold");
    fold_->setToolTip(fold_->accessibleName());
    tabs_->setAccessibleName(tr("View"));
    tabs_->setDrawBase(false);
    tabs_->setUsesScrollButtons(false);
    tabs_->addTab(table_->accessibleName());
    tabs_->addTab(tr("Traffic"));
    fold_->setAutoRaise(true);
    fold_->setIconSize({10, 10});
    table_->setModel(filter_);
    fitColumns(table_);
    auto* onlyOpen = new QCheckBox(tr("Only open alarms"));
    onlyOpen->setObjectName("onlyOpen");
    onlyOpen->setToolTip(plainTip(tr("Show only alarms that are active or not yet acknowledged")));

    auto* top = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    top->addWidget(fold_);
    top->addWidget(tabs_);
    top->addWidget(summary_, 1);
    top->addWidget(onlyOpen);
    top->addWidget(acknowledge_);
    top->addWidget(acknowledgeAll_);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 4);
    layout->addLayout(top);
    layout->addWidget(table_);
    layout->addWidget(traffic_);

    const auto acknowledgeSelected = [this] {
        const EventLog::Batch batch(log_);
        for (const quint64 id : selectedAlarms()) log_.acknowledge(id);
    };
    connect(fold_, &QToolButton::clicked, this, [this] {
        const bool wasFolded = table_->isHidden() && traffic_->isHidden();
        setExpanded(wasFolded);
        QSettings().setValue("eventsFolded", !wasFolded);
        Q_EMIT trafficShown(tabs_->currentIndex() != 0);
    });
    connect(tabs_, &QTabBar::currentChanged, this, [this, onlyOpen](int tab) {
        onlyOpen->setVisible(tab == 0);
        acknowledge_->setVisible(tab == 0);
        setExpanded(true);
        Q_EMIT trafficShown(tab != 0);
    });
    connect(onlyOpen, &QCheckBox::toggled, filter_, &Filter::showOnlyOpen);
    connect(acknowledge_, &QPushButton::clicked, this, acknowledgeSelected);
    connect(acknowledgeAll_, &QPushButton::clicked, &log, &EventLog::acknowledgeAll);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &EventsPanel::refresh,
            Qt::QueuedConnection);
    connect(&log, &EventLog::changed, this, &EventsPanel::refresh);
    setExpanded(!QSettings().value("eventsFolded").toBool());
    refresh();
}

std::vector<quint64> EventsPanel::selectedAlarms() const {
    std::vector<quint64> ids;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        const LogEntry& entry = filter_->entryAt(index);
        if (entry.needsAcknowledgement()) ids.push_back(entry.id);
    }
    return ids;
}

void EventsPanel::showTraffic() {
    tabs_->setCurrentIndex(1);
    setExpanded(true);
}

void EventsPanel::refresh() {
    const auto active = static_cast<int>(std::ranges::count_if(log_.entries(), &LogEntry::isActive));
    const int waiting = log_.unacknowledgedCount();
    QString text = active == 0 ? tr("No active alarms") : tr("%n active", nullptr, active);
    if (waiting > 0) text += ", " + tr("%n to acknowledge", nullptr, waiting);
    summary_->setText(text);
    setRole(summary_, waiting > 0 ? "error" : "muted");
    acknowledge_->setEnabled(!selectedAlarms().empty());
    acknowledgeAll_->setEnabled(waiting > 0);
}

void EventsPanel::setExpanded(bool expanded) {
    table_->setHidden(!expanded || tabs_->currentIndex() != 0);
    traffic_->setHidden(!expanded || tabs_->currentIndex() == 0);
    fold_->setArrowType(expanded ? Qt::DownArrow : Qt::RightArrow);
    setMaximumHeight(expanded ? QWIDGETSIZE_MAX
                              : std::max(tabs_->sizeHint().height(), acknowledge_->sizeHint().height()) + 2);
}

}  // namespace puente::ui
