#pragma once

#include "firmware/settings/settings.h"
#include "firmware/settings/store.h"

namespace puente::firmware {

/// The board's end of the config channel. It decides which image is in force: the stored one, or a staged
/// one on probation, which a restart forgets.
class ConfigServer {
public:
    ConfigServer(Flash& flash, const Hardware& hardware) : store_(flash), hardware_(hardware) {}

    /// Loads the stored image. Without a usable one, the family's factory settings are in force.
    void start(config::Family factoryFamily);

    /// Has passed decodeSettings(). The view lasts until the change after next.
    Bytes image() const { return image_; }
    u32 checksum() const { return checksum_; }

    modbus::Exception checkRead(const modbus::Range& range) const;
    u16 valueAt(u16 address) const;
    modbus::Exception write(const modbus::Request& request, Instant now);

    /// Stores new values for some settings at once, without probation. For a board with no points.
    bool override(std::span<const config::Setting> changes);

    /// Ends a probation that has run out.
    void poll(Instant now);
    Instant deadline() const { return probationEnd_; }

private:
    config::Judgement begin(const config::Control& control);
    config::Judgement stage(std::size_t offset, Bytes bytes);
    config::Judgement commit(const config::Control& control, Instant now);
    config::Judgement confirm(const config::Control& control);
    void use(Bytes image);
    bool onProbation() const { return probationEnd_ != kNever; }

    Store store_;
    const Hardware& hardware_;
    SmallImage factory_;
    Bytes image_;
    Bytes fallback_;
    u32 checksum_ = 0;
    std::optional<config::Control> open_;
    config::Judgement lastWrite_;
    Instant probationEnd_ = kNever;
};

}  // namespace puente::firmware
