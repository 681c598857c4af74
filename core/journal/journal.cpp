#include "core/journal/journal.h"

#include <ranges>

#include <QDir>

#include "core/base/text.h"
#include "core/files/database.h"
#include "core/files/disk.h"

namespace puente {
namespace {

using namespace std::chrono_literals;

constexpr auto kBatchTime = 250ms;
constexpr auto kRetryTime = 5s;
constexpr const char* kEntryColumns = "kind, board, point, text, data, time, user";

Database::Format journalFormat() {
    return {
        0x50554A4E,  // "PUJN"
        1,
        {"CREATE TABLE entries (id INTEGER PRIMARY KEY, time TEXT NOT NULL, user TEXT, kind TEXT NOT NULL, "
         "board TEXT, point TEXT, text TEXT, data TEXT, words TEXT)",
         "CREATE INDEX by_board ON entries (board, kind)"},
        Text::tr("a Puente journal")};
}

QString withoutAccents(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_D).toCaseFolded();
    return plain.removeIf([](QChar c) { return c.category() == QChar::Mark_NonSpacing; });
}

QString wordsIn(const JournalEntry& entry) {
    return withoutAccents(QStringList{timeText(entry.time), journalKindText(entry.kind), entry.user,
                                      entry.board, entry.point, entry.text}
                              .join(u' '));
}

QString nameOfKind(JournalEntry::Kind kind) {
    return journalKindNames().value(static_cast<int>(kind));
}

Database::Row rowOf(const JournalEntry& entry) {
    return {nameOfKind(entry.kind),
            entry.board,
            entry.point,
            entry.text,
            QString::fromUtf8(entry.data),
            entry.time.toUTC().toString(Qt::ISODateWithMs),
            entry.user,
            wordsIn(entry)};
}

JournalEntry entryOf(const Database::Row& row) {
    return {static_cast<JournalEntry::Kind>(
                std::max<qsizetype>(journalKindNames().indexOf(row[0].toString()), 0)),
            row[1].toString(),
            row[2].toString(),
            row[3].toString(),
            row[4].toString().toUtf8(),
            QDateTime::fromString(row[5].toString(), Qt::ISODateWithMs),
            row[6].toString()};
}

bool isRoutine(const JournalEntry& entry) {
    using Kind = JournalEntry::Kind;
    return entry.kind == Kind::Event || entry.kind == Kind::Alarm || entry.kind == Kind::Acknowledgement;
}

constexpr const char* kGapData = R"({"gap":true})";
constexpr const char* kDroppedData = R"({"dropped":true})";

/// `time` is on this computer's clock, which that of an alarm or an event may not be.
JournalEntry gapAfter(const JournalEntry& last, const QDateTime& time) {
    return {JournalEntry::Kind::Event,
            "",
            {},
            Text::tr("Entries were lost here, with a damaged journal. Earlier passes are out of date."),
            kGapData,
            time,
            last.user};
}

/// What lies before the first damaged page and after the last, with an entry for what is missing.
std::deque<JournalEntry> salvage(Database& database) {
    std::map<qint64, JournalEntry> found;
    std::size_t fromEnd = 0;
    bool isWhole = false;
    for (const char* order : {"ASC", "DESC"}) {
        fromEnd = 0;
        const auto take = [&](const Database::Row& row) {
            ++fromEnd;
            if (const JournalEntry entry = entryOf(row); entry.time.isValid())
                found[row[7].toLongLong()] = entry;
        };
        const QString sql =
            fill("SELECT %1, id FROM entries ORDER BY id %2", QString(kEntryColumns), QString(order));
        isWhole = database.select(sql, {}, take).has_value();
        if (isWhole) break;
    }
    std::deque<JournalEntry> entries;
    QDateTime lastWork;
    for (const auto& [id, entry] : found) {
        if (!isRoutine(entry)) lastWork = entry.time;
        entries.push_back(entry);
        const bool isLast = id == found.rbegin()->first;
        if (isLast ? !isWhole && fromEnd == 0 : !found.contains(id + 1))
            entries.push_back(gapAfter(
                entry, lastWork.isValid() ? lastWork : std::min(entry.time, QDateTime::currentDateTime())));
    }
    return entries;
}

/// A query, for the entries in memory and for those in the file.
class Search {
public:
    explicit Search(const JournalQuery& query)
        : query_(query), words_(withoutAccents(query.words).simplified().split(u' ', Qt::SkipEmptyParts)) {}

