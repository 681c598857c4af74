#include "firmware/server/iec_server.h"

namespace puente::firmware {

void IecServer::restart() {
    outstation_.restart(settings_.station);
    hasBaseline_ = false;
}

Bytes IecServer::handle(Bytes frame) {
    scan();
    return outstation_.handle(iec::decodeFrame(frame, settings_.station.sizes));
}

void IecServer::scan() {
    if (!table_.isReady() || (hasBaseline_ && scannedRevision_ == table_.revision())) return;
    for (std::size_t i = 0; i < pointCount(); ++i) {
        // The first values are no events: the end of initialisation tells the master to interrogate.
        if (hasBaseline_) {
            if (!isDue(i)) continue;
            if (!outstation_.report(point(i))) return;
        }
        markReported(i);
    }
    hasBaseline_ = true;
    scannedRevision_ = table_.revision();
}

bool IecServer::isDue(std::size_t index) const {
    const PointTable::Cell now = table_[index];
    const PointTable::Cell before = reported_[index];
    if (now.valid != before.valid) return true;
    if (!now.valid || now.value == before.value) return false;
    const config::PointRecord record = settings_.image.point(index);
    if (record.type != iec::TypeId::M_ME_NA_1) return true;
    const auto number = [&](u16 value) {
        return record.isUnsigned ? i32{value} : i32{static_cast<i16>(value)};
    };
    const i32 movement = number(now.value) - number(before.value);
    return (movement < 0 ? -movement : movement) >= record.threshold.value_or(settings_.threshold);
}

iec::TypedObject IecServer::point(std::size_t index) const {
    const config::PointRecord record = settings_.image.point(index);
    const PointTable::Cell cell = table_[index];
    return {record.type, {record.ioa, static_cast<i16>(cell.value), cell.valid ? u8{0} : iec::kInvalid}};
}

}  // namespace puente::firmware
