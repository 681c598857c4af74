#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/link/link.h"
#include "protocols/config/channel.h"

namespace puente {
namespace {

/// How long a second board with the same ID is listened for, after a slave's first reply.
constexpr Duration kTwinTime = 100ms;

}  // namespace

Result<QByteArray> Link::exchange(u8 slave, Bytes pdu, Duration timeout, Purpose purpose) {
    modbus::Request request;
    if (slave > kMaxSlave || slave == modbus::kBroadcast ||
        modbus::decodeRequest(pdu, request) != modbus::Exception::None)
        return badInput(fill(Text::tr("That request cannot be sent to slave %1."), slave));
    PUENTE_TRY(open());
    if (witness_.of(slave).speaksDirect && request.function != modbus::Function::ReadHoldingRegisters)
        return takesReadsForEdits(slave);

    // Behind a Modbus TCP gateway, only these are likely to be meant for an alarm board.
    const bool isGuarded = carriesSerialBytes() || request.function == modbus::Function::ReadCoils ||
                           request.range == config::kIdentityBlock;
    if (const auto opener = isGuarded ? alarmGuard_.openerFor(slave, pdu, now()) : std::nullopt) {
        Buffer<5> read;
        modbus::encodeRead(*opener, read);
        Result<QByteArray> reply = transact(slave, read.bytes(), timeout, purpose);
        if (!reply || isFromGateway(modbus::replyException(asBytes(*reply)))) return reply;
        if (witness_.of(slave).speaksDirect && request.function != modbus::Function::ReadHoldingRegisters)
            return takesReadsForEdits(slave);
    }
    return transact(slave, pdu, timeout, purpose);
}

Result<QByteArray> Link::transact(u8 slave, Bytes pdu, Duration timeout, Purpose purpose) {
    modbus::Request request;
    modbus::decodeRequest(pdu, request);
    PUENTE_TRY(prepareFor(slave, timeout, pdu.size() + modbus::replySize(request) + 6));
    if (request.isWrite()) lastReplies_.forget(slave);
    master_.configure(
        {carriesSerialBytes() ? modbus::Framing::Rtu : modbus::Framing::Tcp, options_.line, timeout});
    master_.start(slave, pdu, now(), lastReplies_.find(slave, pdu, now()));
    if (purpose == Purpose::LinkTest) master_.skipChecks(now());

    Result<void> done = driveModbus();
    QByteArray reply = toByteArray(master_.reply());
    if (!done) master_.abandon();
    if (done && master_.status() != modbus::Master::Status::Answered)
        done = unanswered(slave, master_.status());
    if (done && carriesSerialBytes() && !request.isWrite()) done = validateReply(slave);
    lastReplies_.noteUse(now());
    if (failedWith(done, Error::Kind::NoAnswer)) alarmGuard_.noteSilence(slave);
    PUENTE_TRY(done);
    if (!request.isWrite() && purpose == Purpose::Values) lastReplies_.keep(slave, pdu, asBytes(reply));
    alarmGuard_.noteAnswer(slave, pdu, asBytes(reply), now());
    return reply;
}

Result<void> Link::listenForSecondReply(u8 slave) {
    Witness::Record& record = witness_.of(slave);
    const QByteArray reply = record.lastReply;
    const std::size_t owed = record.owed.size();
    const Instant end = now() + (record.hadSurplus ? record.timeout : kTwinTime + last_.latency);
    while (now() < end && !record.hasCopy && !record.hasSurplus) {
        PUENTE_TRY(receive(end));
    }
    // After a request that was lost, a second board's reply would pass for the late answer to that.
    record.hasSurplus = record.hasSurplus || (record.owed.size() < owed && record.lastReply != reply &&
                                              record.lateAt < record.askedAt && !record.mayBeShifted);
    record.isAlone = !record.hasSurplus && !record.hasCopy;
    return {};
}

Result<void> Link::validateReply(u8 slave) {
    Witness::Record& record = witness_.of(slave);
    const Uninterrupted guard(*this);
    if (!record.hasSurplus && (!record.isAlone || witness_.heardGarbage())) {
        PUENTE_TRY(listenForSecondReply(slave));
    }
    if (!record.hasSurplus && !record.wasCrossed && !record.isAfterDamage) return {};
    ++counters_.errors;
    const Failure failure = unanswered(slave, modbus::Client::Status::Corrupt);
    PUENTE_TRY(wait(record.timeout));  // Our own reply may be still to come, and must not pass for the next.
    return failure;
}

std::optional<Error> Link::awaitLateReply(u8 slave) {
    Witness::Record& record = witness_.of(slave);
    if (!isOpen_ || record.owed.empty() || record.awaitedAt > now() - 30s) return std::nullopt;
    const Instant start = record.awaitedAt = now();
    for (Instant end = start + record.timeout * 3 / 2; !record.owed.empty() && now() < end;) {
        const std::size_t owed = record.owed.size();
        if (!listen(end - now())) break;
        if (record.owed.size() < owed) end = now() + record.timeout * 3 / 2;
    }
    if (record.lateAt < start) return std::nullopt;
    return noAnswer(diagnosisText(Diagnosis::Late, slave, options_.endpoint.text(), record.lateness,
                                  record.timeout))
        .value();
}

}  // namespace puente
