#include "core/live/register_watch.h"

#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/devices/modbus_poller.h"
#include "core/live/live_board.h"

namespace puente {
namespace {

constexpr Duration kOldRegisterAge = 3s;

/// The half of a RegisterWatch that is on the line's thread.
struct PolledSpan {
    PolledSpan(PointMap points, const ModbusPoller::Options& options)
        : map(std::move(points)),
          poller(map, options),
          readings(map.points.size(), Reading{.reason = Text::tr("not read yet")}) {}

    PointMap map;
    ModbusPoller poller;
    std::vector<Reading> readings;
};

std::optional<u8> gatewayOf(const LiveBoard& board, std::optional<u8> behind) {
    return behind ? std::optional(board.entry().slave) : std::nullopt;
}

}  // namespace

RegisterWatch::RegisterWatch(const LiveBoard& board, const AddressSpan& span, std::optional<u8> behind)
    : span_(span), slave_(behind.value_or(board.entry().slave)), client_(board.lineThread()) {
    const std::shared_ptr<const BoardState>& known = board.snapshot().board;
    PointMap map = rawMap({span}).value_or(PointMap{});
    map.skipsProbe = board.map().skipsProbe;
    // Even a board that was identified is probed, since another may have taken its place.
    const ModbusPoller::Options options{.slave = slave_,
                                        .original = known ? known->original() : nullptr,
                                        .isUnknownDevice = true,
                                        .mayProbe = !map.skipsProbe};
    const auto polled = std::make_shared<PolledSpan>(std::move(map), options);
    readings_ = polled->readings;
    const auto poll = [this, polled, worker = board.member().worker(), gateway = gatewayOf(board, behind),
                       back = client_.callback()](Bus& bus) {
        worker->attach(bus);
        const ThroughGateway through(bus.route, gateway);
        const Instant start = bus.link.now();
        const Result<void> done = polled->poller.poll(bus, polled->readings);
        if (failedWith(done, Error::Kind::Cancelled)) return PollOutcome::GaveWay;
        const Message fault = done ? Message() : done.error().message;
        for (Reading& reading : polled->readings) {
            if (!done) reading.lose(fault);
        }
        back([this, readings = polled->readings, fault, time = bus.link.now() - start] {
            readings_ = readings;
            fault_ = fault;
            if (fault.isEmpty()) pollTime_ = time;
            Q_EMIT updated();
        });
        return done ? PollOutcome::Done : PollOutcome::Silent;
    };
    client_.startPolling(LiveBoard::kWatchedInterval, poll);
}

std::vector<Reading> RegisterWatch::readings() const {
    std::vector<Reading> aged = readings_;
    for (Reading& reading : aged) {
        if (reading.isGood() && reading.time < monotonicNow() - kOldRegisterAge - 2 * pollTime_)
            reading.lose(Text::tr("the line is busy"));
    }
    return aged;
}

RegisterSearch::RegisterSearch(const LiveBoard& board, const std::vector<AddressSpan>& spans,
                               std::optional<u8> behind)
    : client_(board.lineThread()) {
    const ExploreOptions options{
        behind.value_or(board.entry().slave), spans, board.map().skipsProbe,
        !board.member().surroundings(Attendance::Unattended).otherAlarmBoards.isEmpty()};
    const auto job = [this, options, worker = board.member().worker(), gateway = gatewayOf(board, behind),
                      back = client_.callback()](Bus& bus) {
        worker->attach(bus);
        const ThroughGateway through(bus.route, gateway);
        std::pair<QString, int> last;
        const Result<Exploration> result = explore(bus, options, [&](const QString& step, int percent) {
            // On a fast link, drawing every report would keep the window busy.
            if (std::exchange(last, {step, percent}) == std::pair(step, percent)) return;
            back([this, step, percent] { Q_EMIT progressed(step, percent); });
        });
        back([this, result] { Q_EMIT result ? found(*result) : failed(result.error().message); });
    };
    client_.post(job, stop_.get_token());
}

}  // namespace puente
