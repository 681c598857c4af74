#include "protocols/iec101/asdu.h"

#include "protocols/iec101/frame.h"

namespace puente::iec {
namespace {

constexpr u32 kSequenceBit = 0x80;
constexpr u32 kTestBit = 0x80;
constexpr u32 kNegativeBit = 0x40;
constexpr u32 kCommonQuality = kInvalid | kNotTopical | kSubstituted | kBlocked;

u32 structureQualifier(const AsduHeader& header) {
    return (header.sequence ? kSequenceBit : 0) | header.count;
}

/// The bits of the value that share an octet with its companion.
u32 stateMask(ValueKind kind) {
    if (kind == ValueKind::Single) return 1;
    return kind == ValueKind::Double ? 3 : 0;
}

/// The octets that the value has to itself.
std::size_t valueSize(const TypeInfo& info) {
    return TypeInfo{true, info.value}.size();
}

u32 qualityMask(ValueKind kind) {
    if (kind == ValueKind::Counter) return 0xE0;
    return stateMask(kind) != 0 ? kCommonQuality : kCommonQuality | kOverflow;
}

/// A single event shares an octet with its quality. The packed ones have an octet of their own.
void decodeProtection(const TypeInfo& info, Reader& reader, Object& object) {
    const u32 first = reader.byte();
    const bool isSingle = info.value == ValueKind::ProtectionEvent;
    object.quality = static_cast<u8>((isSingle ? first : reader.byte()) & (kCommonQuality | kElapsedInvalid));
    object.raw = static_cast<i32>((isSingle ? first & 3U : first) | reader.little(2) << 16U);
    object.time = decodeTimeTag(reader, info.timeSize);
}

void encodeProtection(const TypeInfo& info, const Object& object, Writer& out) {
    const bool isSingle = info.value == ValueKind::ProtectionEvent;
    if (!isSingle) out.byte(protectionState(object));
    out.byte(object.quality | (isSingle ? protectionState(object) : 0U));
    out.little(elapsedMilliseconds(object), 2);
    encodeTimeTag(object.time, info.timeSize, out);
}

void decodeElement(const TypeInfo& info, Reader& reader, Object& object) {
    const u32 value = reader.little(valueSize(info));
    object.raw = static_cast<i32>(value);
    if (info.value == ValueKind::Normalized || info.value == ValueKind::Scaled)
        object.raw = static_cast<i16>(value);
    if (info.value == ValueKind::Step) {
        object.raw = static_cast<i32>(value & 0x3FU) - static_cast<i32>(value & 0x40U);
        object.qualifier = value & 0x80U;
    }
    const u32 companion = info.companion == Companion::None ? 0 : reader.byte();
    object.raw |= static_cast<i32>(companion & stateMask(info.value));
    if (info.companion == Companion::Quality)
        object.quality = static_cast<u8>(companion & qualityMask(info.value));
    if (info.value == ValueKind::Counter) object.qualifier = companion & 0x1FU;
    if (info.companion == Companion::Qualifier)
        object.qualifier = static_cast<u8>(stateMask(info.value) != 0 ? companion & 0xFCU : companion);
    if (info.timeSize != 0) object.time = decodeTimeTag(reader, info.timeSize);
}

void encodeElement(const TypeInfo& info, const Object& object, Writer& out) {
    const auto raw = static_cast<u32>(object.raw);
    out.little(info.value == ValueKind::Step ? (raw & 0x7FU) | object.qualifier : raw, valueSize(info));
    u32 companion = raw & stateMask(info.value);
    if (info.companion == Companion::Quality) companion |= object.quality & qualityMask(info.value);
    if (info.companion == Companion::Qualifier || info.value == ValueKind::Counter)
        companion |= object.qualifier;
    if (info.companion != Companion::None) out.byte(companion);
    if (info.timeSize != 0) encodeTimeTag(object.time, info.timeSize, out);
}

}  // namespace

bool Asdu::hasObjects() const {
    const TypeInfo info = infoOf(header.type);
    const std::size_t addresses = header.sequence ? 1 : header.count;
    return info.isKnown && header.count != 0 &&
           body.size() == addresses * sizes.ioa + header.count * info.size();
}

Object Asdu::object(std::size_t index) const {
    const TypeInfo info = infoOf(header.type);
    Reader reader(body);
    Object object;
    if (header.sequence) {
        object.ioa = reader.little(sizes.ioa) + static_cast<u32>(index);
        reader.take(index * info.size());
    } else {
        reader.take(index * (sizes.ioa + info.size()));
        object.ioa = reader.little(sizes.ioa);
    }
    (isProtection(info.value) ? decodeProtection : decodeElement)(info, reader, object);
    return object;
}

std::optional<Asdu> decodeAsdu(Bytes bytes, const Sizes& sizes) {
    Reader reader(bytes);
    AsduHeader header;
    header.type = static_cast<TypeId>(reader.byte());
    const u8 qualifier = reader.byte();
    header.sequence = (qualifier & kSequenceBit) != 0;
    header.count = qualifier & kMaxObjects;
    const u8 cause = reader.byte();
    header.test = (cause & kTestBit) != 0;
    header.negative = (cause & kNegativeBit) != 0;
    header.cause = static_cast<Cause>(cause & 0x3FU);
    if (sizes.cot > 1) header.originator = reader.byte();
    header.asduAddress = static_cast<u16>(reader.little(sizes.asduAddress));
    if (!reader.ok()) return std::nullopt;
    return Asdu{header, reader.rest(), sizes};
}

void encodeHeader(const AsduHeader& header, const Sizes& sizes, Writer& out) {
    out.byte(static_cast<u8>(header.type));
    out.byte(structureQualifier(header));
    out.byte(static_cast<u32>(header.cause) | (header.test ? kTestBit : 0) |
             (header.negative ? kNegativeBit : 0));
    if (sizes.cot > 1) out.byte(header.originator);
    out.little(header.asduAddress, sizes.asduAddress);
}

AsduBuilder::AsduBuilder(const AsduHeader& header, const Sizes& sizes, Writer& out)
    : header_(header), sizes_(sizes), out_(out) {
    header_.count = 0;
    encodeHeader(header_, sizes_, out_);
}

bool AsduBuilder::add(const Object& object) {
    const bool withIoa = !header_.sequence || header_.count == 0;
    const TypeInfo info = infoOf(header_.type);
    const std::size_t size = info.size() + (withIoa ? sizes_.ioa : 0U);
    const bool fits = size <= out_.room() && out_.size() + size <= maxAsduSize(sizes_);
    if (!fits || header_.count == kMaxObjects || (!withIoa && object.ioa != nextIoa_)) return false;

    if (withIoa) out_.little(object.ioa, sizes_.ioa);
    (isProtection(info.value) ? encodeProtection : encodeElement)(info, object, out_);
    nextIoa_ = object.ioa + 1;
    ++header_.count;
    out_.patch(1, structureQualifier(header_));
    return true;
}

}  // namespace puente::iec
