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

}  // namespace

std::size_t elementSize(TypeId type) {
    switch (type) {
        case TypeId::M_SP_NA_1:
        case TypeId::M_EI_NA_1:
        case TypeId::C_IC_NA_1: return 1;
        case TypeId::M_ME_NA_1: return 3;
        default: return 0;
    }
}

bool Asdu::hasObjects() const {
    const std::size_t element = elementSize(header.type);
    const std::size_t addresses = header.sequence ? 1 : header.count;
    return element != 0 && header.count != 0 && body.size() == addresses * sizes.ioa + header.count * element;
}

Object Asdu::object(std::size_t index) const {
    const std::size_t element = elementSize(header.type);
    Reader reader(body);
    Object object;
    if (header.sequence) {
        object.ioa = reader.little(sizes.ioa) + static_cast<u32>(index);
        reader.take(index * element);
    } else {
        reader.take(index * (sizes.ioa + element));
        object.ioa = reader.little(sizes.ioa);
    }
    if (header.type == TypeId::M_SP_NA_1) {
        const u8 siq = reader.byte();
        object.raw = siq & 1;
        object.quality = static_cast<u8>(siq & kCommonQuality);
    } else if (header.type == TypeId::M_ME_NA_1) {
        object.raw = static_cast<i16>(reader.little(2));
        object.quality = static_cast<u8>(reader.byte() & (kCommonQuality | kOverflow));
    } else {
        object.raw = reader.byte();
    }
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
    const std::size_t size = elementSize(header_.type) + (withIoa ? sizes_.ioa : 0U);
    const bool fits = size <= out_.room() && out_.size() + size <= maxAsduSize(sizes_);
    if (!fits || header_.count == kMaxObjects || (!withIoa && object.ioa != nextIoa_)) return false;

    if (withIoa) out_.little(object.ioa, sizes_.ioa);
    const auto raw = static_cast<u32>(object.raw);
    if (header_.type == TypeId::M_SP_NA_1) {
        out_.byte((raw & 1U) | (object.quality & kCommonQuality));
    } else if (header_.type == TypeId::M_ME_NA_1) {
        out_.little(raw, 2);
        out_.byte(object.quality);
    } else {
        out_.byte(raw);
    }
    nextIoa_ = object.ioa + 1;
    ++header_.count;
    out_.patch(1, structureQualifier(header_));
    return true;
}

}  // namespace puente::iec
