#pragma once

#include "core/journal/journal.h"
#include "core/plans/plan.h"

/// A board's settings in the journal. Each entry of that kind holds one whole state, which can be restored.
namespace puente {

/// Records a state that the journal does not have as the board's last.
void recordSettingsRead(Journal& journal, const QString& board, const BoardState& state);
/// Before anything is sent, so that the old settings survive whatever happens then.
Result<void> recordChangeBegun(Journal& journal, const QString& board, const Plan& plan);
Result<void> recordChangeEnded(Journal& journal, const QString& board, const Plan& plan,
                               const Result<BoardState>& after);

/// `board` is as it was read back, with its new version.
Result<void> recordUpdate(Journal& journal, const QString& name, const QString& text,
                          const BoardState& board);

/// Empty for an entry that holds no settings.
std::optional<BoardState> settingsIn(const JournalEntry& entry);
/// The newest entry that holds the board's settings.
std::optional<JournalEntry> lastSettings(Journal& journal, const QString& board);
/// Those settings.
std::optional<BoardState> lastBoardState(Journal& journal, const QString& board);

}  // namespace puente
