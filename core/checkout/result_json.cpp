#include "core/checkout/result_json.h"

#include "core/model/names.h"

namespace puente {
namespace {

constexpr std::array kNameLists{std::pair{"others", &CheckResult::others},
                                std::pair{"also_moved", &CheckResult::alsoMoved},
                                std::pair{"ignored", &CheckResult::ignored}};

Json scadaJson(const ScadaFacts& facts) {
    Json data{{"from_log", facts.isFromLog}};
    if (!facts.tag.isEmpty()) data["tag"] = facts.tag.toStdString();
    if (!facts.arrivesAt.isEmpty()) data["arrives_at"] = facts.arrivesAt.toStdString();
    if (facts.isGarbled) data["garbled"] = true;
    if (facts.lacksDecimals) data["lacks_decimals"] = true;
    if (facts.factor) data["factor"] = *facts.factor;
    if (facts.offset) data["offset"] = *facts.offset;
    if (facts.order) data["order"] = nameOf(*facts.order).toStdString();
    if (facts.type) data["type"] = nameOf(*facts.type).toStdString();
    return data;
}

ScadaFacts scadaFrom(const Json& data) {
    const auto number = [&data](const char* member) {
        return data.contains(member) ? std::optional(data[member].get<double>()) : std::nullopt;
    };
    return {data.value("from_log", false),
            textAt(data, "tag"),
            textAt(data, "arrives_at"),
            data.value("garbled", false),
            data.value("lacks_decimals", false),
            number("factor"),
            number("offset"),
            fromName<WordOrder>(textAt(data, "order")),
            fromName<DataType>(textAt(data, "type"))};
}

}  // namespace

Json resultJson(const CheckResult& result) {
    Json data{{"finding", findingNames().value(static_cast<int>(result.finding)).toStdString()}};
    const auto addText = [&](const char* member, const QString& text) {
        if (!text.isEmpty()) data[member] = text.toStdString();
    };
    for (const auto& [member, list] : kNameLists) {
        for (const QString& name : result.*list) data[member].push_back(name.toStdString());
    }
    if (result.unwatched > 0) data["unwatched"] = result.unwatched;
    if (result.changes > 0) data["changes"] = result.changes;
    if (result.isInverted) data["inverted"] = true;
    addText("changed_at", isoTimeText(result.changedAt));
    addText("returned_at", isoTimeText(result.returnedAt));
    for (const Injection& each : result.injections) data["injections"].push_back({each.injected, each.read});
    if (!result.injections.empty()) data["tolerance"] = result.tolerance;
    const Suggestion& suggestion = result.suggestion;
    if (suggestion.order) addText("fitting_order", nameOf(*suggestion.order));
    if (suggestion.type) addText("fitting_type", nameOf(*suggestion.type));
    if (suggestion.scale) data["fitting_scale"] = *suggestion.scale;
    if (suggestion.offset) data["fitting_offset"] = *suggestion.offset;
    addText("point_id", result.pointId);
    addText("value", result.value);
    addText("reason", result.reason);
    if (result.earlier) addText("earlier", findingNames().value(static_cast<int>(*result.earlier)));
    Json& definition = data["definition"] = Json::object();
    for (const auto& [key, value] : result.definition) {
        if (!value.isEmpty()) definition[key.toStdString()] = value.toStdString();
    }
    if (result.scada) data["scada"] = scadaJson(*result.scada);
    return data;
}

CheckResult resultFrom(const Json& data) {
    // A finding that only a newer Puente knows is no pass.
    const qsizetype finding = findingNames().indexOf(textAt(data, "finding"));
    CheckResult result{.finding = finding < 0 ? Finding::Rejected : static_cast<Finding>(finding),
                       .pointId = textAt(data, "point_id"),
                       .unwatched = wholeOf<int>(data.value("unwatched", Json(0U))),
                       .changes = wholeOf<int>(data.value("changes", Json(0U))),
                       .isInverted = data.value("inverted", false),
                       .changedAt = timeAt(data, "changed_at"),
                       .returnedAt = timeAt(data, "returned_at"),
                       .tolerance = data.value("tolerance", 0.0),
                       .suggestion = {fromName<WordOrder>(textAt(data, "fitting_order")),
                                      fromName<DataType>(textAt(data, "fitting_type"))},
                       .value = textAt(data, "value"),
                       .reason = textAt(data, "reason")};
    for (const auto& [member, list] : kNameLists) {
        for (const Json& name : data.value(member, Json::array()))
            result.*list << QString::fromStdString(name.get<std::string>());
    }
    for (const Json& each : data.value("injections", Json::array()))
        result.injections.push_back({each.at(0).get<double>(), each.at(1).get<double>()});
    if (const qsizetype earlier = findingNames().indexOf(textAt(data, "earlier")); earlier >= 0)
        result.earlier = static_cast<Finding>(earlier);
    if (data.contains("fitting_scale")) result.suggestion.scale = data["fitting_scale"].get<double>();
    if (data.contains("fitting_offset")) result.suggestion.offset = data["fitting_offset"].get<double>();
    for (const auto& [key, value] : data.at("definition").items())
        result.definition[QString::fromStdString(key)] = QString::fromStdString(value.get<std::string>());
    if (data.contains("scada")) result.scada = scadaFrom(data["scada"]);
    return result;
}

}  // namespace puente
