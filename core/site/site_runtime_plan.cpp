// The site's plan: its lines, and the boards that are not on them yet.
#include <algorithm>

#include <QSet>

#include "core/base/text.h"
#include "core/journal/settings_history.h"
#include "core/link/adapter.h"
#include "core/site/arrival.h"
#include "core/site/planned_board.h"
#include "core/site/site_runtime.h"

namespace puente {

std::vector<Clash> SiteRuntime::clashesOf(const std::vector<SiteBoard>& entries,
                                          const QStringList& replacing) const {
    const QSet<QString> replaced(replacing.begin(), replacing.end());
    std::vector<const SiteBoard*> all = this->entries();
    std::erase_if(all, [&](const SiteBoard* entry) { return replaced.contains(entry->name); });
    const std::size_t staying = all.size();
    for (const SiteBoard& entry : entries) all.push_back(&entry);
    std::vector<Clash> clashes = findClashes(all);
    std::erase_if(clashes, [staying](const Clash& clash) { return clash.board < staying; });
    for (Clash& clash : clashes) clash.board -= staying;
    return clashes;
}

Result<void> SiteRuntime::checkChange(const SiteMember& member, const Plan& plan) const {
    PUENTE_TRY(member.line()->withRules(
        [&](const LineRules& rules) { return rules.checkChange(member.key(), plan); }));
    std::vector changed{member.entry()};
    if (!changed.front().isPlanned) takeChange(changed.front(), plan.before, plan.after);
    const std::vector<Clash> clashes = clashesOf(changed, {member.entry().name});
    return clashes.empty() ? Result<void>{} : badInput(clashes.front().text, clashes.front().field);
}

Result<std::vector<SiteMember*>> SiteRuntime::addPlanned(std::vector<SiteBoard> entries,
                                                         const std::vector<SiteLine>& lines) {
    std::vector<SiteLine> all = namedLines_;
    std::ranges::copy_if(lines, std::back_inserter(all), [this](const SiteLine& line) {
        return std::ranges::count(namedLines_, line.name, &SiteLine::name) == 0;
    });
    std::map<QString, const SiteMember*> planned;
    for (const auto& member : members_) {
        if (member->entry().isPlanned) planned[member->entry().name] = member.get();
    }
    QStringList replaced;
    for (SiteBoard& entry : entries) {
        placeOnLine(entry, all);
        if (entry.hasPort()) {
            PUENTE_TRY(entry.endpoint());
        }
        if (planned.contains(entry.name)) replaced << entry.name;
    }
    if (const std::vector<Clash> clashes = clashesOf(entries, replaced); !clashes.empty())
        return badInput(clashes.front().text);
    namedLines_ = std::move(all);
    std::vector<SiteMember*> added;
    for (const SiteBoard& entry : entries) {
        const auto old = planned.find(entry.name);
        PUENTE_TRY(insert(entry, old != planned.end() ? old->second : nullptr).map([&](SiteMember* member) {
            added.push_back(member);
        }));
    }
    return added;
}

Result<void> SiteRuntime::checkLine(const QString& name, const SiteLine& line) const {
    if (line.name.isEmpty()) return badInput(Text::tr("Give the line a name."));
    if (line.name != name && std::ranges::count(namedLines_, line.name, &SiteLine::name) > 0)
        return badInput(fill(Text::tr("The site already has a line named %1."), line.name));
    return line.port.isEmpty() ? Result<void>{}
                               : Endpoint::parse(line.port).map([](const Endpoint& /*port*/) {});
}

Result<std::vector<SiteMember*>> SiteRuntime::setLine(const QString& name, SiteLine line) {
    PUENTE_TRY(checkLine(name, line));
    auto own = std::ranges::find(namedLines_, name, &SiteLine::name);
    if (own == namedLines_.end()) own = namedLines_.insert(own, SiteLine{});
    const QString present = adapterAt(line.port, serialPorts());
    line.adapter = present.isEmpty() && line.port == own->port ? own->adapter : present;
    line.origin = own->origin;
    *own = line;
    for (SiteLine& other : namedLines_) {
        if (other.name != line.name && !line.port.isEmpty() && other.port == line.port)
            other = {other.name, {}, {}, other.origin};
    }
    std::vector<SiteMember*> remade;
    for (const std::shared_ptr<SiteMember>& member : Members(members_)) {
        if (member->entry().virtualFirmware) continue;
        if (member->entry().lineName == name)
            member->edit([&](SiteBoard& entry) { entry.lineName = line.name; });
        SiteBoard entry = member->entry();
        const SiteLine& now = *std::ranges::find(namedLines_, entry.lineName, &SiteLine::name);
        if (entry.port == now.port && (now.name != line.name || entry.adapter == now.adapter)) continue;
        entry.port = now.port;
        entry.adapter = now.adapter;
        PUENTE_TRY(insert(entry, member.get()).map([&](SiteMember* fresh) { remade.push_back(fresh); }));
    }
    return remade;
}

void SiteRuntime::removeLine(const QString& name) {
    std::erase_if(namedLines_, [&name](const SiteLine& line) { return line.name == name; });
}

QString SiteRuntime::holderOfFactorySlave(const SiteMember& beside, bool isPaused) const {
    for (const auto& member : members_) {
        const SiteBoard& entry = member->entry();
        if (member->line() == beside.line() && !entry.isPlanned && entry.isPaused == isPaused &&
            entry.slave == kFactorySlave && !onlyStationOf(entry))
            return entry.name;
    }
    return {};
}

Result<Plan> SiteRuntime::planToCommission(const SiteMember& member, const BoardState& board) {
    Result<Plan> plan = planCommissioning(member.entry(), board, member.surroundings(Attendance::Attended));
    const QString paused = holderOfFactorySlave(member, true);
    if (!plan || paused.isEmpty() || board.slave != kFactorySlave) return plan;
    const std::optional<BoardState> last = lastBoardState(journal_, paused);
    if (last && last->identity.serialNumber != 0) {
        if (last->identity.serialNumber != board.identity.serialNumber) return plan;
        return refused(
            fill(Text::tr("The board that answers is %1, which is paused. Unplug it while you commission."),
                 paused));
    }
    plan->warnings << fill(Text::tr("%1 is paused, and has slave ID 1 too. Make sure that it is unplugged."),
                           paused);
    return plan;
}

}  // namespace puente
