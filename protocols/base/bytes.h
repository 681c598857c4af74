#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>

namespace puente {

using u8 = std::uint8_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using i16 = std::int16_t;
using i32 = std::int32_t;

/// A view of bytes that someone else owns.
using Bytes = std::span<const u8>;

constexpr bool equal(Bytes a, Bytes b) {
    if (a.size() != b.size()) return false;
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (a[i] != b[i]) return false;
    }
    return true;
}

constexpr bool startsWith(Bytes bytes, Bytes prefix) {
    return bytes.size() >= prefix.size() && equal(bytes.first(prefix.size()), prefix);
}

/// Reads fields in order. A read past the end gives zero and clears ok() for good, so one check at the end
/// covers a whole frame.
class Reader {
public:
    constexpr explicit Reader(Bytes bytes) : rest_(bytes) {}

    constexpr Bytes take(std::size_t count) {
        if (count > rest_.size()) {
            ok_ = false;
            rest_ = {};
            return {};
        }
        const Bytes taken = rest_.first(count);
        rest_ = rest_.subspan(count);
        return taken;
    }

    constexpr u8 byte() { return static_cast<u8>(big(1)); }
    constexpr u16 big16() { return static_cast<u16>(big(2)); }
    constexpr u32 big32() { return big(4); }

    /// An unsigned number of up to four octets, most significant first.
    constexpr u32 big(std::size_t octets) {
        u32 value = 0;
        for (const u8 octet : take(octets)) value = value << 8U | octet;
        return value;
    }

    /// An unsigned number of up to four octets, least significant first.
    constexpr u32 little(std::size_t octets) {
        u32 value = 0;
        unsigned shift = 0;
        for (const u8 octet : take(octets)) {
            value |= u32{octet} << shift;
            shift += 8;
        }
        return value;
    }

    constexpr Bytes rest() const { return rest_; }
    constexpr bool ok() const { return ok_; }
    /// Every byte was read, and no more.
    constexpr bool done() const { return ok_ && rest_.empty(); }

private:
    Bytes rest_;
    bool ok_ = true;
};

/// Appends fields to memory that the caller owns. A write past the end is dropped and clears ok().
class Writer {
public:
    constexpr explicit Writer(std::span<u8> memory) : memory_(memory) {}
    Writer(const Writer&) = delete;
    Writer& operator=(const Writer&) = delete;

    constexpr void byte(u32 value) {
        if (size_ < memory_.size()) {
            memory_[size_++] = static_cast<u8>(value);
        } else {
            ok_ = false;
        }
    }
    constexpr void big16(u32 value) { big(value, 2); }
    constexpr void big32(u32 value) { big(value, 4); }
    constexpr void big(u32 value, std::size_t octets) {
        while (octets > 0) byte(value >> (8 * --octets));
    }
    constexpr void little(u32 value, std::size_t octets) {
        for (std::size_t i = 0; i < octets; ++i) byte(value >> (8 * i));
    }
    constexpr void put(Bytes bytes) {
        for (const u8 value : bytes) byte(value);
    }

    /// Replaces a byte already written, such as a count that is known only at the end.
    constexpr void patch(std::size_t index, u32 value) {
        if (index < size_) memory_[index] = static_cast<u8>(value);
    }

    /// Removes bytes from the front.
    constexpr void drop(std::size_t count) {
        const std::size_t kept = count < size_ ? size_ - count : 0;
        for (std::size_t i = 0; i < kept; ++i) memory_[i] = memory_[i + count];
        size_ = kept;
    }
    constexpr void clear() {
        size_ = 0;
        ok_ = true;
    }
    constexpr void assign(Bytes bytes) {
        clear();
        put(bytes);
    }

    constexpr Bytes bytes() const { return memory_.first(size_); }
    constexpr std::size_t size() const { return size_; }
    constexpr bool empty() const { return size_ == 0; }
    constexpr std::size_t room() const { return memory_.size() - size_; }
    constexpr bool ok() const { return ok_; }

private:
    std::span<u8> memory_;
    std::size_t size_ = 0;
    bool ok_ = true;
};

/// A Writer with N bytes of its own.
template <std::size_t N>
class Buffer : private std::array<u8, N>, public Writer {
public:
    constexpr Buffer() : std::array<u8, N>{}, Writer(std::span<u8>(this->data(), N)) {}
    using Writer::empty;
    using Writer::size;
};

/// What a framer makes of the bytes at the front of a buffer.
struct Scan {
    enum class State : u8 { Invalid, Incomplete, Complete };
    State state = State::Invalid;
    std::size_t size = 0;  ///< Of the frame, when complete.

    static constexpr Scan invalid() { return {}; }
    static constexpr Scan incomplete() { return {State::Incomplete, 0}; }
    static constexpr Scan complete(std::size_t size) { return {State::Complete, size}; }
    constexpr bool isInvalid() const { return state == State::Invalid; }
    constexpr bool isIncomplete() const { return state == State::Incomplete; }
    constexpr bool isComplete() const { return state == State::Complete; }
};

}  // namespace puente
