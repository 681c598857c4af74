#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "core/base/text.h"
#include "core/files/json.h"
#include "core/files/point_map_file.h"
#include "core/jobs/identify.h"
#include "core/jobs/plan.h"
#include "core/model/board_text.h"

namespace puente::cli {
namespace {

Result<Exit> saveMap(const PointMap& map, const QString& path, const Arguments& arguments) {
    if (path == u"-") {
        printResult(QString::fromUtf8(pointMapJson(map)).trimmed());
        return Exit::Done;
    }
    PUENTE_TRY(savePointMap(map, path));
    if (arguments.has("json")) {
        printJson({{"file", path.toStdString()}, {"point_count", map.points.size()}});
    } else {
        printResult(
            fill(Text::tr("Saved %n point(s) to %1.", nullptr, static_cast<int>(map.points.size())), path));
    }
    return Exit::Done;
}

Result<PointMap> mapOfProfile(const Profile& profile, Firmware firmware, const Assignments& values) {
    // Limits are the tool's own where the firmware has none, so they are checked as for Puente firmware.
    tl::expected<BoardState, Problems> board =
        propose(factoryBoard(profile, profile.isGateway() ? firmware : Firmware::Puente), {values});
    if (!board) return Failure(joined(board.error()));
    board->firmware = firmware;
    if (firmware == Firmware::Original && profile.hasRegisterBase()) {
        printWarning(
            Text::tr("an original board may have each register one wire address higher. Export from the "
                     "board itself, with --port and --slave, to map what it really has."));
    }
    return boardMap(*board);
}

Result<PointMap> mapOfBoard(const Arguments& arguments, const Profile* profile, const Assignments& values) {
    if (!values.empty() || arguments.has("original")) {
        return badInput(
            Text::tr("With --port the map is the board's own, so it takes no KEY=VALUE and no --original."));
    }
    const Result<u8> slave = arguments.slave();
    PUENTE_TRY(slave);
    const Result<std::unique_ptr<Link>> link = arguments.link(profile);
    PUENTE_TRY(link);
    const Result<BoardState> board = readBoard(**link, *slave, {profile}, consoleProgress());
    PUENTE_TRY(board);
    if (board->profile == nullptr) {
        return refused(unmatchedText(*slave));
    }
    return boardMap(*board);
}

Json textsJson(const QStringList& texts) {
    Json list = Json::array();
    for (const QString& text : texts) list.push_back(text.toStdString());
    return list;
}

}  // namespace

Result<Exit> mapExport(const Arguments& arguments) {
    QStringList words = arguments.operands;
    const QString out = words.takeLast();
    if (out.contains(u'=') && !out.contains(u'/') && !out.endsWith(u".json", Qt::CaseInsensitive)) {
        return badInput(fill(Text::tr("Name the file to save after %1."), out));
    }
    const Result<Assignments> values = parseAssignments(words);
    PUENTE_TRY(values);
    const Result<const Profile*> profile = arguments.profile();
    PUENTE_TRY(profile);
    if (*profile == nullptr && !arguments.has("port")) {
        return badInput(Text::tr("Say which map: give --profile NAME, or a board's --port and --slave."));
    }
    const Firmware firmware = arguments.has("original") ? Firmware::Original : Firmware::Puente;
    const Result<PointMap> map = arguments.has("port") ? mapOfBoard(arguments, *profile, *values)
                                                       : mapOfProfile(**profile, firmware, *values);
    PUENTE_TRY(map);
    return saveMap(*map, out, arguments);
}

Result<Exit> mapConvert(const Arguments& arguments) {
    QStringList warnings;
    const Result<PointMap> map = loadPointMap(arguments.operands[0], &warnings);
    PUENTE_TRY(map);
    for (const QString& warning : warnings) printWarning(warning);
    return saveMap(*map, arguments.operands[1], arguments);
}

Result<Exit> mapCheck(const Arguments& arguments) {
    const QString& path = arguments.operands[0];
    const Result<CheckedMap> checked = inspectPointMap(path);
    PUENTE_TRY(checked);
    const QStringList problems = checked->errors + checked->warnings;
    const auto points = static_cast<int>(checked->map.points.size());
    if (arguments.has("json")) {
        printJson({{"point_count", points},
                   {"errors", textsJson(checked->errors)},
                   {"warnings", textsJson(checked->warnings)}});
    } else if (problems.isEmpty()) {
        printResult(fill(Text::tr("%1: %n point(s), no problems.", nullptr, points), path));
    } else {
        printResult(problems.join(u'\n'));
    }
    return problems.isEmpty() ? Exit::Done : Exit::Refused;
}

}  // namespace puente::cli
