#include "core/site/audit.h"

#include "core/base/text.h"
#include "core/devices/identify.h"
#include "core/maps/served_device.h"
#include "core/model/limits.h"
#include "core/model/mapped_board.h"
#include "core/model/names.h"
#include "core/site/occupant.h"

namespace puente {
namespace {

constexpr const char* kMapKey = "map";
constexpr const char* kForcedKey = "forced";

/// An original board has no limits, so Puente applies them itself; and it has just answered at its speed.
bool needsNoBoard(const SettingSpec& spec, i32 value) {
    return value == spec.factory || spec.kind == SettingSpec::Kind::Limit ||
           spec.key.endsWith(u".hysteresis") || spec.key == key::kBaud || spec.key == key::kFormat;
}

bool hasItsTableFromMap(const SiteBoard& entry, const BoardState& board) {
    return board.isGateway() && entry.map;
}

std::vector<Difference> driftedSettings(const SiteBoard& entry, const Settings& settings,
                                        const BoardState& board) {
    std::vector<Difference> differences;
    std::optional<Profile> mapped;
    for (const SettingSpec& spec : board.profile->settings) {
        const auto wanted = settings.find(spec.key);
        if (wanted == settings.end() || (isQuickKey(spec.key) && hasItsTableFromMap(entry, board))) continue;
        const auto held = board.settings.find(spec.key);
        const bool isHeld = held != board.settings.end();
        if (isHeld ? held->second == wanted->second
                   : !isQuickKey(spec.key) && needsNoBoard(spec, wanted->second))
            continue;
        if (!mapped) mapped = profileAsMapped(entry.map, board);
        const SettingSpec& shown = *mapped->setting(spec.key);
        differences.push_back({spec.key, mapped->labelOf(shown), isHeld ? shown.wordsFor(held->second) : "—",
                               shown.wordsFor(wanted->second)});
    }
    return differences;
}

Result<void> checkLimitsFit(const SiteBoard& entry, const BoardState& board) {
    if (!entry.map || board.isGateway()) return {};
    for (const MapProblem& problem : MappedBoard(*entry.map, board).problems()) {
        if (problem.member.startsWith(u"alarm/"))
            return refused(
                asMessage(fill("%1: %2.", entry.map->points[problem.point].name, problem.message)));
    }
    return {};
}

Message otherKindText() {
    return Text::tr("Another kind of board answers there. Check the port, the slave ID and the profile.");
}

Audit unreachable(const Error& error) {
    return {.note = error.message};
}

}  // namespace

void Audit::noteForcing() {
    status = Status::Drift;
    differences.push_back({kForcedKey, Text::tr("What it reports"), Text::tr("forced"), Text::tr("real")});
}

bool Audit::isForcing() const {
    return std::ranges::count(differences, kForcedKey, &Difference::key) > 0;
}

QString Audit::statusName() const {
    return QStringList{"ok", "drift", "unreachable", "planned", "served"}.value(static_cast<int>(status));
}

QString Audit::statusText() const {
    if (wasNotAsked) return "○ " + Text::tr("Not asked");
    return QStringList{"✓ " + Text::tr("OK"), "▲ " + Text::tr("Drift"), "✕ " + Text::tr("Unreachable"),
                       "○ " + Text::tr("Planned"), "○ " + Text::tr("Behind a gateway")}
        .value(static_cast<int>(status));
}

QString Audit::details() const {
    QStringList items;
    for (const Difference& each : differences)
        items << fill(Text::tr("%1 is %2, not %3"), each.label, each.before, each.after);
    return (items.isEmpty() ? note.text() : items.join("; ") + ". " + note.text()).trimmed();
}

Audit compareWithSite(const SiteBoard& entry, const BoardState& board) {
    Audit audit{.status = Audit::Status::Drift, .board = board, .line = entry.line};
    if (board.profile != entry.profile()) {
        audit.differences = {{key::kProfile, Text::tr("Profile"),
                              board.profile != nullptr ? board.profile->name : "—", entry.profile()->name}};
        return audit;
    }
    audit.wanted = wantedSettings(entry, board);
    audit.differences = driftedSettings(entry, audit.wanted, board);
    const bool hasMovedBase = std::ranges::count(audit.differences, key::kRegisterBase, &Difference::key) > 0;
    if (entry.map && board.isGateway() && !servesExactly(board, *entry.map)) {
        audit.differences.push_back({key::kTable, Text::tr("Point table"),
                                     Text::tr("%n point(s)", nullptr, static_cast<int>(board.table.size())),
                                     Text::tr("that of the site's map")});
    } else if (entry.map && !hasMovedBase && isShifted(*entry.map, board)) {
        audit.differences.push_back({kMapKey, Text::tr("Point map"), Text::tr("for another register base"),
                                     Text::tr("for this one")});
    }
    if (audit.differences.empty()) audit.status = Audit::Status::Ok;
    return audit;
}

Audit auditOfServed(const SiteBoard& entry, const Serving& serving, const SiteBoard& gateway) {
    const ServedDifferences found =
        entry.map && gateway.map ? compareWithGateway(*gateway.map, *entry.map, entry.name, serving.slave)
                                 : ServedDifferences{};
    const bool agrees = found.changed.isEmpty();
    Messages note{
        agrees
            ? fill(Text::tr("It is left to %1, as slave %2. Watch and prove its points there."),
                   serving.gateway, serving.slave)
            : fill(
                  Text::tr(
                      "These points are different in the map of %1: %2. Serve this device through it again."),
                  serving.gateway, firstFew(found.changed))};
    if (!found.missing.isEmpty())
        note.push_back(fill(Text::tr("SCADA does not get these points, since %1 does not have them: %2."),
                            serving.gateway, firstFew(found.missing)));
    return {.status = agrees ? Audit::Status::Served : Audit::Status::Drift,
            .note = join(note),
            .serving = serving};
}

Audit auditOf(const SiteBoard& entry, const Snapshot& snapshot) {
    if (snapshot.unexpectedBoard && entry.profile() != nullptr) {
        Audit audit = compareWithSite(entry, *snapshot.unexpectedBoard);
        audit.note = otherKindText();
        return audit;
    }
    if (snapshot.fault) return unreachable(*snapshot.fault);
    if (entry.profile() != nullptr && !entry.is<kind::OriginalGateway>()) {
        if (!snapshot.board) return {.note = Text::tr("not read yet")};
        Audit audit = compareWithSite(entry, *snapshot.board);
        if (snapshot.isForcingAt(snapshot.forcesReadAt)) audit.noteForcing();
        return audit;
    }
    Audit audit{.status = Audit::Status::Ok, .line = entry.line};
    audit.note =
        entry.is<kind::OriginalGateway>()
            ? Text::tr("It answers at its addresses. Its other settings cannot be read while it runs.")
            : Text::tr("It answers. It has no profile, so no settings were compared.");
    if (entry.is<kind::OriginalGateway>() && snapshot.board) audit.board = *snapshot.board;
    if (!entry.map && entry.station()) audit.reported = snapshot.map;
    return audit;
}

Audit auditBoard(Bus& bus, const SiteBoard& entry) {
    const Expectation expected{nullptr, entry.settings};
    Result<BoardState> board = readBoard(bus, entry.slave, expected);
    const LineFormat wantedLine = lineOf(entry.settings, entry.line);
    if (failedWith(board, Error::Kind::NoAnswer) &&
        (wantedSlave(entry) != entry.slave || wantedLine != entry.line)) {
        bus.link.setLine(wantedLine);
        if (Result<BoardState> moved = readBoard(bus, wantedSlave(entry), expected)) board = std::move(moved);
    }
    if (!board) return unreachable(board.error());
    Audit audit = compareWithSite(entry, *board);
    audit.line = bus.link.options().line;
    if (board->identity.isForcing) audit.noteForcing();
    return audit;
}

QStringList overruledByMap(const SiteBoard& entry, const Settings& wanted,
                           const std::vector<Difference>& differences) {
    QStringList warnings;
    for (const Difference& each : differences) {
        if (isLimitKey(each.key) && entry.settings.contains(each.key) &&
            entry.settings.at(each.key) != wanted.at(each.key))
            warnings << fill(
                Text::tr("%1: the map and the site's settings disagree. The map's value is written."),
                each.label);
    }
    return warnings;
}

Result<Plan> planCorrection(const SiteBoard& entry, const BoardState& board, const Surroundings& around) {
    Proposal proposal;
    bool needsForm = false;
    if (board.profile != entry.profile()) return refused(otherKindText());
    PUENTE_TRY(checkLimitsFit(entry, board));
    const Audit audit = compareWithSite(entry, board);
    const QStringList warnings = overruledByMap(entry, audit.wanted, audit.differences);
    for (const Difference& each : audit.differences) {
        if (each.key == key::kTable) proposal.map = entry.map;
        needsForm = needsForm || isQuickKey(each.key);
        if (audit.wanted.contains(each.key) && !isQuickKey(each.key))
            proposal.values.push_back(
                {each.key, board.profile->setting(each.key)->text(audit.wanted.at(each.key))});
    }
    for (const auto& [key, value] : needsForm ? entry.settings : Settings{}) {
        if (isQuickKey(key)) proposal.values.push_back({key, board.profile->setting(key)->text(value)});
    }
    tl::expected<Plan, Problems> plan = planChange(board, proposal, around);
    if (!plan) return refused(joined(plan.error()).message);
    if (plan->isEmpty() && audit.differences.empty() && board.identity.isForcing)
        return refused(
            Text::tr("Changing a setting will not correct this. Release the board's forced points."));
    if (plan->isEmpty())
        return refused(
            Text::tr("Changing a setting will not correct this. Give the board a map that was made for its "
                     "register base."));
    plan->warnings << warnings;
    return *plan;
}

QString driftText(const SiteBoard& entry, const BoardState& board) {
    Audit audit{.differences = driftedSettings(entry, wantedSettings(entry, board), board)};
    if (audit.differences.empty()) return {};
    const bool isLong = audit.differences.size() > 3;
    if (isLong) audit.differences.resize(3);
    return fill(Text::tr("The board is not as the site file has it: %1."),
                audit.details().chopped(1) + (isLong ? "; …" : ""));
}

void acceptBoardSettings(SiteBoard& entry, const BoardState& board) {
    for (const Difference& each : driftedSettings(entry, wantedSettings(entry, board), board)) {
        entry.settings.erase(each.key);
        if (board.settings.contains(each.key)) entry.settings[each.key] = board.settings.at(each.key);
    }
    if (!entry.map) return;
    PointMap map = MappedBoard(*entry.map, board).withLimits(board.settings);
    if (map.points != entry.map->points) entry.takeOwnMap(std::move(map));
}

}  // namespace puente
