#include "ui/trends/trend_plot.h"

#include "core/base/text.h"
#include "core/model/reading.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/plotting.h"

namespace puente::ui {
namespace {

constexpr double kBitHeight = 0.7;
constexpr double kShortestSpan = 1;
constexpr double kLongestSpan = 400 * 86'400;

/// Red and amber are left to alarms.
QColor traceColor(std::size_t place) {
    constexpr std::array<int, TrendPlot::kMostSeries> kHues{213, 140, 290, 28, 185, 325, 75, 250};
    return isDarkTheme() ? QColor::fromHsv(kHues.at(place), 130, 240)
                         : QColor::fromHsv(kHues.at(place), 225, 160);
}

void placeLine(QCPItemStraightLine& line, QPointF at, QPointF direction) {
    line.point1->setCoords(at);
    line.point2->setCoords(at + direction);
}

template <typename Item>
Item* makeItem(QCPAxisRect* area) {
    auto* item = new Item(area->parentPlot());
    item->setClipAxisRect(area);
    for (QCPItemPosition* position : item->positions())
        position->setAxes(area->axis(QCPAxis::atBottom), area->axis(QCPAxis::atLeft));
    return item;
}

QString legendText(const Series& series, double time) {
    const std::optional<double> value = series.valueAt(time);
    if (!value) return series.name + ": —";
    if (series.isBit) return series.name + ": " + (*value != 0 ? Text::tr("On") : Text::tr("Off"));
    return series.name + ": " + valueText(roundedText(*value), series.unit);
}

}  // namespace

TrendPlot::TrendPlot() : plot_(new QCustomPlot) {
    setObjectName("trendPlot");
    setAccessibleName(tr("Trends"));
    setToolTip(plainTip(
        tr("Wheel or + and −: zoom. Drag, or Page Up and Page Down: move. Arrows: cursor. Space: pause.")));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    makeLayout<QVBoxLayout>(this, 0, 0)->addWidget(plot_);
    plot_->setMinimumSize(300, 160);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setAttribute(Qt::WA_TransparentForMouseEvents);
    plot_->setLocale(numberLocale());
    plot_->setAutoAddPlottableToLegend(false);
    plot_->setNotAntialiasedElements(QCP::aePlottables |
                                     QCP::aeItems);  // Smoothing a day of samples takes seconds.
}

void TrendPlot::setTrend(const Trend& trend) {
    trend_ = &trend;
    cursor_.reset();
    build();
}

TrendPlot::Lane& TrendPlot::addLane(const Series& first) {
    auto* area = new QCPAxisRect(plot_);
    plot_->plotLayout()->addElement(plot_->plotLayout()->rowCount(), 0, area);
    area->setMinimumSize(100, 16);
    area->setMinimumMargins({0, 6, 12, 4});
    area->setMarginGroup(QCP::msLeft, lanes_.empty() ? new QCPMarginGroup(plot_)
                                                     : lanes_.front().area->marginGroup(QCP::msLeft));
    for (QCPAxis* axis : area->axes(QCPAxis::atBottom | QCPAxis::atLeft)) {
        applyTheme(*axis);
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
    }
    area->axis(QCPAxis::atBottom)->setTicker(QSharedPointer<QCPAxisTickerDateTime>::create());
    area->axis(QCPAxis::atBottom)->setTickLabels(false);
    if (first.isBit) area->axis(QCPAxis::atLeft)->setTicker(QSharedPointer<QCPAxisTickerText>::create());
    area->axis(QCPAxis::atLeft)->ticker()->setTickCount(3);
    area->axis(QCPAxis::atLeft)->setLabel(first.isBit ? QString() : first.unit);
    auto* cursor = makeItem<QCPItemStraightLine>(area);
    cursor->setPen(colors().text);
    return lanes_.emplace_back(Lane{area, cursor});
}

TrendPlot::Trace TrendPlot::addTrace(QCPAxisRect* area, std::size_t place) {
    const Series& series = trend_->series[place];
    QCPAxis* values = area->axis(QCPAxis::atLeft);
    Trace trace{plot_->addGraph(area->axis(QCPAxis::atBottom), values),
                {},
                -static_cast<double>(area->graphs().size())};
    trace.graph->setPen(traceColor(place));
    trace.graph->setAdaptiveSampling(false);  // It would close the gaps.
    for (Limit& limit : trace.limits) {
        limit = {makeItem<QCPItemStraightLine>(area), makeItem<QCPItemText>(area)};
        limit.line->setPen(QPen(traceColor(place), 1, Qt::DashLine));
        limit.label->setColor(colors().muted);
        limit.label->setLayer("axes");  // Above the lines of equal limits.
        limit.label->setBrush(colors().card);
        limit.label->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    }
    if (!series.isBit) return trace;
    trace.graph->setLineStyle(QCPGraph::lsStepLeft);
    values->ticker().dynamicCast<QCPAxisTickerText>()->addTick(
        trace.floor, fontMetrics().elidedText(series.name, Qt::ElideRight, 110));
    values->setRange(trace.floor - 0.3, -1 + kBitHeight + 0.2);
    plot_->plotLayout()->setRowStretchFactor(plot_->plotLayout()->rowCount() - 1, -trace.floor * 0.22);
    return trace;
}

void TrendPlot::addLegend() {
    auto* legend = new QCPLegend;
    caption_ = new QCPTextElement(plot_, " ", font());
    for (QCPLayoutElement* element : std::initializer_list<QCPLayoutElement*>{legend, caption_}) {
        const int row = plot_->plotLayout()->rowCount();
        plot_->plotLayout()->addElement(row, 0, element);
        plot_->plotLayout()->setRowStretchFactor(row, 0.001);
    }
    caption_->setTextColor(colors().muted);
    legend->setLayer("legend");
    legend->setBorderPen(Qt::NoPen);
    legend->setBrush(Qt::NoBrush);
    legend->setTextColor(colors().text);
    legend->setIconSize(18, 12);
    legend->setFillOrder(QCPLegend::foColumnsFirst);
    legend->setWrap(4);
    legend->setFont(font());
    for (const Trace& trace : traces_) trace.graph->addToLegend(legend);
    // Without a margin, an item cuts off the underscores of its name.
    for (int item = 0; item < legend->itemCount(); ++item) legend->item(item)->setMargins({0, 0, 0, 2});
}

void TrendPlot::build() {
    plot_->clearItems();
    plot_->clearGraphs();
    plot_->plotLayout()->clear();
    qDeleteAll(plot_->findChildren<QCPMarginGroup*>());
    plot_->plotLayout()->setRowSpacing(0);
    plot_->setBackground(colors().card);
    lanes_.clear();
    traces_.clear();
    const std::vector<Series>& all = trend_->series;
    const std::size_t count = std::min(all.size(), kMostSeries);
    traces_.resize(count);
    for (std::size_t first = 0; first < count; ++first) {
        if (traces_[first].graph != nullptr) continue;
        QCPAxisRect* area = addLane(all[first]).area;
        for (std::size_t i = first; i < count; ++i) {
            const bool sharesLane =
                all[i].isBit == all[first].isBit &&
                (all[i].isBit || (all[i].unit == all[first].unit && !all[i].unit.isEmpty()));
            if (i == first || sharesLane) traces_[i] = addTrace(area, i);
        }
    }
    if (!lanes_.empty()) lanes_.back().area->axis(QCPAxis::atBottom)->setTickLabels(true);
    addLegend();
    redraw();
}

std::vector<double> TrendPlot::drawTrace(const Series& series, const Trace& trace) {
    QList<QCPGraphData> data;
    std::vector<double> values;
    for (const TrendSample& sample : series.outline(end_ - span_, end_, std::max(width(), 100))) {
        data.append({sample.time, series.isBit ? trace.floor + sample.value * kBitHeight : sample.value});
        if (std::isfinite(sample.value)) values.push_back(sample.value);
    }
    trace.graph->data()->set(data, true);
    for (std::size_t i = 0; i < trace.limits.size(); ++i) {
        const std::optional<double> level = i == 0 ? series.high : series.low;
        const Limit& limit = trace.limits.at(i);
        limit.line->setVisible(level.has_value());
        limit.label->setVisible(level.has_value());
        if (!level) continue;
        placeLine(*limit.line, {end_, *level}, {span_, 0});
        // Side by side, since phases often have one limit.
        limit.label->position->setCoords(
            end_ - span_ * (0.99 - 0.12 * static_cast<double>(&trace - traces_.data())), *level);
        limit.label->setText(fill(i == 0 ? "%1 > %2" : "%1 < %2", series.name, *level));
        values.push_back(*level);
    }
    return values;
}

void TrendPlot::drawCursor() {
    const double newest = trend_->extent().value_or(std::pair(now_, now_)).second;
    const double time = cursor_.value_or(isPaused_ || now_ - newest > 5 ? end_ : newest);
    QStringList words;
    for (std::size_t i = 0; i < traces_.size(); ++i) {
        words << legendText(trend_->series[i], time);
        traces_[i].graph->setName(words.back());
    }
    for (const Lane& lane : lanes_) {
        lane.cursor->setVisible(cursor_.has_value());
        placeLine(*lane.cursor, {time, 0}, {0, 1});
    }
    const QString board = trend_->isVirtual ? fill(Text::tr("%1 (virtual)"), trend_->board) : trend_->board;
    const QString when =
        QCPAxisTickerDateTime::keyToDateTime(time).toString("yyyy-MM-dd HH:mm:ss.zzz").chopped(2);
    caption_->setText(traces_.empty() ? tr("Tick the points to draw.")
                                      : fill(tr("%1, values at %2"), board, when));
    setAccessibleDescription(words.join("; "));
}

void TrendPlot::redraw() {
    if (trend_ == nullptr || !isVisible()) return;
    if (!isPaused_) end_ = now_;
    if (showsAll_)
        span_ = std::max(end_ - trend_->extent().value_or(std::pair(end_, end_)).first, kShortestSpan);
    std::map<QCPAxis*, std::vector<double>> values;
    for (std::size_t i = 0; i < traces_.size(); ++i) {
        const std::vector<double> own = drawTrace(trend_->series[i], traces_[i]);
        if (!trend_->series[i].isBit)
            std::ranges::copy(own, std::back_inserter(values[traces_[i].graph->valueAxis()]));
    }
    for (const auto& [axis, all] : values) {
        if (all.empty()) continue;
        const auto [least, most] = std::ranges::minmax(all);
        axis->setRange((least + most) / 2,
                       1.2 * (most > least ? most - least : std::max(std::abs(most) / 10, 1.0)),
                       Qt::AlignCenter);
    }
    const char* clock = span_ < 10 ? "HH:mm:ss.zzz" : "HH:mm:ss";
    for (const Lane& lane : lanes_) {
        QCPAxis* times = lane.area->axis(QCPAxis::atBottom);
        times->setRange(end_ - span_, end_);
        times->ticker().dynamicCast<QCPAxisTickerDateTime>()->setDateTimeFormat(
            span_ > 12 * 3600 ? "MM-dd HH:mm" : clock);
    }
    drawCursor();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void TrendPlot::advance(double now) {
    now_ = std::max(now, trend_->extent().value_or(std::pair(now, now)).second);
    if (!isPaused_ && !underMouse()) cursor_.reset();
    if (!isPaused_) redraw();
}

void TrendPlot::setSpan(double span) {
    showsAll_ = span == 0;
    if (showsAll_) end_ = now_;
    if (!showsAll_) span_ = span;
    redraw();
}

void TrendPlot::setPaused(bool isPaused) {
    if (std::exchange(isPaused_, isPaused) == isPaused) return;
    Q_EMIT pausedChanged();
    redraw();
}

QByteArray TrendPlot::png() {
    QBuffer buffer;
    plot_->toPixmap(0, 0, 2).save(&buffer, "PNG");
    return buffer.data();
}

double TrendPlot::timeAt(double x) const {
    return lanes_.empty() ? end_
                          : std::clamp(lanes_.front().area->axis(QCPAxis::atBottom)->pixelToCoord(x),
                                       end_ - span_, end_);
}

void TrendPlot::zoom(double factor, double around) {
    const double span = std::clamp(span_ * factor, kShortestSpan, kLongestSpan);
    end_ = std::min(around + (end_ - around) * span / span_, now_);
    span_ = span;
    showsAll_ = false;
    Q_EMIT zoomed();
    if (factor < 1 && end_ < now_) setPaused(true);
    redraw();
}

void TrendPlot::pan(double seconds) {
    setPaused(true);
    if (std::exchange(showsAll_, false)) Q_EMIT zoomed();
    end_ = std::min(end_ + seconds, now_);
    redraw();
}

void TrendPlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && trend_ != nullptr) build();
}

