#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/live/board_worker.h"

namespace puente {

void LiveBoard::ask(const IecRequest& request, const IecSession::StageListener& stepped,
                    const Answered& done) {
    if (iec::isCommand(request.type) && request.cause == iec::Cause::Activation && !canControl()) {
        IecOutcome outcome;
        outcome.error = refused(readOnlyText()).value();
        done(outcome);
        return;
    }
    IecRequest timed = request;
    timed.askedAt = monotonicNow();
    line_->post(this, [worker = worker_, request = timed, stepped, done](Link& link) {
        worker->attach(link);
        const IecOutcome outcome = worker->monitor.ask(link, request, [&](IecStage stage) {
            worker->deliver([stepped, stage](LiveBoard& /*to*/) { stepped(stage); });
        });
        worker->publish(link, false);
        worker->deliver([request, outcome, done](LiveBoard& to) {
            if (request.changesSomething()) {
                to.log_.note(to.entry_.name, {},
                             request.summary + ": " +
                                 (outcome.error ? outcome.error->message : stageText(outcome.stage)));
            }
            done(outcome);
        });
    });
}

void LiveBoard::detect(const IecSearch& search, const Detected& done) {
    stopDetecting();
    cancelDetection_ = std::make_shared<std::atomic_bool>();
    const auto job = [worker = worker_, search, done](Link& link) {
        worker->attach(link);
        const LinkCounters before = link.counters();
        const Result<iec::Station> found = detectStation(link, search, worker->progress());
        link.forgetErrorsSince(before);
        worker->monitor.restartIec();
        worker->deliver([found, done](LiveBoard& /*to*/) { done(found); });
    };
    line_->post(this, job, cancelDetection_);
}

void LiveBoard::setStation(const iec::Station& station) {
    entry_.station = station;
    Q_EMIT entryChanged();
    line_->post(this, [worker = worker_, station](Link& link) {
        worker->monitor.setStation(station);
        worker->publish(link, false);
    });
}

}  // namespace puente
