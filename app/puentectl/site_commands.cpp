#include "app/puentectl/change_dialogue.h"
#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "app/puentectl/secret_options.h"
#include "app/puentectl/site_options.h"
#include "app/puentectl/snapshot_output.h"
#include "core/base/text.h"
#include "core/files/json.h"
#include "core/model/board_text.h"

namespace puente::cli {
namespace {

Json driftJson(const SiteBoard& entry, const Audit& audit) {
    Json list = Json::array();
    const Settings held = audit.board.value_or(BoardState{}).settings;
    for (const Difference& each : audit.differences) {
        Json item{{"key", each.key.toStdString()},
                  {"expected", each.after.toStdString()},
                  {"actual", each.before.toStdString()}};
        if (const SettingSpec* spec = entry.profile()->setting(each.key)) {
            item["expected"] = settingJson(*spec, audit.wanted.at(each.key));
            item["actual"] = held.contains(each.key) ? settingJson(*spec, held.at(each.key)) : Json();
        }
        list.push_back(item);
    }
    return list;
}

bool isFine(const Audit& audit) {
    return audit.status != Audit::Status::Drift && audit.status != Audit::Status::Unreachable;
}

/// A board that is ok and has differences has just had them corrected.
Exit printAudits(const Site& site, const std::vector<Audit>& audits, bool asJson) {
    Json boards = Json::array();
    std::vector<QStringList> rows{{Text::tr("Board"), Text::tr("Status"), Text::tr("Details")}};
    for (std::size_t i = 0; i < audits.size(); ++i) {
        const Audit& audit = audits[i];
        const bool isCorrected = audit.status == Audit::Status::Ok && !audit.differences.empty();
        Json board{{"name", site.boards[i].name.toStdString()}, {"status", audit.statusName().toStdString()}};
        if (!audit.differences.empty())
            board[isCorrected ? "corrected" : "differences"] = driftJson(site.boards[i], audit);
        if (!audit.note.isEmpty() && isFine(audit)) board["note"] = audit.note.text().toStdString();
        if (!audit.note.isEmpty() && !isFine(audit))
            putReason(board, audit.note, audit.statusName().toStdString());
        boards.push_back(board);
        rows.push_back({site.boards[i].name, audit.statusText(), isCorrected ? audit.note : audit.details()});
    }
    asJson ? printJson({{"boards", boards}}) : printResult(tableText(rows));
    if (std::ranges::all_of(audits, isFine)) return Exit::Done;
    const auto isSilent = [](const Audit& audit) { return audit.status >= Audit::Status::Unreachable; };
    const bool lacksMap =
        std::ranges::any_of(site.boards, [](const SiteBoard& each) { return !each.mapProblem.isEmpty(); });
    if (!std::ranges::all_of(audits, isSilent)) return Exit::Refused;
    return lacksMap ? Exit::BadUsage : Exit::NoAnswer;
}

/// Returns how many boards would be written.
int previewCorrections(const Site& site, const std::vector<Correction>& corrections) {
    std::vector<QStringList> rows{
        {Text::tr("Board"), Text::tr("Setting"), Text::tr("Before"), Text::tr("After")}};
    QStringList warnings;
    int count = 0;
    for (const Correction& each : corrections) {
        const QString& name = site.boards[each.board].name;
        if (!each.plan) {
            warnings << fill(Text::tr("%1 will be left as it is: %2"), name, each.plan.error().message);
            continue;
        }
        ++count;
        for (const QStringList& row : previewRows(*each.plan, site.boards[each.board].map))
            rows.push_back(QStringList{name} + row);
        for (const QString& warning : each.plan->warnings) warnings << name + ": " + warning;
    }
    if (count > 0) printNote(tableText(rows));
    for (const QString& warning : warnings) printWarning(warning);
    return count;
}

/// One key for all the boards that have one. Without it, only those are left as they are.
void giveKey(std::vector<Correction>& corrections, const Arguments& arguments) {
    std::optional<Result<QString>> key;
    for (Correction& each : corrections) {
        if (!each.plan || !each.plan->before.identity.hasKey) continue;
        if (!key) key = presentKey(arguments);
        if (*key) {
            each.plan->key = **key;
        } else {
            each.plan = Failure(key->error());
        }
    }
}

Result<void> correctAll(SiteRuntime& site, std::vector<Correction>& corrections, const Arguments& arguments) {
    openJournal(site, arguments);
    PUENTE_TRY(applyCorrections(site, corrections, stopRequested).map_error(withJournalAdvice));
    if (const Result<void> written = site.journal().flush(); !written) printWarning(written.error().message);
    return {};
}

void takeOutcome(const SiteBoard& entry, const Correction& correction, Audit& audit) {
    if (!correction.plan) audit.note = correction.plan.error().message;
    if (!correction.outcome) return;
    const Result<BoardState>& after = *correction.outcome;
    if (!after) {
        audit.note = after.error().message;
    } else if (const Audit again = compareWithSite(entry, *after); again.status != Audit::Status::Ok) {
        audit = again;
    } else {
        audit.status = Audit::Status::Ok;
        audit.note = verifiedText(*after);
    }
    if (after && (after->slave != entry.slave || lineOf(after->settings, entry.line) != entry.line))
        printWarning(fill(Text::tr("%1 has a new slave ID or speed. Before you open the site in the window, "
                                   "change its connection in the site file."),
                          entry.name));
}

}  // namespace

Result<Exit> siteAudit(const Arguments& arguments) {
    SiteRuntime runtime;
    const Result<SiteMember*> only = startSite(runtime, arguments);
    PUENTE_TRY(only);
    Site site = runtime.site();
    std::vector<Audit> audits = auditSite(runtime, stopRequested, *only);
    keepOnly(*only, site, audits);
    return printAudits(site, audits, arguments.has("json"));
}

Result<Exit> siteApply(const Arguments& arguments) {
    SiteRuntime runtime;
    const Result<SiteMember*> only = startSite(runtime, arguments);
    PUENTE_TRY(only);
    PUENTE_TRY(runtime.lock());
    Site site = runtime.site();  // As its file has it. The runtime's entries follow the changes.
    std::vector<Audit> audits = auditSite(runtime, stopRequested, *only);
    std::vector<Correction> corrections = planCorrections(runtime, audits);
    std::erase_if(corrections, [&](const Correction& each) {
        return *only != nullptr && runtime.members()[each.board].get() != *only;
    });
    if (const int count = previewCorrections(site, corrections); count > 0) {
        if (!arguments.has("yes")) {
            PUENTE_TRY(confirm(Text::tr("Write to %n board(s)?", nullptr, count)));
        }
        giveKey(corrections, arguments);
        PUENTE_TRY(correctAll(runtime, corrections, arguments));
    } else {
        printNote(Text::tr("Nothing was written."));
    }
    for (const Correction& each : corrections) takeOutcome(site.boards[each.board], each, audits[each.board]);
    keepOnly(*only, site, audits);
    return printAudits(site, audits, arguments.has("json"));
}

}  // namespace puente::cli
