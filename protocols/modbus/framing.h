#pragma once

#include "protocols/modbus/pdu.h"

/// A PDU on a serial line (RTU) or on a TCP stream (MBAP header).
namespace puente::modbus {

inline constexpr std::size_t kMaxRtuFrame = kMaxPdu + 3;
inline constexpr std::size_t kMaxTcpFrame = kMaxPdu + 7;

/// A view into a whole frame.
struct Frame {
    u8 slave = 0;
    Bytes pdu;
    u16 transaction = 0;  ///< TCP only.
};

void encodeRtu(const Frame& frame, Writer& out);
void encodeTcp(const Frame& frame, Writer& out);

/// Whether `bytes`, all of them, are an RTU frame with a right CRC.
bool isRtuFrame(Bytes bytes);

/// RTU has no length field, so these two work out the size from the function, and then check the CRC. A
/// function that is not in `Function` is Invalid: only a silence can end such a frame.
Scan scanRtuRequest(Bytes bytes);
Scan scanRtuReply(Bytes bytes);

Scan scanTcp(Bytes bytes);

/// These take exactly the bytes of a frame that was found complete.
Frame decodeRtu(Bytes bytes);
Frame decodeTcp(Bytes bytes);

}  // namespace puente::modbus