    bool matches(const JournalEntry& entry) const {
        const auto isThere = [&](const QString& word) { return wordsIn(entry).contains(word); };
        return entry.kind == query_.kind.value_or(entry.kind) &&
               entry.board == query_.board.value_or(entry.board) && std::ranges::all_of(words_, isThere);
    }

    /// `order` is the SQL that follows ORDER BY.
    Result<void> run(Database& database, const QString& order,
                     const std::function<void(const JournalEntry&)>& take) const {
        QString sql = fill("SELECT %1 FROM entries WHERE 1", QString(kEntryColumns));
        Database::Row values;
        const auto require = [&](const char* condition, const QString& value) {
            sql += QString(" AND ") + condition;
            values << value;
        };
        if (query_.kind) require("kind = ?", nameOfKind(*query_.kind));
        if (query_.board) require("board = ?", *query_.board);
        for (const QString& word : words_) require("instr(words, ?)", word);
        return database.select(sql + " ORDER BY " + order, values,
                               [&](const Database::Row& row) { take(entryOf(row)); });
    }

private:
    const JournalQuery& query_;
    QStringList words_;
};

}  // namespace

Journal::Journal() {
    setUser({});
    flushing_.setSingleShot(true);
    flushing_.callOnTimeout(this, [this] { (void)flush(); });
}

Journal::~Journal() {
    (void)write();
}

QString Journal::pathFor(const QString& sitePath) {
    const QFileInfo site(sitePath);
    return site.absolutePath() + u'/' + site.completeBaseName() + ".journal.sqlite";
}

void Journal::setUser(const QString& name) {
    user_ = name.simplified();
    if (user_.isEmpty())
        user_ = qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName()));
    Q_EMIT userChanged();
}

void Journal::open(const QString& path) {
    path_ = path;
    database_.reset();
    setTrouble(QFileInfo(path).size() > 0 ? connectFile() : Result<void>{});
}

Result<void> Journal::connectFile() {
    if (database_) return {};
    Result<std::unique_ptr<Database>> opened = Database::open(path_, journalFormat(), true);
    PUENTE_TRY(opened);
    database_ = std::move(*opened);
    return database_->checkIsSound();
}

void Journal::setTrouble(const Result<void>& outcome) {
    const QString before = trouble_.value_or(Error{}).message;
    trouble_ = outcome ? std::nullopt : std::optional(outcome.error());
    if (trouble_.value_or(Error{}).message != before) Q_EMIT troubleChanged();
}

Result<void> Journal::checkIsReadable() const {
    if (!trouble_ || (!isDamaged() && (database_ || QFileInfo(path_).size() == 0))) return {};
    return Failure(*trouble_);
}

bool Journal::hasUnwrittenWork() const {
    return std::ranges::count(waiting_, JournalEntry::Kind::Event, &JournalEntry::kind) <
           std::ssize(waiting_);
}

void Journal::dropOldest() {
    const auto isNote = [](const JournalEntry& entry) { return entry.data == kDroppedData; };
    const auto oldest = std::ranges::find_if(
        waiting_, [&](const JournalEntry& entry) { return isRoutine(entry) && !isNote(entry); });
    if (oldest == waiting_.end()) return;
    auto note = std::find_if(waiting_.begin(), oldest, isNote);
    const bool isFirst = note == oldest;
    dropped_ = isFirst ? 1 : dropped_ + 1;
    *note = {
        JournalEntry::Kind::Event,
        "",
        {},
        fill(Text::tr("Alarms and events that were lost here, because the journal could not be saved: %1."),
             dropped_),
        kDroppedData,
        note->time,
        user_};
    if (!isFirst) waiting_.erase(oldest);
}

void Journal::recordSoon(JournalEntry entry) {
    if (!entry.time.isValid()) entry.time = QDateTime::currentDateTime();
    if (entry.user.isEmpty()) entry.user = user_;
    if (waiting_.size() >= kMostWaiting && !trouble_) (void)flush();
    if (waiting_.size() >= kMostWaiting) dropOldest();
    waiting_.push_back(std::move(entry));
    if (!flushing_.isActive()) flushing_.start(kBatchTime);
    Q_EMIT added();
}

Result<void> Journal::record(JournalEntry entry) {
    recordSoon(std::move(entry));
    return flush();
}

