#pragma once

#include "core/devices/snapshot.h"
#include "core/masters/bus.h"
#include "core/model/site.h"
#include "core/plans/plan.h"

/// Compares a board with what the site file says it should have.
namespace puente {

struct Audit {
    enum class Status : u8 { Ok, Drift, Unreachable, Planned, Served };

    Status status = Status::Unreachable;
    /// `before` is what the board has. Beside settings, the keys are profile, table and map.
    std::vector<Difference> differences{};
    Message note{};  ///< Why it is unreachable, or what could not be checked.
    std::optional<BoardState> board{};
    Settings wanted{};  ///< What the board was compared with: the site's settings, and the map's limits.
    LineFormat line{};  ///< On which it answered.
    /// For an outstation that has no map: what it reported.
    std::shared_ptr<const PointMap> reported{};

    /// It is paused, say, and so is unreachable without having failed to answer.
    bool wasNotAsked = false;
    std::optional<Serving> serving{};  ///< SCADA gets its points from that gateway.

    /// A board that has a forced point or a pattern has drifted, whatever its settings are.
    void noteForcing();
    bool isForcing() const;

    /// "ok", "drift", "unreachable", "planned" or "served".
    QString statusName() const;
    /// With a mark, in the user's language.
    QString statusText() const;
    /// The differences, and the note.
    QString details() const;
};

Audit compareWithSite(const SiteBoard& entry, const BoardState& board);
/// For a device that is left to `gateway`. It drifts if the two maps disagree on a point.
Audit auditOfServed(const SiteBoard& entry, const Serving& serving, const SiteBoard& gateway);
/// From the last cycle of a board that is being watched.
Audit auditOf(const SiteBoard& entry, const Snapshot& snapshot);
/// For a kind::Board. It only reads. A board that is not at the entry's slave ID and speed is looked for at
/// those that it should have.
Audit auditBoard(Bus& bus, const SiteBoard& entry);

/// What would end the drift. Refuses drift that no setting can correct.
Result<Plan> planCorrection(const SiteBoard& entry, const BoardState& board, const Surroundings& around);
/// Returns a warning about the settings that the board does not hold as the site has them, or an empty text.
QString driftText(const SiteBoard& entry, const BoardState& board);
/// Gives the entry the board's values in place of those that differ. Its map takes the board's limits.
void acceptBoardSettings(SiteBoard& entry, const BoardState& board);

/// Returns a warning for each difference whose wanted value is the map's, and not that of the entry's
/// settings.
QStringList overruledByMap(const SiteBoard& entry, const Settings& wanted,
                           const std::vector<Difference>& differences);

}  // namespace puente
