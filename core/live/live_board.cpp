#include "core/live/live_board.h"

#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/jobs/configure.h"
#include "core/live/mailbox.h"

namespace puente {
namespace {

constexpr Duration kPollInterval = 500ms;
/// A value this much older than a cycle explains is stale, even though no request has failed: the line may
/// be busy with a job or with silent neighbours.
constexpr Duration kOldAge = 3s;

}  // namespace

/// The part that the line's thread touches. It outlives the board until a running job has ended.
struct LiveBoard::Worker : Mailbox<LiveBoard> {
    Worker(LiveBoard* owner, const SiteBoard& entry)
        : Mailbox(owner),
          monitor({entry.slave, {entry.profile, entry.settings}, entry.map}),
          format(entry.line) {}

    void publish(const Link& link, bool isCycle) {
        deliver([snapshot = monitor.snapshot(), counters = link.counters(), isCycle](LiveBoard& to) {
            to.take(snapshot, counters, isCycle);
        });
    }

    Progress progress() {
        return [this](const QString& step, int percent) {
            deliver([step, percent](LiveBoard& to) {
                to.activity_ = percent < 0 ? step : fill("%1 (%2 %)", step, percent);
                Q_EMIT to.progressed(step, percent);
            });
        };
    }

    Monitor monitor;
    LineFormat format;
};

LiveBoard::LiveBoard(SiteBoard& entry, std::shared_ptr<Line> line, Endpoint endpoint, EventLog& log)
    : entry_(entry),
      line_(std::move(line)),
      endpoint_(std::move(endpoint)),
      log_(log),
      alarms_(log, entry.name),
      worker_(std::make_shared<Worker>(this, entry)),
      snapshot_(worker_->monitor.snapshot()) {
    line_->startPolling(this, kPollInterval, [worker = worker_](Link& link) {
        link.setLine(worker->format);
        const bool complete = worker->monitor.cycle(link, worker->progress());
        if (complete) worker->publish(link, true);
        return complete;
    });
    ageing_.callOnTimeout(this, &LiveBoard::expireOldValues);
    ageing_.start(1s);
}

LiveBoard::~LiveBoard() {
    cancel();
    line_->stopPolling(this);
    worker_->close();
}

void LiveBoard::take(Snapshot snapshot, const LinkCounters& counters, bool isCycle) {
    const bool isNewLayout = snapshot.board != snapshot_.board || snapshot.map != snapshot_.map;
    const bool isNewBoard = snapshot.board != snapshot_.board;
    snapshot_ = std::move(snapshot);
    counters_ = counters;
    activity_.clear();
    // The monitor moves a user's map along with the board's registers and limits.
    if (isNewBoard && entry_.map && entry_.map->points != snapshot_.map->points) {
        entry_.map = *snapshot_.map;
        entry_.mapChanged = true;
        log_.note(entry_.name, {}, Text::tr("The point map was updated to follow the board's settings"));
        Q_EMIT entryChanged();
    }
    if (isCycle) {
        const State before = std::exchange(state_, snapshot_.fault ? State::Offline : State::Online);
        if (state_ == State::Online && before != State::Online)
            log_.note(entry_.name, {}, Text::tr("Connected"));
        alarms_.update(snapshot_);
    }
    if (isNewLayout) Q_EMIT layoutChanged();
    expireOldValues();
    Q_EMIT updated();
}

void LiveBoard::expireOldValues() {
    const Instant oldest = monotonicNow() - kOldAge - 2 * snapshot_.cycleTime;
    bool showsAge = false;
    for (Reading& reading : snapshot_.readings) {
        if (reading.isGood() && reading.time < oldest) reading.lose(Text::tr("the line is busy"));
        showsAge = showsAge || (reading.hasValue() && !reading.isGood());
    }
    if (showsAge) Q_EMIT updated();
}

void LiveBoard::setMap(std::optional<PointMap> map) {
    entry_.map = map;
    entry_.mapPath.clear();
    Q_EMIT entryChanged();
    line_->post(this, [worker = worker_, map = std::move(map)](Link& link) {
        worker->monitor.setMap(map);
        worker->publish(link, false);
    });
}

void LiveBoard::checkSlaveIsFree(const Plan& plan, const Done& done) {
    cancel_ = std::make_shared<std::atomic_bool>();
    const auto job = [worker = worker_, plan, done](Link& link) {
        link.setLine(worker->format);
        const Result<void> free = puente::checkSlaveIsFree(link, plan, worker->progress());
        worker->deliver([free, done](LiveBoard& /*to*/) { done(free); });
    };
    line_->post(this, job, cancel_);
}

void LiveBoard::apply(const Plan& plan, const Done& done) {
    cancel_ = std::make_shared<std::atomic_bool>();
    const auto job = [worker = worker_, plan, done](Link& link) {
        link.setLine(worker->format);
        const Result<BoardState> after = applyPlan(link, plan, worker->progress());
        if (after) {
            worker->format = link.options().line;
            worker->monitor.adopt(*after);
        }
        worker->deliver([plan, after, format = worker->format](LiveBoard& to) {
            to.entry_.line = format;
            if (after) to.record(plan, *after);
            if (!after) to.log_.note(to.entry_.name, {}, after.error().message);
        });
        worker->publish(link, false);
        worker->deliver(
            [outcome = after.map([](const BoardState&) {}), done](LiveBoard& /*to*/) { done(outcome); });
    };
    line_->post(this, job, cancel_);
}

void LiveBoard::record(const Plan& plan, const BoardState& after) {
    entry_.slave = after.slave;
    for (const Difference& difference : plan.differences) {
        log_.note(entry_.name, {},
                  fill(Text::tr("%1 changed from %2 to %3, and verified"), difference.label,
                       difference.before, difference.after));
    }
    const bool newTable = plan.before.table != after.table;
    std::erase_if(entry_.settings,
                  [&](const auto& each) { return isQuickKey(each.first) && (newTable || entry_.map); });
    for (const auto& [key, value] : after.settings) {
        const auto old = plan.before.settings.find(key);
        const bool changed = old == plan.before.settings.end() || old->second != value;
        // A gateway's table is kept in one place: its map if it has one, or else the whole quick form.
        if (isQuickKey(key) ? newTable && !entry_.map : changed) entry_.settings[key] = value;
    }
    Q_EMIT entryChanged();
}

}  // namespace puente
