#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>

#include <QTimer>

#include "core/base/result.h"
#include "core/journal/entry.h"

namespace puente {

class Database;

struct JournalQuery {
    QString words{};  ///< Each must be there, in any case and with any accents.
    std::optional<JournalEntry::Kind> kind{};
    std::optional<QString> board{};
    std::size_t limit = 0;  ///< Only the newest so many. Zero is all.
};

/// A site's record. Entries are only ever added. Those that cannot be written wait in memory, where they are
/// found like any other, and are tried again every few seconds.
class Journal : public QObject {
    Q_OBJECT

public:
    /// Of those that wait, the oldest alarms and events beyond this are dropped. An entry then says how many.
    static constexpr std::size_t kMostWaiting = 100'000;

    /// It has no file at first.
    Journal();
    ~Journal() override;

    static QString pathFor(const QString& sitePath);
    /// The file is made with the first entry. What is wrong with it shows in trouble().
    void open(const QString& path);
    /// Goes on in a copy of itself. A file that is there already is another site's, and is set aside.
    Result<void> copyTo(const QString& path);
    /// Sets a damaged file aside, and goes on with all that can be read of it. Returns its new name.
    Result<QString> recover();

    /// Empty until it has a file.
    const QString& path() const { return path_; }
    const std::optional<Error>& trouble() const { return trouble_; }
    bool isDamaged() const { return trouble_ && trouble_->kind == Error::Kind::BadInput; }
    /// Fails where find() would leave out what the file holds.
    Result<void> checkIsReadable() const;
    /// Whether any entry but a plain event is only in memory.
    bool hasUnwrittenWork() const;

    const QString& user() const { return user_; }
    /// An empty name is that of the system's user.
    void setUser(const QString& name);

    /// On the disk when it returns, unless it fails or there is no file.
    Result<void> record(JournalEntry entry);
    /// Within a quarter of a second, so that a flood of alarms is one write.
    void recordSoon(JournalEntry entry);
    Result<void> flush();

    /// Oldest first.
    std::vector<JournalEntry> find(const JournalQuery& query);
    /// The same without holding them all, and with no limit. It fails if the file cannot be read.
    Result<void> forEach(const JournalQuery& query, const std::function<void(const JournalEntry&)>& take);
    /// Replaces the file whole or not at all.
    Result<void> saveCsv(const JournalQuery& query, const QString& path);
    /// The time of the last entry that lost ones may have followed. Not valid if none was ever lost.
    QDateTime lastGap();

Q_SIGNALS:
    void added();
    void troubleChanged();
    void userChanged();

private:
    Result<void> connectFile();
    Result<void> write();
    void dropOldest();
    void setTrouble(const Result<void>& outcome);
    Result<QString> restartAt(const QString& path, const char* oldSuffix);

    QString path_;
    QString user_;
    std::unique_ptr<Database> database_;
    std::deque<JournalEntry> waiting_;
    int dropped_ = 0;  ///< As many as the note among those that wait says.
    std::optional<Error> trouble_;
    QTimer flushing_;
};

}  // namespace puente
