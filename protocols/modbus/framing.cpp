#include "protocols/modbus/framing.h"

#include "protocols/base/checksum.h"

namespace puente::modbus {
namespace {

constexpr std::size_t kFixedRtuSize = 8;
constexpr std::size_t kRtuExceptionSize = 5;

bool isRead(u8 function) {
    return function >= 1 && function <= 4;
}

bool isSingleWrite(u8 function) {
    return function == 5 || function == 6;
}

bool isMultipleWrite(u8 function) {
    return function == 15 || function == 16;
}

Scan scanSized(Bytes bytes, std::size_t size) {
    if (size > kMaxRtuFrame) return Scan::invalid();
    if (bytes.size() < size) return Scan::incomplete();
    return isRtuFrame(bytes.first(size)) ? Scan::complete(size) : Scan::invalid();
}

/// For a frame whose data follows a byte count at `index`.
Scan scanCounted(Bytes bytes, std::size_t index) {
    return bytes.size() <= index ? Scan::incomplete() : scanSized(bytes, index + 3 + bytes[index]);
}

}  // namespace

void encodeRtu(const Frame& frame, Writer& out) {
    const std::size_t start = out.size();
    out.byte(frame.slave);
    out.put(frame.pdu);
    out.little(crc16(out.bytes().subspan(start)), 2);
}

void encodeTcp(const Frame& frame, Writer& out) {
    out.big16(frame.transaction);
    out.big16(0);
    out.big16(static_cast<u32>(frame.pdu.size() + 1));
    out.byte(frame.slave);
    out.put(frame.pdu);
}

bool isRtuFrame(Bytes bytes) {
    return bytes.size() >= 4 && bytes.size() <= kMaxRtuFrame && crc16(bytes) == 0;
}

Scan scanRtuRequest(Bytes bytes) {
    if (bytes.size() < 2) return Scan::incomplete();
    if (isRead(bytes[1]) || isSingleWrite(bytes[1])) return scanSized(bytes, kFixedRtuSize);
    return isMultipleWrite(bytes[1]) ? scanCounted(bytes, 6) : Scan::invalid();
}

Scan scanRtuReply(Bytes bytes) {
    if (bytes.size() < 2) return Scan::incomplete();
    if ((bytes[1] & kExceptionFlag) != 0) return scanSized(bytes, kRtuExceptionSize);
    if (isSingleWrite(bytes[1]) || isMultipleWrite(bytes[1])) return scanSized(bytes, kFixedRtuSize);
    return isRead(bytes[1]) ? scanCounted(bytes, 2) : Scan::invalid();
}

Scan scanTcp(Bytes bytes) {
    Reader reader(bytes);
    reader.big16();
    const u16 protocol = reader.big16();
    const u16 length = reader.big16();
    if (!reader.ok()) return Scan::incomplete();
    if (protocol != 0 || length < 2 || length > kMaxPdu + 1) return Scan::invalid();
    return reader.rest().size() < length ? Scan::incomplete() : Scan::complete(6U + length);
}

Frame decodeRtu(Bytes bytes) {
    Reader reader(bytes);
    const u8 slave = reader.byte();
    return {.slave = slave, .pdu = reader.take(bytes.size() - 3)};
}

Frame decodeTcp(Bytes bytes) {
    Reader reader(bytes);
    const u16 transaction = reader.big16();
    reader.take(4);
    const u8 slave = reader.byte();
    return {.slave = slave, .pdu = reader.rest(), .transaction = transaction};
}

}  // namespace puente::modbus
