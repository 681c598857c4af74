#include "protocols/base/checksum.h"

namespace puente {
namespace {

// Bit by bit: a table would cost flash, and a serial line is far slower than this loop.
u32 reflectedCrc(Bytes bytes, u32 crc, u32 polynomial) {
    for (const u8 byte : bytes) {
        crc ^= byte;
        for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1U) ^ ((crc & 1U) != 0 ? polynomial : 0);
    }
    return crc;
}

}  // namespace

u16 crc16(Bytes bytes) {
    return static_cast<u16>(reflectedCrc(bytes, 0xFFFF, 0xA001));
}

u32 crc32(Bytes bytes) {
    return ~reflectedCrc(bytes, 0xFFFFFFFF, 0xEDB88320);
}

u8 sum8(Bytes bytes) {
    unsigned sum = 0;
    for (const u8 byte : bytes) sum += byte;
    return static_cast<u8>(sum);
}

}  // namespace puente