Result<void> Journal::write() {
    if (path_.isEmpty()) return {};
    if (isDamaged()) return Failure(trouble_.value_or(Error{}));  // Writing could spread the damage.
    if (waiting_.empty()) return trouble_ ? Failure(*trouble_) : Result<void>{};
    if (database_ && !QFileInfo::exists(path_) && QFileInfo(path_).dir().exists()) {
        // It was moved or deleted, but what is open can still be read.
        const std::deque<JournalEntry> entries = salvage(*database_);
        waiting_.insert(waiting_.begin(), entries.begin(), entries.end());
        database_.reset();
    }
    if (trouble_) database_.reset();  // A file that was opened read-only stays so.
    PUENTE_TRY(connectFile());
    std::vector<Database::Row> rows;
    std::ranges::transform(waiting_, std::back_inserter(rows), rowOf);
    PUENTE_TRY(database_->insert(
        fill("INSERT INTO entries (%1, words) VALUES (?, ?, ?, ?, ?, ?, ?, ?)", QString(kEntryColumns)),
        rows));
    waiting_.clear();
    return {};
}

Result<void> Journal::flush() {
    Result<void> written = write();
    written ? flushing_.stop() : flushing_.start(kRetryTime);
    setTrouble(written);
    return written;
}

std::vector<JournalEntry> Journal::find(const JournalQuery& query) {
    const Search search(query);
    std::vector<JournalEntry> found;  // Newest first, until the end.
    const auto hasRoom = [&] { return query.limit == 0 || found.size() < query.limit; };
    for (const JournalEntry& entry : waiting_ | std::views::reverse) {
        if (hasRoom() && search.matches(entry)) found.push_back(entry);
    }
    if (database_ && !isDamaged() && hasRoom()) {
        const QString order =
            query.limit == 0 ? "id DESC" : fill("id DESC LIMIT %1", query.limit - found.size());
        const Result<void> read =
            search.run(*database_, order, [&](const JournalEntry& entry) { found.push_back(entry); });
        if (!read) setTrouble(read);
    }
    std::ranges::reverse(found);
    return found;
}

Result<void> Journal::forEach(const JournalQuery& query,
                              const std::function<void(const JournalEntry&)>& take) {
    const Search search(query);
    if (database_ && !isDamaged()) {
        Result<void> read = search.run(*database_, "id", take);
        if (!read) setTrouble(read);
        PUENTE_TRY(read);
    }
    for (const JournalEntry& entry : waiting_) {
        if (search.matches(entry)) take(entry);
    }
    return {};
}

Result<void> Journal::saveCsv(const JournalQuery& query, const QString& path) {
    return writeFile(path, [&](const FileSink& put) {
        put(journalCsv({}));
        return forEach(query, [&put](const JournalEntry& entry) { put(journalCsvLine(entry)); });
    });
}

QDateTime Journal::lastGap() {
    QDateTime time;
    for (const JournalEntry& entry : find({{}, JournalEntry::Kind::Event, ""})) {
        if (entry.data == kGapData) time = entry.time;
    }
    return time;
}

Result<QString> Journal::restartAt(const QString& path, const char* oldSuffix) {
    QString aside;
    if (const Result<void> sound = database_ ? database_->checkIsSound() : Result<void>{};
        failedWith(sound, Error::Kind::NoAnswer))
        return Failure(sound.error());
    std::deque<JournalEntry> entries;
    if (database_ || QFileInfo::exists(path_))
        entries = database_ ? salvage(*database_) : salvage(*Database::openForSalvage(path_));
    if (QFileInfo::exists(path)) {
        aside = fill("%1.%2-%3", path, QString(oldSuffix),
                     QDateTime::currentDateTime().toString("yyyyMMdd-HHmmsszzz"));
        if (path == path_) database_.reset();
        if (!QFile::rename(path, aside))
            return refused(fill(Text::tr("%1 cannot be set aside: its folder may be read-only."),
                                QDir::toNativeSeparators(path)));
        QFile::rename(path + "-journal", aside + "-journal");  // SQLite's, if a write was cut short.
    }
    waiting_.insert(waiting_.begin(), entries.begin(), entries.end());
    open(path);
    (void)flush();
    Q_EMIT added();
    return aside;
}

Result<void> Journal::copyTo(const QString& path) {
    if (path == path_) return {};
    return restartAt(path, "replaced").map([](const QString&) {});
}

Result<QString> Journal::recover() {
    return restartAt(QString(path_), "damaged");
}

}  // namespace puente
