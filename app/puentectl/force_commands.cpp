#include <QFileInfo>
#include <QRandomGenerator>

#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "app/puentectl/point_options.h"
#include "app/puentectl/secret_options.h"
#include "core/base/text.h"
#include "core/base/time_text.h"
#include "core/devices/force_client.h"
#include "core/devices/identify.h"
#include "core/files/json.h"
#include "core/files/profiles.h"
#include "core/scada/pattern_record.h"

namespace puente::cli {
namespace {

/// A board that can force, and its points as the user names them.
struct ForceTarget {
    std::unique_ptr<Bus> bus;
    BoardState board;
    PointMap map;
};

Result<ForceTarget> findForceTarget(const Arguments& arguments) {
    const Result<u8> slave = arguments.slave();
    PUENTE_TRY(slave);
    const Result<const Profile*> profile = arguments.profile();
    PUENTE_TRY(profile);
    const Result<SharedMap> map = arguments.map();
    PUENTE_TRY(map);
    PUENTE_TRY(arguments.isSigned(*profile));
    Result<std::unique_ptr<Bus>> bus = arguments.bus(*profile);
    PUENTE_TRY(bus);
    const Result<BoardState> board = readBoard(**bus, *slave, {*profile}, consoleProgress());
    PUENTE_TRY(board);
    PUENTE_TRY(checkCanForce(*board));
    PointMap points = *map ? **map : boardMap(*board);
    if (arguments.has("signed")) points = withSignedValues(points, *board->profile, true);
    return ForceTarget{std::move(*bus), *board, points};
}

/// Shows the request, and asks. It then has the board's key, if there is one.
Result<void> agreeTo(ForceRequest& request, const ForceTarget& target, const Arguments& arguments) {
    printNote(request.summary + u'.');
    printWarning(forceWarningText());
    if (!arguments.has("yes")) {
        PUENTE_TRY(confirm(fill(Text::tr("Write to slave %1 on %2?"), target.board.slave,
                                target.bus->link.options().endpoint.text())));
    }
    if (!target.board.identity.hasKey) return {};
    return presentKey(arguments).map([&request](const QString& key) { request.key = key; });
}

Json forcedJson(const config::ForceStatus& status, const ForceTarget& target) {
    Json names = Json::array();
    for (const QString& name : forcedNames(target.map, target.board, status))
        names.push_back(name.toStdString());
    return {{"forced", names}, {"seconds_left", status.secondsToEnd}};
}

Result<PatternOptions> patternOptionsFrom(const Arguments& arguments) {
    PatternOptions options{.seed = QRandomGenerator::global()->generate()};
    if (arguments.text("after") == u"0" || arguments.text("after") == u"0s") {
        options.after = {};
    } else {
        PUENTE_TRY(arguments.duration("after").map(
            [&](std::optional<Duration> after) { options.after = after.value_or(options.after); }));
    }
    return arguments.duration("step").map([&](std::optional<Duration> step) {
        options.step = step;
        return options;
    });
}

Result<void> choosePatternPoints(const Arguments& arguments, PointMap& map, PatternOptions& options) {
    if (arguments.has("except")) {
        PointMap unwanted = map;
        PUENTE_TRY(keepChosenPoints({{{"points", arguments.text("except")}}, {}}, unwanted));
        std::erase_if(map.points,
                      [&](const Point& point) { return unwanted.indexOf(point.name).has_value(); });
    }
    PUENTE_TRY(keepChosenPoints(arguments, map));
    if (!arguments.has("points")) return {};
    QStringList& names = options.names.emplace();
    for (const Point& point : map.points) names << point.name;
    return {};
}

/// The record is saved first, since a pattern without one would be played for nothing. It takes the place of
/// the file that is there only once the board holds the pattern.
Result<config::ForceStatus> playAndSave(const ForceTarget& target, PatternPlan& plan, const QString& path) {
    if (QFileInfo(path).isDir()) return badInput(fill(Text::tr("%1 is a folder, not a file."), path));
    const QString draft = path + ".unfinished";
    PUENTE_TRY(savePattern(plan.pattern, draft));
    Result<config::ForceStatus> status =
        sendForce(*target.bus, target.board, plan.request, consoleProgress());
    plan.pattern.start = QDateTime::currentDateTime().addMSecs(plan.request.time / 1ms);
    if (status) {
        PUENTE_TRY(savePattern(plan.pattern, path));
    }
    if (failedWith(status, code::kMayBeForced) && savePattern(plan.pattern, draft))
        return Failure(
            {status.error().kind, join({status.error().message,
                                        fill(Text::tr("If the pattern plays, its record is %1."), draft)})});
    QFile::remove(draft);
    return status;
}

}  // namespace

Result<Exit> force(const Arguments& arguments) {
    const bool isRelease = arguments.has("release");
    const Result<Assignments> values = parseAssignments(arguments.operands);
    PUENTE_TRY(values);
    if (isRelease ? !values->empty() || arguments.has("for") : values->empty())
        return badInput(Text::tr("Give NAME=VALUE and --for TIME, or only --release."));
    if (!isRelease && !arguments.has("for")) return optionMissing("for");
    const Result<std::optional<Duration>> lasts = arguments.duration("for");
    PUENTE_TRY(lasts);
    if (*lasts > config::kLongestForce) return badInput(Text::tr("A force lasts one hour at most."));
    const Result<ForceTarget> target = findForceTarget(arguments);
    PUENTE_TRY(target);
    Result<ForceRequest> request =
        isRelease ? releaseRequest() : forceRequest(target->map, target->board, *values, lasts->value_or(0s));
    PUENTE_TRY(request);
    if (!isRelease) {
        PUENTE_TRY(agreeTo(*request, *target, arguments));
    }
    const Result<config::ForceStatus> status = sendForce(*target->bus, target->board, *request);
    PUENTE_TRY(status);
    arguments.has("json") ? printJson(forcedJson(*status, *target)) : printResult(forceOutcomeText(*status));
    return Exit::Done;
}

Result<Exit> provePlay(const Arguments& arguments) {
    const QString path = arguments.operands[0];
    Result<PatternOptions> options = patternOptionsFrom(arguments);
    PUENTE_TRY(options);
    if (QFileInfo(path).isFile() && QFileInfo(path).size() > 0 && !loadPattern(path))
        return badInput(fill(
            Text::tr("%1 already exists, and is not the record of a pattern. Name another file."), path));
    Result<ForceTarget> target = findForceTarget(arguments);
    PUENTE_TRY(target);
    PUENTE_TRY(choosePatternPoints(arguments, target->map, *options));
    Result<PatternPlan> plan = planPattern(target->map, target->board, *options);
    PUENTE_TRY(plan);
    if (!plan->leftOut.isEmpty())
        printNote(fill(Text::tr("Left out, since they cannot be forced: %1."), firstFew(plan->leftOut)));
    PUENTE_TRY(agreeTo(plan->request, *target, arguments));
    PUENTE_TRY(playAndSave(*target, *plan, path));

    const Pattern& pattern = plan->pattern;
    const QDateTime end = pattern.end();
    if (arguments.has("json")) {
        printJson({{"record", path.toStdString()},
                   {"point_count", pattern.points.size()},
                   {"steps", pattern.steps},
                   {"step_seconds", pattern.step / 1s},
                   {"start", isoTimeText(pattern.start).toStdString()},
                   {"end", isoTimeText(end).toStdString()}});
    } else {
        printResult(fill(
            Text::tr("The board plays from %1 to %2. Give the port back to SCADA now. Afterwards, export "
                     "its event log, and run: puentectl prove check %3 LOG"),
            timeText(pattern.start), timeText(end), path));
    }
    return Exit::Done;
}

}  // namespace puente::cli
