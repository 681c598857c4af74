#include "core/scada/pattern_record.h"

#include <QSet>

#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/files/json_document.h"
#include "core/files/point_map_file.h"
#include "core/journal/data.h"

namespace puente {
namespace {

constexpr const char* kPatternFormat = "puente-pattern";
constexpr int kPatternVersion = 1;

Json patternJson(const Pattern& pattern) {
    Json points = Json::array();
    for (const PatternPoint& each : pattern.points) {
        std::string code;
        for (int step = 0; step < pattern.steps; ++step) code += (each.code >> step & 1U) != 0 ? '1' : '0';
        Json definition = Json::object();
        for (const auto& [key, value] : each.definition) {
            if (!value.isEmpty()) definition[key.toStdString()] = value.toStdString();
        }
        points.push_back({{"code", code},
                          {"low", jsonNumber(each.low)},
                          {"high", jsonNumber(each.high)},
                          {"point", pointJson(each.point, kPointMapVersion)},
                          {"definition", definition}});
    }
    return {{"format", kPatternFormat},
            {"version", kPatternVersion},
            {"board", pattern.board.toStdString()},
            {"start", isoTimeText(pattern.start).toStdString()},
            {"step_ms", pattern.step / 1ms},
            {"steps", pattern.steps},
            {"points", points}};
}

PatternPoint readPatternPoint(const JsonNode& node, int steps) {
    PatternPoint each{readPoint(node.required("point"))};
    readVersion2(node["point"], each.point);
    each.low = node.required("low").number().value_or(0);
    each.high = node.required("high").number().value_or(0);
    QString code = node.required("code").text().value_or(QString());
    const bool isFramed = code.size() == steps && code.startsWith(u"01") && code.endsWith(u"10");
    std::ranges::reverse(code);
    each.code = code.toUInt(nullptr, 2);
    if (!isFramed || each.code == 0) node["code"].fail(Text::tr("this is not a code of the pattern"));
    for (const QString& key : node["definition"].keys())
        each.definition[key] = node["definition"][qUtf8Printable(key)].text().value_or(QString());
    return each;
}

Result<Pattern> readPattern(Result<JsonDocument> document) {
    PUENTE_TRY(document);
    PUENTE_TRY(document->expectFormat(kPatternFormat, kPatternVersion, Text::tr("the record of a pattern")));
    const JsonNode root = document->root();
    Pattern pattern{root["board"].text().value_or(QString()),
                    QDateTime::fromString(root["start"].text().value_or(QString()), Qt::ISODateWithMs),
                    root.required("step_ms").whole<int>(100, 3'600'000).value_or(0) * 1ms,
                    root.required("steps").whole<int>(6, config::kMostSteps).value_or(0)};
    QSet<u32> codes;
    for (const JsonNode& item : root.required("points").items()) {
        const u32 code = pattern.points.emplace_back(readPatternPoint(item, pattern.steps)).code;
        if (codes.contains(code)) item["code"].fail(Text::tr("this is not a code of the pattern"));
        codes << code;
    }
    if (pattern.points.empty()) root["points"].fail(Text::tr("the pattern has no points"));
    PUENTE_TRY(document->check());
    return pattern;
}

}  // namespace

Result<void> savePattern(const Pattern& pattern, const QString& path) {
    return writeFile(path, QByteArray::fromStdString(patternJson(pattern).dump(2) + '\n'));
}

Result<Pattern> loadPattern(const QString& path) {
    return readPattern(JsonDocument::load(path));
}

JournalEntry patternEntry(const Pattern& pattern) {
    return {JournalEntry::Kind::ScadaTest,
            pattern.board,
            {},
            fill(Text::tr("The board holds a pattern for %n point(s), from %1 to %2.", nullptr,
                          static_cast<int>(pattern.points.size())),
                 timeText(pattern.start), timeText(pattern.end())),
            dataOf(patternJson(pattern))};
}

std::optional<Pattern> lastPatternOf(Journal& journal, const QString& board) {
    QByteArray last;
    (void)journal.forEach({{}, JournalEntry::Kind::ScadaTest, board}, [&last](const JournalEntry& entry) {
        if (entry.point.isEmpty()) last = entry.data;
    });
    Result<Pattern> pattern = readPattern(JsonDocument::parse({}, last));
    if (!pattern) return std::nullopt;
    pattern->board = board;
    return std::move(*pattern);
}

}  // namespace puente
