#include "ui/overview/panels.h"

#include <QGridLayout>

#include "core/base/text.h"
#include "ui/overview/alarm_window.h"
#include "ui/overview/meter.h"
#include "ui/theme/theme.h"

namespace puente::ui {
namespace {

using modbus::Table;

/// Points are found by address, not by name, so that a user's map may rename them.
class BoundPanel : public OverviewPanel {
public:
    BoundPanel(const LiveBoard& board, EventLog& log)
        : board_(board), log_(log), map_(board.snapshot().map) {}

    void refresh() final {
        if (board_.snapshot().map != map_) return;
        for (const auto& [index, widget] : widgets_) {
            const Point& point = points()[index];
            widget->setStatus(
                statusOf(point, reading(index), log_.isUnacknowledged(board_.entry().name, point.name)));
        }
        refreshDetails();
    }

protected:
    virtual void refreshDetails() = 0;

    const std::vector<Point>& points() const { return map_->points; }
    const Reading& reading(std::size_t index) const { return board_.snapshot().readings[index]; }

    std::optional<std::size_t> find(Table table, u32 address) const {
        for (std::size_t i = 0; i < points().size(); ++i) {
            const std::optional<ModbusAddress>& place = points()[i].modbus;
            if (place && place->table == table && place->address == address && !place->bit &&
                points()[i].isReadable())
                return i;
        }
        return std::nullopt;
    }

    std::optional<double> liveNumber(std::optional<std::size_t> index) const {
        return index && reading(*index).isGood() ? toNumber(reading(*index).value) : std::nullopt;
    }

    QString liveText(std::optional<std::size_t> index) const {
        return index && reading(*index).isGood() ? valueText(reading(*index).value, points()[*index].unit)
                                                 : valueText({});
    }

    template <typename Widget>
    Widget* bind(std::size_t index, Widget* widget) {
        widgets_.emplace_back(index, widget);
        connect(widget, &QAbstractButton::clicked, this,
                [this, index] { log_.acknowledgePoint(board_.entry().name, points()[index].name); });
        return widget;
    }

private:
    const LiveBoard& board_;
    EventLog& log_;
    std::shared_ptr<const PointMap> map_;
    std::vector<std::pair<std::size_t, PointWidget*>> widgets_;
};

class AnnunciatorPanel final : public BoundPanel {
public:
    AnnunciatorPanel(const LiveBoard& board, EventLog& log, bool isGenerator)
        : BoundPanel(board, log), isGenerator_(isGenerator) {
        std::vector<std::size_t> bits;
        std::vector<std::size_t> numbers;
        for (std::size_t i = 0; i < points().size(); ++i) {
            if (points()[i].isReadable()) (points()[i].isBit() ? bits : numbers).push_back(i);
        }
        auto* layout = makeLayout<QHBoxLayout>(this, 0, 8);
        if (!bits.empty()) layout->addWidget(makeWindows(bits), 7);
        if (!numbers.empty()) layout->addWidget(makeMeters(numbers), 3);
    }

private:
    static constexpr std::size_t kColumns = 4;
    static constexpr std::size_t kMostWindows = 16;
    static constexpr std::size_t kMostMeters = 8;

    void noteRest(Card& card, std::size_t total, std::size_t shown) const {
        // A generator's other bits are its limit alarms, which its meters show.
        if (total <= shown || isGenerator_) return;
        card.body().addWidget(makeLabel(
            Text::tr("%n more on the Points page", nullptr, static_cast<int>(total - shown)), "muted"));
    }

    Card* makeWindows(const std::vector<std::size_t>& bits) {
        auto* card = new Card(isGenerator_ ? Text::tr("Alarms") : Text::tr("States"));
        auto* grid = makeLayout<QGridLayout>(nullptr, 0, 5);
        card->body().addLayout(grid, 1);
        for (std::size_t i = 0; i < std::min(bits.size(), kMostWindows); ++i) {
            windows_.emplace_back(bits[i], bind(bits[i], new AlarmWindow(points()[bits[i]])));
            grid->addWidget(windows_.back().second, static_cast<int>(i / kColumns),
                            static_cast<int>(i % kColumns));
        }
        for (int column = 0; column < static_cast<int>(kColumns); ++column) grid->setColumnStretch(column, 1);
        card->body().addStretch();
        noteRest(*card, bits.size(), kMostWindows);
        return card;
    }

    Card* makeMeters(const std::vector<std::size_t>& numbers) {
        auto* card = new Card(isGenerator_ ? Text::tr("Analog inputs") : Text::tr("Values"));

        for (std::size_t i = 0; i < std::min(numbers.size(), kMostMeters); ++i) {
            meters_.emplace_back(numbers[i],
                                 bind(numbers[i], new Meter(points()[numbers[i]], Meter::Size::Compact)));
            card->body().addWidget(meters_.back().second);
        }
        card->body().addStretch();
        noteRest(*card, numbers.size(), kMostMeters);
        return card;
    }

