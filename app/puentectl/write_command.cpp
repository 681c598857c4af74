#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "core/base/text.h"
#include "core/files/json.h"
#include "core/jobs/identify.h"
#include "core/jobs/write_points.h"

namespace puente::cli {
namespace {

QString outcomeText(const WriteOutcome& outcome) {
    switch (outcome.status) {
        case WriteStatus::Verified: return Text::tr("written and read back");
        case WriteStatus::Acknowledged: return Text::tr("accepted; this point cannot be read back");
        case WriteStatus::Failed: return fill(Text::tr("not written: %1"), outcome.detail);
        case WriteStatus::Unknown:
            return fill(Text::tr("outcome unknown, check the equipment before repeating: %1"),
                        outcome.detail);
        case WriteStatus::NotSent: break;
    }
    return Text::tr("not sent");
}

void previewWrites(const std::vector<PointWrite>& writes) {
    std::vector<QStringList> rows{
        {Text::tr("Point"), Text::tr("Now"), Text::tr("New"), Text::tr("Description")}};
    for (const PointWrite& each : writes) {
        rows.push_back({each.point.name, valueText(each.before, each.point.unit),
                        valueText(each.value, each.point.unit), each.point.description});
    }
    printNote(tableText(rows));
    for (const PointWrite& each : writes) {
        if (each.point.writeRule.operates)
            printWarning(fill(Text::tr("writing %1 operates equipment."), each.point.name));
    }
}

void printOutcomes(const std::vector<PointWrite>& writes, const std::vector<WriteOutcome>& outcomes,
                   bool asJson) {
    static constexpr std::array kStatuses{"verified", "acknowledged", "failed", "unknown", "not_sent"};
    Json items = Json::array();
    std::vector<QStringList> rows;
    for (std::size_t i = 0; i < writes.size(); ++i) {
        const PointWrite& each = writes[i];
        rows.push_back({each.point.name, valueText(each.value, each.point.unit), outcomeText(outcomes[i])});
        Json& item =
            items.emplace_back(Json{{"name", each.point.name.toStdString()},
                                    {"before", valueJson(each.before)},
                                    {"value", valueJson(each.value)},
                                    {"status", kStatuses.at(static_cast<std::size_t>(outcomes[i].status))}});
        if (!outcomes[i].detail.isEmpty()) item["reason"] = outcomes[i].detail.toStdString();
    }
    if (asJson) {
        printJson({{"writes", items}});
    } else {
        printResult(tableText(rows));
    }
}

Result<Exit> carryOut(Link& link, const WriteTarget& target, std::vector<PointWrite> writes,
                      const Arguments& arguments) {
    PUENTE_TRY(readPresentValues(link, target, writes));
    previewWrites(writes);
    if (!arguments.has("yes")) {
        PUENTE_TRY(confirm(
            fill(Text::tr("Write to slave %1 on %2?"), target.slave, link.options().endpoint.text())));
    }
    const std::vector<WriteOutcome> outcomes = performWrites(link, target, writes);
    printOutcomes(writes, outcomes, arguments.has("json"));
    return outcomes.back().succeeded() ? Exit::Done : Exit::Refused;
}

}  // namespace

Result<Exit> write(const Arguments& arguments) {
    const Result<u8> slave = arguments.slave();
    PUENTE_TRY(slave);
    const Result<const Profile*> profile = arguments.profile();
    PUENTE_TRY(profile);
    const Result<std::optional<PointMap>> loaded = arguments.map();
    PUENTE_TRY(loaded);
    const std::optional<PointMap>& map = *loaded;
    if (*profile == nullptr && !map) return pointsMissing();
    if (*profile != nullptr && (*profile)->isGateway()) {
        return badInput(Text::tr(
            "A gateway's points cannot be written over Modbus. Use \"iec command\" or \"iec setpoint\"."));
    }
    const Result<Assignments> values = parseAssignments(arguments.operands);
    PUENTE_TRY(values);
    // Against all that the family can have, so that a bad value is refused before the port is opened.
    const Result<std::vector<PointWrite>> writes =
        prepareWrites(map ? *map : boardMap(factoryBoard(**profile, Firmware::Puente)), *values);
    PUENTE_TRY(writes);
    const Result<std::unique_ptr<Link>> link = arguments.link(*profile);
    PUENTE_TRY(link);

    WriteTarget target{*slave};
    if (*profile != nullptr) {
        const Result<BoardState> board = readBoard(**link, *slave, {*profile}, consoleProgress());
        PUENTE_TRY(board);
        if (board->firmware == Firmware::Original) {
            PUENTE_TRY(checkOriginalAllows(**profile, *writes));
            target.original = &(*profile)->original;
        }
    }
    return carryOut(**link, target, *writes, arguments);
}

}  // namespace puente::cli
