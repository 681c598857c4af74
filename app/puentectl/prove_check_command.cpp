#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "app/puentectl/site_options.h"
#include "app/puentectl/snapshot_output.h"
#include "core/base/text.h"
#include "core/checkout/sheet.h"
#include "core/scada/log_check.h"
#include "core/scada/pattern_record.h"

namespace puente::cli {
namespace {

Result<LogOptions> logOptionsFrom(const Arguments& arguments) {
    LogOptions options{.prefix = arguments.text("prefix"),
                       .onWords = arguments.text("on").split(u',', Qt::SkipEmptyParts)};
    const QMap<QString, QString*> columns{
        {"time", &options.timeColumn}, {"tag", &options.tagColumn}, {"value", &options.valueColumn}};
    for (const QString& pair : arguments.text("columns").split(u',', Qt::SkipEmptyParts)) {
        QString* column = columns.value(pair.section(u'=', 0, 0).trimmed());
        if (column == nullptr || !pair.contains(u'='))
            return badInput(
                fill(Text::tr("--columns takes a list such as time=A,tag=B,value=C, not \"%1\"."), pair));
        *column = pair.section(u'=', 1).trimmed();
    }
    return options;
}

Json verdictJson(const LogVerdict& verdict) {
    Json points = Json::array();
    for (const CheckResult& result : verdict.results) {
        Json& item = points.emplace_back(
            Json{{"name", result.point.toStdString()},
                 {"finding", findingNames().value(static_cast<int>(result.finding)).toStdString()}});
        const ScadaFacts facts = result.scada.value_or(ScadaFacts{});
        if (!result.others.isEmpty()) item["with"] = result.others.front().toStdString();
        if (!facts.tag.isEmpty()) item["tag"] = facts.tag.toStdString();
        if (!facts.arrivesAt.isEmpty()) item["arrives_at"] = facts.arrivesAt.toStdString();
        if (facts.lacksDecimals) item["lacks_decimals"] = true;
        if (facts.factor) item["factor"] = jsonNumber(*facts.factor);
        if (facts.offset) item["offset"] = jsonNumber(*facts.offset);
        if (facts.order) item["order"] = nameOf(*facts.order).toStdString();
        if (facts.type) item["type"] = nameOf(*facts.type).toStdString();
    }
    Json object{{"points", points}, {"complete", verdict.lack.isEmpty()}};
    if (!verdict.lack.isEmpty()) putReason(object, verdict.lack, {});
    return object;
}

void printVerdict(const LogVerdict& verdict, const Pattern& pattern) {
    std::vector<QStringList> rows{{Text::tr("Point"), Text::tr("Result"), Text::tr("Details")}};
    for (std::size_t i = 0; i < verdict.results.size(); ++i) {
        const CheckResult& result = verdict.results[i];
        rows.push_back(
            {result.point, findingText(result.finding), detailText(result, pattern.points[i].point.unit)});
    }
    if (verdict.lack.isEmpty()) printResult(tableText(rows));
    printResult(verdict.summary());
}

}  // namespace

Result<Exit> proveCheck(const Arguments& arguments) {
    const Result<LogOptions> options = logOptionsFrom(arguments);
    PUENTE_TRY(options);
    Result<Pattern> pattern = loadPattern(arguments.operands[0]);
    PUENTE_TRY(pattern);
    if (arguments.has("board")) pattern->board = arguments.text("board");
    SiteRuntime site;
    if (arguments.has("site")) {
        if (!arguments.has("board")) return optionMissing("board");
        PUENTE_TRY(startSite(site, {arguments.options, {arguments.text("site")}}));
    }
    const Result<ScadaLog> log = readScadaLog(arguments.operands[1], *pattern, *options);
    PUENTE_TRY(log);
    printNote(readingText(*log));
    const Result<LogVerdict> verdict = checkLog(*pattern, *log, *options);
    if (failedWith(verdict, code::kUnknownStates))
        return badInput(join({verdict.error().message, Text::tr("Give it with --on WORD.")}));
    if (failedWith(verdict, code::kUnknownPrefix))
        return badInput(join({verdict.error().message, Text::tr("Give it with --prefix TEXT.")}));
    PUENTE_TRY(verdict);
    for (const Message& note : verdict->notes) printNote(note);
    if (arguments.has("json") && !verdict->lack.isEmpty()) printNote(verdict->lack);
    arguments.has("json") ? printJson(verdictJson(*verdict)) : printVerdict(*verdict, *pattern);
    if (arguments.has("site") && verdict->lack.isEmpty()) {
        openJournal(site, arguments);
        PUENTE_TRY(recordVerdict(site.journal(), pattern->board, *pattern, *verdict));
    }
    return verdict->hasPassed() ? Exit::Done : Exit::Refused;
}

}  // namespace puente::cli
