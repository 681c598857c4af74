#include "core/jobs/monitor.h"

#include "core/base/text.h"
#include "core/jobs/config_client.h"
#include "core/jobs/gateway_poller.h"
#include "core/jobs/modbus_poller.h"

namespace puente {

Monitor::Monitor(Watch watch) : watch_(std::move(watch)) {
    rebuild();
}

void Monitor::adopt(const BoardState& board) {
    watch_.slave = board.slave;
    if (board.firstCoil) watch_.expected.settings[key::kRegisterBase] = board.settings.at(key::kRegisterBase);
    if (watch_.map && snapshot_.board) watch_.map = followBoard(*watch_.map, *snapshot_.board, board);
    snapshot_.board = std::make_shared<BoardState>(board);
    isIdentified_ = true;
    rebuild();
}

void Monitor::setMap(std::optional<PointMap> map) {
    watch_.map = std::move(map);
    rebuild();
}

void Monitor::rebuild() {
    const BoardState* board = snapshot_.board.get();
    PointMap map;
    if (watch_.map) {
        map = *watch_.map;
    } else if (board != nullptr) {
        Settings limits = watch_.expected.settings;
        std::erase_if(limits, [&](const auto& entry) {
            return !watch_.overridesLimits && board->settings.contains(entry.first);
        });
        map = boardMap(*board, limits);
    } else if (const Profile* profile = watch_.expected.profile;
               profile != nullptr && !profile->isGateway()) {
        // Until the board has answered: the points that every firmware has, none of them read.
        BoardState assumed = factoryBoard(*profile, Firmware::Original);
        for (const auto& [key, value] : watch_.expected.settings) assumed.settings[key] = value;
        map = boardMap(assumed);
    }

    // A point that is still the same register keeps its reading, so that its alarm does not end and start
    // again.
    std::vector<Reading> readings(map.points.size(), Reading{.reason = Text::tr("not read yet")});
    const std::vector<Point>& oldPoints = snapshot_.map->points;
    for (std::size_t i = 0; i < std::min(oldPoints.size(), map.points.size()); ++i) {
        const Point& old = oldPoints[i];
        const Point& point = map.points[i];
        if (old.name == point.name && old.modbus == point.modbus && old.scale == point.scale &&
            old.offset == point.offset) {
            readings[i] = snapshot_.readings[i];
        }
    }
    isShifted_ = watch_.map && board != nullptr && isShifted(map, *board);
    poller_.reset();
    snapshot_.map = std::make_shared<PointMap>(std::move(map));
    snapshot_.readings = std::move(readings);

    if (board != nullptr && board->isGateway()) {
        poller_ = std::make_unique<GatewayPoller>(*snapshot_.map, *board);
    } else {
        const bool isOriginal = board != nullptr && board->firmware == Firmware::Original;
        const ModbusPoller::Options options{watch_.slave, isOriginal ? &board->profile->original : nullptr,
                                            isOriginal && board->firstCoil && !watch_.map};
        poller_ = std::make_unique<ModbusPoller>(*snapshot_.map, options);
    }
}

Result<void> Monitor::refresh(Link& link, const Progress& progress) {
    if (isIdentified_ && snapshot_.board->firmware == Firmware::Puente) {
        const Result<config::Identity> identity = readIdentity(link, watch_.slave);
        PUENTE_TRY(identity);
        const config::Identity& known = snapshot_.board->identity;
        isIdentified_ =
            identity->imageChecksum == known.imageChecksum && identity->serialNumber == known.serialNumber;
    } else if (isIdentified_ && snapshot_.board->firstCoil && watch_.map) {
        // The user's map may hold only some of the coils, and would not notice that all of them had moved.
        const BoardState& board = *snapshot_.board;
        const Result<Reply> reply =
            slaveOf(link, board).read({modbus::Table::Coil, board.firstCoil.value_or(0), 16});
        PUENTE_TRY(reply);
        isIdentified_ = reply->ok();
    }
    if (watch_.expected.profile != nullptr && !isIdentified_) {
        const Result<BoardState> board = readBoard(link, watch_.slave, watch_.expected, progress);
        PUENTE_TRY(board);
        const BoardState* known = snapshot_.board.get();
        // A gateway's map stays as it is: its poller marks what the table no longer has.
        if (known != nullptr && board->isGateway()) snapshot_.board.reset();
        adopt(*board);
    }
    if (!isShifted_) return poller_->poll(link, snapshot_.readings);
    for (Reading& reading : snapshot_.readings)
        reading.reject(Text::tr("the map was made for another register base"));
    return {};
}

bool Monitor::cycle(Link& link, const Progress& progress) {
    const Instant start = link.now();
    const Result<void> refreshed = refresh(link, progress);
    if (failedWith(refreshed, Error::Kind::Cancelled)) return false;
    snapshot_.cycleTime = link.now() - start;
    snapshot_.fault.reset();
    if (!refreshed) {
        snapshot_.fault = refreshed.error();
        isIdentified_ = false;
        const bool isSilent = refreshed.error().kind == Error::Kind::NoAnswer;
        for (Reading& reading : snapshot_.readings)
            reading.lose(isSilent ? Text::tr("no answer") : refreshed.error().message);
    }
    return true;
}

}  // namespace puente
