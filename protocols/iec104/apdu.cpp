#include "protocols/iec104/apdu.h"

namespace puente::iec104 {
namespace {

constexpr u8 kApduStart = 0x68;
constexpr std::size_t kControlSize = 4;

constexpr bool isInformation(u32 control) {
    return (control & 1U) == 0;
}

}  // namespace

Scan scanApdu(Bytes bytes) {
    if (!bytes.empty() && bytes[0] != kApduStart) return Scan::invalid();
    Reader reader(bytes);
    reader.byte();
    const std::size_t length = reader.byte();
    const u8 control = reader.byte();
    if (!reader.ok()) return Scan::incomplete();
    const bool fits = isInformation(control) ? length > kControlSize && length <= kControlSize + kMaxAsdu
                                             : length == kControlSize;
    if (!fits) return Scan::invalid();
    return bytes.size() < 2 + length ? Scan::incomplete() : Scan::complete(2 + length);
}

Apdu decodeApdu(Bytes bytes) {
    Reader reader(bytes);
    reader.take(2);
    const u32 first = reader.little(2);
    const auto received = static_cast<u16>(reader.little(2) >> 1U);
    if (!isInformation(first)) return {static_cast<Kind>(first & 0xFFU), 0, received};
    return {Kind::Information, static_cast<u16>(first >> 1U), received, reader.rest()};
}

void encodeApdu(const Apdu& apdu, Writer& out) {
    out.byte(kApduStart);
    out.byte(static_cast<u32>(kControlSize + apdu.asdu.size()));
    out.little(apdu.kind == Kind::Information ? u32{apdu.sent} << 1U : static_cast<u32>(apdu.kind), 2);
    out.little(u32{apdu.received} << 1U, 2);
    out.put(apdu.asdu);
}

}  // namespace puente::iec104
