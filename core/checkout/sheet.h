#pragma once

#include "core/checkout/result.h"
#include "core/journal/journal.h"
#include "core/model/mapped_board.h"

namespace puente {

/// In the order in which a report lists them.
enum class Standing : u8 { Failed, OutOfDate, Untested, Skipped, Passed };

struct CheckRow {
    std::size_t point = 0;  ///< In the map.
    std::optional<CheckResult> result{};
    QStringList changed{};  ///< Keys of its definition, since the result.

    Standing standing() const;
    /// Returns the result of skipping it, which remembers a failure that it replaces.
    CheckResult skipped(const QString& reason) const;
    /// With a mark, such as "✓ Pass".
    QString statusText() const;
    QString details(const Point& definition) const;
};

/// The latest result of each point, by its identity.
using CheckResults = std::map<QString, CheckResult>;

JournalEntry checkoutEntry(const QString& board, const CheckResult& result, const QString& unit);
/// Gives a result its point, its time and its user, and hands it to the journal. `board` may be null.
void recordResult(Journal& journal, const SiteBoard& entry, const BoardState* board, const Point& point,
                  CheckResult& result);
CheckResults checkResultsOf(Journal& journal, const QString& board, CheckTest test = CheckTest::Wiring);

/// Returns whether a point is the alarm bit of a limit that is off. `board` may be null.
bool isIdleLimitBit(const Point& point, const BoardState* board);

/// A row for each point, but for the alarm bits of limits that are off: nothing can move those.
std::vector<CheckRow> checkRows(const PointMap& map, const BoardState* board, const BoardPlace& place,
                                const CheckResults& results, CheckTest test = CheckTest::Wiring);
/// Returns the first from `row` on, going round, that has no result that holds.
std::optional<std::size_t> nextOpenRow(const std::vector<CheckRow>& rows, std::size_t row);
/// Returns such as "Input 3, terminal X1:5", as far as that is known. `board` may be null.
QString inputText(const Point& point, const MappedBoard* board);
/// "13 of 16 passed, 3 failed".
QString progressText(const std::vector<CheckRow>& rows);

}  // namespace puente
