// A board's polling, and the edits of its entry.
#include "core/live/live_board.h"

#include <ranges>

#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/journal/settings_history.h"
#include "core/live/event_backlog.h"
#include "core/live/link_tester.h"
#include "core/live/relay_session.h"
#include "core/site/planned_board.h"
#include "core/site/shared_maps.h"

namespace puente {
namespace {

/// A value this much older than a cycle explains is stale, even though no request has failed: the line may
/// be busy with a job or with silent neighbours.
constexpr Duration kOldAge = 3s;
/// For the checkout and the trends, between two cycles. The journal gets all.
constexpr std::size_t kMostPassed = 10'000;

/// The events of this long are shown together.
constexpr auto kEventDelay = 100ms;

}  // namespace

Progress LiveBoard::Channel::progress() const {
    return [board = board, back = back](const QString& step, int percent) {
        back([board, step, percent] {
            board->activity_ = percent < 0 ? step : fill("%1 (%2 %)", step, percent);
            Q_EMIT board->progressed(step, percent);
        });
    };
}

void LiveBoard::Channel::publish(const Bus& bus, bool isCycle) const {
    back([board = board, snapshot = worker->monitor().snapshot(), counters = bus.link.counters(),
          isCycle]() mutable { board->take(std::move(snapshot), counters, isCycle); });
}

PollOutcome LiveBoard::Channel::poll(Bus& bus) const {
    if (!worker->poll(bus, progress())) return PollOutcome::GaveWay;
    publish(bus, true);
    if (std::optional<ChangeOutcome> change = worker->lookForUnverifiedChange(bus)) {
        back([board = board, change = std::move(*change)] {
            for (const Message& line : finishChange(board->log_.journal(), board->member_, change))
                board->log_.show(board->entry().name, {}, line);
        });
    }
    return worker->monitor().snapshot().fault ? PollOutcome::Silent : PollOutcome::Done;
}

LiveBoard::LiveBoard(SiteRuntime& site, SiteMember& member, std::shared_ptr<LineThread> thread, EventLog& log)
    : site_(site),
      member_(member),
      log_(log),
      alarms_(log, member.entry().name),
      backlog_(std::make_shared<EventBacklog>()),
      client_(std::make_unique<LineClient>(std::move(thread))),
      linkTester_(std::make_unique<LinkTester>(*this, log)),
      snapshot_(member.worker()->monitor().snapshot()),
      descriptions_(member.descriptions()) {
    member.worker()->monitor().setEventSink(
        [this, backlog = backlog_, back = client_->callback()](const std::shared_ptr<const PointMap>& map,
                                                               IecEvents events) {
            const EventBacklog::Pushed pushed = backlog->push({map, std::move(events)});
            if (pushed.size == 1) back([this] { takingEvents_.start(kEventDelay); });
            if (pushed.size == EventBacklog::kBatch) back([this] { takeEvents(); });
            return pushed.hadToWait;
        });
    member.setEditListener([this] { followEntry(); });
    takingEvents_.setSingleShot(true);
    takingEvents_.callOnTimeout(this, &LiveBoard::takeEvents);
    ageing_.callOnTimeout(this, [this] {
        if (expireOldValues()) Q_EMIT updated();
    });
    ageing_.setTimerType(Qt::VeryCoarseTimer);  // So that all boards' timers share one wake-up.
    controlLapse_.callOnTimeout(this, [this] { enableControl(false); });
    followState();
}

void LiveBoard::followState() {
    const bool wasPolled = isPolled();
    if (entry().isPlanned) {
        state_ = State::Planned;
    } else if (!entry().obstacle().isEmpty()) {
        state_ = State::Blocked;
    } else if (entry().isPaused) {
        state_ = State::Paused;
    } else if (!wasPolled) {
        state_ = State::Connecting;
    }
    if (isPolled() == wasPolled) return;
    if (wasPolled) {
        client_->stopPolling();
        linkTester_->stop();
        enableControl(false);
        alarms_.abandonAll();
        expireOldValues();
        return;
    }
    intervals_[this] = entry().interval.value_or(kUsualInterval);
    client_->startPolling(
        std::ranges::min(intervals_ | std::views::values),
        [channel = channel()](Bus& bus) { return channel.poll(bus); },
        [worker = member_.worker()](Bus& bus) {
            worker->attach(bus);
            return worker->monitor().serve(bus);
        });
    ageing_.start(1s);
}

void LiveBoard::followEntry() {
    const State before = state_;
    const bool isRedescribed = std::exchange(descriptions_, member_.descriptions()) != descriptions_;
    isPlanOutdated_ = true;
    if (isRedescribed && !entry().isPlanned) sendMap();
    followState();
    Q_EMIT entryChanged();
    if (state_ == State::Planned) Q_EMIT layoutChanged();
    if (state_ == State::Planned || state_ != before) Q_EMIT updated();
}

const Snapshot& LiveBoard::snapshot() const {
    if (state_ != State::Planned || !std::exchange(isPlanOutdated_, false)) return snapshot_;
    Monitor monitor(watchOf(entry()));
    if (entry().profile() != nullptr) monitor.adopt(plannedBoard(entry()));
    snapshot_ = monitor.snapshot();
    planned_ = std::exchange(snapshot_.board, {});
    snapshot_.station.reset();
    snapshot_.can.hasSecrets = false;
    snapshot_.can.canBeConfigured = true;
    for (Reading& reading : snapshot_.readings) reading.reason = Text::tr("only planned");
    return snapshot_;
}

std::shared_ptr<const BoardState> LiveBoard::describedBoard() const {
    const Snapshot& now = snapshot();
    return state_ == State::Planned ? planned_ : now.board;
}

void LiveBoard::setPaused(bool isPaused, const std::optional<Serving>& serving) {
    log_.note(entry().name, {}, isPaused ? Text::tr("Paused: it is not polled") : Text::tr("Polled again"));
    member_.edit([&](SiteBoard& entry) {
        entry.isPaused = isPaused;
        if (serving) entry.servedBy = serving;
    });
}

void LiveBoard::prepareToStop() {
    member_.setEditListener({});
    linkTester_->stop();
    if (relaySession_) relaySession_->stopListening();
    backlog_->close();
    client_->leave();
}

LiveBoard::~LiveBoard() {
    prepareToStop();
    client_.reset();
    takeEvents();
}

void LiveBoard::takeEvents() {
    const EventLog::Batch batch(log_);
    for (const auto& [map, events] : backlog_->take()) {
        alarms_.update(*map, events);  // Even when it has just been paused: they will not come again.
        if (map == snapshot_.map && passed_.size() < kMostPassed)
            passed_.insert(passed_.end(), events.passed.begin(), events.passed.end());
    }
}

void LiveBoard::take(Snapshot snapshot, const LinkCounters& counters, bool isCycle) {
    if (state_ == State::Planned) return;
    isCycle = isCycle && isPolled();
    takeEvents();
    if (snapshot.map != snapshot_.map) passed_.clear();
    const bool isNewBoard = snapshot.board != snapshot_.board;
    const bool isNewLayout = isNewBoard || snapshot.map != snapshot_.map;
    const bool isNewForcing = snapshot.forces.state != snapshot_.forces.state;
    snapshot_ = std::move(snapshot);
    counters_ = counters;
    activity_.clear();

    if (isNewBoard && mapsInTransit_ == 0 && snapshot_.userMap && member_.followMap(*snapshot_.userMap))
        log_.note(entry().name, {}, Text::tr("The point map was updated to follow the board's settings"));
    if (isCycle) takeCycle();
    if (isNewBoard && snapshot_.board) recordSettingsRead(log_.journal(), entry().name, *snapshot_.board);
    if (isNewLayout) Q_EMIT layoutChanged();
    if (isNewForcing) Q_EMIT forcingChanged();
    expireOldValues();
    Q_EMIT updated();
    if (isCycle) Q_EMIT cycled();
}

void LiveBoard::takeCycle() {
    const State before = std::exchange(state_, snapshot_.fault ? State::Offline : State::Online);
    if (state_ == State::Online && before != State::Online)
        log_.note(entry().name, {}, Text::tr("Connected"));
    if (state_ == State::Offline) enableControl(false);
    const bool hadTimeouts =
        snapshot_.fault || std::ranges::count(snapshot_.readings, Quality::Stale, &Reading::quality) > 0;
    if (!hadTimeouts) usualCycle_ = snapshot_.cycleTime;
    keepLearntQuirks();
    alarms_.update(snapshot_);
    snapshot_.events.passed = std::exchange(passed_, {});
}

void LiveBoard::keepLearntQuirks() {
    const Quirks known = entry().quirks;
    const Quirks quirks = known.with(snapshot_.learnt);
    if (quirks == known) return;
    if (quirks.pause != known.pause) log_.note(entry().name, {}, pauseText(entry().slave, quirks.pause));
    if (quirks.longestRead != known.longestRead)
        log_.note(entry().name, {}, longestReadText(entry().slave, quirks.longestRead));
    member_.edit([&](SiteBoard& entry) { entry.quirks = quirks; });
    client_->post([worker = member_.worker(), quirks](Bus& /*bus*/) { worker->setQuirks(quirks); });
}

bool LiveBoard::expireOldValues() {
    const Duration slower = std::max(Duration(), entry().interval.value_or(Duration()) - kUsualInterval);
    const Instant oldest = isPolled() ? monotonicNow() - kOldAge - slower - 2 * usualCycle_ : kNever;
    bool showsAge = false;
    for (Reading& reading : snapshot_.readings) {
        if (reading.isGood() && reading.time < oldest) {
            const Message busy =
                line()->isListening() ? Text::tr("only listening") : Text::tr("the line is busy");
            reading.lose(isPolled() ? busy : Text::tr("paused"));
        }
        showsAge = showsAge || (reading.hasValue() && !reading.isGood());
    }
    if (snapshot_.iec && snapshot_.iec->heardAt < oldest &&
        std::ranges::any_of(snapshot_.iec->reports, [](const auto& each) { return each.second.isCurrent; })) {
        auto aged = std::make_shared<IecTable>(*snapshot_.iec);
        aged->markAllOld();
        snapshot_.iec = aged;
        showsAge = true;
    }
    return showsAge;
}

void LiveBoard::requestPollInterval(const void* who, std::optional<Duration> interval) {
    intervals_.erase(who);
    if (interval) intervals_[who] = *interval;
    if (isPolled()) client_->setInterval(std::ranges::min(intervals_ | std::views::values));
}

void LiveBoard::sendMap() {
    ++mapsInTransit_;
    client_->post([this, channel = channel(), map = entry().map, settings = entry().settings](Bus& bus) {
        channel.worker->monitor().setWantedSettings(settings);
        channel.worker->monitor().setMap(map);
        channel.back([this] { --mapsInTransit_; });
        channel.publish(bus, false);
    });
}

QStringList LiveBoard::sharers() const {
    QStringList names;
    for (const SiteMember* other : sharersOf(site_, member_)) {
        if (other != &member_) names << other->entry().name;
    }
    return names;
}

u8 LiveBoard::usualDevice() const {
    const std::shared_ptr<const BoardState> board = describedBoard();
    return board && board->isGateway() ? static_cast<u8>(board->rtuOf({})) : u8{1};
}

void LiveBoard::setMap(const SharedMap& map) {
    replaceMap(site_, member_, map);
}

void LiveBoard::editMap(const PointMap& map) {
    editSharedMap(site_, member_, PointMap(this->map()), map);
}

void LiveBoard::takeOwnMap() {
    member_.edit([this](SiteBoard& entry) { entry.takeOwnMap(map()); });
}

void LiveBoard::followLanguage() {
    member_.editQuietly([](SiteBoard& entry) { entry.translateMap(); });
    isPlanOutdated_ = true;
    if (!entry().isPlanned) sendMap();
}

void LiveBoard::setTimeout(Duration timeout) {
    member_.edit([timeout](SiteBoard& entry) { entry.timeout = timeout; });
    client_->post([worker = member_.worker(), timeout](Bus& /*bus*/) { worker->setTimeout(timeout); });
}

void LiveBoard::setBreakerCodes(const BreakerCodes& codes) {
    member_.edit([&](SiteBoard& entry) { entry.breakerCodes = codes; });
    Q_EMIT updated();
}

void LiveBoard::setStation(const iec::Station& station) {
    member_.edit([&](SiteBoard& entry) { entry.kind = kind::Outstation{station}; });
    client_->post([channel = channel(), station](Bus& bus) {
        channel.worker->monitor().setStation(station);
        channel.publish(bus, false);
    });
}

void LiveBoard::restartIec() {
    client_->post([worker = member_.worker()](Bus& /*bus*/) { worker->monitor().restartIec(); });
}

void LiveBoard::acceptSettings() {
    if (!snapshot_.board || snapshot_.fault) return;
    member_.redescribe([this](SiteBoard& entry) { acceptBoardSettings(entry, *snapshot_.board); });
    log_.note(entry().name, {}, Text::tr("The board's settings were taken into the site"));
    Q_EMIT layoutChanged();
}

}  // namespace puente
