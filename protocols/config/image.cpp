#include "protocols/config/image.h"

namespace puente::config {
namespace {

constexpr u32 kHasThreshold = 0x01;
constexpr u32 kHasBit = 0x02;
constexpr u32 kUnsigned = 0x04;

}  // namespace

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
    out.byte((point.threshold ? kHasThreshold : 0) | (point.bit ? kHasBit : 0) |
             (point.isUnsigned ? kUnsigned : 0));
    out.byte(point.bit.value_or(0));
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
    if ((flags & kHasBit) != 0) point.bit = bit;
    if ((flags & kHasThreshold) != 0) point.threshold = threshold;
    point.isUnsigned = (flags & kUnsigned) != 0;
    return point;
}

}  // namespace puente::config
