#pragma once

#include "protocols/iec101/asdu.h"

namespace puente::iec {

/// Spontaneous data, oldest first. Measurements may fill only half of it, so that they cannot crowd out
/// states.
class EventQueue {
public:
    static constexpr std::size_t kCapacity = 256;

    /// Empties it. `overflowIoa` is a single point that goes on where events were first left out, and off
    /// once the queue has been emptied. Zero for none.
    void restart(u32 overflowIoa);
    /// Returns false, and flags the overflow, when there is no room.
    bool push(const TypedObject& event);
    /// Moves as many as one ASDU holds into the empty `out`. Needs an event.
    void take(const Station& station, Writer& out);

    bool empty() const { return size_ == 0; }
    /// The oldest that is queued for a point.
    const Object* first(u32 ioa) const;

    /// Marks the present end of the queue.
    u32 mark() const { return pushed_; }
    /// Whether all that was before a mark has been taken.
    bool hasPassed(u32 mark) const { return pushed_ - mark >= size_; }

private:
    const TypedObject& at(std::size_t index) const { return events_[(first_ + index) % kCapacity]; }
    void append(const TypedObject& event);

    std::array<TypedObject, kCapacity> events_{};
    std::size_t first_ = 0;
    std::size_t size_ = 0;
    u32 pushed_ = 0;
    u32 overflowIoa_ = 0;
    bool hasOverflowed_ = false;
};

}  // namespace puente::iec
