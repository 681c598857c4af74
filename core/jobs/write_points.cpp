#include "core/jobs/write_points.h"

#include "core/base/text.h"
#include "core/model/register_codec.h"

namespace puente {
namespace {

using modbus::Exception;
using modbus::Function;

Slave slaveFor(Link& link, const WriteTarget& target, const PointWrite& write) {
    return {link, write.address.slave.value_or(target.slave), target.original};
}

Result<std::vector<u16>> readWords(Slave& slave, const ModbusAddress& address) {
    const Result<Reply> reply = slave.read(address.range());
    PUENTE_TRY(reply);
    if (!reply->ok()) return refused(exceptionText(reply->exception));
    return reply->words(0, address.width());
}

Result<Value> readValue(Slave& slave, const PointWrite& write) {
    const Result<std::vector<u16>> words = readWords(slave, write.address);
    PUENTE_TRY(words);
    return decodeValue(write.point, write.address, *words);
}

/// The register as it is now, with one bit changed.
Result<std::vector<u16>> withBit(Slave& slave, const PointWrite& write, u8 bit) {
    Result<std::vector<u16>> words = readWords(slave, write.address);
    PUENTE_TRY(words);
    const std::vector<u16> mask = bitMask(write.address, bit);
    for (std::size_t i = 0; i < mask.size(); ++i) {
        u16& word = (*words)[i];
        word = static_cast<u16>(write.words.front() != 0 ? word | mask[i] : word & ~mask[i]);
    }
    return words;
}

Result<Reply> send(Slave& slave, const ModbusAddress& address, const std::vector<u16>& words) {
    // A relay card replies only when the relay has been through its password and has acted.
    constexpr Duration kPatience = 3s;
    const u16 first = address.range().address;
    if (address.table == modbus::Table::Coil)
        return slave.write(Function::WriteCoil, first, words, kPatience);
    if (words.size() == 1) {
        Result<Reply> reply = slave.write(Function::WriteRegister, first, words, kPatience);
        if (!reply || reply->exception != Exception::IllegalFunction) return reply;
        // Exception 1 says that nothing was done, so function 16 is no repeat. But a device with no registers
        // at all may be an original alarm board, which a longer request would put out of step.
        const Result<Reply> probe = slave.read(address.range());
        if (!probe || probe->exception == Exception::IllegalFunction) return reply;
    }
    return slave.write(Function::WriteRegisters, first, words, kPatience);
}

WriteOutcome perform(Slave slave, const PointWrite& write) {
    const Result<std::vector<u16>> words =
        write.address.bit ? withBit(slave, write, *write.address.bit) : write.words;
    if (!words) return {WriteStatus::Failed, words.error().message};
    const Result<Reply> reply = send(slave, write.address, *words);
    // Exception 4 from a relay card means that the relay did not answer, not that it did not act.
    const bool isUncertain = !reply || reply->exception == Exception::DeviceFailure;
    const QString trouble = reply ? exceptionText(reply->exception) : reply.error().message;
    if (!isUncertain && !reply->ok()) return {WriteStatus::Failed, trouble};
    if (!write.point.isReadable() || write.point.writeRule.operates) {
        return isUncertain ? WriteOutcome{WriteStatus::Unknown, trouble}
                           : WriteOutcome{WriteStatus::Acknowledged, {}};
    }
    const Result<Value> after = readValue(slave, write);
    if (!after) return {WriteStatus::Unknown, after.error().message};
    if (*after == write.value) return {WriteStatus::Verified, {}};
    // Without an answer, the device may still be at it.
    return {isUncertain ? WriteStatus::Unknown : WriteStatus::Failed,
            fill(Text::tr("it reads back as %1"), valueText(*after))};
}

Result<PointWrite> prepare(const PointMap& map, const Assignment& assignment) {
    const std::optional<std::size_t> index = map.indexOf(assignment.key);
    if (!index) return badInput(fill(Text::tr("There is no point named \"%1\"."), assignment.key));
    const Point& point = map.points[*index];
    if (!point.isWritable()) return badInput(fill(Text::tr("%1 is read-only."), point.name));
    if (!point.modbus)
        return badInput(
            fill(Text::tr(R"(%1 has no Modbus address. Use "iec command" or "iec setpoint".)"), point.name));
    const ModbusAddress& address = *point.modbus;
    if (address.width() > modbus::kMaxWriteRegisters) {
        return badInput(fill(Text::tr("%1 is too long to be written in one request."), point.name));
    }
    const Result<std::vector<u16>> words = encodeValue(point, address, assignment.value);
    PUENTE_TRY(words);
    const Result<Value> value =
        address.isBit() ? Value(words->front() != 0) : decodeValue(point, address, *words);
    PUENTE_TRY(value);
    return PointWrite{point, address, *words, *value, {}};
}

}  // namespace

Result<std::vector<PointWrite>> prepareWrites(const PointMap& map, const Assignments& values) {
    std::vector<PointWrite> writes;
    for (const Assignment& assignment : values) {
        Result<PointWrite> write = prepare(map, assignment);
        PUENTE_TRY(write);
        writes.push_back(std::move(*write));
    }
    return writes;
}

Result<void> checkOriginalAllows(const Profile& profile, const std::vector<PointWrite>& writes) {
    for (const PointWrite& write : writes) {
        for (const ProfilePoint& own : profile.points) {
            const bool isHit = own.point.modbus && write.address.range().contains(own.point.modbus->range());
            if (!isHit || own.originalAccess.value_or(Access::Read) != Access::Read) continue;
            return refused(fill(Text::tr("%1 cannot be written on a board with its original firmware."),
                                write.point.name));
        }
    }
    return {};
}

Result<void> readPresentValues(Link& link, const WriteTarget& target, std::vector<PointWrite>& writes) {
    for (PointWrite& write : writes) {
        // A write-only point is read too, though its answer is not used: a single write is acknowledged by a
        // copy of itself, and only a read shows whether there is a device and whether the line echoes.
        Slave slave = slaveFor(link, target, write);
        const Result<Value> value = readValue(slave, write);
        if (!value && value.error().kind != Error::Kind::Refused) return Failure(value.error());
        if (value && write.point.isReadable()) write.before = *value;
    }
    return {};
}

std::vector<WriteOutcome> performWrites(Link& link, const WriteTarget& target,
                                        const std::vector<PointWrite>& writes) {
    const Uninterrupted guard(link);
    std::vector<WriteOutcome> outcomes(writes.size());
    for (std::size_t i = 0; i < writes.size(); ++i) {
        outcomes[i] = perform(slaveFor(link, target, writes[i]), writes[i]);
        if (!outcomes[i].succeeded()) break;
    }
    return outcomes;
}

}  // namespace puente
