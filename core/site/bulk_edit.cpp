#include "core/site/bulk_edit.h"

#include "core/base/text.h"
#include "core/model/board_text.h"
#include "core/model/mapped_board.h"
#include "core/site/planned_board.h"

namespace puente {

std::vector<std::pair<SettingSpec, QString>> commonSettings(const std::vector<SiteMember*>& members) {
    std::set<const Profile*> kinds;
    for (const SiteMember* member : members) kinds.insert(member->entry().profile());
    if (kinds.empty() || kinds.contains(nullptr)) return {};
    const SiteBoard& first = members.front()->entry();
    const Profile mapped = profileAsMapped(first.map, plannedBoard(first));
    std::vector<std::pair<SettingSpec, QString>> common;
    for (const SettingSpec& spec : mapped.settings) {
        if (std::ranges::all_of(kinds,
                                [&](const Profile* kind) { return kind->setting(spec.key) != nullptr; }))
            common.emplace_back(spec, mapped.labelOf(spec));
    }
    return common;
}

Message unlikeInputsText(const std::vector<SiteMember*>& members, const QString& row) {
    const auto inputOf = [&row](const SiteBoard& entry) {
        const Profile mapped = profileAsMapped(entry.map, plannedBoard(entry));
        const auto spec = std::ranges::find(mapped.settings, row, &SettingSpec::row);
        return spec == mapped.settings.end() ? QString() : fill("%1 (%2)", mapped.rowTitle(row), spec->unit);
    };
    const SiteBoard& first = members.front()->entry();
    const QString usual = inputOf(first);
    std::set<QString> seen{first.mapKey};
    for (const SiteMember* member : members) {
        const SiteBoard& entry = member->entry();
        const bool isSeen =
            entry.mapKey.isEmpty() ? !entry.map && !first.map : !seen.insert(entry.mapKey).second;
        if (isSeen || inputOf(entry) == usual) continue;
        return fill(
            Text::tr("This input is %1 on %2, but %3 on %4. Each board takes the value in its own unit."),
            usual, first.name, inputOf(entry), entry.name);
    }
    return {};
}

Result<std::vector<SiteBoard>> withSettingForAll(const SiteRuntime& site,
                                                 const std::vector<SiteMember*>& members,
                                                 const Assignment& typed, int step) {
    bool isWhole = false;
    const qint64 start = typed.value.toInt(&isWhole);
    std::vector<SiteBoard> entries;
    entries.reserve(members.size());
    QStringList names;
    const bool isAddress = isBoardAddressKey(typed.key);
    for (const SiteMember* member : members) {
        const SiteBoard& entry = member->entry();
        names << entry.name;
        if (!entries.empty() && !isAddress && step == 0 &&
            arePlannedAlike(entry, members[entries.size() - 1]->entry())) {
            entries.push_back(plannedLike(entry, entries.back()));
            continue;
        }
        const QString value = isWhole && step != 0 ? asText(start + step * std::ssize(entries)) : typed.value;
        tl::expected<SiteBoard, Problems> changed = withSetting(entry, {typed.key, value});
        if (!changed) {
            const QString why = joined(changed.error()).message;
            const Profile* profile = entry.profile();
            return badInput(asMessage(entry.name + ": " +
                                      (profile != nullptr
                                           ? inFormWords(why, profileAsMapped(entry.map, plannedBoard(entry)))
                                           : why)));
        }
        entries.push_back(std::move(*changed));
    }
    // The clashes that the plan has already must not stand in the way of an edit that has no part in them.
    const bool movesAddress = isAddress || typed.key == QLatin1String(key::kServeIec);
    Messages clashes;
    for (const Clash& clash : movesAddress ? site.clashesOf(entries, names) : std::vector<Clash>())
        clashes.push_back(clash.text);
    if (!clashes.empty()) return badInput(join(clashes, "\n"));
    return entries;
}

}  // namespace puente
