#include "protocols/direct/dialect.h"

namespace puente::direct {
namespace {

using modbus::Range;
using modbus::Table;

constexpr Command measurement(u16 index) {
    return {&relay::kMeasurements[index], Range{Table::InputRegister, index}};
}

constexpr std::array<Command, 16> kCommands{{
    {&relay::kSwitches[3], Range{Table::Coil, 3}},
    {&relay::kSwitches[7], Range{Table::Coil, 7}},
    {&relay::kBreakerStatus, Range{Table::HoldingRegister, 7}},
    {&relay::kParameters[4], Range{Table::HoldingRegister, 4}},
    {&relay::kParameters[5], Range{Table::HoldingRegister, 5}},
    measurement(0),
    measurement(1),
    measurement(2),
    measurement(3),
    measurement(8),
    measurement(9),
    measurement(10),
    measurement(11),
    {&relay::kClearPeaks},
    {&relay::kTrip},
    {&relay::kClose},
}};

void encodeNumbered(u8 slave, Function function, std::optional<u16> number, Writer& out) {
    Buffer<1 + kMaxDigits> pdu;
    pdu.byte(static_cast<u8>(function));
    u32 unit = 1;
    while (number.value_or(0) / unit >= 10) unit *= 10;
    for (; number && unit > 0; unit /= 10) pdu.byte(*number / unit % 10);
    modbus::encodeRtu({slave, pdu.bytes()}, out);
}

std::optional<u16> numberOf(Bytes digits) {
    u32 number = 0;
    for (const u8 digit : digits) {
        number = number * 10 + digit;
        if (digit > 9 || number > 0xFFFF) return std::nullopt;
    }
    return digits.empty() ? std::nullopt : std::optional(static_cast<u16>(number));
}

}  // namespace

const Command* commandOf(Function function) {
    const auto number = static_cast<std::size_t>(function);
    return number >= 1 && number <= kCommands.size() ? &kCommands[number - 1] : nullptr;
}

void encode(const Request& request, Writer& out) {
    encodeNumbered(request.slave, request.function, request.edit, out);
}

void encode(const Request& request, const Reply& reply, Writer& out) {
    if (!reply.fault) {
        encodeNumbered(request.slave, request.function, reply.value, out);
        return;
    }
    const std::array pdu{static_cast<u8>(static_cast<u8>(request.function) | modbus::kExceptionFlag),
                         static_cast<u8>(*reply.fault)};
    modbus::encodeRtu({request.slave, pdu}, out);
}

std::optional<Fault> decodeRequest(Bytes frame, Request& request) {
    const modbus::Frame decoded = modbus::decodeRtu(frame);
    const Bytes data = decoded.pdu.subspan(1);
    request = {decoded.slave, static_cast<Function>(decoded.pdu[0]), numberOf(data)};
    const Command* command = commandOf(request.function);
    if (command == nullptr) return Fault::NoSuchCommand;
    if (data.empty()) return std::nullopt;
    if (!command->isEditable()) return Fault::TakesNoData;
    if (request.edit && command->relay->accepts(*request.edit)) return std::nullopt;
    return command->relay->answer == relay::Answer::Switch ? Fault::NotZeroOrOne : Fault::OutOfRange;
}

std::optional<Reply> decodeReply(Bytes frame, const Request& request) {
    if (!modbus::isRtuFrame(frame) || frame[0] != request.slave) return std::nullopt;
    const Bytes pdu = modbus::decodeRtu(frame).pdu;
    const auto function = static_cast<u8>(request.function);
    if (pdu[0] == (function | modbus::kExceptionFlag) && pdu.size() == 2)
        return Reply{.fault = static_cast<Fault>(pdu[1])};
    const Command* command = commandOf(request.function);
    if (pdu[0] != function || command == nullptr) return std::nullopt;
    const Reply reply{numberOf(pdu.subspan(1))};
    const bool needsValue = !command->isAction() && !request.edit;
    if (!reply.value && (needsValue || pdu.size() > 1)) return std::nullopt;
    return reply;
}

bool isWholeShow(Bytes bytes) {
    if (bytes.size() != 4 || !modbus::isRtuFrame(bytes) || mayGoOn(bytes)) return false;
    const Command* command = commandOf(static_cast<Function>(bytes[1]));
    return command != nullptr && !command->isAction();
}

}  // namespace puente::direct
