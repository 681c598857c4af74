#pragma once

#include "core/journal/journal.h"
#include "core/site/audit.h"
#include "core/site/plan_check.h"
#include "core/site/site_member.h"

class QLockFile;

namespace puente {

/// An open site: its devices, their lines, the virtual boards behind some of them, its file and its journal.
///
/// It belongs to one thread, and starts no thread for a line. The window's Workspace and the command line's
/// batch.h schedule its work. Whatever changes a board is begun in operations.h.
class SiteRuntime {
public:
    using Members = std::vector<std::shared_ptr<SiteMember>>;

    explicit SiteRuntime(TransportFactory transports = makeTransport);
    ~SiteRuntime();
    SiteRuntime(const SiteRuntime&) = delete;
    SiteRuntime& operator=(const SiteRuntime&) = delete;

    /// Takes a site's devices as they are, and starts its virtual boards. No port is opened yet. The rules
    /// of each line then keep a device that breaks them from being polled.
    Result<void> start(const Site& site);
    /// The same from a file, which is not locked yet. `ports` gives lines other ports, which are not saved.
    Result<void> load(const QString& path, const Assignments& ports = {});
    /// Fails if the file is open in any runtime but `replacing`. A site with no file needs no lock.
    Result<void> lock(SiteRuntime* replacing = nullptr);
    /// Until this is called, the journal is only in memory.
    void openJournal();
    /// Under a new name, the journal goes with it.
    Result<void> save(const QString& path);

    const QString& name() const { return name_; }
    /// It is empty for a new site and for the demo.
    const QString& path() const { return path_; }
    const Project& project() const { return project_; }
    void setProject(const Project& project) { project_ = project; }
    /// Returns the site as it would be saved.
    Site site() const;
    const Members& members() const { return members_; }
    std::vector<const SiteBoard*> entries() const;
    /// Returns null if the site has no such board.
    SiteMember* find(const QString& name) const;
    /// Returns the gateway that a paused device was left to, as long as that one has points of it.
    std::optional<Serving> servingOf(const SiteBoard& entry) const;
    /// Returns the audit of a board that is only planned, is behind a gateway, or cannot be asked. It is
    /// empty for any other.
    std::optional<Audit> auditWithoutAsking(const SiteBoard& entry) const;
    const std::vector<SiteLine>& lines() const { return namedLines_; }
    /// Returns them so that any original alarm board is known before an IEC frame is due.
    Members inOrderOfPolling() const;

    Journal& journal() { return journal_; }
    /// Nothing is written to a board unless the journal can record it, or the user has waived that. A waiver
    /// ends when the journal works again.
    void waiveJournal() { isJournalWaived_ = true; }
    bool isJournalWaived() const { return isJournalWaived_; }

    /// Returns the line of an entry's port, which the site's other devices on that port share.
    Result<std::shared_ptr<Line>> lineAt(const SiteBoard& entry);
    /// Refuses a name that is taken, and what the line's rules refuse, as if `replacing` were not there.
    Result<void> check(const SiteBoard& entry, const SiteMember* replacing = nullptr);
    /// Checks it, and adds it. With `replacing`, it takes that one's place in the list and its results in the
    /// journal. The caller then removes that one.
    Result<SiteMember*> add(SiteBoard entry, const SiteMember* replacing = nullptr);
    /// Adds all of them, or none. Each takes the place of a planned board of its name, which the caller then
    /// removes. `lines` are added if the site lacks them.
    Result<std::vector<SiteMember*>> addPlanned(std::vector<SiteBoard> entries,
                                                const std::vector<SiteLine>& lines = {});
    void remove(const SiteMember* member);

    /// Adds a line, or with `name` changes that one. Another line that has the port loses it. Each device
    /// whose port changes is made anew, just before its old self, which the caller then removes.
    Result<std::vector<SiteMember*>> setLine(const QString& name, SiteLine line);
    Result<void> checkLine(const QString& name, const SiteLine& line) const;
    /// It must have no boards.
    void removeLine(const QString& name);
    /// Returns the board of that line that is polled, or else paused, at the factory's slave ID; or an empty
    /// name.
    QString holderOfFactorySlave(const SiteMember& beside, bool isPaused = false) const;
    /// Returns what would make the board that was found into the planned one.
    Result<Plan> planToCommission(const SiteMember& member, const BoardState& board);

    /// Returns the clashes that these entries would have, in place of the boards that `replacing` names.
    std::vector<Clash> clashesOf(const std::vector<SiteBoard>& entries, const QStringList& replacing) const;
    /// Refuses a change that would give a board the address of another, whether that is planned or not.
    Result<void> checkChange(const SiteMember& member, const Plan& plan) const;
    /// Names each pair of devices on one line that have, or are to get, the same address.
    Result<void> checkAddresses() const;

private:
    void dropUnusedLines();
    Result<SiteMember*> insert(const SiteBoard& entry, const SiteMember* before);

    TransportFactory transports_;
    QString name_;
    QString path_;
    Origin origin_;
    Project project_;
    std::shared_ptr<QLockFile> lock_;
    Journal journal_;
    bool isJournalWaived_ = false;
    std::vector<SiteLine> namedLines_;
    std::vector<std::shared_ptr<Line>> lines_;
    Members members_;
};

}  // namespace puente
