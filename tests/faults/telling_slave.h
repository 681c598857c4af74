#pragma once

#include "protocols/base/checksum.h"
#include "tests/faults/faulty_line.h"

namespace puente::test {

/// A Modbus slave with blocks of registers at 0, 100 and 200. It records what it serves, so that a test can
/// tell where and when a value was read.
class TellingSlave final : public FarDevice {
public:
    enum class Values : u8 {
        Changing,  ///< Each reply is new: a value holds its block, and the number of the reply.
        Steady,    ///< 1000, 1100 and 1200.
        Zero,
        Noisy,  ///< As Steady, with up to 2 added at each reply.
        Mixed,  ///< Two blocks of zeros, and a noisy one.
    };

    explicit TellingSlave(Values values) : values_(values) {}

    ByteVector answer(Bytes request, Instant now) override {
        const auto address = static_cast<u16>(request[2] << 8U | request[3]);
        const auto operand = static_cast<u16>(request[4] << 8U | request[5]);
        if (request[1] == 6) {
            writes.emplace_back(address, held[address] = operand);
            return {request.begin(), request.end()};
        }
        if (++replies_ == changeAt_) held[100] = 7;
        const u16 value = valueAt(address);
        servedAt_[{address, value}] = now;
        ByteVector reply{request[0], request[1], static_cast<u8>(2 * operand)};
        for (u16 i = 0; i < operand; ++i)
            reply.insert(reply.end(), {static_cast<u8>(value >> 8U), static_cast<u8>(value)});
        const u16 crc = crc16(reply);
        reply.insert(reply.end(), {static_cast<u8>(crc), static_cast<u8>(crc >> 8U)});
        return reply;
    }

    /// Register 100 becomes 7 just before that reply, counted from the next.
    void changeAfter(std::size_t replies) { changeAt_ = replies_ + replies + 1; }

    u16 valueAt(u16 address) const {
        if (held.contains(address)) return held.at(address);
        if (values_ == Values::Changing)
            return static_cast<u16>(std::size_t{address} * 100 + replies_ % 10'000);
        const auto noise = static_cast<u16>(static_cast<u32>(replies_ * 2'654'435'761U) >> 16U) % 3;
        if (values_ == Values::Noisy || (values_ == Values::Mixed && address == 200))
            return static_cast<u16>(1000 + address + noise);
        return values_ == Values::Steady ? static_cast<u16>(1000 + address) : 0;
    }

    /// Returns when it last served that value for that register, or Instant::min().
    Instant servedAt(u16 address, u16 value) const {
        const auto found = servedAt_.find({address, value});
        return found == servedAt_.end() ? Instant::min() : found->second;
    }

    std::map<u16, u16> held;
    std::vector<std::pair<u16, u16>> writes;

private:
    Values values_;
    std::size_t replies_ = 0;
    std::size_t changeAt_ = 0;
    std::map<std::pair<u16, u16>, Instant> servedAt_;
};

}  // namespace puente::test
