#include "protocols/iec101/frame.h"

#include "protocols/base/checksum.h"

namespace puente::iec {
namespace {

constexpr u8 kFixedStart = 0x10;
constexpr u8 kVariableStart = 0x68;
constexpr u8 kEnd = 0x16;

}  // namespace

Scan scanFrame(Bytes bytes, const Sizes& sizes) {
    Reader reader(bytes);
    const u8 start = reader.byte();
    if (!reader.ok()) return Scan::incomplete();
    if (start == kSingleCharacter) return Scan::complete(1);

    std::size_t length = 1U + sizes.linkAddress;
    if (start == kVariableStart) {
        const u8 first = reader.byte();
        const u8 second = reader.byte();
        const u8 secondStart = reader.byte();
        if (!reader.ok()) return Scan::incomplete();
        if (first != second || secondStart != kVariableStart || first <= length) return Scan::invalid();
        length = first;
    } else if (start != kFixedStart) {
        return Scan::invalid();
    }
    const Bytes body = reader.take(length);
    const u8 sum = reader.byte();
    const u8 end = reader.byte();
    if (!reader.ok()) return Scan::incomplete();
    if (sum != sum8(body) || end != kEnd) return Scan::invalid();
    return Scan::complete(bytes.size() - reader.rest().size());
}

Frame decodeFrame(Bytes bytes, const Sizes& sizes) {
    Reader reader(bytes);
    const u8 start = reader.byte();
    if (start == kSingleCharacter) return {.isSingleCharacter = true};
    if (start == kVariableStart) reader.take(3);
    Frame frame;
    frame.control = reader.byte();
    frame.linkAddress = static_cast<u16>(reader.little(sizes.linkAddress));
    frame.asdu = reader.take(reader.rest().size() - 2);
    return frame;
}

void encodeFrame(const Frame& frame, const Sizes& sizes, Writer& out) {
    if (frame.isSingleCharacter) {
        out.byte(kSingleCharacter);
        return;
    }
    if (frame.asdu.empty()) {
        out.byte(kFixedStart);
    } else {
        const auto length = static_cast<u32>(1U + sizes.linkAddress + frame.asdu.size());
        out.byte(kVariableStart);
        out.byte(length);
        out.byte(length);
        out.byte(kVariableStart);
    }
    const std::size_t body = out.size();
    out.byte(frame.control);
    out.little(frame.linkAddress, sizes.linkAddress);
    out.put(frame.asdu);
    out.byte(sum8(out.bytes().subspan(body)));
    out.byte(kEnd);
}

void encodeStatusRequest(u16 linkAddress, const Sizes& sizes, Writer& out) {
    auto control = static_cast<u8>(kPrm | static_cast<u8>(PrimaryFunction::RequestStatus));
    const u32 sum = control + (linkAddress & 0xFFU) + (sizes.linkAddress > 1 ? u32{linkAddress} >> 8U : 0);
    if ((sum & 0xFFU) == 0xFF) control |= kFcb;  // Without FCV, the outstation ignores this bit.
    encodeFrame({control, linkAddress}, sizes, out);
}

}  // namespace puente::iec
