#include <future>

#include <QFileInfo>

#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "app/puentectl/import_options.h"
#include "core/base/text.h"
#include "core/devices/identify.h"
#include "core/files/disk.h"
#include "core/files/json.h"
#include "core/files/json_document.h"
#include "core/files/point_map_file.h"
#include "core/maps/assign.h"
#include "core/maps/diff.h"
#include "core/maps/export.h"
#include "core/maps/own_list.h"
#include "core/maps/served_device.h"
#include "core/model/board_text.h"
#include "core/plans/plan.h"

namespace puente::cli {
namespace {

Result<MapFormat> outputFormat(const QString& path, const Arguments& arguments) {
    const Result<std::optional<std::size_t>> named =
        arguments.choice("as", {"json", "csv", "tsv", "xlsx", "kepware", "intouch", "node-red", "fuxa"});
    PUENTE_TRY(named);
    Result<MapFormat> bySuffix = formatFor(path);
    if (!bySuffix || !*named) return bySuffix;
    const auto format = static_cast<MapFormat>(named->value_or(0));
    if (format == MapFormat::Workbook ? path == u"-" : *bySuffix == MapFormat::Workbook)
        return badInput(fill(Text::tr("--as %1 cannot be saved as %2."), arguments.text("as"), path));
    return format;
}

Result<PolledPlace> polledPlaceFrom(const Arguments& arguments) {
    PolledPlace place;
    const Profile* profile = arguments.profile().value_or(nullptr);
    if (arguments.has("port")) {
        PUENTE_TRY(Endpoint::parse(arguments.text("port")).map([&](const Endpoint& port) {
            place.endpoint = port;
        }));
    }
    if (arguments.has("slave")) {
        PUENTE_TRY(arguments.anySlave().map([&](u8 slave) { place.slave = slave; }));
    }
    PUENTE_TRY(arguments.quirks().map([&](const Quirks& quirks) { place.quirks = quirks; }));
    return arguments.line(profile != nullptr ? profile->line : LineFormat{}, place.quirks)
        .map([&](LineFormat line) {
            place.line = line;
            return place;
        });
}

Result<Exit> saveMap(const PointMap& map, const QString& path, const Arguments& arguments) {
    const Result<Exported> exported = outputFormat(path, arguments).and_then([&](MapFormat format) {
        return polledPlaceFrom(arguments).and_then(
            [&](const PolledPlace& place) { return exportPoints(map, format, place); });
    });
    PUENTE_TRY(exported);
    for (const QString& warning : exported->warnings) printWarning(warning);
    if (path == u"-") {
        printBytes(exported->content);
        return Exit::Done;
    }
    PUENTE_TRY(writeFile(path, exported->content));
    if (arguments.has("json")) {
        printJson({{"file", path.toStdString()}, {"point_count", exported->pointCount}});
    } else {
        printResult(fill(
            Text::tr("Saved %n point(s) to %1.", nullptr, static_cast<int>(exported->pointCount)), path));
    }
    return Exit::Done;
}

Result<PointMap> mapOfProfile(const Arguments& arguments, const Profile& profile, const Assignments& values) {
    const Result<BoardState> board = imagineBoard(profile, arguments.chosenFirmware(), values);
    PUENTE_TRY(board);
    if (const Message doubt = uncertainAddressesText(*board); !doubt.isEmpty()) printWarning(doubt);
    return boardMap(*board);
}

Result<PointMap> mapOfBoard(const Arguments& arguments, const Profile* profile, const Assignments& values) {
    if (!values.empty() || arguments.has("original")) {
        return badInput(
            Text::tr("With --port the map is the board's own, so it takes no KEY=VALUE and no --original."));
    }
    const Result<u8> slave = arguments.slave();
    PUENTE_TRY(slave);
    const Result<std::unique_ptr<Bus>> bus = arguments.bus(profile);
    PUENTE_TRY(bus);
    const Result<BoardState> board = readBoard(**bus, *slave, {profile}, consoleProgress());
    PUENTE_TRY(board);
    if (board->profile == nullptr) {
        return refused(unmatchedText(*slave));
    }
    return boardMap(*board);
}

Json fieldsJson(const std::vector<FieldChange>& fields) {
    Json list = Json::array();
    for (const FieldChange& each : fields)
        list.push_back({{"field", each.key.toStdString()},
                        {"before", each.before.toStdString()},
                        {"after", each.after.toStdString()}});
    return list;
}

Result<Import> importToCompare(const QString& path, const ImportOptions& options) {
    Result<Import> import = importPoints(path, options);
    PUENTE_TRY(import);
    for (Point& point : import->checked.map.points)
        keepOnlyUnknownMembers(point);  // So that the file is let go.
    return import;
}

/// A map with errors can be compared too, as long as it can be read.
Result<void> checkComparable(const QString& path, const Result<Import>& import) {
    PUENTE_TRY(import);
    tellHowItWasRead(path, *import);
    if (import->unreadable > 0) return badInput(joinErrors(import->checked.errors));
    for (const QString& error : import->checked.errors.mid(0, 5)) printWarning(error);
    return {};
}

Json textsJson(const QStringList& texts) {
    Json list = Json::array();
    for (const QString& text : texts) list.push_back(text.toStdString());
    return list;
}

/// Returns the gateway's map with a device's points in it. `slave` is 0 if it was not given.
Result<PointMap> gatewayMapWith(const PointMap& device, int slave, const Arguments& arguments) {
    if (slave == 0 && arguments.has("add-to")) return optionMissing("device");
    if (slave == 0) return device;
    const Result<PointMap> gateway = arguments.has("add-to") ? readMap(arguments.text("add-to"), {})
                                                             : PointMap{device.name, false, {}, {}};
    PUENTE_TRY(gateway);
    if (!pointsOfDevice(*gateway, 0, 0).points.empty())
        return badInput(fill(Text::tr("Some points of %1 name no slave. Make that map again, with --device."),
                             arguments.text("add-to")));
    return withDevice(*gateway, 0, device, QFileInfo(arguments.operands[0]).completeBaseName(),
                      static_cast<u8>(slave));
}

Result<Assigned> assignAsAsked(const Arguments& arguments) {
    const Result<int> first = arguments.number("first-ioa", 1, iec::allOnes(3), 1);
    PUENTE_TRY(first);
    const Result<int> slave = arguments.number("device", 1, modbus::kLastSlave, 0);
    PUENTE_TRY(slave);
    Result<PointMap> device = readMap(arguments.operands[0], arguments);
    PUENTE_TRY(device);
    const QStringList names = arguments.text("points").split(u',', Qt::SkipEmptyParts);
    if (!names.isEmpty() && !arguments.has("commands")) return optionMissing("commands");
    std::vector<Point> writable;
    std::ranges::copy_if(device->points, std::back_inserter(writable), [&](const Point& point) {
        return point.access == Access::ReadWrite && (names.isEmpty() || names.contains(point.name));
    });
    for (const QString& name : names) {
        if (std::ranges::count(writable, name, &Point::name) == 0)
            return badInput(
                fill(Text::tr("The map has no point \"%1\" that can be read and written."), name));
    }
    return gatewayMapWith(*device, *slave, arguments).and_then([&](const PointMap& map) {
        return assignIecAddresses(map, {static_cast<u32>(*first), arguments.has("commands"),
                                        arguments.has("health"), isAmong(writable, static_cast<u8>(*slave))});
    });
}

}  // namespace

Result<Exit> mapExport(const Arguments& arguments) {
    QStringList words = arguments.operands;
    const QString out = words.takeLast();
    if (out.contains(u'=') && !out.contains(u'/') &&
        !QStringList{"json", "csv", "tsv", "xlsx"}.contains(out.section(u'.', -1), Qt::CaseInsensitive)) {
        return badInput(fill(Text::tr("Name the file to save after %1."), out));
    }
    const Result<Assignments> values = parseAssignments(words);
    PUENTE_TRY(values);
    const Result<const Profile*> profile = arguments.profile();
    PUENTE_TRY(profile);
    if (*profile == nullptr && !arguments.has("port")) {
        return badInput(Text::tr("Say which map: give --profile NAME, or a board's --port and --slave."));
    }
    const Result<bool> isSigned = arguments.isSigned(*profile);
    PUENTE_TRY(isSigned);
    const Result<PointMap> map = arguments.has("port") ? mapOfBoard(arguments, *profile, *values)
                                                       : mapOfProfile(arguments, **profile, *values);
    PUENTE_TRY(map);
    return saveMap(*isSigned ? withSignedValues(*map, **profile, true) : *map, out, arguments);
}

Result<Exit> mapConvert(const Arguments& arguments) {
    PUENTE_TRY(outputFormat(arguments.operands[1], arguments));
    const Result<PointMap> map = readMap(arguments.operands[0], arguments);
    PUENTE_TRY(map);
    return saveMap(*map, arguments.operands[1], arguments);
}

Result<Exit> mapAssign(const Arguments& arguments) {
    const QString& out = arguments.operands[1];
    PUENTE_TRY(formatFor(out));
    const bool loads = arguments.has("port");
    if (loads && out == u"-")
        return badInput(
            Text::tr("Name a file for the map, so that you have a copy of what the gateway gets."));
    const Result<Assigned> assigned = assignAsAsked(arguments);
    PUENTE_TRY(assigned);
    printNote(tableText(servedRows(assigned->map)));
    for (const Message& note : assigned->notes) printWarning(note);
    if (!loads) return saveMap(assigned->map, out, arguments);
    Arguments load = arguments;
    load.operands.clear();
    load.options["map"] = out;
    PUENTE_TRY(formatFor(out)
                   .and_then([&](MapFormat format) { return exportPoints(assigned->map, format); })
                   .and_then([&](const Exported& exported) { return writeFile(out, exported.content); }));
    printNote(fill(Text::tr("Saved to %1."), out));
    const Result<Exit> loaded = configSet(load);
    if (loaded == Exit::Done)
        printNote(Text::tr("To see whether its devices answer, run \"puentectl gateway devices\"."));
    return loaded;
}

Result<Exit> mapCheck(const Arguments& arguments) {
    const QString& path = arguments.operands[0];
    const Result<Import> import = readPoints(path, arguments);
    PUENTE_TRY(import);
    const CheckedMap* checked = &import->checked;
    if (import->unreadable > 0) return Failure(Import(*import).map().error());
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

Result<Exit> mapDiff(const Arguments& arguments) {
    const Result<ImportOptions> options = importOptionsFrom(arguments);
    PUENTE_TRY(options);
    std::future<Result<Import>> reading =
        std::async(std::launch::async, importToCompare, arguments.operands[0], *options);
    const Result<Import> after = importToCompare(arguments.operands[1], *options);
    const Result<Import> before = reading.get();
    PUENTE_TRY(checkComparable(arguments.operands[0], before));
    PUENTE_TRY(checkComparable(arguments.operands[1], after));
    const MapDiff diff = compareMaps(before->checked.map, after->checked.map);
    if (arguments.has("json")) {
        Json changed = Json::array();
        for (const PointChange& each : diff.changed)
            changed.push_back({{"name", each.name.toStdString()}, {"fields", fieldsJson(each.fields)}});
        printJson({{"added", textsJson(diff.added)},
                   {"removed", textsJson(diff.removed)},
                   {"changed", changed},
                   {"map", fieldsJson(diff.map)}});
    } else {
        std::vector<QStringList> rows = rowsOf(diff, true);
        rows.insert(rows.begin(), {Text::tr("Point"), Text::tr("Change"), Text::tr("Field"),
                                   Text::tr("Before"), Text::tr("After")});
        printResult((diff.isEmpty() ? QString() : tableText(rows) + u'\n') + summaryOf(diff));
    }
    return diff.isEmpty() ? Exit::Done : Exit::Refused;
}

}  // namespace puente::cli
