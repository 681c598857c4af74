#include "protocols/modbus/pdu.h"

namespace puente::modbus {
namespace {

constexpr u16 kCoilOn = 0xFF00;
constexpr std::size_t kWriteReplySize = 5;

std::size_t dataSize(const Range& range) {
    return holdsBits(range.table) ? (range.count + 7U) / 8U : range.count * 2U;
}

}  // namespace

u16 Values::operator[](std::size_t index) const {
    Reader reader(data);
    reader.take(bits ? index / 8 : index * 2);
    return bits ? static_cast<u16>((unsigned{reader.byte()} >> (index % 8)) & 1U) : reader.big16();
}

void encodeRead(const Range& range, Writer& out) {
    out.byte(static_cast<u8>(range.table));
    out.big16(range.address);
    out.big16(range.count);
}

void encodeWrite(Function function, u16 address, std::span<const u16> values, Writer& out) {
    const auto count = static_cast<u32>(values.size());
    out.byte(static_cast<u8>(function));
    out.big16(address);
    if (function == Function::WriteCoil) {
        for (const u16 value : values) out.big16(value != 0 ? kCoilOn : 0);
    } else if (function == Function::WriteCoils) {
        out.big16(count);
        out.byte((count + 7) / 8);
        for (u32 first = 0; first < count; first += 8) {
            u32 packed = 0;
            for (u32 bit = 0; bit < 8 && first + bit < count; ++bit) {
                packed |= (values[first + bit] != 0 ? 1U : 0U) << bit;
            }
            out.byte(packed);
        }
    } else {
        if (function == Function::WriteRegisters) {
            out.big16(count);
            out.byte(count * 2);
        }
        for (const u16 value : values) out.big16(value);
    }
}

Exception decodeRequest(Bytes pdu, Request& request) {
    Reader reader(pdu);
    request = {};
    request.function = static_cast<Function>(reader.byte());
    Range& range = request.range;
    range.address = reader.big16();
    u16 maxCount = 1;
    bool valid = true;
    switch (request.function) {
        case Function::ReadCoils:
        case Function::ReadDiscreteInputs:
        case Function::ReadHoldingRegisters:
        case Function::ReadInputRegisters:
            range.table = static_cast<Table>(request.function);
            range.count = reader.big16();
            maxCount = maxReadCount(range.table);
            break;
        case Function::WriteCoil: {
            range.table = Table::Coil;
            request.values.data = reader.take(2);
            const u16 value = Reader(request.values.data).big16();
            valid = value == kCoilOn || value == 0;
            break;
        }
        case Function::WriteRegister: request.values.data = reader.take(2); break;
        case Function::WriteCoils:
        case Function::WriteRegisters:
            range.table = request.function == Function::WriteCoils ? Table::Coil : Table::HoldingRegister;
            range.count = reader.big16();
            maxCount = holdsBits(range.table) ? kMaxWriteBits : kMaxWriteRegisters;
            request.values.data = reader.take(reader.byte());
            valid = request.values.data.size() == dataSize(range);
            break;
        default: return Exception::IllegalFunction;
    }
    request.values.bits = holdsBits(range.table);
    if (!valid || !reader.done() || range.count == 0 || range.count > maxCount)
        return Exception::IllegalValue;
    return range.end() > 0x10000 ? Exception::IllegalAddress : Exception::None;
}

std::size_t replySize(const Request& request) {
    return request.isWrite() ? kWriteReplySize : 2 + dataSize(request.range);
}

bool answers(Bytes request, Bytes reply) {
    Request decoded;
    if (reply.size() < 2 || decodeRequest(request, decoded) != Exception::None) return false;
    if (reply[0] == (request[0] | kExceptionFlag)) return reply.size() == 2 && reply[1] != 0;
    if (reply[0] != request[0] || reply.size() != replySize(decoded)) return false;
    return decoded.isWrite() ? startsWith(request, reply) : reply[1] == dataSize(decoded.range);
}

Values replyValues(Bytes reply) {
    Reader reader(reply);
    const bool bits = holdsBits(static_cast<Table>(reader.byte()));
    return {reader.take(reader.byte()), bits};
}

Exception replyException(Bytes reply) {
    Reader reader(reply);
    return (reader.byte() & kExceptionFlag) != 0 ? static_cast<Exception>(reader.byte()) : Exception::None;
}

}  // namespace puente::modbus
