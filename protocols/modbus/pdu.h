#pragma once

#include "protocols/base/bytes.h"

/// The Modbus protocol data unit: a function code and its data, the same on every kind of line.
namespace puente::modbus {

inline constexpr std::size_t kMaxPdu = 253;
inline constexpr u8 kBroadcast = 0;
inline constexpr u8 kLastSlave = 247;  ///< That the standard allows.
inline constexpr u8 kExceptionFlag = 0x80;

inline constexpr u16 kMaxReadBits = 2000;
inline constexpr u16 kMaxReadRegisters = 125;
inline constexpr u16 kMaxWriteBits = 1968;
inline constexpr u16 kMaxWriteRegisters = 123;

/// Each table has the number of the function that reads it.
enum class Table : u8 { Coil = 1, DiscreteInput = 2, HoldingRegister = 3, InputRegister = 4 };

enum class Function : u8 {
    ReadCoils = 1,
    ReadDiscreteInputs = 2,
    ReadHoldingRegisters = 3,
    ReadInputRegisters = 4,
    WriteCoil = 5,
    WriteRegister = 6,
    WriteCoils = 15,
    WriteRegisters = 16,
};

/// A server may send codes that are not named here.
enum class Exception : u8 {
    None = 0,
    IllegalFunction = 1,
    IllegalAddress = 2,
    IllegalValue = 3,
    DeviceFailure = 4,
    Acknowledge = 5,
    Busy = 6,
    GatewayPathUnavailable = 10,
    GatewayTargetSilent = 11,
};

/// Returns whether a Modbus TCP gateway sends this for a slave that does not answer.
constexpr bool isFromGateway(Exception exception) {
    return exception == Exception::GatewayPathUnavailable || exception == Exception::GatewayTargetSilent;
}

constexpr bool holdsBits(Table table) {
    return table == Table::Coil || table == Table::DiscreteInput;
}

constexpr bool isWritable(Table table) {
    return table == Table::Coil || table == Table::HoldingRegister;
}

constexpr u16 maxReadCount(Table table) {
    return holdsBits(table) ? kMaxReadBits : kMaxReadRegisters;
}

/// Consecutive wire addresses in one table.
struct Range {
    Table table = Table::HoldingRegister;
    u16 address = 0;
    u16 count = 1;

    constexpr u32 end() const { return u32{address} + count; }
    constexpr bool contains(const Range& other) const {
        return table == other.table && address <= other.address && other.end() <= end();
    }
    constexpr bool operator==(const Range&) const = default;
};

/// Bits or registers as they lie in a PDU. A view: it lives as long as those bytes.
struct Values {
    Bytes data;
    bool bits = false;

    /// A register, or a bit as 0 or 1. Zero past the end.
    u16 operator[](std::size_t index) const;
};

/// A decoded request. `values` is empty for a read.
struct Request {
    Function function = Function::ReadHoldingRegisters;
    Range range;
    Values values;

    constexpr bool isWrite() const { return function >= Function::WriteCoil; }
};

void encodeRead(const Range& range, Writer& out);

/// `function` is one of the four writes; 5 and 6 take one value. Any value but zero sets a coil.
void encodeWrite(Function function, u16 address, std::span<const u16> values, Writer& out);

/// Returns the exception that a malformed request deserves, or None with `request` filled in.
Exception decodeRequest(Bytes pdu, Request& request);

/// The size of the normal reply to a well-formed request.
std::size_t replySize(const Request& request);

/// Whether `reply` is a normal reply or an exception that fits `request` in function, size and echoed fields.
bool answers(Bytes request, Bytes reply);

/// The data in the normal reply to a read.
Values replyValues(Bytes reply);

/// The code in an exception reply, or None for a normal one.
Exception replyException(Bytes reply);

}  // namespace puente::modbus
