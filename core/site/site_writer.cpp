#include <QDir>
#include <QRegularExpression>

#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/files/json.h"
#include "core/files/point_map_file.h"
#include "core/model/board_state.h"
#include "core/model/names.h"
#include "core/plans/station.h"
#include "core/site/site_file.h"

namespace puente {
namespace {

void putOrErase(Json& object, const char* key, bool isWanted, const Json& value) {
    if (isWanted) {
        object[key] = value;
    } else {
        object.erase(key);
    }
}

bool needsVersion2(const Site& site) {
    const auto isOnlyAPort = [&site](const SiteLine& line) {
        return line.name == line.port && std::ranges::count(site.boards, line.name, &SiteBoard::lineName) > 0;
    };
    return objectFrom(site.origin).value("version", 1) > 1 || !std::ranges::all_of(site.lines, isOnlyAPort) ||
           std::ranges::any_of(site.boards, [](const SiteBoard& board) {
               return board.isPlanned || board.isPaused || board.servedBy || board.is<kind::Relay>() ||
                      board.quirks != Quirks{} || isNetworkUnit(board.slave) ||
                      (board.virtualFirmware && board.profile() == nullptr);
           });
}

Json lineJson(const SiteLine& line) {
    Json object = objectFrom(line.origin);
    object["name"] = line.name.toStdString();
    putOrErase(object, "port", !line.port.isEmpty(), line.port.toStdString());
    putOrErase(object, "adapter", !line.adapter.isEmpty(), line.adapter.toStdString());
    return object;
}

void putPlace(Json& object, const SiteBoard& board, bool isVersion2) {
    if (board.virtualFirmware) {
        object["virtual"] = firmwareName(*board.virtualFirmware).toStdString();
    } else if (isVersion2) {
        object["line"] = board.lineName.toStdString();
        object.erase("port");
    } else {
        object["port"] = board.port.toStdString();
    }
    putOrErase(object, "adapter", !isVersion2 && !board.adapter.isEmpty(), board.adapter.toStdString());
}

void putFirmware(Json& object, const SiteBoard& board) {
    const auto* known = std::get_if<kind::Board>(&board.kind);
    const std::optional<Firmware> firmware = known != nullptr ? known->firmware : std::nullopt;
    if (board.is<kind::OriginalGateway>()) object["firmware"] = "original";
    if (firmware && (object.contains("firmware") || (board.isPlanned && firmware == Firmware::Original)))
        object["firmware"] = firmwareName(*firmware).toStdString();
}

void putQuirks(Json& object, const Quirks& quirks) {
    putOrErase(object, "pause", quirks.pause > Duration(), quirks.pause / 1ms);
    putOrErase(object, "settle", quirks.settle > Duration(), quirks.settle / 1ms);
    putOrErase(object, "framing", quirks.speaksAscii, "ascii");
    putOrErase(object, "rts", quirks.rts != Rts::On, nameOf(quirks.rts).toStdString());
    putOrErase(object, "max_registers", quirks.longestRead != 0, quirks.longestRead);
}

Json boardJson(const SiteBoard& board, const QDir& folder, bool isVersion2) {
    Json object = objectFrom(board.origin);
    object["name"] = board.name.toStdString();
    putPlace(object, board, isVersion2);
    if (const std::optional<iec::Station> station = board.station()) {
        object["protocol"] = "iec";
        Json& settings = object["settings"] = Json::object();
        for (const Assignment& each : stationKeys(*station, board.iecFraming()))
            settings[each.key.toStdString()] = each.value.toInt();
    } else if (board.is<kind::Relay>()) {
        object["protocol"] = "relay";
    } else {
        object["slave"] = board.slave;
    }
    putFirmware(object, board);
    putOrErase(object, "timeout", board.timeout.has_value(), board.timeout.value_or(Duration()) / 1ms);
    if (board.interval || object.value("interval", Json()).is_number_unsigned())
        putOrErase(object, "interval", board.interval.has_value(), board.interval.value_or(Duration()) / 1ms);
    if (board.breakerCodes)
        object["btc"] = {{"trip", board.breakerCodes->trip}, {"close", board.breakerCodes->close}};
    const LineFormat implied =
        lineOf(board.settings, board.profile() != nullptr ? board.profile()->line : LineFormat{});
    if (board.line != implied || board.is<kind::Relay>() || board.quirks.hasSevenBits ||
        object.contains("baud") || object.contains("format")) {
        object["baud"] = board.line.baud;
        object["format"] = formatName(board.line.character, board.quirks).toStdString();
    }
    if (board.profile() != nullptr) object["profile"] = board.profile()->name.toStdString();
    if (isVersion2) {
        putOrErase(object, "planned", board.isPlanned, true);
        putOrErase(object, "paused", board.isPaused, true);
        const Serving serving = board.servedBy.value_or(Serving{});
        putOrErase(object, "served_by", board.servedBy.has_value(),
                   Json{{"gateway", serving.gateway.toStdString()}, {"slave", serving.slave}});
        putQuirks(object, board.quirks);
    }
    if (board.profile() != nullptr) object["settings"] = settingsJson(*board.profile(), board.settings);
    putOrErase(object, "map", board.map || !board.mapProblem.isEmpty(),
               folder.relativeFilePath(board.mapPath).toStdString());
    return object;
}

/// Only what has changed is written, so that the rest keeps its form.
void putProject(Json& object, const Site& site, const QDir& folder) {
    const Project read = projectIn(site.origin, folder);
    if (read == site.project) return;
    Json& project = object["project"];
    if (!project.is_object()) project = Json::object();
    for (const auto& [member, field] : kProjectTexts) {
        const QString& text = site.project.*field;
        if (text != read.*field) putOrErase(project, member, !text.isEmpty(), text.toStdString());
    }
    const QString& logo = site.project.logo;
    if (logo != read.logo)
        putOrErase(project, "logo", !logo.isEmpty(), folder.relativeFilePath(logo).toStdString());
}

/// Beside the site, and never an existing file.
QString newMapPath(const QFileInfo& site, const QString& boardName) {
    static const QRegularExpression unsafe("[^\\w-]+", QRegularExpression::UseUnicodePropertiesOption);
    const QString stem = site.absolutePath() + u'/' + site.completeBaseName() + u'.' +
                         boardName.toLower().replace(unsafe, "-").left(60);
    QString path = stem + ".map.json";
    for (int number = 2; QFileInfo::exists(path); ++number) path = fill("%1-%2.map.json", stem, number);
    return path;
}

/// A file that other boards use too, and that is no longer their map, is left to them.
Result<void> saveMapOf(SiteBoard& board, std::vector<SiteBoard>& boards, const QFileInfo& site) {
    if (!board.map || (!board.mapChanged && !board.mapPath.isEmpty())) return {};
    const auto shares = [&board](const SiteBoard& other) {
        return &other == &board || (!board.mapKey.isEmpty() && other.mapKey == board.mapKey);
    };
    const bool isTaken = std::ranges::any_of(
        boards, [&](const SiteBoard& other) { return other.mapPath == board.mapPath && !shares(other); });
    const QString path = board.mapPath.isEmpty() || isTaken ? newMapPath(site, board.name) : board.mapPath;
    PUENTE_TRY(savePointMap(*board.map, path));
    for (SiteBoard& other : boards) {
        if (!shares(other)) continue;
        other.mapPath = path;
        other.mapChanged = false;
    }
    return {};
}

}  // namespace

Result<void> saveSite(Site& site, const QString& path) {
    const QFileInfo file(path);
    const bool isVersion2 = needsVersion2(site);
    Json object = objectFrom(site.origin);
    object["format"] = "puente-site";
    object["version"] = isVersion2 ? kSiteVersion : 1;
    object["name"] = site.name.toStdString();
    putProject(object, site, file.absoluteDir());
    if (isVersion2) {
        object.erase("boards");  // So that the lines come first.
        Json& lines = object["lines"] = Json::array();
        for (const SiteLine& line : site.lines) lines.push_back(lineJson(line));
    }
    Json& boards = object["boards"] = Json::array();
    for (SiteBoard& board : site.boards) {
        PUENTE_TRY(saveMapOf(board, site.boards, file));
        boards.push_back(boardJson(board, file.absoluteDir(), isVersion2));
    }
    return writeFile(path, QByteArray::fromStdString(object.dump(2) + '\n'));
}

}  // namespace puente
