#include "core/link/link.h"

#include "core/base/byte_array.h"
#include "core/base/text.h"

namespace puente {
namespace {

/// The longest that an interrupt goes unnoticed.
constexpr Duration kSlice = 100ms;

}  // namespace

Failure tooLate() {
    return refused(Text::tr("The line was busy for too long. Try again."));
}

void Link::setLine(const LineFormat& line) {
    if (line != options_.line) isOpen_ = false;
    options_.line = line;
}

Result<void> Link::open() {
    if (isOpen_) return {};
    const Result<void> opened = transport_->open(options_.line);
    if (!opened) return drop(opened.error());
    isOpen_ = true;
    quietAt_ = now() + options_.line.silence();
    return {};
}

void Link::close() {
    transport_->close();
    isOpen_ = false;
}

Failure Link::drop(const Error& error) {
    close();
    return Failure(error);
}

Result<void> Link::checkInterrupt() const {
    if (stop_ && stop_())
        return Failure({Error::Kind::Cancelled, Text::tr("Cancelled. Nothing was changed.")});
    return {};
}

Result<QByteArray> Link::receive(Instant deadline) {
    Result<QByteArray> bytes = transport_->receive(earliest(deadline, now() + kSlice));
    if (!bytes) return drop(bytes.error());
    if (!bytes->isEmpty()) quietAt_ = now() + options_.line.silence();
    return bytes;
}

Result<void> Link::send(Bytes bytes) {
    ++counters_.requests;
    const Result<void> sent = transport_->send(bytes);
    return sent ? sent : drop(sent.error());
}

Result<void> Link::transmit(Bytes bytes) {
    PUENTE_TRY(open());
    return send(bytes);
}

Result<QByteArray> Link::listen(Duration patience) {
    PUENTE_TRY(open());
    PUENTE_TRY(checkInterrupt());
    return receive(now() + patience);
}

template <typename Machine>
Result<void> Link::drive(Machine& machine) {
    // Two protocols share the line, so the silence after the other's last frame is kept here.
    const Instant notBefore = carriesSerialBytes() ? quietAt_ : now();
    bool sent = false;
    while (machine.status() == Machine::Status::Pending) {
        if (!sent) {
            PUENTE_TRY(checkInterrupt());
        }
        // Reading comes first: what arrived before a request is no reply to it, and what arrived before a
        // deadline counts, however late this thread runs.
        const Result<QByteArray> bytes = receive(latest(machine.deadline(), notBefore));
        PUENTE_TRY(bytes);
        if (sent && !bytes->isEmpty()) last_.latency = now() - last_.sentAt;
        machine.receive(asBytes(*bytes), now());
        if (now() < notBefore) continue;
        if (const Bytes frame = machine.poll(now()); !frame.empty()) {
            sent = true;
            last_ = {now()};
            PUENTE_TRY(send(frame));
        }
    }
    if (machine.status() != Machine::Status::Answered) ++counters_.errors;
    return {};
}

Result<QByteArray> Link::exchange(u8 slave, Bytes pdu, Duration timeout) {
    using Status = modbus::Client::Status;
    PUENTE_TRY(open());
    client_.configure(
        {carriesSerialBytes() ? modbus::Framing::Rtu : modbus::Framing::Tcp, options_.line, timeout});
    if (slave > kMaxSlave || !client_.start(slave, pdu, now())) {
        return badInput(fill(Text::tr("That request cannot be sent to slave %1."), slave));
    }
    PUENTE_TRY(drive(client_));
    if (client_.status() == Status::Answered) return toByteArray(client_.reply());
    return unanswered(slave, client_.status());
}

Result<direct::Reply> Link::exchange(const direct::Request& request, Duration timeout) {
    if (!carriesSerialBytes())
        return badInput(Text::tr(
            "A 2001 relay card needs a serial port or raw://. Its frames cannot pass through tcp://."));
    PUENTE_TRY(open());
    directClient_.start(request, options_.line, timeout, now());
    PUENTE_TRY(drive(directClient_));
    if (directClient_.status() == direct::Client::Status::Answered) return directClient_.reply();
    return unanswered(request.slave, directClient_.status());
}

Failure Link::unanswered(u8 slave, modbus::Client::Status status) {
    const QString port = options_.endpoint.text();
    last_.isCorrupt = status == modbus::Client::Status::Corrupt;
    if (last_.isCorrupt) {
        ++counters_.damagedReplies;
        return noAnswer(
            fill(Text::tr("Slave %1 on %2 gave no valid reply, only damaged bytes. Check the speed and "
                          "format, and that no other board has this slave ID."),
                 slave, port));
    }
    return noAnswer(fill(
        Text::tr("Slave %1 on %2 does not answer. Check the cable, the slave ID, and the speed and format."),
        slave, port));
}

Result<void> Link::exchange(iec::Master& master) {
    PUENTE_TRY(open());
    master.start(now());
    return drive(master);
}

Result<void> Link::sendAlone(Bytes bytes, Duration silence) {
    PUENTE_TRY(open());
    const Instant giveUp = now() + 20 * silence;
    Instant heard;
    do {
        if (now() > giveUp)
            return refused(
                Text::tr("The line is never quiet: another master is polling. Disconnect it first."));
        heard = quietAt_;
        PUENTE_TRY(wait(silence));
    } while (heard != quietAt_);
    const Uninterrupted guard(*this);
    PUENTE_TRY(send(bytes));
    return wait(options_.line.wireTime(bytes.size()) + silence);
}

Result<void> Link::wait(Duration duration) {
    PUENTE_TRY(open());
    for (const Instant end = now() + duration; now() < end;) {
        PUENTE_TRY(checkInterrupt());
        PUENTE_TRY(receive(end));
    }
    return {};
}

void Link::pause(Duration duration) {
    for (const Instant end = now() + duration; now() < end && checkInterrupt();)
        transport_->sleepUntil(earliest(end, now() + kSlice));
}

}  // namespace puente
