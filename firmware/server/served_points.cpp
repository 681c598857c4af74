#include "firmware/server/served_points.h"

#include "firmware/source/contact_source.h"
#include "firmware/source/relay_source.h"

namespace puente::firmware {
namespace {

using iec::TypeId;

/// Points with consecutive IOAs.
struct Stretch {
    u32 ioa = 0;
    TypeId type = TypeId::M_SP_NA_1;
    std::size_t first = 0;  ///< In the point table; for a command, its Modbus address.
    std::size_t count = 1;
};

constexpr auto kAlarmBoardStretches = std::to_array<Stretch>({
    {1, TypeId::M_SP_NA_1, ContactSource::kFirstContact, ContactSource::kFirstAnalog},
    {101, TypeId::M_ME_NB_1, ContactSource::kFirstAnalog, kAnalogInputs},
});

/// The commands come last, so that they can be left out.
constexpr auto kRelayCardStretches = std::to_array<Stretch>({
    {1, TypeId::M_SP_NA_1, RelaySource::kFirstSelfCheck, 8},
    {9, TypeId::M_DP_NA_1, RelaySource::kFirstContact},
    {10, TypeId::M_SP_NA_1, RelaySource::kFirstContact + 1,
     RelaySource::kFirstParameter - RelaySource::kFirstContact - 1},
    {101, TypeId::M_ME_NB_1, RelaySource::kFirstMeasurement, relay::kMeasurements.size()},
    {121, TypeId::M_ME_NB_1, RelaySource::kFirstParameter, relay::kParameters.size() + 1},
    {201, TypeId::C_DC_NA_1, relay::kParameters.size()},
    {211, TypeId::C_SC_NA_1, relay::kSwitches.size(), relay::kResets.size()},
});

std::span<const Stretch> stretchesOf(const Settings& settings) {
    if (settings.family == config::Family::GensetAlarms) return kAlarmBoardStretches;
    return std::span(kRelayCardStretches)
        .first(kRelayCardStretches.size() - (settings.takesCommands ? 0 : 2));
}

Stretch fixedPoint(const Settings& settings, std::size_t index) {
    for (const Stretch& stretch : stretchesOf(settings)) {
        if (index < stretch.count)
            return {stretch.ioa + static_cast<u32>(index), stretch.type, stretch.first + index};
        index -= stretch.count;
    }
    return {};
}

}  // namespace

std::size_t ServedPoints::count() const {
    if (isGateway()) return settings_.image.pointCount();
    std::size_t count = 0;
    for (const Stretch& stretch : stretchesOf(settings_)) count += stretch.count;
    return count;
}

config::PointRecord ServedPoints::record(std::size_t index) const {
    if (isGateway()) return settings_.image.point(index);
    const Stretch point = fixedPoint(settings_, index);
    config::PointRecord record;
    record.ioa = point.ioa;
    record.type =
        settings_.tagsEvents && iec::isMonitored(point.type) ? iec::withTime(point.type) : point.type;
    record.address = static_cast<u16>(point.first);
    record.isUnsigned = true;
    // A count of breaker operations that moves by one has news, whatever suits the currents.
    if (settings_.family == config::Family::DpuModbus && point.first >= RelaySource::kFirstParameter)
        record.threshold = 0;
    return record;
}

PointTable::Cell ServedPoints::cell(std::size_t index) const {
    if (isGateway()) return table_[index];
    const Stretch point = fixedPoint(settings_, index);
    if (iec::isCommand(point.type)) return {};
    const PointTable::Cell first = table_[point.first];
    if (point.type != TypeId::M_DP_NA_1) return first;
    const PointTable::Cell second = table_[point.first + 1];  // 52A says ON, and 52B OFF.
    return {first.value << 1U | second.value, first.valid && second.valid};
}

}  // namespace puente::firmware
