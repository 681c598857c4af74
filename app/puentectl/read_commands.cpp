#include <set>

#include <QDateTime>

#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "app/puentectl/cycle_log.h"
#include "app/puentectl/point_options.h"
#include "app/puentectl/site_options.h"
#include "app/puentectl/snapshot_output.h"
#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/base/time_text.h"
#include "core/devices/monitor.h"
#include "core/model/board_text.h"
#include "core/model/limits.h"

namespace puente::cli {
namespace {

constexpr Duration kReopenPause = 250ms;

/// The board is read as it is, so the user is told where it is not as they said.
void warnOfDifferences(const Snapshot& snapshot, const Watch& watch) {
    if (!snapshot.board) return;
    const BoardState& board = *snapshot.board;
    for (const auto& [key, expected] : watch.device.settings) {
        const auto actual = board.settings.find(key);
        if (isLimitKey(key) || actual == board.settings.end() || actual->second == expected) continue;
        const SettingSpec& spec = *board.profile->setting(key);
        printWarning(fill(Text::tr("the board has %1=%2, not %3, and is read as it is."), key,
                          spec.text(actual->second), spec.text(expected)));
    }
    if (const QString misplaced = misplacedText(*snapshot.map, board); !misplaced.isEmpty())
        printWarning(misplaced);
}

void printTable(std::vector<QStringList> rows) {
    rows.insert(rows.begin(), snapshotHeadings());
    printResult(tableText(rows));
}

/// The whole table when the points are new, and otherwise a line for each point that has changed.
void printChanges(const Snapshot& before, const Snapshot& after, bool isNewMap) {
    const std::vector<QStringList> rows = snapshotRows(after);
    if (isNewMap) {
        printTable(rows);
        return;
    }
    const std::vector<QStringList> oldRows = snapshotRows(before);
    const QString time = QTime::currentTime().toString("HH:mm:ss");
    std::vector<QStringList> changed;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (rows[i] != oldRows[i]) changed.push_back(QStringList{time} + rows[i].mid(0, 4));
    }
    if (!changed.empty()) printResult(tableText(changed));
}

void tellNews(const Snapshot& before, const Snapshot& after) {
    const auto isPortLost = [](const Snapshot& each) {
        return each.fault && each.fault->kind == Error::Kind::PortFailed;
    };
    // The figures in a diagnosis differ from one cycle to the next.
    if (after.fault && !(isPortLost(before) && isPortLost(after)) &&
        !after.fault->message.isSameKind(before.fault.value_or(Error{}).message))
        printNote(after.fault->message);
    for (const Message& line : newAmong(after.advice, before.advice)) printNote(line);
}

/// The outstation will not send them again, and no point shows them.
void tellEvents(const IecEvents& events) {
    for (const IecEvents::Notice& notice : events.notices)
        printNote(fill(Text::tr("Event: %1"), notice.text));
}

/// The cycles of read and of watch.
class Polling {
public:
    struct Pace {
        int count = 1;  ///< With none and no duration, it runs until it is stopped.
        Duration interval{};
        std::optional<Duration> duration{};
        bool isWatch = false;
    };

    Polling(const Arguments& arguments, const Watch& watch, Bus& bus, const Pace& pace)
        : arguments_(arguments),
          watch_(watch),
          bus_(bus),
          pace_(pace),
          monitor_(watch),
          isLogging_(arguments.has("csv") || pace.duration) {}

    Result<Exit> run() {
        if (const Result<void> opened = bus_.link.open(); !opened && !ridesOut(opened.error()))
            return Failure(opened.error());
        PUENTE_TRY(arguments_.has("csv") ? log_.open(arguments_.text("csv")) : Result<void>{});
        monitor_.setEventSink([](const std::shared_ptr<const PointMap>& /*map*/, const IecEvents& events) {
            tellEvents(events);
            return false;
        });
        if (pace_.count != 1) stopWithOutput();
        const Result<qint64> cycles = runCycles();
        PUENTE_TRY(cycles);
        PUENTE_TRY(arguments_.has("csv") ? log_.finish(before_) : Result<void>{});
        return *cycles == 0 ? Exit::Refused : exitAfter(before_);
    }

private:
    /// A log for a night starts even if the link is down.
    bool ridesOut(const Error& error) const { return isLogging_ && error.kind == Error::Kind::PortFailed; }

    Result<qint64> runCycles() {
        Instant due = monotonicNow();
        const Instant end = pace_.duration ? due + *pace_.duration : kNever;
        qint64 cycle = 0;
        for (; (pace_.count == 0 || cycle < pace_.count) && latest(due, monotonicNow()) < end; ++cycle) {
            while (monotonicNow() < due && monitor_.serve(bus_)) {
            }
            sleepUntil(due);
            due = monotonicNow() + pace_.interval;
            if (!monitor_.cycle(bus_, consoleProgress())) return cycle;
            const std::optional<Error>& fault = monitor_.snapshot().fault;
            tellEvents(monitor_.snapshot().events);
            if (fault && fault->kind != Error::Kind::NoAnswer) {
                if (cycle == 0 && !ridesOut(*fault)) return Failure(*fault);
                due = latest(due, monotonicNow() + kReopenPause);
            }
            PUENTE_TRY(show());
        }
        return cycle;
    }

