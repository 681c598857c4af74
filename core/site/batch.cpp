#include "core/site/batch.h"

#include <QThread>

#include "core/base/text.h"
#include "core/site/operations.h"

namespace puente {
namespace {

/// Each takes a thread and a few file descriptors.
constexpr std::size_t kMostLinesAtOnce = 256;

using LineWork = std::map<Line*, std::vector<std::function<void(Bus&)>>>;

void runOnEveryLine(const LineWork& work, const std::function<bool()>& stop) {
    std::mutex mutex;
    auto next = work.begin();
    const auto takeLines = [&] {
        for (std::unique_lock lock(mutex); next != work.end(); lock.lock()) {
            const auto& [line, jobs] = *next++;
            lock.unlock();
            const std::unique_ptr<Bus> bus = line->makeBus();
            bus->link.setInterrupt(stop);
            for (const auto& job : jobs) job(*bus);
        }
    };
    std::vector<std::unique_ptr<QThread>> threads;
    while (threads.size() < std::min(work.size(), kMostLinesAtOnce))
        threads.emplace_back(QThread::create(takeLines))->start();
    for (const auto& thread : threads) thread->wait();
}

bool isNeededFor(const SiteMember& member, const SiteMember* only) {
    return only == nullptr || &member == only ||
           (member.line() == only->line() && Occupant(member.entry(), {}).mayTakeConfigFrame());
}

}  // namespace

void readSite(SiteRuntime& site, const std::function<bool()>& stop, const SiteMember* only) {
    LineWork work;
    for (const auto& member : site.inOrderOfPolling()) {
        if (!site.auditWithoutAsking(member->entry()) && isNeededFor(*member, only))
            work[member->line().get()].emplace_back(
                [worker = member->worker()](Bus& bus) { worker->poll(bus); });
    }
    runOnEveryLine(work, stop);
}

std::vector<Audit> auditSite(SiteRuntime& site, const std::function<bool()>& stop, const SiteMember* only) {
    std::map<const SiteMember*, Audit> found;
    LineWork work;
    for (const auto& member : site.inOrderOfPolling()) {
        if (const std::optional<Audit> known = site.auditWithoutAsking(member->entry())) {
            found[member.get()] = *known;
            continue;
        }
        if (!isNeededFor(*member, only)) continue;
        work[member->line().get()].emplace_back([&member = *member, &audit = found[member.get()]](Bus& bus) {
            audit = member.worker()->audit(bus, member.entry());
        });
    }
    runOnEveryLine(work, stop);
    std::vector<Audit> audits;
    for (const auto& member : site.members()) audits.push_back(std::move(found[member.get()]));
    return audits;
}

std::vector<Correction> planCorrections(const SiteRuntime& site, const std::vector<Audit>& audits) {
    std::vector<Correction> corrections;
    for (std::size_t i = 0; i < audits.size(); ++i) {
        const Audit& audit = audits[i];
        if (audit.status == Audit::Status::Drift && audit.board)
            corrections.push_back(
                {i, site.members()[i]->planCorrection(*audit.board, Attendance::Unattended)});
    }
    return corrections;
}

Result<void> applyCorrections(SiteRuntime& site, std::vector<Correction>& corrections,
                              const std::function<bool()>& stop) {
    struct Begun {
        Correction& correction;
        Operation<ChangeOutcome> operation;
        ChangeOutcome outcome;
    };
    std::deque<Begun> begun;
    LineWork work;
    Result<void> recorded;
    for (Correction& each : corrections) {
        if (!each.plan || !recorded) continue;
        SiteMember& member = *site.members()[each.board];
        const Result<Operation<ChangeOutcome>> operation = beginChange(site, member, *each.plan);
        if (failedWith(operation, code::kJournalFailed)) recorded = Failure(operation.error());
        if (!operation) {
            each.outcome = Failure(operation.error());
            continue;
        }
        Begun& change = begun.emplace_back(Begun{each, *operation, {*each.plan, cancelled()}});
        work[member.line().get()].emplace_back(
            [&change](Bus& bus) { change.outcome = change.operation.run(bus, {}); });
    }
    if (recorded) runOnEveryLine(work, stop);
    for (const Begun& change : begun) {
        change.operation.finish(change.outcome);
        change.correction.outcome = change.outcome.after;
    }
    return recorded;
}

std::vector<BoardUpdate> planUpdates(SiteRuntime& site, const FirmwareImage& image,
                                     const std::function<bool()>& stop, const SiteMember* only) {
    std::vector<BoardUpdate> updates;
    updates.reserve(site.members().size());
    LineWork work;
    for (const auto& member : site.members()) {
        if (only != nullptr && member.get() != only) continue;
        const Result<void> allowed = checkMayUpdate(member->entry());
        BoardUpdate& update = updates.emplace_back(
            BoardUpdate{member->entry().name, allowed ? cancelled() : Failure(allowed.error())});
        if (!allowed) continue;
        work[member->line().get()].emplace_back([&update, &image, worker = member->worker()](Bus& bus) {
            update.plan = worker->planUpdate(bus, image);
        });
    }
    readSite(site, stop, only);  // The rules of a line depend on who is on it.
    runOnEveryLine(work, stop);
    return updates;
}

Result<void> applyUpdates(SiteRuntime& site, std::vector<BoardUpdate>& updates,
                          const std::function<bool()>& stop, const Progress& progress) {
    std::mutex reporting;
    // One board of each line at a time, so that the journal has each outcome before the next board starts.
    while (std::ranges::none_of(updates, &BoardUpdate::stopsOthers) && !stop()) {
        std::deque<std::pair<BoardUpdate&, Operation<Result<BoardState>>>> begun;
        LineWork work;
        Result<void> recorded;
        for (BoardUpdate& each : updates) {
            SiteMember& member = *site.find(each.name);
            if (!each.isDue() || work.contains(member.line().get()) || !recorded) continue;
            const auto operation = beginUpdate(site, member, *each.plan);
            if (failedWith(operation, code::kJournalFailed)) recorded = Failure(operation.error());
            each.outcome = operation ? cancelled() : Failure(operation.error());
            if (!operation) continue;
            const Progress named = [&, name = each.name](const QString& step, int percent) {
                const std::lock_guard lock(reporting);
                report(progress, fill("%1: %2", name, step), percent);
            };
            work[member.line().get()].emplace_back(
                [&each, named, run = operation->run](Bus& bus) { each.outcome = run(bus, named); });
            begun.emplace_back(each, *operation);
        }
        if (recorded) runOnEveryLine(work, stop);
        for (const auto& [update, operation] : begun) operation.finish(update.outcome.value_or(cancelled()));
        if (!recorded || begun.empty()) return recorded;
    }
    return {};
}

}  // namespace puente
