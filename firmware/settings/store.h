#pragma once

#include "firmware/hardware.h"

namespace puente::firmware {

/// Keeps the settings image in one of two flash slots, and stages the next in the other. A slot counts only
/// once its header is written, and that is written last: a power cut leaves the old image or the new.
class Store {
public:
    explicit Store(Flash& flash) : flash_(flash) {}

    /// Finds the newest whole image.
    void load();
    /// Empty when neither slot has one.
    Bytes stored() const { return stored_; }
    std::size_t capacity() const;

    /// Erases the spare slot.
    bool begin();
    bool append(Bytes bytes);
    Bytes staged() const;
    /// Makes the staged image the stored one. Views of it stay valid.
    bool seal();

    /// All three steps in one.
    bool save(Bytes image) { return begin() && append(image) && seal(); }

private:
    Flash& flash_;
    Bytes stored_;
    std::size_t spare_ = 0;
    std::size_t stagedSize_ = 0;
    u32 sequence_ = 0;
};

}  // namespace puente::firmware
