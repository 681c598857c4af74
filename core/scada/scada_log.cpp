#include "core/scada/scada_log.h"

#include "core/base/sorting.h"
#include "core/base/text.h"
#include "core/maps/sheet_file.h"
#include "core/scada/log_time.h"
#include "core/scada/log_values.h"

namespace puente {
namespace {

constexpr std::size_t kRowsToJudge = 1500;
constexpr std::size_t kRowsToPreview = 200;
constexpr qint64 kHalfDay = 43'200'000;

class LogReader final : public RowSink {
public:
    LogReader(const Pattern& pattern, const LogOptions& options)
        : options_(options), names_(pattern, options.prefix) {}

    void startSheet() override {
        judge();
        layout_.reset();
        isJudged_ = false;
    }

    void take(const SheetRow& row) override {
        if (layout_) read(row, *layout_);
        if (isJudged_) return;
        waiting_.push_back(row);
        if (waiting_.size() == kRowsToJudge) judge();
    }

    Result<ScadaLog> finish() {
        judge();
        if (log_.rows == 0)
            return Failure(trouble_.value_or(badInput(Text::tr("it has no events.")).value()));
        const std::vector<qint64> starts = calendar_.starts();
        for (LogTag& tag : log_.tags) {
            for (LogEvent& event : tag.changes) event.time += starts[static_cast<std::size_t>(event.date)];
        }
        log_.tidy();
        return std::move(log_);
    }

private:
    /// A sheet that is no log, such as a cover, is passed over.
    void judge() {
        if (waiting_.empty()) return;
        const std::vector<SheetRow> rows = std::exchange(waiting_, {});
        const Result<LogLayout> layout = findLogLayout(rows, names_, options_);
        isJudged_ = true;
        if (!layout) {
            trouble_ = layout.error();
            return;
        }
        layout_ = *layout;
        if (log_.rows == 0) log_.layout = *layout;
        for (const SheetRow& row : std::span(rows).subspan(layout->firstRow)) read(row, *layout);
    }

    std::optional<LogEvent> timeOf(const SheetRow& row, const LogLayout& layout) {
        LogTime time = parseLogTime(row.at(layout.time));
        const bool isMidnight = time.hasDate() && row.at(layout.time).kind == Cell::Kind::Moment;
        if (!time.hasTime && !isMidnight) return std::nullopt;
        if (!time.hasDate() && layout.date >= 0) time.date = parseLogTime(row.at(layout.date)).date;
        if (layout.milliseconds >= 0) time.milliseconds += row.at(layout.milliseconds).text.toInt() % 1000;
        if (!time.hasDate() && !time.isBareNumber) {  // A time of day alone goes round at midnight.
            const qint64 jump = time.milliseconds + rounds_ - lastTime_.value_or(time.milliseconds);
            if (std::abs(jump) > kHalfDay) rounds_ += jump < 0 ? 2 * kHalfDay : -2 * kHalfDay;
            lastTime_ = time.milliseconds += rounds_;
        }
        return LogEvent{.time = time.milliseconds, .date = calendar_.numberOf(time.date)};
    }

    void read(const SheetRow& row, const LogLayout& layout) {
        const std::optional<LogEvent> event = timeOf(row, layout);
        if (!event || (layout.tag >= 0 && row.at(layout.tag).text.isEmpty())) {
            ++log_.skippedRows;
            return;
        }
        ++log_.rows;
        if (layout.tag < 0) {
            for (int column = 0; column < std::ssize(row.cells); ++column) {
                if (column != layout.time && column != layout.date && column != layout.milliseconds)
                    add(row, layout, layout.nameOf(column), row.at(column), *event);
            }
            return;
        }
        const QString& board = row.at(layout.board).text;
        const QString& tag = row.at(layout.tag).text;
        const QString name = board.isEmpty() ? tag : board + u'.' + tag;
        if (isBadQuality(row.at(layout.quality).text, layout.hasOpcQuality)) {
            tagNamed(name).hasBadValues = true;
            return;
        }
        int column = layout.value;
        for (const int other : {layout.otherValue, layout.state})
            column = row.at(column).text.isEmpty() ? other : column;
        add(row, layout, name, row.at(column), *event);
    }

