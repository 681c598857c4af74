#include "tests/support/hex.h"

#include <QByteArray>

#include "core/base/byte_array.h"
#include "protocols/base/checksum.h"

namespace puente::test {

ByteVector fromHex(std::string_view text) {
    const QByteArray bytes = QByteArray::fromHex(QByteArrayView(text).toByteArray());
    return {bytes.begin(), bytes.end()};
}

std::string toHex(Bytes bytes) {
    return toByteArray(bytes).toHex(' ').toUpper().toStdString();
}

ByteVector withCrc(std::string_view text) {
    ByteVector frame = fromHex(text);
    const u16 crc = crc16(frame);
    frame.insert(frame.end(), {static_cast<u8>(crc), static_cast<u8>(crc >> 8U)});
    return frame;
}

}  // namespace puente::test
