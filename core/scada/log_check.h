#pragma once

#include "core/checkout/result.h"
#include "core/checkout/sheet.h"
#include "core/scada/scada_log.h"

namespace puente {

namespace code {
/// Two words of a log stand for a contact's states, and nothing says which is on.
inline constexpr std::string_view kUnknownStates = "unknown_states";
inline constexpr std::string_view kUnknownPrefix = "unknown_prefix";
inline constexpr std::string_view kNoPattern = "no_pattern";
inline constexpr std::string_view kPartOfPattern = "part_of_pattern";
}  // namespace code

struct LogVerdict {
    /// One for each point of the pattern. With a `lack`, each is Missing, and is no finding about its point.
    std::vector<CheckResult> results;
    Message lack{};    ///< Why the log proves nothing.
    Messages notes{};  ///< How it was read, and what else it shows.

    bool hasPassed() const { return std::ranges::none_of(results, &CheckResult::isFailure); }
    /// "14 of 16 points passed."
    QString summary() const;
};

/// Judges each point's tag by what it showed while the pattern played.
Result<LogVerdict> checkLog(const Pattern& pattern, const ScadaLog& log, const LogOptions& options);

/// Keeps each point's result in the journal.
Result<void> recordVerdict(Journal& journal, const QString& board, const Pattern& pattern,
                           const LogVerdict& verdict);

}  // namespace puente
