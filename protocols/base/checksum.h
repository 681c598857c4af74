#pragma once

#include "protocols/base/bytes.h"

namespace puente {

/// CRC-16/MODBUS. It is zero over a frame that ends in its own CRC.
u16 crc16(Bytes bytes);

/// CRC-32/ISO-HDLC, as zlib computes it.
u32 crc32(Bytes bytes);

/// The arithmetic sum modulo 256 that ends an FT1.2 frame.
u8 sum8(Bytes bytes);

}  // namespace puente
