#include "app/puentectl/snapshot_output.h"

#include "app/puentectl/console.h"
#include "core/base/text.h"
#include "core/base/time_text.h"

namespace puente::cli {

void putReason(Json& object, const Message& reason, std::string_view fallback) {
    object["reason"] = reason.text().toStdString();
    object["code"] = reason.code().empty() ? fallback : reason.code();
}

void putReason(Json& object, const Error& error) {
    static constexpr std::array kCodes{"refused", "bad_input", "no_answer", "port_failed", "cancelled"};
    putReason(object, error.message, kCodes.at(static_cast<std::size_t>(error.kind)));
}

Json pointsJson(const Snapshot& snapshot) {
    static const std::array<Json, 4> kAlarms{nullptr, "active", "high", "low"};
    Json points = Json::array();
    for (std::size_t i = 0; i < snapshot.readings.size(); ++i) {
        const Point& point = snapshot.map->points[i];
        const Reading& reading = snapshot.readings[i];
        if (!point.isReadable()) continue;
        Json& item =
            points.emplace_back(Json{{"name", point.name.toStdString()},
                                     {"value", valueJson(reading.value)},
                                     {"unit", point.unit.toStdString()},
                                     {"quality", qualityName(reading.quality)},
                                     {"alarm", kAlarms.at(static_cast<std::size_t>(reading.alarm))}});
        if (const QString text = stateText(point, reading.value); !point.states.empty())
            item["text"] = text.isEmpty() ? Json() : Json(text.toStdString());
        if (reading.isForced()) item["forced"] = true;
        if (!reading.isGood()) putReason(item, reading.reason, reading.hasValue() ? "not_good" : "not_read");
    }
    return points;
}

std::vector<QStringList> snapshotRows(const Snapshot& snapshot) {
    std::vector<QStringList> rows;
    for (std::size_t i = 0; i < snapshot.readings.size(); ++i) {
        const Point& point = snapshot.map->points[i];
        const Reading& reading = snapshot.readings[i];
        if (!point.isReadable()) continue;
        const QString quality = qualityText(reading.quality);
        rows.push_back({point.name, pointValueText(point, reading.value),
                        reading.isForced() ? Text::tr("FORCED").text() : alarmText(reading.alarm),
                        reading.isGood() ? quality : quality + ": " + reading.reason, point.description});
    }
    return rows;
}

QStringList snapshotHeadings() {
    return {Text::tr("Point"), Text::tr("Value"), Text::tr("Alarm"), Text::tr("Quality"),
            Text::tr("Description")};
}

Exit exitAfter(const Snapshot& snapshot) {
    if (snapshot.fault) return exitFor(*snapshot.fault);
    for (std::size_t i = 0; i < snapshot.readings.size(); ++i) {
        if (snapshot.map->points[i].isReadable() && !snapshot.readings[i].isGood()) return Exit::Refused;
    }
    return Exit::Done;
}

}  // namespace puente::cli