    LogTag& tagNamed(const QString& name) {
        auto place = tags_.constFind(name);
        if (place == tags_.constEnd()) {
            place = tags_.insert(name, log_.tags.size());
            log_.tags.push_back({name});
        }
        return log_.tags[*place];
    }

    void add(const SheetRow& row, const LogLayout& layout, const QString& tag, const Cell& cell,
             LogEvent event) {
        if (cell.text.isEmpty()) return;
        if (const std::optional<double> number = parseLogNumber(cell.text, layout.groupsByComma)) {
            event.number = *number;
        } else if (layout.hasSignsAsStates && (cell.text == u"+" || cell.text == u"-")) {
            event.word = numberOfWord(cell.text == u"+" ? "+ (came)" : "- (went)");
        } else {
            event.word = numberOfWord(cell.text);
            if (event.word < 0) return;
        }
        tagNamed(tag).changes.push_back(event);
        if (log_.firstRows.size() == kRowsToPreview) return;
        const Cell& time = row.at(layout.time);
        const QTime ofDay = QTime(0, 0).addMSecs(static_cast<int>(event.time % (2 * kHalfDay)));
        log_.firstRows.push_back(
            {time.kind == Cell::Kind::Moment ? ofDay.toString("HH:mm:ss.zzz") : time.text, tag, cell.text});
    }

    /// Returns -1 for a word that is no state. Words that differ only in an acknowledgement share a number.
    int numberOfWord(const QString& text) {
        if (const auto known = words_.constFind(text); known != words_.constEnd()) return *known;
        QStringList key = wordsIn(text);
        key.removeIf([](const QString& word) {
            return word.startsWith(u"unack") || meaningOfWord(word) == StateWord::NoState;
        });
        if (key.isEmpty()) return words_[text] = -1;
        const auto [place, isNew] =
            wordKeys_.try_emplace(key.join(u' '), static_cast<int>(log_.words.size()));
        if (isNew) log_.words << text;
        return words_[text] = place->second;
    }

    const LogOptions& options_;
    TagNames names_;
    ScadaLog log_;
    std::vector<SheetRow> waiting_;
    std::optional<LogLayout> layout_;
    bool isJudged_ = false;
    std::optional<Error> trouble_;
    LogCalendar calendar_;
    std::optional<qint64> lastTime_;
    qint64 rounds_ = 0;
    QHash<QString, std::size_t> tags_;
    QHash<QString, int> words_;
    std::map<QString, int> wordKeys_;
};

}  // namespace

void ScadaLog::tidy() {
    firstTime = INT64_MAX;
    lastTime = INT64_MIN;
    for (LogTag& tag : tags) {
        std::vector<LogEvent>& events = tag.changes;
        if (events.empty()) continue;
        if (events.front().time > events.back().time) std::ranges::reverse(events);  // The newest came first.
        if (!std::ranges::is_sorted(events, {}, &LogEvent::time)) sortStably(events, &LogEvent::time);
        firstTime = std::min(firstTime, events.front().time);
        lastTime = std::max(lastTime, events.back().time);
        const auto repeats = std::ranges::unique(events, {}, &LogEvent::value);
        events.erase(repeats.begin(), repeats.end());
    }
}

Result<ScadaLog> readScadaLog(const QString& path, const Pattern& pattern, const LogOptions& options) {
    LogReader reader(pattern, options);
    PUENTE_TRY(streamSheets(path, reader));
    Result<ScadaLog> log = reader.finish();
    if (!log) return badInput(path + ": " + log.error().message);
    return log;
}

Message readingText(const ScadaLog& log) {
    Messages words{fill(Text::tr("Rows: %1. Tags: %2."), log.rows, log.tags.size()) + u' ' +
                   log.layout.text()};
    if (log.skippedRows > 0)
        words.push_back(fill(Text::tr("Rows with no time or no tag were left out: %1."), log.skippedRows));
    return join(words);
}

}  // namespace puente
