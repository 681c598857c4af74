#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/files/json.h"
#include "core/files/json_document.h"
#include "core/files/map_for_board.h"
#include "core/files/misspellings.h"
#include "core/files/point_map_file.h"
#include "core/model/map_check.h"
#include "core/model/register_codec.h"

namespace puente {
namespace {

/// An address above the field's range is kept, so that checkMap() can say so. Nonsense is refused here.
u32 readAddress(const JsonNode& node, qint64 min, qint64 max) {
    return node.whole<u32>(min, node.isAbove(max, UINT32_MAX) ? UINT32_MAX : max).value_or(0);
}

ModbusAddress readModbus(const JsonNode& node) {
    ModbusAddress address;
    address.table = node.required("table").choice<modbus::Table>().value_or(address.table);
    address.address = readAddress(node.required("address"), 0, 0xFFFF);
    address.bit = node["bit"].whole<u8>(0, 63);
    address.type = node["type"].choice<DataType>().value_or(address.impliedType());
    address.isModulo10000 = node["modulo_10000"].flag().value_or(false);
    address.order = node["order"].choice<WordOrder>().value_or(WordOrder::Abcd);
    address.length = node["length"].whole<u16>(1, modbus::kMaxReadRegisters);
    address.slave = node["slave"].whole<u8>(1, 253);
    return address;
}

IecAddress readIec(const JsonNode& node, bool isBit) {
    return {readAddress(node.required("ioa"), 0, iec::allOnes(3)),
            node["type"].oneOf(iecPointTypes()).value_or(impliedIecType(isBit)),
            node["threshold"].whole<u16>(),
            node["group"].whole<u8>(1, iec::kGroups),
            node["cyclic"].flag().value_or(false),
            node["asdu_address"].whole<u16>(1, 0xFFFE)};
}

AlarmRule readAlarm(const JsonNode& node) {
    return {node["when"].flag(), node["high"].number(), node["low"].number(),
            node["hysteresis"].number().value_or(0),
            node["severity"].choice<Severity>().value_or(Severity::Medium)};
}

WriteRule readWriteRule(const JsonNode& node) {
    WriteRule rule{node["min"].number(),
                   node["max"].number(),
                   {},
                   node["operates"].flag().value_or(false),
                   node["reads_back"].flag().value_or(false)};
    for (const JsonNode& value : node["values"].items()) rule.values.push_back(value.number().value_or(0));
    return rule;
}

void readStates(const JsonNode& node, Point& point) {
    for (const QString& key : node.keys()) {
        const JsonNode text = node[key.toUtf8().constData()];
        bool isNumber = false;
        const qint64 value = key.toLongLong(&isNumber);
        if (!isNumber)
            text.fail(Text::tr(R"(a state is a whole number with its text, such as "1": "Closed")"));
        point.states[value] = text.text().value_or(QString());
    }
}

void readSending(const JsonNode& node, IecAddress& address) {
    address.isEngineering = node["send"].oneOf({"raw", "engineering"}) == u"engineering";
    address.fullScale = node["full_scale"].number().value_or(0);
    address.step = node["step"].number().value_or(1);
    address.deadband = node["deadband"].number();
    address.healthOf = node["health_of"].whole<u8>(0, modbus::kLastSlave);
}

std::vector<JsonNode> version2MembersOf(const JsonNode& point) {
    std::vector<JsonNode> members;
    const JsonNode iec = point["iec"];
    for (const char* name : kVersion2Members) {
        if (point[name].exists()) members.push_back(point[name]);
    }
    for (const char* name : kVersion2IecMembers) {
        if (iec[name].exists()) members.push_back(iec[name]);
    }
    return members;
}

void warnOfVersion2(const JsonNode& node) {
    for (const JsonNode& member : version2MembersOf(node))
        member.fail(Text::tr(R"(this has no effect in a version 1 map. To use it, set "version" to 2)"));
}

}  // namespace

void readVersion2(const JsonNode& node, Point& point) {
    if (!point.origin || version2MembersOf(node).empty()) return;
    if (point.iec) readSending(node["iec"], *point.iec);
    point.isInverted = node["invert"].flag().value_or(false);
    if (node["states"].isObject()) readStates(node["states"], point);
    const JsonNode listed = node["no_value"];
    for (const JsonNode& item : listed.ifTextOrNumber() ? std::vector{listed} : listed.items()) {
        const std::optional<QString> raw = parseNoValue(item.ifTextOrNumber().value_or(QString()));
        if (!raw) item.fail(Text::tr("a raw value is a number, such as -32768 or 65535"));
        point.noValues << raw.value_or(QString());
    }
    Json rest = objectFrom(point.origin);
    eraseVersion2Members(rest);
    point.origin = std::make_shared<JsonOrigin>(JsonOrigin{std::move(rest)});
}

void takeNotesFromOrigin(Point& point) {
    if (!point.origin) return;
    const Json& object = point.origin->part ? *point.origin->part : point.origin->value;
    const auto note = [&object](const char* name) {
        const auto found = object.find(name);
        return found == object.end() ? QString() : noteText(*found);
    };
    if (point.id.isEmpty()) point.id = note("id");
    if (point.terminal.isEmpty()) point.terminal = note("terminal");
    if (!point.decimals) point.decimals = decimalsIn(note("decimals"));
}

Point readPoint(const JsonNode& node) {
    Point point;
    if (!node.isObject()) return point;
    point.name = node.required("name").text().value_or(QString());
    point.description = node["description"].text().value_or(QString());
    if (node["description"].isTranslated())
        point.factoryDescription = node["description"].message().value_or(Message());
    point.unit = node["unit"].text().value_or(QString());
    if (node["modbus"].isObject()) point.modbus = readModbus(node["modbus"]);
    if (node["direct"].isObject())
        point.direct =
            static_cast<direct::Function>(node["direct"].required("function").whole<u8>(1, 16).value_or(3));
    if (node["iec"].isObject()) point.iec = readIec(node["iec"], point.isBit());
    if (node["alarm"].isObject()) point.alarm = readAlarm(node["alarm"]);
    if (node["write_rule"].isObject()) point.writeRule = readWriteRule(node["write_rule"]);

    point.access = node["access"].choice<Access>().value_or(point.impliedAccess());
    point.scale = node["scale"].number().value_or(1);
    point.offset = node["offset"].number().value_or(0);
    point.origin = node.origin();
    takeNotesFromOrigin(point);
    return point;
}

Result<CheckedMap> inspectPointMap(const QString& path) {
    return readFile(path).and_then(
        [&path](QByteArray&& content) { return inspectPointMap(path, std::move(content)); });
}

Result<CheckedMap> inspectPointMap(const QString& path, QByteArray content) {
    Result<JsonDocument> document = JsonDocument::parse(path, std::move(content));
    PUENTE_TRY(document);
    PUENTE_TRY(document->expectFormat("puente-point-map", kPointMapVersion, Text::tr("a point map")));
    if (path.startsWith(u':')) document->allowTranslatedText();  // The demo's maps are in both languages.

    const JsonNode root = document->root();
    CheckedMap checked;
    PointMap& map = checked.map;
    map.name = root["name"].text().value_or(QString());
    map.readGaps = root["read_gaps"].flag().value_or(false);
    map.maxRegisters =
        root["max_read_registers"].whole<u16>(1, modbus::kMaxReadRegisters).value_or(map.maxRegisters);
    map.maxBits = root["max_read_bits"].whole<u16>(1, modbus::kMaxReadBits).value_or(map.maxBits);
    map.skipsProbe = root["skip_probe"].flag().value_or(false);
    map.origin = root.origin("points");
    const bool isVersion2 = root["version"].whole<int>() > 1;
    std::vector<JsonNode> items = root.required("points").items();
    if (items.size() > kMaxMapPoints) {
        root["points"].fail(fill(Text::tr("a map holds at most %1 points"), kMaxMapPoints));
    } else {
        map.points.reserve(items.size());
        for (const JsonNode& item : items) {
            Point& point = map.points.emplace_back(readPoint(item));
            if (isVersion2) readVersion2(item, point);
            // A large map has few units, and need not hold each of them many times.
            if (map.points.size() > 1 && point.unit == map.points.end()[-2].unit)
                point.unit = map.points.end()[-2].unit;
        }
    }
    PUENTE_TRY(document->check());

    for (const JsonNode& item : std::exchange(items, {})) {
        findMisspellings(item);
        if (!isVersion2) warnOfVersion2(item);
    }
    const QStringList misspellings = document->takeErrors();
    const std::vector<MapProblem> problems = checkMapAndItsBoard(map, boardThatMapIsFor(map));
    for (const bool blocking : {true, false}) {
        for (const MapProblem& problem : problems) {
            if (problem.blocking != blocking) continue;
            document->fail(fill("/points/%1/%2", problem.point, problem.member), problem.message);
        }
        (blocking ? checked.errors : checked.warnings) = document->takeErrors();
    }
    checked.warnings << misspellings;
    return checked;
}

Result<PointMap> loadPointMap(const QString& path) {
    Result<CheckedMap> checked = inspectPointMap(path);
    PUENTE_TRY(checked);
    if (!checked->errors.isEmpty()) return badInput(joinErrors(checked->errors));
    return std::move(checked->map);
}

}  // namespace puente
