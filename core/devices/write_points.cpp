#include "core/devices/write_points.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/devices/direct_poller.h"
#include "core/devices/force_client.h"
#include "core/devices/identify.h"
#include "core/model/register_codec.h"
#include "core/model/relay_points.h"

namespace puente {
namespace {

using modbus::Exception;
using modbus::Function;

/// A relay card replies only when the relay has been through its password and has acted.
constexpr Duration kPatience = 3s;
/// For a breaker to move, and a card to see it.
constexpr Duration kFeedbackTime = 3s;
constexpr Duration kFeedbackPause = 250ms;

Slave slaveFor(Bus& bus, const WriteTarget& target, const PointWrite& write) {
    const u8 id = write.address.slave.value_or(target.slave);
    if (target.skipsProbe) bus.modbus.alarmGuard().exempt(id);
    return {bus, id, target.original()};
}

Result<std::vector<u16>> readWords(Slave& slave, const ModbusAddress& address) {
    const Result<Reply> reply = slave.readAfresh(address.range());
    PUENTE_TRY(reply);
    if (!reply->ok()) return refused(exceptionText(reply->exception));
    return reply->words(0, address.width());
}

Result<Value> readValue(Slave& slave, const Point& point) {
    if (!point.modbus) return showPoint(slave, point);
    const Result<std::vector<u16>> words = readWords(slave, *point.modbus);
    PUENTE_TRY(words);
    return decodeValue(point, *point.modbus, *words);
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

/// An original alarm board answers a read of 16 coils at exactly one address.
bool hasCoilsOfAlarmBoard(Slave& slave, u16 coil) {
    constexpr u16 kCoils = 16;
    const auto hasWindowAt = [&slave](int first) {
        if (first + kCoils > 0x10000) return false;
        const Result<Reply> reply = slave.read({modbus::Table::Coil, static_cast<u16>(first), kCoils});
        return reply && reply->ok();
    };
    for (int first = std::max(0, coil - kCoils + 1); first <= coil; ++first) {
        if (hasWindowAt(first)) return !hasWindowAt(first + 1);
    }
    const Result<Reply> own = slave.read({modbus::Table::Coil, coil, 1});
    return !own || !own->ok();
}

Result<Reply> sendCoil(Bus& bus, Slave& slave, u16 coil, const std::vector<u16>& words) {
    Result<Reply> reply = slave.write(Function::WriteCoil, coil, words, kPatience);
    if (!reply || reply->exception != Exception::IllegalFunction) return reply;
    // Exception 1 says that nothing was done, so function 15 is no repeat. But its frame is longer than the 8
    // bytes that an original alarm board counts.
    if (bus.modbus.alarmGuard().mayBeAlarmBoard(slave.id()) && hasCoilsOfAlarmBoard(slave, coil))
        return reply;
    return slave.write(Function::WriteCoils, coil, words, kPatience);
}

Result<Reply> send(Bus& bus, Slave& slave, const ModbusAddress& address, const std::vector<u16>& words) {
    const u16 first = address.range().address;
    if (address.table == modbus::Table::Coil) return sendCoil(bus, slave, first, words);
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

/// What the device said to a write.
struct Answer {
    bool isTaken = false;
    bool isUncertain = false;
    Message trouble{};
};

Answer sendOnce(Bus& bus, Slave& slave, const PointWrite& write) {
    if (const std::optional<direct::Function> function = write.point.direct) {
        const bool isAction = direct::commandOf(*function)->isAction();
        const Result<direct::Reply> reply =
            slave.order(*function, isAction ? std::nullopt : std::optional(write.words.front()), kPatience);
        if (!reply) return {false, true, reply.error().message};
        const std::optional<direct::Fault> fault = reply->fault;
        return fault ? Answer{false, *fault == direct::Fault::OutOfRange, faultText(*fault)} : Answer{true};
    }
    const Result<std::vector<u16>> words =
        write.address.bit ? withBit(slave, write, *write.address.bit) : write.words;
    if (!words) return {false, false, words.error().message};
    const Result<Reply> reply = send(bus, slave, write.address, *words);
    if (!reply) return {false, true, reply.error().message};
    // Exception 4 from a relay card means that the relay did not answer, not that it did not act.
    return {reply->ok(),
            reply->exception == Exception::DeviceFailure || reply->exception == Exception::Acknowledge,
            exceptionText(reply->exception)};
}

WriteOutcome readBack(Bus& bus, Slave& slave, const PointWrite& write, const Answer& answer) {
    Result<Value> after = readValue(slave, write.point);
    // Some devices show a value only once they have stored it.
    for (const Instant end = bus.link.now() + kFeedbackTime;
         answer.isTaken && after && *after != write.value && bus.link.now() < end;) {
        (void)bus.link.wait(kFeedbackPause);
        after = readValue(slave, write.point);
    }
    if (!after) return {WriteStatus::Unknown, after.error().message};
    if (*after == write.value) return {WriteStatus::Verified, {}};
    // The device may still be at it, or the point may be an order, which acts and reads as something else.
    return {WriteStatus::Unknown, fill(answer.isTaken ? Text::tr("it was accepted, but reads back as %1")
                                                      : Text::tr("it reads back as %1"),
                                       valueText(*after, {}))};
}

/// "52A breaker closed = Off"
Message feedbackText(const Point& point, const Value& value) {
    Message text = asMessage(valueText(value, point.unit));
    if (const bool* isOn = std::get_if<bool>(&value)) text = *isOn ? Text::tr("On") : Text::tr("Off");
    return fill("%1 = %2", point.titleMessage(), text);
}

WriteOutcome awaitFeedback(Bus& bus, Slave& slave, const PointWrite& write, const Answer& answer) {
    const auto proves = [](const Feedback& each) { return each.expected.has_value(); };
    const bool canProve = std::ranges::any_of(write.feedback, proves);
    // With no answer, a state that was there before says nothing of the order.
    const bool wasThere = std::ranges::all_of(write.feedback, [](const Feedback& each) {
        return toNumber(each.before).value_or(each.expected.value_or(0)) == each.expected;
    });
    Messages shown;
    bool isThere = false;
    for (const Instant end = bus.link.now() + kFeedbackTime; !write.feedback.empty();) {
        const Result<void> waited = bus.link.wait(kFeedbackPause);
        if (!waited && !failedWith(waited, code::kConnectionClosed)) break;
        shown.clear();
        isThere = canProve;
        for (const Feedback& each : write.feedback) {
            const Value value = readValue(slave, each.point).value_or(Value());
            shown.push_back(feedbackText(each.point, value));
            isThere = isThere && (!each.expected || toNumber(value) == each.expected);
        }
        if (isThere || !canProve || bus.link.now() >= end) break;
    }
    const Message seen = join(shown, "; ");
    if (isThere && (answer.isTaken || !wasThere)) return {WriteStatus::Verified, seen};
    if (answer.isTaken) return {canProve ? WriteStatus::Unknown : WriteStatus::Acknowledged, seen};
    return {WriteStatus::Unknown, join({seen, answer.trouble}, ". ")};
}

/// Returns whether a point that should show what came of a write is forced, or may be.
bool hasForcedFeedback(Bus& bus, const BoardState* board, const PointWrite& write) {
    if (board == nullptr || !board->identity.canForce || write.feedback.empty()) return false;
    const Result<config::ForceStatus> forces = readForces(bus, board->slave);
    return !forces || std::ranges::any_of(write.feedback, [&](const Feedback& each) {
        const std::optional<u16> index = tableIndexOf(each.point, *board);
        return index && forces->points[*index];
    });
}

WriteOutcome perform(Bus& bus, Slave slave, const PointWrite& write, const BoardState* board) {
    const Answer answer = sendOnce(bus, slave, write);
    if (!answer.isTaken && !answer.isUncertain) return {WriteStatus::Failed, answer.trouble};
    const WriteRule& rule = write.point.writeRule;
    const bool givesItBack = write.point.isReadable() && (!rule.operates || rule.readsBack);
    if (givesItBack) return readBack(bus, slave, write, answer);
    // It is asked before and after, since a force may start or end meanwhile.
    const bool wasForced = hasForcedFeedback(bus, board, write);
    WriteOutcome outcome = awaitFeedback(bus, slave, write, answer);
    if (!wasForced && !hasForcedFeedback(bus, board, write)) return outcome;
    return {answer.isTaken ? WriteStatus::Acknowledged : WriteStatus::Unknown,
            Text::tr("the points that would show it may be forced")};
}

}  // namespace

Message WriteOutcome::describe() const {
    const auto with = [this](const Message& words) {
        return detail.isEmpty() ? words : words + ": " + detail;
    };
    switch (status) {
        case WriteStatus::Verified: return with(Text::tr("written and read back"));
        case WriteStatus::Acknowledged: return with(Text::tr("accepted, but it cannot be read back"));
        case WriteStatus::Failed: return with(Text::tr("not written"));
        case WriteStatus::Unknown:
            return with(Text::tr("outcome unknown, check the equipment before repeating"));
        case WriteStatus::NotSent: break;
    }
    return with(Text::tr("not sent"));
}

Result<void> checkTargets(Bus& bus, const WriteTarget& target, const std::vector<PointWrite>& writes,
                          bool isSeenNow) {
    // The Modbus addresses of a gateway's points are its devices'. On this line, they would be another
    // board's.
    if (target.board != nullptr && target.board->isGateway())
        return refused(Text::tr("A gateway passes no Modbus write on to its devices. Send an IEC command."));
    if (target.board != nullptr && !isSeenNow) {
        PUENTE_TRY(checkIsSameBoard(bus, *target.board));
    }
    for (const PointWrite& write : writes) {
        const u8 slave = write.address.slave.value_or(target.slave);
        if ((target.board != nullptr && slave == target.slave) || target.skipsProbe) continue;
        // Registers are read and written with functions that such a card refuses.
        if (write.address.table == modbus::Table::Coil) {
            PUENTE_TRY(checkIsNoDirectCard(bus, slave));
        } else if (write.point.writeRule.operates && worksBreaker(write.point) &&
                   needsBreakerCodes(readBoard(bus, slave).value_or(BoardState{}))) {
            return refused(fill(Text::tr("%1 cannot be written on a board with its original firmware."),
                                write.point.name));
        }
    }
    return {};
}

Result<void> readPresentValues(Bus& bus, const WriteTarget& target, std::vector<PointWrite>& writes) {
    for (PointWrite& write : writes) {
        Slave slave = slaveFor(bus, target, write);
        const auto read = [&slave](const Point& point, Value& value) -> Result<void> {
            const Result<Value> present = readValue(slave, point);
            if (!present && present.error().kind != Error::Kind::Refused) return Failure(present.error());
            if (point.isReadable()) value = present.value_or(Value());
            return {};
        };
        // A write-only point is read too, though its answer is not used: a single write is acknowledged by a
        // copy of itself, and only a read shows whether there is a device and whether the line echoes.
        Point probe = write.point;
        if (probe.direct && !probe.isReadable()) probe.direct = direct::Function::BreakerStatus;
        PUENTE_TRY(read(probe, write.before));
        for (Feedback& each : write.feedback) {
            PUENTE_TRY(read(each.point, each.before));
        }
        if (!hasForcedFeedback(bus, target.board, write)) continue;
        for (Feedback& each : write.feedback) each.before = {};
    }
    return {};
}

std::vector<WriteOutcome> performWrites(Bus& bus, const WriteTarget& target,
                                        const std::vector<PointWrite>& writes) {
    std::vector<WriteOutcome> outcomes(writes.size());
    for (std::size_t i = 0; i < writes.size(); ++i) {
        if (!bus.link.checkInterrupt()) {
            std::ranges::fill(std::span(outcomes).subspan(i),
                              WriteOutcome{WriteStatus::NotSent, Text::tr("cancelled")});
            break;
        }
        const Committed guard(bus.link);
        outcomes[i] = perform(bus, slaveFor(bus, target, writes[i]), writes[i], target.board);
        if (!outcomes[i].succeeded()) break;
    }
    return outcomes;
}

}  // namespace puente
