#include "core/site/site_runtime.h"

#include <algorithm>

#include <QFileInfo>

#include "core/base/log.h"
#include "core/base/text.h"
#include "core/journal/renaming.h"
#include "core/link/adapter.h"
#include "core/sim/simulator.h"
#include "core/site/site_file.h"
#include "core/site/site_lock.h"
#include "core/site/virtual_boards.h"

namespace puente {

SiteRuntime::SiteRuntime(TransportFactory transports)
    : transports_(std::move(transports)), name_(Text::tr("New site")) {
    QObject::connect(&journal_, &Journal::troubleChanged, &journal_, [this] {
        isJournalWaived_ = isJournalWaived_ && journal_.trouble();
        qCInfo(logSite) << "journal:" << journal_.trouble().value_or(Error{{}, asMessage("works")}).message;
    });
}

SiteRuntime::~SiteRuntime() = default;

Result<void> SiteRuntime::start(const Site& site) {
    name_ = site.name;
    origin_ = site.origin;
    project_ = site.project;
    namedLines_ = site.lines;
    for (SiteBoard entry : site.boards) {
        if (entry.lineName.isEmpty()) placeOnLine(entry, namedLines_);
        PUENTE_TRY(insert(entry, nullptr));
    }
    qCInfo(logSite) << "started with" << members_.size() << "devices on" << lines_.size() << "lines";
    return {};
}

Result<void> SiteRuntime::load(const QString& path, const Assignments& ports) {
    if (path != kDemoSite) path_ = QFileInfo(path).absoluteFilePath();
    Result<Site> site = loadSite(path);
    PUENTE_TRY(site);
    for (const auto& [name, port] : ports) {
        QStringList known;
        for (const SiteLine& line : site->lines) known << line.name;
        if (!known.contains(name))
            return badInput(
                fill(Text::tr("The site has no line \"%1\". It has: %2."), name, known.join(", ")));
        for (SiteBoard& entry : site->boards) {
            if (entry.lineName != name) continue;
            entry.port = port;
            entry.adapter.clear();
        }
    }
    return start(*site);
}

Result<void> SiteRuntime::lock(SiteRuntime* replacing) {
    if (path_.isEmpty()) return {};
    const bool isReopened = replacing != nullptr && QFileInfo(replacing->path_) == QFileInfo(path_);
    if (isReopened) (void)replacing->journal_.flush();
    const Result<std::shared_ptr<QLockFile>> lock = isReopened ? replacing->lock_ : lockSite(path_);
    PUENTE_TRY(lock);
    lock_ = *lock;
    return {};
}

void SiteRuntime::openJournal() {
    if (!path_.isEmpty()) journal_.open(Journal::pathFor(path_));
}

Result<void> SiteRuntime::save(const QString& path) {
    const bool isNewFile = path_.isEmpty() || QFileInfo(path) != QFileInfo(path_);
    const Result<std::shared_ptr<QLockFile>> lock = isNewFile ? lockSite(path) : lock_;
    PUENTE_TRY(lock);
    Site site = this->site();
    if (path_.isEmpty()) site.name = QFileInfo(path).completeBaseName();
    Result<void> saved = saveSite(site, path);
    // Maps may have been saved, even if the site was not.
    for (std::size_t i = 0; i < members_.size(); ++i)
        members_[i]->editQuietly([&](SiteBoard& entry) { entry = std::move(site.boards[i]); });
    PUENTE_TRY(saved);
    if (isNewFile) {
        PUENTE_TRY(journal_.copyTo(Journal::pathFor(path)));
    }
    lock_ = *lock;
    name_ = site.name;
    path_ = QFileInfo(path).absoluteFilePath();
    return {};
}

Site SiteRuntime::site() const {
    Site whole{name_, {}, origin_, namedLines_, project_};
    for (const auto& member : members_) whole.boards.push_back(member->entry());
    return whole;
}

std::vector<const SiteBoard*> SiteRuntime::entries() const {
    std::vector<const SiteBoard*> all(members_.size());
    std::ranges::transform(members_, all.begin(), [](const auto& member) { return &member->entry(); });
    return all;
}

SiteMember* SiteRuntime::find(const QString& name) const {
    const auto found =
        std::ranges::find_if(members_, [&](const auto& member) { return member->entry().name == name; });
    return found == members_.end() ? nullptr : found->get();
}

std::optional<Serving> SiteRuntime::servingOf(const SiteBoard& entry) const {
    if (!entry.isPaused || !entry.servedBy) return std::nullopt;
    const SiteMember* gateway = find(entry.servedBy->gateway);
    const auto isOfDevice = [slave = entry.servedBy->slave](const Point& point) {
        return point.modbus && point.modbus->slave == slave;
    };
    const bool holds = gateway != nullptr && gateway->entry().map &&
                       std::ranges::any_of(gateway->entry().map->points, isOfDevice);
    return holds ? entry.servedBy : std::nullopt;
}

std::optional<Audit> SiteRuntime::auditWithoutAsking(const SiteBoard& entry) const {
    if (entry.isPlanned) return Audit{.status = Audit::Status::Planned, .note = entry.mapProblem};
    if (const std::optional<Serving> serving = servingOf(entry))
        return auditOfServed(entry, *serving, find(serving->gateway)->entry());
    const Message obstacle = entry.obstacle();
    return obstacle.isEmpty() ? std::nullopt : std::optional(Audit{.note = obstacle});
}

SiteRuntime::Members SiteRuntime::inOrderOfPolling() const {
    // First those that may be one, then those that could turn out to be one, and last those that need IEC.
    std::array<Members, 3> groups;
    for (const auto& member : members_) {
        const Occupant occupant(member->entry(), {});
        const std::size_t group = occupant.needsIec ? 2 : 1;
        groups.at(occupant.mayTakeConfigFrame() ? 0 : group).push_back(member);
    }
    Members all;
    for (const Members& group : groups) all.insert(all.end(), group.begin(), group.end());
    return all;
}

Result<std::shared_ptr<Line>> SiteRuntime::lineAt(const SiteBoard& entry) {
    const Result<Endpoint> endpoint = entry.hasPort() ? entry.endpoint() : Endpoint{kSerialPort, {}};
    PUENTE_TRY(endpoint);
    std::erase_if(lines_, [](const std::shared_ptr<Line>& line) {
        return line.use_count() == 1 && !line->withRules(std::mem_fn(&LineRules::hasUnlistedBoard));
    });
    const auto found = std::ranges::find_if(lines_, [&](const auto& line) { return line->isAt(*endpoint); });
    return found != lines_.end() ? *found
                                 : lines_.emplace_back(std::make_shared<Line>(*endpoint, transports_));
}

Result<SiteMember*> SiteRuntime::insert(const SiteBoard& entry, const SiteMember* before) {
    VirtualPlace place;
    SiteBoard reached;
    if (entry.virtualFirmware) {
        const auto sharer = std::ranges::find(members_, entry.virtualLine,
                                              [](const auto& other) { return other->entry().virtualLine; });
        if (!entry.virtualLine.isEmpty() && sharer != members_.end()) place = (*sharer)->virtualPlace();
        PUENTE_TRY(startVirtual(entry, place.simulator).map([&](std::size_t at) { place.board = at; }));
        reached.port = place.simulator->port();
    }
    // Comparing serial ports asks the disk, and a site lists a line's boards together.
    const auto isBeside = [&entry](const SiteBoard& last) {
        return !entry.virtualFirmware && !last.virtualFirmware && last.port == entry.port &&
               last.adapter == entry.adapter && last.kind.index() == entry.kind.index();
    };
    const Result<std::shared_ptr<Line>> line = !members_.empty() && isBeside(members_.back()->entry())
                                                   ? members_.back()->line()
                                                   : lineAt(entry.virtualFirmware ? reached : entry);
    PUENTE_TRY(line);
    const auto at = std::ranges::find(members_, before, &std::shared_ptr<SiteMember>::get);
    return members_.insert(at, std::make_shared<SiteMember>(entry, *line, place))->get();
}

Result<void> SiteRuntime::check(const SiteBoard& entry, const SiteMember* replacing) {
    if (entry.name.isEmpty()) return badInput(Text::tr("Give the board a name."));
    for (const auto& other : members_) {
        if (other.get() != replacing && other->entry().name == entry.name)
            return badInput(fill(Text::tr("The site already has a board named %1."), entry.name));
    }
    if (entry.virtualFirmware) return {};
    std::vector<SiteLine> lines = namedLines_;
    std::vector placed{entry};
    placeOnLine(placed.front(), lines);
    const QStringList replaced = replacing != nullptr ? QStringList{replacing->entry().name} : QStringList();
    if (const std::vector<Clash> clashes = clashesOf(placed, replaced); !clashes.empty()) {
        const Message remedy = Text::tr("To commission a planned board, open the Plan page.");
        return badInput(join({clashes.front().text, entry.isPlanned ? Message() : remedy}));
    }
    if (entry.isPlanned) return {};
    const Result<std::shared_ptr<Line>> line = lineAt(entry);
    PUENTE_TRY(line);
    return (*line)->withRules([&](const LineRules& rules) {
        return rules.checkNewcomer(entry, replacing != nullptr ? replacing->key() : nullptr);
    });
}

Result<SiteMember*> SiteRuntime::add(SiteBoard entry, const SiteMember* replacing) {
    if (entry.is<kind::Unknown>())
        return badInput(Text::tr("Choose the kind of board, since it cannot be asked."));
    // A port that the user has just named is whichever adapter is there now.
    if (replacing == nullptr || replacing->entry().port != entry.port || entry.adapter.isEmpty())
        entry.adapter = adapterAt(entry.port, serialPorts());
    PUENTE_TRY(check(entry, replacing));
    placeOnLine(entry, namedLines_);
    Result<SiteMember*> added = insert(entry, replacing);
    if (added && replacing != nullptr) carryResultsOver(journal_, replacing->entry().name, entry.name);
    return added;
}

void SiteRuntime::remove(const SiteMember* member) {
    std::erase_if(members_, [member](const auto& each) { return each.get() == member; });
    dropUnusedLines();
}

void SiteRuntime::dropUnusedLines() {
    std::erase_if(namedLines_, [this](const SiteLine& line) {
        return line.name == line.port && std::ranges::none_of(members_, [&](const auto& member) {
                   return member->entry().lineName == line.name;
               });
    });
}

Result<void> SiteRuntime::checkAddresses() const {
    Messages clashes;
    for (const std::shared_ptr<Line>& line : lines_)
        std::ranges::move(line->withRules(std::mem_fn(&LineRules::clashes)), std::back_inserter(clashes));
    for (const Clash& clash : findClashes(entries())) clashes.push_back(clash.text);
    return clashes.empty() ? Result<void>{} : badInput(join(clashes, "\n"));
}

}  // namespace puente
