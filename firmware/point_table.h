#pragma once

#include "protocols/config/image.h"

namespace puente::firmware {

/// The latest value of each point. A source writes it and a server reads it; both know a point by its index.
class PointTable {
public:
    struct Cell {
        u32 value = 0;
        bool valid = false;

        constexpr bool operator==(const Cell&) const = default;
    };

    Cell operator[](std::size_t index) const { return cells_[index]; }
    void set(std::size_t index, u32 value) { store(index, {value, true}); }
    void invalidate(std::size_t index) { store(index, {cells_[index].value, false}); }

    void clear() {
        cells_.fill({});
        ready_ = false;
    }

    /// The source has tried every point once.
    void markReady() { ready_ = true; }
    bool isReady() const { return ready_; }

    /// Differs after any change of value or validity.
    u32 revision() const { return revision_; }

private:
    void store(std::size_t index, Cell cell) {
        if (cells_[index] != cell) ++revision_;
        cells_[index] = cell;
    }

    std::array<Cell, config::kMaxPoints> cells_{};
    u32 revision_ = 0;
    bool ready_ = false;
};

}  // namespace puente::firmware
