// What the user asks of a board, and the control that some of that needs.
#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/devices/configure.h"
#include "core/journal/settings_history.h"
#include "core/live/live_board.h"
#include "core/live/relay_session.h"
#include "core/model/iec_values.h"
#include "core/model/relay_points.h"
#include "core/plans/restore.h"
#include "core/site/arrival.h"
#include "core/site/planned_board.h"

namespace puente {
namespace {

bool showsBreakerOpen(const Feedback& feedback) {
    return placeOf(feedback.point) == kBreakerClosedContact && feedback.expected == 0.0;
}

}  // namespace

Message LiveBoard::readOnlyText() {
    return Text::tr("This connection is read-only. Choose Enable control first.");
}

void LiveBoard::enableControl(bool enabled, Duration lasts) {
    if (std::exchange(isControlEnabled_, enabled) == enabled) return;
    enabled ? controlLapse_.start(std::chrono::ceil<std::chrono::milliseconds>(lasts)) : controlLapse_.stop();
    log_.note(entry().name, {}, enabled ? Text::tr("Control is on") : Text::tr("Read-only again"));
    Q_EMIT updated();
}

Result<void> LiveBoard::useControl() {
    if (!canControl()) return refused(readOnlyText());
    controlLapse_.start();
    return {};
}

template <typename Outcome>
void LiveBoard::schedule(const Operation<Outcome>& operation, const QString& point,
                         const std::function<void(const Outcome&)>& done) {
    ++operations_;
    const auto job = [this, channel = channel(), log = &log_, name = entry().name, operation, point,
                      done](Bus& bus) {
        const auto outcome = std::make_shared<const Outcome>(operation.run(bus, channel.progress()));
        // The journal gets the outcome even if the board has been removed, or the window is closing.
        channel.back.evenIfGone()([log, name, point, finish = operation.finish, outcome] {
            for (const Message& line : finish(*outcome)) log->show(name, point, line);
        });
        channel.publish(bus, false);
        channel.back([this, done, outcome] {
            --operations_;
            done(*outcome);
            Q_EMIT operationEnded();
        });
    };
    client_->post(job, cancel_.get_token());
}

void LiveBoard::checkAddressesAreFree(const Plan& plan, const Done& done) {
    const Result<void> inSite = site_.checkChange(member_, plan);
    if (!inSite || plan.after.slave == plan.before.slave) {
        done(inSite);
        return;
    }
    const auto format =
        entry().isPlanned ? std::optional(formatOnArrival(entry(), plan.before)) : std::nullopt;
    const auto job = [channel = channel(), plan, format, done](Bus& bus) {
        channel.worker->attach(bus);
        if (format) bus.link.setLine(*format);
        channel.back([done, isFree = checkSlaveIsFree(bus, plan, channel.progress())] { done(isFree); });
    };
    client_->post(job, cancel_.get_token());
}

void LiveBoard::findItsBoard(const std::function<void(const Result<Plan>&)>& done) {
    if (const Message obstacle = entry().obstacle(); !obstacle.isEmpty()) {
        done(refused(obstacle));
        return;
    }
    const auto job = [this, back = client_->callback(), line = line(), entry = entry(),
                      holder = site_.holderOfFactorySlave(member_), done](Bus& bus) {
        back([this, done, found = findBoardFor(bus, *line, entry, holder)] {
            done(found.and_then([this](const BoardState& board) { return planToBecome(board); }));
        });
    };
    client_->post(job, cancel_.get_token());
}

SiteBoard LiveBoard::asPlan() const {
    if (snapshot().board) return plannedAgain(entry(), *snapshot().board);
    return plannedAgain(entry(), lastBoardState(site_.journal(), entry().name));
}

Result<void> LiveBoard::putInService() {
    PUENTE_TRY(
        line()->withRules([this](const LineRules& rules) { return rules.checkNewcomer(entry(), nullptr); }));
    client_->post([worker = member_.worker(), entry = entry()](Bus& /*bus*/) { worker->restart(entry); });
    member_.edit([](SiteBoard& entry) { entry.isPlanned = false; });
    return {};
}

void LiveBoard::apply(const Plan& plan, const Done& done, const std::shared_ptr<Terminal>& terminal) {
    const Result<Operation<ChangeOutcome>> operation =
        (entry().isPlanned ? beginCommissioning : beginChange)(site_, member_, plan, terminal);
    if (!operation) {
        done(Failure(operation.error()));
        return;
    }
    schedule<ChangeOutcome>(*operation, {}, [done](const ChangeOutcome& outcome) {
        done(outcome.after.map([](const BoardState& /*board*/) {}));
    });
}

Result<PointWrite> LiveBoard::prepareWrite(const Assignment& assignment,
                                           const std::optional<Point>& point) const {
    PointMap map;
    if (point) map.points = {*point};
    return prepareWrites(map, {assignment}, snapshot_.board.get(), entry().breakerCodes)
        .map([](const std::vector<PointWrite>& writes) { return writes.front(); });
}

void LiveBoard::write(const PointWrite& write, const std::function<void(const WriteOutcome&)>& done) {
    const auto operation =
        useControl().and_then([&] { return beginWrite(site_, member_, write, snapshot_.board); });
    if (!operation) {
        done({WriteStatus::NotSent, operation.error().message});
        return;
    }
    if (std::ranges::any_of(write.feedback, showsBreakerOpen)) alarms_.expectOpening(monotonicNow());
    schedule<WriteOutcome>(*operation, write.point.name, [this, write, done](const WriteOutcome& outcome) {
        done(outcome);
        if (outcome.status == WriteStatus::NotSent) return;
        Q_EMIT commanded(write.point.name, outcome.succeeded(), valueText(write.value, write.point.unit),
                         outcome.describe());
    });
}

void LiveBoard::force(const ForceRequest& request, const Done& done) {
    using Outcome = Result<config::ForceStatus>;
    const auto operation =
        (request.action == config::ForceAction::Release ? Result<void>{} : useControl()).and_then([&] {
            return beginForce(site_, member_, request, snapshot_.board);
        });
    if (!operation) {
        done(Failure(operation.error()));
        return;
    }
    schedule<Outcome>(*operation, {}, [done](const Outcome& status) {
        done(status.map([](const config::ForceStatus& /*status*/) {}));
    });
}

config::ForceStatus LiveBoard::forces() const {
    return snapshot_.forcesAt(monotonicNow());
}

void LiveBoard::planUpdate(const FirmwareImage& image,
                           const std::function<void(const Result<UpdatePlan>&)>& done) {
    if (const Result<void> allowed = checkMayUpdate(entry()); !allowed || entry().isPaused) {
        done(allowed ? refused(Text::tr("It is paused.")) : Failure(allowed.error()));
        return;
    }
    client_->post([channel = channel(), image, done](Bus& bus) {
        const Result<UpdatePlan> plan = channel.worker->planUpdate(bus, image);
        channel.publish(bus, true);
        channel.back([done, plan] { done(plan); });
    });
}

void LiveBoard::update(const UpdatePlan& plan, const std::function<void(const Result<BoardState>&)>& done) {
    const auto operation = beginUpdate(site_, member_, plan);
    operation ? schedule(*operation, {}, done) : done(Failure(operation.error()));
}

void LiveBoard::sendByHand(const QByteArray& bytes, const Done& done) {
    const auto operation = useControl().and_then([&] { return beginSendByHand(site_, member_, bytes); });
    operation ? schedule(*operation, {}, done) : done(Failure(operation.error()));
}

void LiveBoard::ask(const IecRequest& request, const IecSession::StageListener& stepped,
                    const std::function<void(const IecOutcome&)>& done) {
    const bool needsControl = iec::isCommand(request.type) && request.cause == iec::Cause::Activation;
    const Point* point = iec::isCommand(request.type) ? snapshot_.map->withIoa(request.object.ioa) : nullptr;
    const QString name = point != nullptr ? point->name : QString();
    const QString value = point != nullptr ? iecValueText({request.type, request.object}, point) : QString();
    const auto operation = (needsControl ? useControl() : Result<void>{}).and_then([&] {
        return beginIecRequest(site_, member_, request, name,
                               [back = client_->callback(), stepped](IecStage stage) {
                                   back([stepped, stage] { stepped(stage); });
                               });
    });
    if (!operation) {
        if (request.changesSomething())
            log_.show(entry().name, name, request.summary + ": " + nothingSent(operation.error().message));
        done(IecOutcome::notSent(operation.error()));
        return;
    }
    const bool operates = needsControl && !request.isSelect();
    if (operates && point != nullptr && worksBreaker(*point) && request.object.raw == iec::kOff)
        alarms_.expectOpening(monotonicNow());
    schedule<IecOutcome>(*operation, name, [this, operates, name, value, done](const IecOutcome& outcome) {
        done(outcome);
        if (operates && outcome.stage != IecStage::NotSent)
            Q_EMIT commanded(name, !outcome.error, value, outcome.describe());
    });
}

RelaySession& LiveBoard::relaySession() {
    if (relaySession_) return *relaySession_;
    relaySession_ = std::make_unique<RelaySession>(*this, log_);
    connect(relaySession_.get(), &RelaySession::changed, this,
            [this] { alarms_.expectUnreadable(monotonicNow()); });
    return *relaySession_;
}

Message LiveBoard::unfinishedDialogue() const {
    return relaySession_ && relaySession_->state().isInDialogue ? leftWaitingText(relaySession_->state())
                                                                : Message();
}

void LiveBoard::typeToRelay(const RelayLine& line, const QString& key, const RelayConsole::Screen& screen,
                            const RelayDone& done) {
    const auto operation = (line.needsControl() ? useControl() : Result<void>{}).and_then([&] {
        return beginRelayLine(site_, member_, line, key,
                              [back = client_->callback(), screen](const QString& text) {
                                  back([screen, text] { screen(text); });
                              });
    });
    if (!operation) {
        done({.state = relaySession().state(), .error = operation.error()});
        return;
    }
    const RelayCommand* order =
        line.kind == RelayLine::Kind::Answer ? relaySession().state().command : line.command;
    if (order != nullptr && order->code.toStdString() == relay::kTrip.code)
        alarms_.expectOpening(monotonicNow());
    schedule(*operation, {}, done);
}

void LiveBoard::finishWithRelay(const QString& key, const RelayDone& done) {
    const auto operation =
        (relaySession().state().canBeLeftSafely() ? Result<void>{} : useControl()).and_then([&] {
            return beginRelayFinish(site_, member_, key);
        });
    operation ? schedule(*operation, {}, done)
              : done({.state = relaySession().state(), .error = operation.error()});
}

void LiveBoard::detect(const std::function<void(const Result<iec::Station>&)>& done) {
    stopDetecting();
    const IecSearch search{.known = line()->withRules([this](const LineRules& rules) {
        return rules.linkAddressesBeside(member_.key());
    })};
    const auto job = [channel = channel(), line = line(), search, done](Bus& bus) {
        channel.worker->attach(bus);
        line->admit(bus, nullptr);  // It may be looking for another address because its own is taken.
        const LinkCounters before = bus.link.counters();
        const Result<iec::Station> found = detectStation(bus, search, channel.progress());
        bus.link.forgetErrorsSince(before);
        channel.worker->monitor().restartIec();
        channel.back([found, done] { done(found); });
    };
    client_->post(job, cancelDetection_.get_token());
}

Result<Plan> LiveBoard::planToMatch(const BoardState& model, const Assignments& over) const {
    if (!snapshot().board || (state() != State::Online && !can().usesDialogue))
        return refused(Text::tr("The board must answer before it can be written."));
    Result<Plan> plan = planRestore(model, *snapshot().board, surroundings(), over);
    PUENTE_TRY(plan);
    if (plan->isEmpty())
        return refused(
            join({asMessage(plan->warnings.join(u' ')), Text::tr("The board already has these settings.")}));
    return site_.checkChange(member_, *plan).map([&plan] { return *plan; });
}

}  // namespace puente
