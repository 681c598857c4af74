#include "protocols/modbus/server.h"

namespace puente::modbus {
namespace {

void encodeReadReply(const Request& request, Device& device, Writer& reply) {
    const Range& range = request.range;
    reply.byte(static_cast<u8>(request.function));
    reply.byte(static_cast<u32>(replySize(request) - 2));
    u32 packed = 0;
    for (u32 i = 0; i < range.count; ++i) {
        const u16 value = device.valueAt(range.table, static_cast<u16>(range.address + i));
        if (!holdsBits(range.table)) {
            reply.big16(value);
            continue;
        }
        packed |= (value != 0 ? 1U : 0U) << (i % 8);
        if (i % 8 == 7 || i + 1 == range.count) {
            reply.byte(packed);
            packed = 0;
        }
    }
}

}  // namespace

void serve(Bytes pdu, Device& device, Writer& reply) {
    Request request;
    Exception exception = decodeRequest(pdu, request);
    if (!device.supports(request.function)) exception = Exception::IllegalFunction;
    if (exception == Exception::None) {
        exception = request.isWrite() ? device.write(request) : device.checkRead(request.range);
    }
    if (exception != Exception::None) {
        encodeException(pdu, exception, reply);
    } else if (request.isWrite()) {
        reply.put(pdu.first(replySize(request)));
    } else {
        encodeReadReply(request, device, reply);
    }
}

void encodeException(Bytes pdu, Exception exception, Writer& reply) {
    reply.byte(u32{Reader(pdu).byte()} | kExceptionFlag);
    reply.byte(static_cast<u8>(exception));
}

}  // namespace puente::modbus
