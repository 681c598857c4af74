#include "core/devices/monitor.h"

#include <algorithm>

#include "core/base/log.h"
#include "core/base/text.h"
#include "core/devices/force_client.h"
#include "core/devices/identify.h"
#include "core/model/board_text.h"
#include "core/model/mapped_board.h"

namespace puente {
namespace {

/// A point that is still the same register keeps its reading, so that its alarm does not end and start again.
std::vector<Reading> carryReadingsOver(const Snapshot& before, const PointMap& map) {
    std::vector<Reading> readings(map.points.size(), Reading{.reason = Text::tr("not read yet")});
    for (std::size_t i = 0; i < std::min(before.map->points.size(), map.points.size()); ++i) {
        const Point& old = before.map->points[i];
        const Point& point = map.points[i];
        if (old.identity() == point.identity() && old.readsAs(point)) readings[i] = before.readings[i];
    }
    return readings;
}

}  // namespace

Monitor::Monitor(Watch watch) : watch_(std::move(watch)) {
    rebuild();
}

void Monitor::adopt(const BoardState& board, const Settings& newLimits) {
    Device& device = watch_.device;
    device.slave = board.slave;
    suspension_.reset();
    if (board.firstCoil) device.settings[key::kRegisterBase] = board.settings.at(key::kRegisterBase);
    if (device.map && snapshot_.board) device.map = followBoard(*device.map, *snapshot_.board, board);
    if (device.map && !newLimits.empty()) device.map = MappedBoard(*device.map, board).withLimits(newLimits);
    for (const auto& [key, value] : newLimits) device.settings[key] = value;
    snapshot_.board = std::make_shared<BoardState>(board);
    isInDoubt_ = false;
    restartIec();
    rebuild();
}

void Monitor::setMap(SharedMap map) {
    watch_.device.map = std::move(map);
    rebuild();
}

void Monitor::restart(Watch watch) {
    watch_ = std::move(watch);
    poller_.reset();
    iec_.reset();
    static const Snapshot kNothingSeen;
    snapshot_ = kNothingSeen;
    suspension_.reset();
    isInDoubt_ = true;
    rebuild();
}

void Monitor::setStation(const iec::Station& station) {
    watch_.device.kind = kind::Outstation{station};
    iec_.reset();
    snapshot_.map = std::make_shared<PointMap>();  // The readings were another station's.
    rebuild();
}

void Monitor::restartIec() {
    if (iec_) iec_->session().restart();
}

void Monitor::rebuild() {
    driver_ = makeDriver(watch_, snapshot_.board);
    snapshot_.board = driver_->board();
    snapshot_.can = driver_->capabilities();
    snapshot_.events = {};  // They name points by their place in the map.

    PointMap map = driver_->points(iec_ ? &iec_->session().table() : nullptr);
    isShifted_ = watch_.device.map && snapshot_.board && isShifted(map, *snapshot_.board);
    snapshot_.readings = carryReadingsOver(snapshot_, map);
    poller_.reset();
    snapshot_.map = std::make_shared<PointMap>(std::move(map));
    const SharedMap& own = watch_.device.map;
    snapshot_.userMap = own ? snapshot_.map : nullptr;
    if (own && own->points != snapshot_.map->points) snapshot_.userMap = std::make_shared<PointMap>(*own);
    poller_ = driver_->makePoller(*snapshot_.map);

    const std::optional<iec::Station> station = snapshot_.station = driver_->station(*snapshot_.map);
    if (!station) {
        iec_.reset();
        snapshot_.iec.reset();
        return;
    }
    if (!iec_ || iec_->session().station() != *station)
        iec_ = std::make_unique<IecWatch>(*station, snapshot_, sink_);
    iec_->followMap();
}

Result<void> Monitor::checkCarriesIec(const Bus& bus) const {
    // A board is identified over Modbus, and its IEC 104 has another port.
    if (!snapshot_.board || bus.link.carrier().iec == IecFraming::Ft12) return {};
    return badInput(Text::tr("IEC 101 needs a serial port or raw://. It cannot pass through tcp://."));
}

Result<void> Monitor::refreshIec(Bus& bus) {
    snapshot_.isMirrored = !checkCarriesIec(bus) && snapshot_.can.hasDevices;
    PUENTE_TRY(snapshot_.isMirrored ? iec_->mirror(bus)
                                    : checkCarriesIec(bus).and_then([&] { return iec_->collect(bus); }));
    if (driver_->reportsItsPoints() &&
        driver_->points(&iec_->session().table()).points != snapshot_.map->points)
        rebuild();
    iec_->applyValues(bus.link.now());
    return {};
}

IecOutcome Monitor::ask(Bus& bus, const IecRequest& request, const IecSession::StageListener& listener) {
    if (iec_ && snapshot_.can.hasDevices && !checkCarriesIec(bus)) {
        return IecOutcome::notSent(
            badInput(Text::tr("Nothing was sent: this is the gateway's Modbus TCP port. For IEC "
                              "requests, connect to its IEC 104 port as an outstation."))
                .value());
    }
    if (!iec_ || !checkCarriesIec(bus))
        return IecOutcome::notSent(
            badInput(Text::tr("Nothing was sent: this board is not reached by IEC 101.")).value());
    if (const Result<void> suits = driver_->checkRequest(request, *snapshot_.map); !suits)
        return IecOutcome::notSent(suits.error());
    IecOutcome outcome = iec_->session().ask(bus, request, listener);
    iec_->publishTable();
    return outcome;
}

WriteTarget Monitor::writeTarget() const {
    return {watch_.device.slave, snapshot_.board.get(), snapshot_.map->skipsProbe};
}

Result<void> Monitor::identify(Bus& bus, const Progress& progress) {
    const Result<std::optional<BoardState>> found = driver_->identify(bus, isInDoubt_, progress);
    PUENTE_TRY(found);
    const std::optional<BoardState>& board = *found;
    if (!board) return {};
    Result<void> isOfItsKind = checkKind(*board, driver_->expectedProfile());
    if (!isOfItsKind) {
        snapshot_.unexpectedBoard = std::make_shared<BoardState>(*board);
        return isOfItsKind;
    }
    qCInfo(logDevice) << bus.link.options().endpoint.text() << "slave" << board->slave << "is"
                      << board->profile->name << identityText(*board);
    // A gateway's map stays as it is. The points that its table no longer has are marked when they are read.
    if (board->isGateway()) snapshot_.board.reset();
    adopt(*board);
    return {};
}

Result<void> Monitor::refresh(Bus& bus, const Progress& progress) {
    if (suspension_) return Failure(*suspension_);
    PUENTE_TRY(identify(bus, progress));
    PUENTE_TRY(refreshForces(bus));
    Result<void> read = readValues(bus);
    // A pattern may have started while the values were read.
    if (snapshot_.forces.state == config::ForceStatus::State::Waiting) {
        const Result<void> asked = refreshForces(bus);
        if (read) read = asked;
    }
    markForced();
    return read;
}

void Monitor::takeForces(const config::ForceStatus& status, Instant now) {
    snapshot_.forces = status;
    snapshot_.forcesReadAt = now;
}

Result<void> Monitor::refreshForces(Bus& bus) {
    return (driver_->isForcing() ? readForces(bus, watch_.device.slave) : config::ForceStatus{})
        .map([&](const config::ForceStatus& status) { takeForces(status, bus.link.now()); });
}

void Monitor::markForced() {
    if (!snapshot_.board || snapshot_.forces.points.none()) return;
    for (std::size_t i = 0; i < snapshot_.readings.size(); ++i) {
        const std::optional<u16> index = tableIndexOf(snapshot_.map->points[i], *snapshot_.board);
        if (index && snapshot_.forces.points[*index] && snapshot_.readings[i].isGood())
            snapshot_.readings[i].markForced();
    }
}

Result<void> Monitor::readValues(Bus& bus) {
    if (isShifted_) {
        for (Reading& reading : snapshot_.readings)
            reading.reject(Text::tr("the map was made for another register base"));
        return {};
    }
    if (!poller_) return refreshIec(bus);
    PUENTE_TRY(driver_->explainPoll(bus, poller_->poll(bus, snapshot_.readings), snapshot_.readings));
    // The Modbus values stand whatever becomes of this, and the IEC table shows its own age.
    Result<void> overIec = iec_ ? refreshIec(bus) : Result<void>{};
    if (failedWith(overIec, code::kLineRule) || failedWith(overIec, code::kAlarmBoardInDoubt))
        snapshot_.advice.push_back(overIec.error().message);
    return failedWith(overIec, Error::Kind::Cancelled) ? overIec : Result<void>{};
}

void Monitor::takeFault(const Error& fault) {
    isInDoubt_ = true;
    const Message why =
        fault.kind == Error::Kind::NoAnswer ? Text::tr("no answer").withCode(code::kNoAnswer) : fault.message;
    for (Reading& reading : snapshot_.readings) reading.lose(why);
    if (std::optional<BoardState> doubted = driver_->afterFault()) {
        snapshot_.board = std::make_shared<BoardState>(std::move(*doubted));
        driver_ = makeDriver(watch_, snapshot_.board);
    }
}

Messages Monitor::learn(const Bus& bus) {
    const u8 slave = watch_.device.slave;
    const Quirks& known = bus.link.options().quirks;
    snapshot_.learnt = {.pause = bus.modbus.pauses().provenPauseOf(slave),
                        .longestRead = poller_->learntLongestRead()};
    Messages news;
    if (const Duration pause = bus.modbus.pauses().pauseOf(slave); pause > known.pause)
        news.push_back(pauseText(slave, pause));
    if (known.with({.longestRead = snapshot_.learnt.longestRead}) != known)
        news.push_back(longestReadText(slave, snapshot_.learnt.longestRead));
    return news;
}

void Monitor::addAdvice(const Bus& bus) {
    const auto add = [this](const Messages& more) {
        std::ranges::copy(more, std::back_inserter(snapshot_.advice));
    };
    if (!snapshot_.fault) add(bus.diagnosis.advice(watch_.device.slave));
    if (!snapshot_.fault && poller_) add(poller_->advice());
    if (!snapshot_.fault && iec_ && !iec_->session().warning().isEmpty()) add({iec_->session().warning()});
    if (!snapshot_.fault && poller_ && !snapshot_.board) add(learn(bus));
    const SharedMap& map = watch_.device.map;
    if (const std::size_t shown = snapshot_.map->points.size(); map && map->points.size() > shown) {
        add({Text::tr("%n point(s) of the map left out, for being under another ASDU address.", nullptr,
                      static_cast<int>(map->points.size() - shown))});
    }
}

bool Monitor::cycle(Bus& bus, const Progress& progress) {
    const Instant start = bus.link.now();
    snapshot_.events = {};
    snapshot_.isBehind = false;
    snapshot_.unexpectedBoard.reset();
    Messages advice = std::exchange(snapshot_.advice, {});
    const Result<void> refreshed = refresh(bus, progress);
    if (failedWith(refreshed, Error::Kind::Cancelled)) {
        snapshot_.advice = std::move(advice);
        return false;
    }
    snapshot_.cycleTime = bus.link.now() - start;
    snapshot_.fault = refreshed ? std::nullopt : std::optional(refreshed.error());
    if (iec_) iec_->endCycle(!refreshed);
    if (!refreshed) takeFault(refreshed.error());
    addAdvice(bus);
    return true;
}

}  // namespace puente
