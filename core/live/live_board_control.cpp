#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/live/board_worker.h"

namespace puente {

void LiveBoard::enableControl(bool enabled) {
    if (std::exchange(isControlEnabled_, enabled) == enabled) return;
    log_.note(entry_.name, {}, enabled ? Text::tr("Control enabled") : Text::tr("Read-only again"));
    Q_EMIT updated();
}

void LiveBoard::setBreakerCodes(const BreakerCodes& codes) {
    entry_.breakerCodes = codes;
    Q_EMIT entryChanged();
    Q_EMIT updated();
}

Result<PointWrite> LiveBoard::prepareWrite(const Assignment& assignment, bool isAction) const {
    return prepareWrites(isAction ? PointMap{} : *snapshot_.map, {assignment}, snapshot_.board.get(),
                         entry_.breakerCodes)
        .map([](const std::vector<PointWrite>& writes) { return writes.front(); });
}

void LiveBoard::write(const PointWrite& write, const Written& done) {
    if (!canControl()) {
        done({WriteStatus::NotSent, readOnlyText()});
        return;
    }
    line_->post(
        this, [worker = worker_, write, done, seen = snapshot_.board, askedAt = monotonicNow()](Link& link) {
            worker->attach(link);
            std::vector writes{write};
            Result<void> ready = worker->monitor.confirmBoard(link, seen.get());
            const WriteTarget target = worker->monitor.writeTarget();
            if (ready) ready = readPresentValues(link, target, writes);
            if (ready && monotonicNow() - askedAt > kLatestSending) ready = tooLate();
            const WriteOutcome outcome = ready ? performWrites(link, target, writes).front()
                                               : WriteOutcome{WriteStatus::NotSent, ready.error().message};
            worker->deliver([write, outcome, done](LiveBoard& to) {
                to.log_.note(to.entry_.name, write.point.name, write.summary() + ": " + outcome.text());
                done(outcome);
            });
        });
}

QString LiveBoard::readOnlyText() {
    return Text::tr("This connection is read-only. Choose Enable control first.");
}

}  // namespace puente