    double fullScaleOf(const Point& point) const {
        constexpr double kFullMillivolts = 5000;
        if (isGenerator_) return kFullMillivolts * point.scale + point.offset;
        const AlarmRule rule = point.alarm.value_or(AlarmRule{});
        const double limit = rule.high.value_or(rule.low.value_or(0));
        return limit > 0 ? roundScaleAbove(limit * 1.25) : 0;
    }

    void refreshDetails() override {
        for (const auto& [index, window] : windows_) window->setLit(liveNumber(index).value_or(0) != 0);
        for (const auto& [index, meter] : meters_)
            meter->setBar({fullScaleOf(points()[index]), liveNumber(index)});
    }

    bool isGenerator_;
    std::vector<std::pair<std::size_t, AlarmWindow*>> windows_;
    std::vector<std::pair<std::size_t, Meter*>> meters_;
};

class RelayPanel final : public BoundPanel {
public:
    RelayPanel(const LiveBoard& board, EventLog& log) : BoundPanel(board, log) {
        auto* layout = makeLayout<QHBoxLayout>(this, 0, 8);
        layout->addWidget(makeCurrents(), 7);
        layout->addWidget(makeBreaker(), 3);
    }

private:
    static constexpr u32 kPhases = 4;
    static constexpr u32 kContact52A = 8;
    static constexpr u32 kContact52B = 9;

    struct Phase {
        Meter* meter;
        std::size_t current;
        std::optional<std::size_t> demand;
        std::optional<std::size_t> peak;
    };

    Card* makeCurrents() {
        auto* card = new Card(Text::tr("Currents"));
        card->body().setSpacing(14);
        for (u32 i = 0; i < kPhases; ++i) {
            const std::optional<std::size_t> current = find(Table::InputRegister, i);
            if (!current) continue;
            phases_.push_back({bind(*current, new Meter(points()[*current], Meter::Size::Large)), *current,
                               find(Table::InputRegister, kPhases + i),
                               find(Table::InputRegister, 2 * kPhases + i)});
            card->body().addWidget(phases_.back().meter);
        }
        card->body().addStretch();
        return card;
    }

    Card* makeBreaker() {
        auto* card = new Card(Text::tr("Breaker"));
        position_->setAlignment(Qt::AlignCenter);
        position_->setMinimumHeight(4 * fontMetrics().height());
        card->body().addWidget(position_);
        card->body().addSpacing(6);
        for (const auto& [table, address] : {std::pair(Table::DiscreteInput, kContact52A),
                                             {Table::DiscreteInput, kContact52B},
                                             {Table::HoldingRegister, 4},
                                             {Table::HoldingRegister, 5}}) {
            const std::optional<std::size_t> index = find(table, address);
            if (index)
                card->body().addWidget(bind(*index, new Meter(points()[*index], Meter::Size::Compact)));
        }
        card->body().addStretch();
        return card;
    }

    void refreshBreaker() {
        const std::optional<double> closed = liveNumber(find(Table::DiscreteInput, kContact52A));
        const std::optional<double> open = liveNumber(find(Table::DiscreteInput, kContact52B));
        if (!closed || !open) {
            position_->say(Notice::Kind::Warning, Text::tr("Position not known"));
        } else if (*closed == *open) {
            position_->say(Notice::Kind::Error, Text::tr("52A and 52B disagree"));
        } else if (*closed != 0) {
            position_->say(Notice::Kind::Info, "■  " + Text::tr("CLOSED"));
        } else {
            position_->say(Notice::Kind::Warning, Text::tr("OPEN"));
        }
    }

    void refreshDetails() override {
        // The phases share one scale, so that their bars can be compared. It only grows, so that they do not
        // jump.
        for (const Phase& phase : phases_) {
            const double limit = points()[phase.current].alarm.value_or(AlarmRule{}).high.value_or(0);
            const double largest = std::max(
                {liveNumber(phase.current).value_or(0), liveNumber(phase.peak).value_or(0), limit, 1.0});
            fullScale_ = std::max(fullScale_, roundScaleAbove(largest * 1.2));
        }
        for (const Phase& phase : phases_) {
            const Point& point = points()[phase.current];
            QString caption =
                fill(Text::tr("◇ Demand %1     ◆ Peak %2"), liveText(phase.demand), liveText(phase.peak));
            if (point.alarm && point.alarm->high)
                caption += "     " + fill(Text::tr("| Limit %1"), valueText(*point.alarm->high, point.unit));
            phase.meter->setBar({fullScale_, liveNumber(phase.current), liveNumber(phase.demand),
                                 liveNumber(phase.peak), caption});
        }
        refreshBreaker();
    }

    std::vector<Phase> phases_;
    Notice* position_ = new Notice("breaker");
    double fullScale_ = 0;
};

}  // namespace

OverviewPanel* makePanel(const LiveBoard& board, EventLog& log) {
    const Profile* profile = board.entry().profile;
    const auto is = [profile](config::Family family) {
        return profile != nullptr && profile->family == family;
    };
    if (is(config::Family::DpuModbus)) return new RelayPanel(board, log);
    return new AnnunciatorPanel(board, log, is(config::Family::GensetAlarms));
}

}  // namespace puente::ui
