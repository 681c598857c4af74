#pragma once

#include "core/model/board_state.h"
#include "core/model/device.h"

namespace puente {

/// What a device can do, as its driver says. The window and the command line ask this, and never for a family
/// or a firmware.
struct Capabilities {
    Panel panel = Panel::Annunciator;

    /// It answers at a slave ID, so its link can be tested.
    bool hasSlaveId = true;
    /// Its values come by IEC alone, and its outputs take only IEC commands.
    bool isReadByIec = false;
    bool canSelectAndPulse = true;
    /// An ordinary Modbus frame means something else to it.
    bool speaksDialect = false;
    bool hasRelay = false;
    /// Its relay's console can be reached. A relay on its own port has nothing else.
    bool hasConsole = false;
    bool isOnlyConsole = false;
    /// The manual has a diagram of how its inputs are wired.
    bool hasWiringDiagram = false;
    /// Only the user can say which values trip and close its breaker.
    bool needsBreakerCodes = false;
    /// It may be, or is, a board that counts 8 bytes to a request and takes the 4-byte config frame.
    bool mayFallOutOfStep = false;

    /// The settings that its firmware has. They are empty until a board has been read.
    std::span<const SettingSpec> settings{};
    /// What the user should know about settings that are fewer than its family's, or are hard to change.
    Message settingsNote{};
    bool canBeConfigured = false;
    /// It has an access key and, if it has a relay, that relay's password.
    bool hasSecrets = false;
    /// A point map can be loaded into it.
    bool hasPointTable = false;
    /// It can report a chosen value for a point, and play a pattern.
    bool canForce = false;
    /// It takes new firmware over the line.
    bool canUpdate = false;
    /// It tells how the devices behind it answer, and reads them for Puente.
    bool hasDevices = false;
    /// The user sets its slave ID by hand, and Puente only verifies.
    bool usesSwitches = false;
    /// It is configured in a terminal dialogue, at any time, and is given every value each time.
    bool usesDialogue = false;
    /// Its config frame has no address, so the user must say that it is alone on the line.
    bool mustBeAlone = false;

    /// Behind a gateway, a point that its device lets be written is only read. Its command is another point.
    bool canWrite(const Point& point) const {
        return point.isWritable() && (!isReadByIec || (point.iec && point.iec->isCommand()));
    }

    /// Returns whether any of its addresses, or of its devices', may be read by an ordinary Modbus request.
    bool showsRegisters() const { return hasDevices || (hasSlaveId && !speaksDialect && !isReadByIec); }
};

Capabilities capabilitiesOf(const BoardState& board);
/// Returns what is known before the device has answered.
Capabilities capabilitiesOf(const Device& device);

}  // namespace puente
