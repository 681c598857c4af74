#include "protocols/config/short_frame.h"

namespace puente::config {

void encode(const ShortFrame& frame, Writer& out) {
    out.byte(ShortFrame::kMark);
    out.byte(frame.slave);
    out.big16(frame.registerBase);
}

std::optional<ShortFrame> decodeShortFrame(Bytes bytes) {
    Reader reader(bytes);
    const u8 mark = reader.byte();
    const ShortFrame frame{reader.byte(), reader.big16()};
    const bool inRange = frame.slave >= 1 && frame.slave <= ShortFrame::kMaxSlave &&
                         frame.registerBase <= ShortFrame::kMaxBase;
    if (!reader.done() || mark != ShortFrame::kMark || !inRange) return std::nullopt;
    return frame;
}

}  // namespace puente::config