void TrendPlot::showEvent(QShowEvent* /*event*/) {
    redraw();
}

void TrendPlot::keyPressEvent(QKeyEvent* event) {
    const double at = cursor_.value_or(end_);
    switch (event->key()) {
        case Qt::Key_Plus:
        case Qt::Key_Equal: zoom(0.5, at); break;
        case Qt::Key_Minus: zoom(2, at); break;
        case Qt::Key_PageUp: pan(-span_ / 2); break;
        case Qt::Key_PageDown: pan(span_ / 2); break;
        case Qt::Key_Space: setPaused(!isPaused_); break;
        case Qt::Key_Left:
        case Qt::Key_Right:
            setPaused(true);
            cursor_ =
                std::clamp(at + span_ / (event->key() == Qt::Key_Left ? -100 : 100), end_ - span_, end_);
            redraw();
            break;
        default: QWidget::keyPressEvent(event);
    }
}

void TrendPlot::mousePressEvent(QMouseEvent* event) {
    draggedFrom_ = event->position().x();
}

void TrendPlot::mouseMoveEvent(QMouseEvent* event) {
    const double x = event->position().x();
    if (event->buttons().testFlag(Qt::LeftButton) && !lanes_.empty())
        pan((std::exchange(draggedFrom_, x) - x) * span_ / lanes_.front().area->width());
    cursor_ = timeAt(x);
    drawCursor();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void TrendPlot::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(0.8, event->angleDelta().y() / 120.0), timeAt(event->position().x()));
}

}  // namespace puente::ui
