#pragma once

#include "core/checkout/sheet.h"
#include "core/live/workspace.h"

namespace puente {

/// How far a board has come.
enum class Milestone : u8 { Planned, Found, Configured, Proved };
QString milestoneText(Milestone milestone);

struct BoardProgress {
    Milestone milestone = Milestone::Planned;
    Audit audit{};
    QString left{};           ///< What is still to do, or what is wrong.
    bool hasProblem = false;  ///< In its plan.
};

/// Keeps the progress of each of a site's boards. What is costly is worked out again only when it may have
/// changed.
class SiteProgress : public QObject {
    Q_OBJECT

public:
    /// The workspace must outlive it.
    explicit SiteProgress(Workspace& workspace);

    /// Returns one for each board, in the site's order.
    std::vector<BoardProgress> all();
    /// Returns how far one board has come.
    Milestone milestoneOf(const LiveBoard& device);

private:
    struct Known {
        std::optional<Problems> problems;
        /// What `unproved` was counted for.
        std::shared_ptr<const PointMap> map;
        std::shared_ptr<const BoardState> board;
        std::optional<int> unproved;
        int failed = 0;          ///< In either test.
        int withScada = 0;       ///< Those that are not proved through to SCADA.
        bool conformed = false;  ///< When it was last read.
    };

    Known& knownOf(const LiveBoard& board);
    void followJournal(const LiveBoard& board, Known& known);
    void describeReal(const LiveBoard& board, BoardProgress& progress);

    Workspace& workspace_;
    std::map<const LiveBoard*, Known> known_;
};

}  // namespace puente
