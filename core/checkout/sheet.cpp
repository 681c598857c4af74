#include "core/checkout/sheet.h"

#include <QSet>

#include "core/base/text.h"
#include "core/checkout/result_json.h"
#include "core/model/names.h"

namespace puente {
namespace {

JournalEntry::Kind journalKindOf(CheckTest test) {
    return test == CheckTest::Scada ? JournalEntry::Kind::ScadaTest : JournalEntry::Kind::Checkout;
}

/// The results whose point is not in the map under that identity: it may have been renamed elsewhere.
class Orphans {
public:
    Orphans(const PointMap& map, const CheckResults& results) {
        QSet<QString> identities;
        for (const Point& point : map.points) identities << point.identity();
        for (const auto& [identity, result] : results) {
            if (identities.contains(identity)) continue;
            byName_.insert(result.point, &result);
            if (const QString address = addressIn(result.definition); !address.isEmpty())
                byAddress_.insert(address, &result);
        }
    }

    bool isEmpty() const { return byName_.isEmpty(); }

    /// Returns the newest of `own`, which may be null, and of those that were for this name or this address.
    const CheckResult* newestFor(const Point& point, const Definition& definition,
                                 const CheckResult* own) const {
        for (const CheckResult* each :
             byName_.values(point.name) + byAddress_.values(addressIn(definition))) {
            if (own == nullptr || each->time > own->time) own = each;
        }
        return own;
    }

private:
    QMultiHash<QString, const CheckResult*> byName_;
    QMultiHash<QString, const CheckResult*> byAddress_;
};

int countOf(const std::vector<CheckRow>& rows, Standing standing) {
    return static_cast<int>(std::ranges::count(rows, standing, &CheckRow::standing));
}

}  // namespace

bool isIdleLimitBit(const Point& point, const BoardState* board) {
    const QString& name = point.identity();
    if (board == nullptr || (!name.endsWith(u"_HIGH") && !name.endsWith(u"_LOW"))) return false;
    const auto limit =
        board->settings.find(name.section(u'_', 0, -2) + u'.' + name.section(u'_', -1).toLower());
    return limit != board->settings.end() && limit->second == config::kLimitOff;
}

Standing CheckRow::standing() const {
    if (!result) return Standing::Untested;
    if (!changed.isEmpty()) return Standing::OutOfDate;
    if (result->isFailure()) return Standing::Failed;
    return result->finding == Finding::Pass ? Standing::Passed : Standing::Skipped;
}

CheckResult CheckRow::skipped(const QString& reason) const {
    const CheckResult last = result.value_or(CheckResult{});
    return {.finding = Finding::Skipped,
            .reason = reason,
            .earlier = last.isFailure() ? last.finding : last.earlier};
}

QString CheckRow::statusText() const {
    if (!result) return "○ " + Text::tr("Untested");
    if (!changed.isEmpty()) return "△ " + Text::tr("Out of date");
    if (result->isFailure()) return "✕ " + findingText(result->finding);
    return (result->finding == Finding::Pass ? "✓ " : "– ") + findingText(result->finding);
}

QString CheckRow::details(const Point& definition) const {
    if (!result) return {};
    if (changed.isEmpty()) return detailText(*result, definition.unit);
    return outOfDateText(changed) + u' ' +
           fill(Text::tr("The result was: %1."), findingText(result->finding));
}

JournalEntry checkoutEntry(const QString& board, const CheckResult& result, const QString& unit) {
    return {journalKindOf(result.scada ? CheckTest::Scada : CheckTest::Wiring),
            board,
            result.point,
            (findingText(result.finding) + ". " + detailText(result, unit)).trimmed(),
            dataOf(resultJson(result)),
            result.time,
            result.user};
}

void recordResult(Journal& journal, const SiteBoard& entry, const BoardState* board, const Point& point,
                  CheckResult& result) {
    result.point = point.name;
    result.pointId = point.id;
    result.definition = definitionOf(point, board, BoardPlace::of(entry),
                                     result.scada ? CheckTest::Scada : CheckTest::Wiring);
    result.time = QDateTime::currentDateTime();
    result.user = journal.user();
    journal.recordSoon(checkoutEntry(entry.name, result, point.unit));
}

CheckResults checkResultsOf(Journal& journal, const QString& board, CheckTest test) {
    CheckResults results;
    const QDateTime gap = journal.lastGap();
    for (const JournalEntry& entry : journal.find({{}, journalKindOf(test), board})) {
        if (entry.point.isEmpty()) continue;  // A pattern.
        std::optional<CheckResult> result = readData<CheckResult>(entry, resultFrom);
        if (!result) {  // It must not leave an earlier pass standing.
            std::erase_if(results, [&](const auto& each) { return each.second.point == entry.point; });
            continue;
        }
        result->point = entry.point;
        result->time = entry.time;
        result->user = entry.user;
        result->precedesGap = gap.isValid() && entry.time <= gap;
        CheckResult& last = results[result->pointId.isEmpty() ? entry.point : result->pointId];
        result->lastFailure = last.isFailure() ? std::make_shared<CheckResult>(last) : last.lastFailure;
        if (result->isFailure()) result->lastFailure.reset();
        last = *result;
    }
    return results;
}

std::vector<CheckRow> checkRows(const PointMap& map, const BoardState* board, const BoardPlace& place,
                                const CheckResults& results, CheckTest test) {
    std::vector<CheckRow> rows;
    const Orphans orphans(map, results);
    for (std::size_t i = 0; i < map.points.size(); ++i) {
        const Point& point = map.points[i];
        const auto own = results.find(point.identity());
        const CheckResult* result = own != results.end() ? &own->second : nullptr;
        const Definition definition =
            result != nullptr || !orphans.isEmpty() ? definitionOf(point, board, place, test) : Definition{};
        result = orphans.newestFor(point, definition, result);
        if (result != nullptr) {
            rows.push_back({i, *result, changedSince(result->definition, definition)});
            if (result->precedesGap && !result->isFailure()) rows.back().changed << kGapKey;
        } else if (!isIdleLimitBit(point, board)) {
            rows.push_back({i});
        }
    }
    return rows;
}

std::optional<std::size_t> nextOpenRow(const std::vector<CheckRow>& rows, std::size_t row) {
    for (std::size_t step = 0; step < rows.size(); ++step) {
        const Standing standing = rows[(row + step) % rows.size()].standing();
        if (standing == Standing::Untested || standing == Standing::OutOfDate)
            return (row + step) % rows.size();
    }
    return std::nullopt;
}

QString inputText(const Point& point, const MappedBoard* board) {
    const ProfilePoint* own = board != nullptr ? board->ownPointOf(point) : nullptr;
    QStringList parts;
    if (own != nullptr && own->input)
        parts << fill(point.isBit() ? Text::tr("Input %1") : Text::tr("Analog input %1"), *own->input);
    if (!point.terminal.isEmpty()) parts << fill(Text::tr("terminal %1"), point.terminal);
    return parts.join(", ");
}

QString progressText(const std::vector<CheckRow>& rows) {
    QStringList parts{fill(Text::tr("Passed: %1 of %2"), countOf(rows, Standing::Passed), rows.size())};
    const QStringList patterns{Text::tr("failed: %1"), Text::tr("out of date: %1"), Text::tr("untested: %1"),
                               Text::tr("skipped: %1")};
    for (int i = 0; i < patterns.size(); ++i) {
        if (const int count = countOf(rows, static_cast<Standing>(i)); count > 0)
            parts << fill(patterns[i], count);
    }
    return parts.join("; ");
}

}  // namespace puente
