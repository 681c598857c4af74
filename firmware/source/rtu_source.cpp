#include "firmware/source/rtu_source.h"

namespace puente::firmware {
namespace {

constexpr std::size_t kLongestRun = modbus::kMaxReadRegisters;
constexpr u32 kNoPlace = 0xFFFFFFFF;
constexpr u8 kRunsUntilSilent = 2;

u8 slaveAt(u32 place) {
    return static_cast<u8>(place >> 24U);
}

}  // namespace

void RtuSource::restart(Instant /*now*/) {
    client_.configure({.line = settings_.deviceLine});
    alone_.reset();
    place_ = count_ = slave_ = 0;
    running_ = retrying_ = false;
}

u32 RtuSource::placeOf(std::size_t index) const {
    const config::PointRecord point = settings_.image.point(index);
    if (point.type != iec::TypeId::M_SP_NA_1 && point.type != iec::TypeId::M_ME_NA_1) return 0;
    const u32 slave = point.slave != 0 ? point.slave : settings_.rtuSlaveId;
    // Bit 16 stays clear, so that address 65535 of one table is not next to address 0 of another.
    return slave << 24U | static_cast<u32>(point.table) << 17U | point.address;
}

bool RtuSource::chooseRun() {
    const std::size_t points = settings_.image.pointCount();
    const u32 from = place_ + count_;
    u32 first = kNoPlace;
    for (std::size_t i = 0; i < points; ++i) {
        const u32 place = placeOf(i);
        if (place != 0 && place >= from && place < first) first = place;
    }
    place_ = count_ = 0;
    if (slaveAt(first) != slave_) {
        slave_ = slaveAt(first);
        silentRuns_ = 0;
        hasAnswered_ = false;
    }
    if (first == kNoPlace) return false;

    std::bitset<kLongestRun> joinable;
    for (std::size_t i = 0; i < points; ++i) {
        const u32 place = placeOf(i);
        if (place >= first && place - first < kLongestRun && !alone_[i]) joinable[place - first] = true;
    }
    place_ = first;
    count_ = 1;
    while (joinable[0] && count_ < kLongestRun && joinable[count_]) ++count_;
    return true;
}

Instant RtuSource::poll(Instant now) {
    for (;;) {
        if (!running_) {
            if (!retrying_ && !chooseRun()) {
                table_.markReady();
                if (!chooseRun()) return kNever;
            }
            Buffer<5> pdu;
            const auto table = static_cast<modbus::Table>(place_ >> 17U & 7U);
            modbus::encodeRead({table, static_cast<u16>(place_), count_}, pdu);
            running_ = client_.start(slaveAt(place_), pdu.bytes(), now);
        }
        const Bytes output = client_.poll(now);
        if (!output.empty()) hardware_.send(Port::Device, output);
        if (client_.status() == modbus::Client::Status::Pending) return client_.deadline();
        finishRun();
    }
}

void RtuSource::finishRun() {
    running_ = false;
    const bool answered = client_.status() == modbus::Client::Status::Answered;
    retrying_ = !answered && !retrying_;
    if (retrying_) return;
    if (!answered) {
        loseRun();
        return;
    }
    silentRuns_ = 0;
    hasAnswered_ = true;

    const modbus::Exception exception = modbus::replyException(client_.reply());
    const bool split = count_ > 1 && (exception == modbus::Exception::IllegalAddress ||
                                      exception == modbus::Exception::IllegalValue);
    const modbus::Values values = modbus::replyValues(client_.reply());
    for (std::size_t i = 0; i < settings_.image.pointCount(); ++i) {
        if (!isInRun(i)) continue;
        if (split) {
            alone_[i] = true;
        } else if (exception != modbus::Exception::None) {
            table_.invalidate(i);
        } else {
            const unsigned value = values[placeOf(i) - place_];
            const std::optional<u8> bit = settings_.image.point(i).bit;
            table_.set(i, static_cast<u16>(bit ? value >> *bit & 1U : value));
        }
    }
    if (split) count_ = 0;  // The same addresses again, one at a time.
}

void RtuSource::loseRun() {
    const std::size_t points = settings_.image.pointCount();
    bool wasValid = false;
    for (std::size_t i = 0; i < points; ++i) {
        if (!isInRun(i)) continue;
        wasValid = wasValid || table_[i].valid;
        table_.invalidate(i);
    }
    // Some RTUs ignore an address that they lack. That says nothing of an RTU that answers for others.
    if (wasValid || !hasAnswered_) ++silentRuns_;
    if (silentRuns_ < kRunsUntilSilent) return;
    for (std::size_t i = 0; i < points; ++i) {
        if (slaveAt(placeOf(i)) == slave_) table_.invalidate(i);
    }
    place_ = (slave_ + 1U) << 24U;  // On to the next slave.
    count_ = 0;
}

}  // namespace puente::firmware
