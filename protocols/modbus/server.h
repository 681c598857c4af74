#pragma once

#include "protocols/modbus/pdu.h"

namespace puente::modbus {

/// What a server serves. Requests reach it already checked for form and count.
class Device {
public:
    /// Whether the device has this function at all. That is asked first, as the standard orders the checks.
    virtual bool supports(Function function) const = 0;

    /// Returns None if every address in `range` can be read now; valueAt() is then called for each.
    virtual Exception checkRead(const Range& range) = 0;
    virtual u16 valueAt(Table table, u16 address) = 0;

    virtual Exception write(const Request& request) = 0;

protected:
    ~Device() = default;
};

/// Carries out one request, from an RTU or a TCP frame, and appends the reply PDU to `reply`.
void serve(Bytes pdu, Device& device, Writer& reply);

/// Appends an exception reply to the request `pdu`.
void encodeException(Bytes pdu, Exception exception, Writer& reply);

}  // namespace puente::modbus
