#include "app/puentectl/point_options.h"

#include "core/base/text.h"
#include "core/model/board_text.h"
#include "core/model/limits.h"
#include "core/plans/station.h"

namespace puente::cli {
namespace {

/// A map is read over IEC if it has no Modbus address, or if it is given iec.* keys and no profile.
Result<Watch> outstationWatch(const Arguments& arguments, PointMap map, const Assignments& values) {
    Assignments keys;
    for (const Assignment& value : values) {
        if (!isLimitKey(value.key)) {
            keys.push_back(value);
        } else {
            PUENTE_TRY(setLimit(map, value));
        }
    }
    if (arguments.has("slave") && std::ranges::count(keys, key::kLinkAddress, &Assignment::key) == 0)
        keys.push_back({key::kLinkAddress, arguments.text("slave")});
    const Result<iec::Station> station =
        parseStation(keys, Endpoint::parse(arguments.text("port")).value_or(Endpoint{}).carrier.iec);
    PUENTE_TRY(station);
    return Watch{Device::outstation(*station, std::move(map))};
}

/// Only the chosen points are asked for.
Result<Watch> withChosenPoints(Watch watch, const Arguments& arguments) {
    if (!arguments.has("points")) return watch;
    PointMap map = watch.device.map.copy();
    PUENTE_TRY(keepChosenPoints(arguments, map));
    watch.device.map = std::move(map);
    return watch;
}

Result<Watch> rawWatch(const std::vector<AddressSpan>& spans, const Arguments& arguments) {
    const Result<u8> slave = arguments.anySlave();
    PUENTE_TRY(slave);
    QStringList words = arguments.operands;
    words.removeIf(looksLikeSpan);
    const Result<Assignments> limits = parseAssignments(words);
    PUENTE_TRY(limits);
    Result<PointMap> map = rawMapFrom(spans, arguments);
    PUENTE_TRY(map);
    for (const Assignment& limit : *limits) {
        PUENTE_TRY(setLimit(*map, limit));
    }
    return withChosenPoints({.device = Device::byMap(std::move(*map), *slave), .probesFirst = true},
                            arguments);
}

}  // namespace

Result<std::vector<AddressSpan>> spansFrom(const Arguments& arguments) {
    std::vector<AddressSpan> spans;
    for (const QString& word : arguments.operands) {
        if (word.contains(u'=')) continue;
        PUENTE_TRY(parseSpan(word).map([&spans](const AddressSpan& span) { spans.push_back(span); }));
    }
    return spans;
}

Result<PointMap> rawMapFrom(const std::vector<AddressSpan>& spans, const Arguments& arguments) {
    const Result<std::optional<DataType>> type = arguments.named<DataType>("type");
    PUENTE_TRY(type);
    const Result<std::optional<WordOrder>> order = arguments.named<WordOrder>("order");
    PUENTE_TRY(order);
    Result<PointMap> map = rawMap(spans, type->value_or(DataType::UInt16), order->value_or(WordOrder::Abcd));
    if (map) map->skipsProbe = arguments.has("skip-probe");
    return map;
}

Result<void> checkHasNoRawOptions(const Arguments& arguments) {
    for (const char* option : {"type", "order", "skip-probe"}) {
        if (arguments.has(option))
            return badInput(fill(Text::tr("--%1 goes only with addresses, such as holding_register:100, and "
                                          "with no map or profile."),
                                 QString(option)));
    }
    return {};
}

Result<Watch> watchFrom(const Arguments& arguments) {
    const Result<std::vector<AddressSpan>> spans =
        arguments.has("profile") || arguments.has("map") ? std::vector<AddressSpan>() : spansFrom(arguments);
    PUENTE_TRY(spans);
    if (!spans->empty()) return rawWatch(*spans, arguments);
    PUENTE_TRY(checkHasNoRawOptions(arguments));
    const Result<const Profile*> profile = arguments.profile();
    PUENTE_TRY(profile);
    const Result<Assignments> values = parseAssignments(arguments.operands);
    PUENTE_TRY(values);
    Result<SharedMap> loaded = arguments.map();
    PUENTE_TRY(loaded);

    const Result<bool> isSigned = arguments.isSigned(*profile);
    PUENTE_TRY(isSigned);

    const bool hasIecKeys =
        std::ranges::any_of(*values, [](const Assignment& each) { return each.key.startsWith(u"iec."); });
    if (const SharedMap& map = *loaded; *profile == nullptr && map && (hasIecKeys || map->isOnlyIec()))
        return outstationWatch(arguments, *map, *values);
    const Result<u8> slave = arguments.anySlave();
    PUENTE_TRY(slave);

    Watch watch{.device = {kind::ModbusDevice{}, *slave, {}, std::move(*loaded)},
                .overridesLimits = true,
                .isSigned = *isSigned};
    if (*profile != nullptr) watch.device.kind = kind::Board{*profile};
    Assignments settings;
    for (const Assignment& value : *values) {
        if (watch.device.map && (*profile == nullptr || isLimitKey(value.key))) {
            PointMap limited = *watch.device.map;
            PUENTE_TRY(setLimit(limited, value));
            watch.device.map = std::move(limited);
        } else {
            settings.push_back(value);
        }
    }
    if (*profile == nullptr) return watch.device.map ? withChosenPoints(watch, arguments) : pointsMissing();
    const Result<Settings> parsed = (*profile)->parse(settings);
    PUENTE_TRY(parsed);
    watch.device.settings = *parsed;
    return watch;
}

Result<void> keepChosenPoints(const Arguments& arguments, PointMap& map, std::vector<Reading>* readings) {
    if (!arguments.has("points")) return {};
    // A name may have a comma in it.
    const QString all = arguments.text("points");
    QStringList names = map.indexOf(all) ? QStringList{all} : all.split(u',');
    for (QString& name : names) {
        if (!map.indexOf(name)) name = name.trimmed();
        const std::optional<std::size_t> place = map.indexOf(name);
        if (!place || !map.points[*place].isReadable()) return noSuchPoint(map, name);
    }
    for (std::size_t i = map.points.size(); readings != nullptr && i-- > 0;) {
        if (!names.contains(map.points[i].name))
            readings->erase(readings->begin() + static_cast<std::ptrdiff_t>(i));
    }
    std::erase_if(map.points, [&names](const Point& point) { return !names.contains(point.name); });
    return {};
}

}  // namespace puente::cli
