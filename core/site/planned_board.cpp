#include "core/site/planned_board.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/maps/edits.h"
#include "core/model/limits.h"
#include "core/model/mapped_board.h"
#include "core/site/occupant.h"

namespace puente {
namespace {

Firmware plannedFirmware(const SiteBoard& entry) {
    const auto* board = std::get_if<kind::Board>(&entry.kind);
    return board != nullptr ? board->firmware.value_or(Firmware::Puente) : Firmware::Original;
}

/// It has no limits from the map yet, and no table.
BoardState withSettingsOf(const SiteBoard& entry) {
    BoardState board{
        .slave = wantedSlave(entry), .profile = entry.profile(), .firmware = plannedFirmware(entry)};
    const LineFormat line = lineOf(entry.settings, entry.line);
    for (const SettingSpec& spec : board.profile->settingsOf(board.firmware)) {
        const auto given = entry.settings.find(spec.key);
        board.settings[spec.key] = given != entry.settings.end() ? given->second : spec.factory;
    }
    for (const auto& [name, value] : {std::pair<const char*, i32>{key::kSlaveId, board.slave},
                                      {key::kBaud, static_cast<i32>(line.baud)},
                                      {key::kFormat, static_cast<i32>(line.character)}}) {
        if (const auto held = board.settings.find(name); held != board.settings.end()) held->second = value;
    }
    return board;
}

void takeMapIfChanged(SiteBoard& entry, PointMap map) {
    if (entry.map && map.points != entry.map->points) entry.takeOwnMap(std::move(map));
}

/// A limit is kept in one place: the map, if that has the point.
void moveLimitsToMap(SiteBoard& entry, const BoardState& board, const Settings& limits) {
    if (!entry.map || limits.empty()) return;
    takeMapIfChanged(entry, MappedBoard(*entry.map, board).withLimits(limits));
    for (const auto& each : MappedBoard(*entry.map, board).limits()) {
        if (limits.contains(each.first)) entry.settings.erase(each.first);
    }
}

bool isIecAddress(const QString& key) {
    return key == QLatin1String(key::kLinkAddress) || key == QLatin1String(key::kAsduAddress);
}

Result<void> countUp(i32& value, int steps, const SettingSpec& spec) {
    return spec.parse(asText(value + steps)).map([&value](i32 next) { value = next; });
}

}  // namespace

SiteBoard newPlannedBoard(const Profile& profile, bool isOriginal) {
    SiteBoard entry;
    entry.kind = kindOfBoard(profile, isOriginal ? std::optional(Firmware::Original) : std::nullopt);
    entry.line = profile.line;
    entry.isPlanned = true;
    return entry;
}

BoardState plannedBoard(const SiteBoard& entry) {
    BoardState board = withSettingsOf(entry);
    if (!board.isGateway()) {
        for (const auto& [key, value] : entry.map ? wantedSettings(entry, board) : Settings{}) {
            if (isLimitKey(key) && board.settings.contains(key)) board.settings[key] = value;
        }
        return board;
    }
    board.table = (entry.map ? tableFromMap(*entry.map, board.firmware) : tableFromQuickForm(board.settings))
                      .value_or(GatewayTable{});
    if (entry.map) describeTable(board);
    return board;
}

Problems checkPlanned(const SiteBoard& entry) {
    Problems problems;
    if (!entry.mapProblem.isEmpty()) return {badInput(entry.obstacle()).value()};
    if (entry.profile() == nullptr) return problems;
    const BoardState board = plannedBoard(entry);
    for (const MapProblem& each :
         entry.map ? MappedBoard(*entry.map, board).problems() : std::vector<MapProblem>()) {
        if (each.member != u"invert" || board.isGateway())
            problems.push_back(
                badInput(asMessage(fill("%1: %2.", entry.map->points[each.point].name, each.message)))
                    .value());
    }
    if (!problems.empty()) return problems;
    Proposal proposal;
    for (const char* name : {key::kSlaveId, key::kBaud}) {
        if (board.settings.contains(name)) proposal.values.push_back({name, asText(board.settings.at(name))});
    }
    if (board.isGateway() && entry.map) proposal.map = entry.map;
    if (board.isGateway() && !entry.map)
        proposal.values.push_back({key::kStride, asText(board.settings.at(key::kStride))});
    const tl::expected<BoardState, Problems> checked = propose(board, proposal);
    return checked ? problems : checked.error();
}

void takeChange(SiteBoard& entry, const BoardState& before, const BoardState& after) {
    entry.slave = after.slave;
    if (after.method() == Method::Terminal) {  // The site is the only lasting copy of its settings.
        entry.settings = after.settings;
        return;
    }
    const bool hasNewTable = before.table != after.table;
    std::erase_if(entry.settings,
                  [&](const auto& each) { return (hasNewTable || entry.map) && isQuickKey(each.first); });
    for (const auto& [key, value] : after.settings) {
        const auto old = before.settings.find(key);
        const bool isChanged = old == before.settings.end() || old->second != value;
        // A gateway's table is kept in one place: its map if it has one, or else the whole quick form.
        if (after.isGateway() && isQuickKey(key) ? hasNewTable && !entry.map : isChanged)
            entry.settings[key] = value;
    }
}

tl::expected<SiteBoard, Problems> replan(SiteBoard entry, const Proposal& proposal) {
    const BoardState before = plannedBoard(entry);
    const tl::expected<BoardState, Problems> after = propose(before, proposal);
    PUENTE_TRY(after);
    if (!entry.map && proposal.map) {  // A gateway's table that its quick form cannot hold.
        entry.takeOwnMap(proposal.map);
    } else if (entry.map && !haveSameLayout(before, *after)) {
        takeMapIfChanged(entry, followBoard(*entry.map, before, *after));
    }
    takeChange(entry, before, *after);
    takeWantedAddress(entry);
    moveLimitsToMap(entry, *after, changedLimits(before, *after));
    return entry;
}

tl::expected<SiteBoard, Problems> withSetting(SiteBoard entry, const Assignment& typed) {
    const auto problem = [](const Error& error) { return tl::unexpected(Problems{error}); };
    if (entry.profile() == nullptr || entry.profile()->setting(typed.key) == nullptr)
        return problem(badInput(Text::tr("It has no such setting.")).value());
    Assignment raw = typed;
    if (isLimitKey(typed.key) && entry.map) {
        const BoardState board = withSettingsOf(entry);
        const Result<i32> count = MappedBoard(*entry.map, board).limitSpec(typed.key).parse(typed.value);
        if (!count) return problem(count.error());
        // The two limits are compared here too, so that the message has the map's units.
        const Profile mapped = MappedBoard(*entry.map, board).profile();
        Settings limits = plannedBoard(entry).settings;
        limits[typed.key] = *count;
        std::erase_if(limits, [&](const auto& each) {
            return mapped.setting(each.first)->row != mapped.setting(typed.key)->row;
        });
        Problems problems;
        checkTogether(mapped, limits, problems);
        if (!problems.empty()) return tl::unexpected(problems);
        raw.value = entry.profile()->setting(typed.key)->text(*count);
    }
    if (entry.isPlanned) return replan(std::move(entry), {{raw}});
    const tl::expected<BoardState, Problems> after = propose(plannedBoard(entry), {{raw}});
    PUENTE_TRY(after);
    const i32 value = entry.settings[typed.key] = entry.profile()->parse(raw).value_or(0);
    if (isLimitKey(typed.key)) moveLimitsToMap(entry, *after, {{typed.key, value}});
    return entry;
}

bool arePlannedAlike(const SiteBoard& one, const SiteBoard& other) {
    const auto isUsual = [](const SiteBoard& entry) {
        return entry.isPlanned && entry.is<kind::Board>() && entry.slave <= modbus::kLastSlave &&
               entry.mapProblem.isEmpty() && (!entry.map || !entry.mapKey.isEmpty());
    };
    const auto agree = [](const auto& a, const auto& b) {
        return a.first == b.first &&
               (a.second == b.second || (isIecAddress(a.first) && a.second < 255 && b.second < 255));
    };
    return isUsual(one) && isUsual(other) && one.profile() == other.profile() && one.mapKey == other.mapKey &&
           plannedFirmware(one) == plannedFirmware(other) && one.line == other.line &&
           std::ranges::equal(one.settings, other.settings, agree);
}

SiteBoard plannedLike(const SiteBoard& entry, const SiteBoard& model) {
    SiteBoard like = entry;
    like.settings = model.settings;
    for (const auto& [key, value] : entry.settings) {
        if (isIecAddress(key)) like.settings[key] = value;
    }
    like.line = model.line;
    if (model.map && model.mapKey.isEmpty()) like.takeOwnMap(model.map);
    return like;
}

QString countedName(const QString& name, int steps) {
    const QString counted = countedOn(name, steps);
    return counted != name ? counted : fill("%1 %2", name, steps + 1);
}

Result<SiteBoard> countedUp(const SiteBoard& model, int steps) {
    SiteBoard copy = model;
    copy.origin.reset();
    copy.isPlanned = true;
    copy.isPaused = false;
    copy.servedBy.reset();
    takeWantedAddress(copy);
    if (steps == 0) return copy;
    copy.name = countedName(model.name, steps);
    if (auto* outstation = std::get_if<kind::Outstation>(&copy.kind)) {
        outstation->station.linkAddress = static_cast<u16>(outstation->station.linkAddress + steps);
        outstation->station.asduAddress = static_cast<u16>(outstation->station.asduAddress + steps);
        return copy;
    }
    if (!copy.is<kind::OriginalGateway>()) {
        const Result<i32> slave =
            parseWholeNumber(Text::tr("Slave ID"), asText(copy.slave + steps), 1, kMaxSlave);
        PUENTE_TRY(slave);
        copy.slave = static_cast<u8>(*slave);
    }
    if (copy.profile() == nullptr) return copy;
    const BoardState board = withSettingsOf(copy);
    for (const char* name : {key::kLinkAddress, key::kAsduAddress}) {
        if (!board.servesIec()) continue;
        PUENTE_TRY(
            countUp(copy.settings[name] = board.settings.at(name), steps, *copy.profile()->setting(name)));
    }
    return copy;
}

SiteBoard withSettingsRead(SiteBoard entry, const BoardState& board) {
    if (board.isGateway() && !entry.map &&
        tableFromQuickForm(board.settings).value_or(GatewayTable{}) != board.table)
        entry.takeOwnMap(boardMap(board));
    for (const auto& [key, value] : board.settings) {
        const bool isInMap = entry.map && (isLimitKey(key) || isQuickKey(key));
        if (!isInMap && (isQuickKey(key) || value != board.profile->setting(key)->factory))
            entry.settings.emplace(key, value);
    }
    return entry;
}

SiteBoard plannedAgain(SiteBoard entry, const std::optional<BoardState>& last) {
    if (last && last->profile == entry.profile()) entry = withSettingsRead(std::move(entry), *last);
    entry.isPlanned = true;
    entry.isPaused = false;
    takeWantedAddress(entry);
    return entry;
}

void preferSettingsToMap(SiteBoard& entry) {
    if (entry.profile() == nullptr || !entry.map) return;
    const BoardState board = withSettingsOf(entry);
    Settings overruled = entry.settings;
    const Settings wanted = wantedSettings(entry, board);
    std::erase_if(overruled, [&wanted](const auto& each) { return wanted.at(each.first) == each.second; });
    if (overruled.empty()) return;
    QString key = entry.mapKey;
    for (const auto& [name, value] : overruled) key += fill(" %1=%2", name, value);
    moveLimitsToMap(entry, board, overruled);
    entry.mapKey = key;
    entry.mapPath.clear();
}

void makeMapShareable(SiteBoard& entry) {
    // A gateway's quick form says all that its map would.
    if (!entry.map && entry.mapProblem.isEmpty() && entry.isPlanned && entry.profile() != nullptr &&
        !entry.profile()->isGateway()) {
        const BoardState board = plannedBoard(entry);
        entry.takeOwnMap(boardMap(board, entry.settings));
        std::erase_if(entry.settings, [](const auto& each) { return isLimitKey(each.first); });
    }
    if (entry.map && entry.mapKey.isEmpty()) entry.mapKey = newMapKey();
}

SiteBoard commissioned(SiteBoard entry, const BoardState& board) {
    const BoardState planned = plannedBoard(entry);
    if (entry.map && !board.isGateway()) {
        const std::size_t count = entry.map->points.size();
        takeMapIfChanged(entry, followBoard(*entry.map, planned, board));
        if (entry.map->points.size() < count) entry.mapPath.clear();  // The user's own file keeps them.
    }
    takeBoard(entry, board);
    if (board.method() == Method::Terminal) entry.settings = board.settings;
    // So that the plan's other boards are still checked against it.
    if (board.servesIec()) entry.settings[key::kLinkAddress] = board.settings.at(key::kLinkAddress);
    entry.isPlanned = false;
    return entry;
}

void takeWantedAddress(SiteBoard& entry) {
    entry.slave = wantedSlave(entry);
    entry.settings.erase(key::kSlaveId);
    entry.line = lineOf(entry.settings, entry.line);
}

void fitMapToPlan(SiteBoard& entry) {
    if (!entry.map || entry.profile() == nullptr || !entry.profile()->hasRegisterBase()) return;
    const BoardState planned = withSettingsOf(entry);
    const qint64 shift = shiftOf(*entry.map, planned);
    if (shift == 0) return;
    BoardState asMapped = planned;
    asMapped.firstCoil = static_cast<u16>(firstAddressOf(planned) + shift);
    const QString key = fill("%1 at %2", entry.mapKey, firstAddressOf(planned));
    entry.takeOwnMap(followBoard(*entry.map, asMapped, planned));
    entry.mapKey = key;
    entry.mapPath.clear();
}

}  // namespace puente
