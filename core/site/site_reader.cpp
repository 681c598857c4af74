#include <QDir>
#include <QSet>

#include "core/base/text.h"
#include "core/files/json.h"
#include "core/files/json_document.h"
#include "core/files/point_map_file.h"
#include "core/files/profiles.h"
#include "core/files/settings_file.h"
#include "core/masters/relay_master.h"
#include "core/model/board_state.h"
#include "core/model/endpoint.h"
#include "core/model/mapped_board.h"
#include "core/plans/proposal.h"
#include "core/plans/station.h"
#include "core/plans/write_plan.h"
#include "core/site/planned_board.h"
#include "core/site/site_file.h"

namespace puente {
namespace {

/// What the boards of one file have in common while it is read.
struct SiteReading {
    QDir folder;
    bool isVersion2 = false;
    std::vector<SiteLine> lines{};
    std::map<QString, Result<PointMap>> maps{};
};

const Result<PointMap>* readMap(const JsonNode& node, SiteReading& reading, SiteBoard& board) {
    const std::optional<QString> name = node.text();
    if (!name) return nullptr;
    board.mapPath = QDir::cleanPath(reading.folder.absoluteFilePath(QString(*name).replace(u'\\', u'/')));
    if (!reading.maps.contains(board.mapPath))
        reading.maps.emplace(board.mapPath, loadPointMap(board.mapPath));
    return &reading.maps.at(board.mapPath);
}

QString portIn(const JsonNode& node) {
    const QString port = node.text().value_or(QString());
    if (const auto endpoint = Endpoint::parse(port); !endpoint && node.exists())
        node.fail(endpoint.error().message);
    return port.trimmed();
}

std::optional<Serving> servingIn(const JsonNode& node) {
    if (!node.exists() || !node.isObject()) return std::nullopt;
    return Serving{node.required("gateway").text().value_or(QString()),
                   node.required("slave").whole<u8>().value_or(1)};
}

void readLines(const JsonNode& node, std::vector<SiteLine>& lines) {
    for (const JsonNode& item : node.items()) {
        if (!item.isObject()) continue;
        const SiteLine line{item.required("name").text().value_or(QString()),
                            item["port"].text() == u"" ? QString() : portIn(item["port"]),
                            item["adapter"].text().value_or(QString()), item.origin()};
        if (std::ranges::count(lines, line.name, &SiteLine::name) > 0)
            item["name"].fail(Text::tr("another line has this name"));
        lines.push_back(line);
    }
}

void readPlace(const JsonNode& node, SiteReading& reading, SiteBoard& board) {
    if (reading.isVersion2 && node["line"].exists()) {
        board.lineName = node["line"].text().value_or(QString());
        if (std::ranges::count(reading.lines, board.lineName, &SiteLine::name) == 0)
            node["line"].fail(
                fill(Text::tr(R"(the site has no line "%1". Add it to "lines")"), board.lineName));
    } else {
        board.port = portIn(node.required("port"));
        board.adapter = node["adapter"].text().value_or(QString());
    }
    placeOnLine(board, reading.lines);
}

Assignments assignmentsIn(const JsonNode& node) {
    Assignments values;
    for (const QString& key : node.keys())
        values.push_back({key, node[key.toUtf8().constData()].scalar().value_or(QString())});
    return values;
}

void readStation(const JsonNode& node, SiteBoard& board) {
    const Result<iec::Station> station = parseStation(assignmentsIn(node["settings"]), board.iecFraming());
    if (!station) node["settings"].fail(station.error().message);
    board.kind = kind::Outstation{station.value_or(iec::Station{})};
}

void readQuirks(const JsonNode& node, SiteBoard& board) {
    Quirks& quirks = board.quirks;
    quirks.pause = node["pause"].whole<int>(0, kLongestPauseMs).value_or(0) * 1ms;
    quirks.settle = node["settle"].whole<int>(0, kLongestPauseMs).value_or(0) * 1ms;
    quirks.speaksAscii = node["framing"].oneOf({"rtu", "ascii"}) == u"ascii";
    quirks.rts = node["rts"].choice<Rts>().value_or(Rts::On);
    quirks.longestRead = node["max_registers"].whole<u16>(1, modbus::kMaxReadRegisters).value_or(0);
    if (quirks.speaksAscii && !board.is<kind::ModbusDevice>())
        node["framing"].fail(Text::tr("only a Modbus device that has no profile can speak ASCII"));
}

void readLinkOptions(const JsonNode& node, SiteBoard& board) {
    board.line = lineOf(board.settings, board.line);
    board.line.baud = node["baud"].whole<u32>(kMinBaud, kMaxBaud).value_or(board.line.baud);
    if (const std::optional<QString> format =
            node["format"].oneOf(board.quirks.speaksAscii ? formatNames() : namesOf<CharacterFormat>()))
        (void)takeFormat(static_cast<std::size_t>(formatNames().indexOf(*format)), board.line, board.quirks);
    if (const std::optional<int> timeout = node["timeout"].whole<int>(1, kLongestTimeoutMs))
        board.timeout = std::chrono::milliseconds(*timeout);
    if (node["interval"].isAbove(0, kLongestIntervalMs))
        board.interval = std::chrono::milliseconds(node["interval"].whole<int>().value_or(1));
    if (!node["btc"].isObject()) return;
    const Result<BreakerCodes> codes = parseBreakerCodes(node["btc"]["trip"].scalar().value_or(QString()),
                                                         node["btc"]["close"].scalar().value_or(QString()));
    if (codes) {
        board.breakerCodes = *codes;
    } else {
        node["btc"].fail(codes.error().message);
    }
}

/// Returns false if nothing more can be read.
bool readProfile(const JsonNode& node, SiteBoard& board) {
    const Endpoint place =
        node["profile"].exists() ? Endpoint{} : Endpoint::parse(board.port).value_or(Endpoint{});
    board.slave = node.required("slave").whole<u8>(place.firstSlave(), place.lastSlave()).value_or(1);
    std::optional<Firmware> firmware = board.virtualFirmware;
    if (const std::optional<QString> name = node["firmware"].oneOf({"puente", "original"}))
        firmware = name == u"original" ? Firmware::Original : firmware.value_or(Firmware::Puente);
    board.kind = kind::ModbusDevice{};
    if (const std::optional<QString> name = node["profile"].text()) {
        const Result<const Profile*> profile = findProfile(*name);
        if (!profile) {
            node["profile"].fail(profile.error().message);
            return false;
        }
        board.kind = kindOfBoard(**profile, firmware);
        board.line = (*profile)->line;
    } else if (!node["map"].exists()) {
        node.fail(Text::tr("a board needs a profile or a map"));
    }
    if (board.profile() != nullptr) {
        board.settings = readSettings(node["settings"], *board.profile());
    } else if (!node["settings"].keys().isEmpty()) {
        node["settings"].fail(Text::tr("a board needs a profile to have settings"));
    }
    if (!board.is<kind::OriginalGateway>()) return true;
    std::erase_if(board.settings, [](const auto& each) { return each.first == key::kSlaveId; });
    if (const Result<BoardState> assumed = assumeOriginalGateway(board.settings); !assumed)
        node["settings"].fail(assumed.error().message);
    return true;
}

SiteBoard readBoard(const JsonNode& node, SiteReading& reading) {
    SiteBoard board;
    if (!node.isObject()) return board;
    board.origin = node.origin();
    board.name = node.required("name").text().value_or(QString());
    if (const auto firmware = node["virtual"].oneOf({"puente", "original"})) {
        board.virtualFirmware = firmware == u"puente" ? Firmware::Puente : Firmware::Original;
        board.virtualLine = node["virtual_line"].text().value_or(QString());
        board.virtualEquipment = assignmentsIn(node["virtual_equipment"]);
        if (!reading.isVersion2) node.required("profile");
    } else {
        readPlace(node, reading, board);
        board.isPlanned = reading.isVersion2 && node["planned"].flag().value_or(false);
    }
    board.isPaused = reading.isVersion2 && node["paused"].flag().value_or(false);
    if (reading.isVersion2) board.servedBy = servingIn(node["served_by"]);
    const Result<PointMap>* map = readMap(node["map"], reading, board);
    const bool isMappedIec = map != nullptr && (*map ? (*map)->isOnlyIec() : !node["slave"].exists());
    const std::optional<QString> protocol =
        node["protocol"].oneOf(reading.isVersion2 ? QStringList{"iec", "relay"} : QStringList{"iec"});
    if (protocol == u"relay" && !board.virtualFirmware) {
        board.kind = kind::Relay{};
        board.line = kRelayLine;
    } else if ((protocol || isMappedIec) && !node["profile"].exists()) {
        readStation(node, board);
    } else if (!readProfile(node, board)) {
        return board;
    }
    if (reading.isVersion2) readQuirks(node, board);
    readLinkOptions(node, board);
    if (board.isPlanned) takeWantedAddress(board);
    if (map != nullptr) attachMap(board, board.mapPath, *map);
    return board;
}

}  // namespace

void attachMap(SiteBoard& board, const QString& path, const Result<PointMap>& map) {
    const bool isBuiltIn = path.startsWith(u':');  // As the demo's maps are.
    board.mapKey = path;
    board.mapPath = isBuiltIn ? QString() : board.mapKey;
    board.mapChanged = false;
    board.mapProblem = map ? Message() : map.error().message;
    board.map.reset();
    if (!map) return;
    PointMap own = *map;
    if (board.profile() != nullptr) recogniseDescriptions(own, *board.profile());
    board.map = std::move(own);
    if (board.isPlanned) fitMapToPlan(board);
}

Project projectIn(const Origin& site, const QDir& folder) {
    const Json object = objectFrom(site).value("project", Json());
    Project project;
    if (!object.is_object()) return project;
    for (const auto& [member, field] : kProjectTexts) {
        const Json value = object.value(member, Json());
        QStringList lines;
        for (const Json& line : value.is_array() ? value : Json::array({value})) lines << noteText(line);
        project.*field = lines.join(u'\n');
    }
    if (const QString logo = noteText(object.value("logo", Json())); !logo.isEmpty())
        project.logo = QDir::cleanPath(folder.absoluteFilePath(logo));
    return project;
}

Result<Site> loadSite(const QString& path) {
    Result<JsonDocument> document = JsonDocument::load(path);
    PUENTE_TRY(document);
    PUENTE_TRY(document->expectFormat("puente-site", kSiteVersion, Text::tr("a site file")));

    const JsonNode root = document->root();
    Site site{root["name"].text().value_or(QFileInfo(path).completeBaseName()), {}, root.origin("boards")};
    SiteReading reading{QFileInfo(path).dir(), root["version"].whole<int>() > 1};
    if (reading.isVersion2) readLines(root["lines"], reading.lines);
    QSet<QString> names;
    for (const JsonNode& item : root.required("boards").items()) {
        const SiteBoard& board = site.boards.emplace_back(readBoard(item, reading));
        if (!board.name.isEmpty() && names.contains(board.name))
            item["name"].fail(Text::tr("another board has this name"));
        names << board.name;
    }
    site.project = projectIn(site.origin, QFileInfo(path).dir());
    site.lines = std::move(reading.lines);
    PUENTE_TRY(document->check());
    return site;
}

}  // namespace puente