    Result<void> show() {
        Snapshot after = monitor_.snapshot();
        const bool isNewMap = after.map != shownMap_;
        // A board's points are known once it has been identified.
        const bool areKnown = watch_.device.map || !after.fault || after.board;
        tellNews(before_, after);
        if (after.board != before_.board) warnOfDifferences(after, watch_);
        if (arguments_.has("points")) {
            PointMap chosen = *after.map;
            const Result<void> kept = keepChosenPoints(arguments_, chosen, &after.readings);
            PUENTE_TRY(areKnown ? kept : Result<void>{});
            after.map = std::make_shared<PointMap>(std::move(chosen));
        }
        const QDateTime time = QDateTime::currentDateTime();
        PUENTE_TRY(arguments_.has("csv") ? log_.add(time, after, areKnown) : Result<void>{});
        if (arguments_.has("json")) {
            Json line{{"points", pointsJson(after)}};
            if (pace_.isWatch) line["time"] = isoTimeText(time).toStdString();
            printJson(line);
        } else if (!arguments_.has("csv") &&
                   !(after.fault && isNewMap)) {  // A table of dashes would only bury the error.
            printChanges(before_, after, isNewMap);
            shownMap_ = monitor_.snapshot().map;
        }
        before_ = std::move(after);
        return {};
    }

    const Arguments& arguments_;
    const Watch& watch_;
    Bus& bus_;
    Pace pace_;
    Monitor monitor_;
    bool isLogging_;
    CycleLog log_;
    Snapshot before_;
    std::shared_ptr<const PointMap> shownMap_;
};

Result<Exit> poll(const Arguments& arguments, const Polling::Pace& pace) {
    const Result<Watch> watch = watchFrom(arguments);
    PUENTE_TRY(watch);
    const Result<std::unique_ptr<Bus>> bus =
        watch->device.station() ? arguments.iecBus() : arguments.bus(watch->device.profile());
    PUENTE_TRY(bus);
    return Polling(arguments, *watch, **bus, pace).run();
}

QString troubleOf(const Snapshot& snapshot, const std::optional<Audit>& unasked) {
    if (unasked) return unasked->statusText() + u' ' + unasked->details();
    return snapshot.fault ? snapshot.fault->message : join(snapshot.advice);
}

Json boardReadJson(const SiteMember& member, const std::optional<Audit>& unasked) {
    const Snapshot& snapshot = member.worker()->monitor().snapshot();
    Json board{{"name", member.entry().name.toStdString()},
               {"status", snapshot.fault ? "unreachable" : "ok"},
               {"points", pointsJson(snapshot)}};
    if (snapshot.fault) putReason(board, *snapshot.fault);
    if (!unasked) return board;
    board["status"] = unasked->statusName().toStdString();
    if (!unasked->note.isEmpty()) putReason(board, unasked->note, "not_asked");
    return board;
}

}  // namespace

Result<Exit> read(const Arguments& arguments) {
    return poll(arguments, {});
}

Result<Exit> watch(const Arguments& arguments) {
    const Result<int> interval = arguments.number("interval", 0, 86'400'000, 1000);
    PUENTE_TRY(interval);
    const Result<int> count = arguments.number("count", 1, INT32_MAX, 0);
    PUENTE_TRY(count);
    const Result<std::optional<Duration>> duration = arguments.duration("duration");
    PUENTE_TRY(duration);
    if (arguments.has("json") && arguments.text("csv") == u"-")
        return badInput(Text::tr("--json and --csv cannot both go to standard output."));
    return poll(arguments, {*count, *interval * 1ms, *duration, true});
}

Result<Exit> siteRead(const Arguments& arguments) {
    SiteRuntime site;
    const Result<SiteMember*> only = startSite(site, arguments);
    PUENTE_TRY(only);
    readSite(site, stopRequested, *only);
    Json boards = Json::array();
    std::vector<QStringList> rows{QStringList{Text::tr("Board")} + snapshotHeadings()};
    std::set<Exit> exits;
    for (const auto& member : site.members()) {
        if (*only != nullptr && member.get() != *only) continue;
        const QString& name = member->entry().name;
        const Snapshot& snapshot = member->worker()->monitor().snapshot();
        const std::optional<Audit> unasked = site.auditWithoutAsking(member->entry());
        boards.push_back(boardReadJson(*member, unasked));
        if (!unasked || unasked->status == Audit::Status::Unreachable)
            exits.insert(unasked ? Exit::NoAnswer : exitAfter(snapshot));
        if (const QString trouble = troubleOf(snapshot, unasked); !trouble.isEmpty())
            printNote(name + ": " + trouble);
        for (const QStringList& row :
             unasked || snapshot.fault ? std::vector<QStringList>() : snapshotRows(snapshot))
            rows.push_back(QStringList{name} + row);
    }
    arguments.has("json") ? printJson({{"boards", boards}}) : printResult(tableText(rows));
    if (exits.size() > 1) return Exit::Refused;
    return exits.empty() ? Exit::Done : *exits.begin();
}

}  // namespace puente::cli
