#include "firmware/settings/store.h"

#include "protocols/base/checksum.h"

namespace puente::firmware {
namespace {

/// A slot is this mark, a sequence number, the image's size and CRC, the CRC of those four, and the image.
constexpr u32 kSlotMark = 0x50534C31;  // "PSL1"
constexpr std::size_t kHeaderSize = 20;

}  // namespace

void Store::load() {
    stored_ = {};
    spare_ = stagedSize_ = 0;
    sequence_ = 0;
    for (std::size_t index = 0; index < Flash::kSlots; ++index) {
        const Bytes slot = flash_.slot(index);
        Reader reader(slot);
        const u32 mark = reader.big32();
        const u32 sequence = reader.big32();
        const u32 size = reader.big32();
        const u32 imageCrc = reader.big32();
        const u32 headerCrc = reader.big32();
        const Bytes image = reader.take(size);
        const bool whole = reader.ok() && mark == kSlotMark &&
                           headerCrc == crc32(slot.first(kHeaderSize - 4)) && imageCrc == crc32(image);
        if (whole && sequence > sequence_) {
            stored_ = image;
            sequence_ = sequence;
            spare_ = 1 - index;
        }
    }
}

std::size_t Store::capacity() const {
    return flash_.slot(0).size() - kHeaderSize;
}

bool Store::begin() {
    stagedSize_ = 0;
    return flash_.erase(spare_);
}

bool Store::append(Bytes bytes) {
    if (stagedSize_ + bytes.size() > capacity()) return false;
    if (!flash_.program(spare_, kHeaderSize + stagedSize_, bytes)) return false;
    stagedSize_ += bytes.size();
    return equal(staged().last(bytes.size()), bytes);
}

Bytes Store::staged() const {
    return flash_.slot(spare_).subspan(kHeaderSize, stagedSize_);
}

bool Store::seal() {
    const u32 sequence = sequence_ + 1;
    Buffer<kHeaderSize> header;
    header.big32(kSlotMark);
    header.big32(sequence);
    header.big32(static_cast<u32>(stagedSize_));
    header.big32(crc32(staged()));
    header.big32(crc32(header.bytes()));
    flash_.program(spare_, 0, header.bytes());
    load();  // What flash holds decides, not what program() returned.
    return sequence_ == sequence;
}

}  // namespace puente::firmware
