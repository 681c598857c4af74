#include "protocols/config/image.h"

namespace puente::config {
namespace {

constexpr u32 kHasThreshold = 0x01;
constexpr u32 kHasBit = 0x02;
constexpr u32 kUnsigned = 0x04;
constexpr u32 kWide = 0x08;
constexpr u32 kFloat = 0x10;
constexpr u32 kSwapsWords = 0x20;
constexpr u32 kCyclic = 0x40;
constexpr u32 kHasGroup = 0x80;

constexpr u32 flagIf(bool isSet, u32 flag) {
    return isSet ? flag : 0;
}

}  // namespace

u16 PointRecord::width() const {
    return isWide || (iec::infoOf(type).value == iec::ValueKind::Double && !bit) ? 2 : 1;
}

bool PointRecord::isServable() const {
    using iec::TypeId;
    using modbus::Table;
    const bool isWellFormed = table >= Table::Coil && table <= Table::InputRegister &&
                              u32{address} + width() <= 0x10000 && (isWide || !isFloat);
    const bool isBit = modbus::holdsBits(table);
    if (!isWellFormed || (isBit && (bit || isWide)) || iec::infoOf(type).timeSize == 3) return false;
    if (iec::isCommand(type) && (bit || isCyclic || group != 0 || !modbus::isWritable(table))) return false;
    const bool isNumber = !isBit && !bit;
    switch (iec::isCommand(type) ? type : iec::withoutTime(type)) {
        case TypeId::M_SP_NA_1: return !isNumber && !isWide;
        case TypeId::M_DP_NA_1: return !isNumber && !isWide && bit != 15;
        case TypeId::C_SC_NA_1:
        case TypeId::C_DC_NA_1: return isBit;
        case TypeId::M_ME_NA_1:
        case TypeId::M_ME_NB_1:
        case TypeId::C_SE_NA_1:
        case TypeId::C_SE_NB_1: return isNumber && !isWide;
        case TypeId::M_ME_NC_1: return isNumber;
        case TypeId::C_SE_NC_1: return isNumber && isFloat;
        case TypeId::M_IT_NA_1:
            return type == TypeId::M_IT_NA_1 && isNumber && !isFloat && !isCyclic &&
                   group < iec::kAllCounters;
        default: return false;
    }
}

std::optional<Image> Image::decode(Bytes bytes) {
    Reader reader(bytes);
    Image image;
    const u16 version = reader.big16();
    image.family_ = static_cast<Family>(reader.big16());
    const u16 settings = reader.big16();
    const u16 points = reader.big16();
    image.settings_ = reader.take(settings * kSettingSize);
    image.points_ = reader.take(points * kPointSize);
    if (!reader.done() || version != kImageVersion) return std::nullopt;
    return image;
}

void Image::encodeHeader(Family family, std::size_t settings, std::size_t points, Writer& out) {
    out.big16(kImageVersion);
    out.big16(static_cast<u16>(family));
    out.big16(static_cast<u32>(settings));
    out.big16(static_cast<u32>(points));
}

void Image::encode(const Setting& setting, Writer& out) {
    out.big16(setting.id);
    out.big32(static_cast<u32>(setting.value));
}

void Image::encode(const PointRecord& point, Writer& out) {
    out.byte(static_cast<u8>(point.type));
    out.big(point.ioa, 3);
    out.byte(point.slave);
    out.byte(static_cast<u8>(point.table));
    out.big16(point.address);
    out.byte(flagIf(point.threshold.has_value(), kHasThreshold) | flagIf(point.bit.has_value(), kHasBit) |
             flagIf(point.isUnsigned, kUnsigned) | flagIf(point.isWide, kWide) |
             flagIf(point.isFloat, kFloat) | flagIf(point.swapsWords, kSwapsWords) |
             flagIf(point.isCyclic, kCyclic) | flagIf(point.group != 0, kHasGroup));
    out.byte(point.bit.value_or(0) | flagIf(point.group != 0, (point.group - 1U) << 4U));
    out.big16(point.threshold.value_or(0));
}

Setting Image::setting(std::size_t index) const {
    Reader reader(settings_);
    reader.take(index * kSettingSize);
    return {reader.big16(), static_cast<i32>(reader.big32())};
}

PointRecord Image::point(std::size_t index) const {
    Reader reader(points_);
    reader.take(index * kPointSize);
    PointRecord point;
    point.type = static_cast<iec::TypeId>(reader.byte());
    point.ioa = reader.big(3);
    point.slave = reader.byte();
    point.table = static_cast<modbus::Table>(reader.byte());
    point.address = reader.big16();
    const u8 flags = reader.byte();
    const u8 bit = reader.byte();
    const u16 threshold = reader.big16();
    if ((flags & kHasBit) != 0) point.bit = bit & 0x0F;
    if ((flags & kHasGroup) != 0) point.group = static_cast<u8>((bit >> 4U) + 1);
    if ((flags & kHasThreshold) != 0) point.threshold = threshold;
    point.isUnsigned = (flags & kUnsigned) != 0;
    point.isWide = (flags & kWide) != 0;
    point.isFloat = (flags & kFloat) != 0;
    point.swapsWords = (flags & kSwapsWords) != 0;
    point.isCyclic = (flags & kCyclic) != 0;
    return point;
}

}  // namespace puente::config
