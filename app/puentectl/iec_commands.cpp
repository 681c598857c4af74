#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "core/base/text.h"
#include "core/files/json.h"
#include "core/files/profiles.h"
#include "core/jobs/interrogate.h"
#include "core/jobs/plan.h"
#include "core/model/iec_values.h"
#include "core/model/names.h"

namespace puente::cli {
namespace {

Result<iec::Station> stationFrom(const QStringList& words) {
    const Result<Assignments> values = parseAssignments(words);
    PUENTE_TRY(values);
    for (const Assignment& value : *values) {
        if (!value.key.startsWith(u"iec."))
            return badInput(fill(Text::tr("This command takes only iec.* keys, not %1."), value.key));
    }
    BoardState outstation = factoryBoard(*profileOf(config::Family::Iec101Gateway), Firmware::Puente);
    outstation.table.clear();
    const tl::expected<BoardState, Problems> checked = propose(outstation, {*values});
    if (!checked) return Failure(joined(checked.error()));
    return stationOf(checked->settings);
}

void printObjects(std::vector<iec::TypedObject> objects, bool asJson) {
    std::ranges::sort(objects, {},
                      [](const iec::TypedObject& each) { return std::pair(each.object.ioa, each.type); });
    Json items = Json::array();
    std::vector<QStringList> rows{
        {"IOA", Text::tr("Type"), Text::tr("Raw"), Text::tr("Value"), Text::tr("Quality")}};
    for (const iec::TypedObject& each : objects) {
        const iec::Object& object = each.object;
        const QString flags = iecQualityText(each);
        rows.push_back({asText(object.ioa), iecTypeName(each.type), valueText(iecRaw(each)),
                        valueText(iecValue(each)), flags.isEmpty() ? qualityText(Quality::Good) : flags});
        Json& item = items.emplace_back(Json{{"ioa", object.ioa},
                                             {"type", iecTypeName(each.type).toStdString()},
                                             {"raw", valueJson(iecRaw(each))},
                                             {"value", valueJson(iecValue(each))},
                                             {"quality", qualityName(iecQuality(each))}});
        if (!flags.isEmpty()) item["reason"] = flags.toStdString();
    }
    if (asJson) {
        printJson({{"objects", items}});
    } else {
        printResult(tableText(rows));
    }
}

}  // namespace

Result<Exit> iecInterrogate(const Arguments& arguments) {
    const Result<iec::Station> station = stationFrom(arguments.operands);
    PUENTE_TRY(station);
    const Result<std::unique_ptr<Link>> link = arguments.link();
    PUENTE_TRY(link);
    const Result<Harvest> harvest = IecSession(*station).interrogate(**link);
    PUENTE_TRY(harvest);
    printObjects(harvest->objects, arguments.has("json"));

    QStringList undecoded;
    for (const iec::TypeId type : harvest->undecoded) undecoded << iecTypeName(type);
    undecoded.removeDuplicates();
    if (!undecoded.isEmpty()) {
        return refused(fill(
            Text::tr("The list is not complete: the outstation also sent %1, which could not be decoded."),
            undecoded.join(", ")));
    }
    const auto isGood = [](const iec::TypedObject& each) { return iecQuality(each) == Quality::Good; };
    return std::ranges::all_of(harvest->objects, isGood) ? Exit::Done : Exit::Refused;
}

}  // namespace puente::cli
