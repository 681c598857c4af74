#include "core/live/workspace.h"

#include <algorithm>

#include <QFileInfo>

#include "core/base/text.h"
#include "core/files/site_file.h"
#include "core/sim/simulator.h"

namespace puente {
namespace {

VirtualBoardOptions virtualBoardOf(const SiteBoard& entry, Firmware firmware) {
    VirtualBoardOptions options{entry.profile, firmware};
    options.serialNumber = static_cast<u32>(qHash(entry.name) % 900'000 + 100'000);
    const bool takesMap =
        entry.profile->isGateway() && !entry.isOriginalGateway && entry.map && tableFromMap(*entry.map);
    if (takesMap) options.settings.map = entry.map;
    Settings settings = entry.settings;
    if (entry.isOriginalGateway)
        settings = assumeOriginalGateway(settings, entry.map).value_or(BoardState{}).settings;
    settings[key::kSlaveId] = entry.slave;
    for (const auto& [key, value] : settings) {
        const SettingSpec& spec = *entry.profile->setting(key);
        if ((firmware == Firmware::Original && !spec.onOriginal) || (takesMap && isQuickKey(key))) continue;
        options.settings.values.push_back({key, spec.text(value)});
    }
    return options;
}

/// Two names of one serial port are one line.
QString lineKey(const SiteBoard& entry) {
    const QString real = QFileInfo(entry.port).canonicalFilePath();
    return real.isEmpty() ? entry.endpoint().map(&Endpoint::text).value_or(entry.port) : real;
}

/// The station of an entry that speaks nothing but IEC.
std::optional<iec::Station> onlyStationOf(const SiteBoard& entry) {
    if (!entry.isOriginalGateway) return entry.station;
    const Result<BoardState> assumed = assumeOriginalGateway(entry.settings);
    return assumed ? std::optional(stationOf(assumed->settings)) : std::nullopt;
}

/// Whether two boards can be on one line.
Result<void> checkNeighbours(const SiteBoard& entry, const LiveBoard& other) {
    const QString& name = other.entry().name;
    const std::optional<iec::Station> station = onlyStationOf(entry);
    if (!station) {
        if (onlyStationOf(other.entry()) || other.entry().slave != entry.slave) return {};
        return badInput(fill(Text::tr("%1 is already slave %2 on that port."), name, entry.slave));
    }
    const Snapshot& snapshot = other.snapshot();
    if (snapshot.board && snapshot.board->method() == Method::ShortFrame)
        return badInput(fill(Text::tr("%1 on that port is an original alarm board, which could take IEC "
                                      "frames for its config frame."),
                             name));
    const bool is104 = other.endpoint().kind == Endpoint::Kind::Tcp;
    const auto addressOf = [is104](const iec::Station& each) {
        return is104 ? each.asduAddress : each.linkAddress;
    };
    if (!snapshot.station || addressOf(*snapshot.station) != addressOf(*station)) return {};
    return badInput(fill(is104 ? Text::tr("%1 already has ASDU address %2 on that port.")
                               : Text::tr("%1 already has link address %2 on that port."),
                         name, addressOf(*station)));
}

}  // namespace

struct Workspace::Member {
    SiteBoard entry;
    std::shared_ptr<Simulator> simulator{};
    std::size_t place = 0;  ///< On its simulated line.
    std::unique_ptr<LiveBoard> board{};
};

Workspace::Workspace() : name_(Text::tr("New site")) {}

Workspace::~Workspace() {
    log_.disconnect();
}

Result<std::unique_ptr<Workspace>> Workspace::open(const QString& path) {
    const Result<Site> site = loadSite(path);
    PUENTE_TRY(site);
    auto workspace = std::make_unique<Workspace>();
    workspace->name_ = site->name;
    workspace->origin_ = site->origin;
    if (path != kDemoSite) workspace->path_ = QFileInfo(path).absoluteFilePath();
    for (const SiteBoard& entry : site->boards) {
        PUENTE_TRY(workspace->insert(entry, workspace->members_.end()));
    }
    return workspace;
}

Result<void> Workspace::save(const QString& path) {
    Site site{path_.isEmpty() ? QFileInfo(path).completeBaseName() : name_, {}, origin_};
    for (const Member& member : members_) site.boards.push_back(member.entry);
    Result<void> saved = saveSite(site, path);
    auto board = site.boards.begin();
    for (Member& member : members_)
        member.entry = *board++;  // Maps may have been saved, even if the site was not.
    PUENTE_TRY(saved);
    name_ = site.name;
    path_ = QFileInfo(path).absoluteFilePath();
    setModified(false);
    return {};
}

void Workspace::setModified(bool modified) {
    isModified_ = modified;
    Q_EMIT modifiedChanged();
}

bool Workspace::hasUnsavedWork() const {
    return isModified_ && (!path_.isEmpty() ||
                           std::ranges::any_of(members_, [](const Member& each) { return !each.simulator; }));
}

std::vector<LiveBoard*> Workspace::boards() const {
    std::vector<LiveBoard*> list;
    for (const Member& member : members_) list.push_back(member.board.get());
    return list;
}

std::list<Workspace::Member>::const_iterator Workspace::find(const LiveBoard* board) const {
    return std::ranges::find(members_, board, [](const Member& member) { return member.board.get(); });
}

Result<void> Workspace::simulate(Member& member, Firmware firmware) const {
    const SiteBoard& entry = member.entry;
    const VirtualBoardOptions options = virtualBoardOf(entry, firmware);
    const auto sharer = std::ranges::find(members_, entry.virtualLine,
                                          [](const Member& other) { return other.entry.virtualLine; });
    if (!entry.virtualLine.isEmpty() && sharer != members_.end()) {
        member.simulator = sharer->simulator;
        PUENTE_TRY(member.simulator->add(options).map([&](std::size_t place) { member.place = place; }));
    } else {
        const bool isRadio = entry.profile->family == config::Family::RadioIo;
        Result<std::unique_ptr<Simulator>> started =
            Simulator::start(options, "raw://127.0.0.1:0", {},
                             {.isPaced = isRadio || !entry.virtualLine.isEmpty(), .isRadio = isRadio});
        PUENTE_TRY(started);
        member.simulator = std::move(*started);
    }
    const bool hasScenario =
        entry.profile->family == config::Family::GensetAlarms && firmware == Firmware::Puente;
    return hasScenario ? member.simulator->set("SCENARIO", "on", member.place) : Result<void>{};
}

Result<LiveBoard*> Workspace::insert(const SiteBoard& entry, std::list<Member>::const_iterator before) {
    Member fresh{entry};
    if (entry.virtualFirmware) {
        if (const Result<void> started = simulate(fresh, *entry.virtualFirmware); !started)
            return badInput(entry.name + ": " + started.error().message);
    }
    SiteBoard reached = entry;
    if (fresh.simulator) reached.port = fresh.simulator->port();
    const Result<Endpoint> endpoint = reached.endpoint();
    PUENTE_TRY(endpoint);
    const Result<std::shared_ptr<Line>> line = lineAt(reached);
    PUENTE_TRY(line);

    Member& member = *members_.insert(before, std::move(fresh));
    member.board = std::make_unique<LiveBoard>(member.entry, *line, *endpoint, log_);
    connect(member.board.get(), &LiveBoard::entryChanged, this, [this] { setModified(true); });
    Q_EMIT boardsChanged();
    return member.board.get();
}

Result<std::shared_ptr<Line>> Workspace::lineAt(const SiteBoard& entry) {
    const Result<Endpoint> endpoint = entry.endpoint();
    PUENTE_TRY(endpoint);
    std::shared_ptr<Line> line = lines_[lineKey(entry)].lock();
    if (!line) lines_[lineKey(entry)] = line = std::make_shared<Line>(*endpoint);
    return line;
}

Result<void> Workspace::check(const SiteBoard& entry, const LiveBoard* replacing) const {
    if (entry.name.isEmpty()) return badInput(Text::tr("Give the board a name."));
    if (!entry.virtualFirmware) {
        PUENTE_TRY(Endpoint::parse(entry.port));
    }
    for (const Member& other : members_) {
        if (other.board.get() == replacing) continue;
        if (other.entry.name == entry.name)
            return badInput(fill(Text::tr("The site already has a board named %1."), entry.name));
        if (other.simulator ? other.simulator->port() == entry.port
                            : lineKey(other.entry) == lineKey(entry)) {
            PUENTE_TRY(checkNeighbours(entry, *other.board));
        }
    }
    return {};
}

IecSearch Workspace::searchFor(const SiteBoard& entry, const LiveBoard* replacing) const {
    IecSearch search;
    for (const Member& other : members_) {
        const std::optional<iec::Station>& station = other.board->snapshot().station;
        if (station && other.board.get() != replacing && !other.simulator &&
            lineKey(other.entry) == lineKey(entry))
            search.known.insert(station->linkAddress);
    }
    return search;
}

Result<LiveBoard*> Workspace::add(const SiteBoard& entry) {
    PUENTE_TRY(check(entry));
    Result<LiveBoard*> board = insert(entry, members_.end());
    if (board) setModified(true);
    return board;
}

Result<LiveBoard*> Workspace::replace(const LiveBoard* board, const SiteBoard& entry) {
    PUENTE_TRY(check(entry, board));
    Result<LiveBoard*> added = insert(entry, find(board));
    if (added) remove(board);
    return added;
}

void Workspace::remove(const LiveBoard* board) {
    Q_EMIT aboutToRemove(board);
    // Taken out of the list first: its alarms end as it is destroyed, and that makes views look at the list.
    std::list<Member> removed;
    removed.splice(removed.end(), members_, find(board));
    Q_EMIT boardsChanged();
    setModified(true);
}

std::pair<Simulator*, std::size_t> Workspace::simulatorOf(const LiveBoard* board) const {
    const auto member = find(board);
    if (member == members_.end()) return {};
    return {member->simulator.get(), member->place};
}

Surroundings Workspace::surroundingsOf(const LiveBoard* board) const {
    // A virtual board follows any change of speed, as a board on a serial cable does.
    if (board->entry().virtualFirmware) return {};
    Surroundings around{board->endpoint().kind};
    for (const Member& other : members_) {
        const bool takesFrame =
            other.entry.profile != nullptr && other.entry.profile->original.method == Method::ShortFrame;
        const bool isNeighbour =
            other.board.get() != board && lineKey(other.entry) == lineKey(board->entry());
        // One that does not answer has been disconnected, which is what the preview asks for.
        const std::optional<Error>& fault = other.board->snapshot().fault;
        if (takesFrame && isNeighbour && (!fault || fault->kind != Error::Kind::NoAnswer)) {
            around.otherAlarmBoards << other.entry.name;
        }
    }
    return around;
}

}  // namespace puente
