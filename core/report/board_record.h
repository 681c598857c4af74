#pragma once

#include "core/checkout/sheet.h"
#include "core/linktest/link_history.h"
#include "core/relay/settings_record.h"
#include "core/site/audit.h"

namespace puente {

/// All that a report says of one board, in the language in use.
struct BoardRecord {
    SiteBoard entry;
    Audit audit;
    /// As read back; for a board that does not answer, as the journal last has it, with that time.
    std::optional<BoardState> state{};
    QDateTime recordedAt{};
    PointMap map{};
    std::vector<CheckRow> checks{};
    std::vector<CheckRow> scadaChecks{};
    std::vector<LinkSummary> linkTests{};
    std::vector<RelaySettingsRecord> relaySettings{};

    /// The entry and the audit may be in another language.
    static BoardRecord of(SiteBoard entry, Audit audit, Journal& journal);

    const std::vector<CheckRow>& rowsOf(CheckTest test) const {
        return test == CheckTest::Wiring ? checks : scadaChecks;
    }
    /// Returns the entry with the address, the settings and the firmware that the board was found to have.
    SiteBoard asFound() const;

    /// SCADA gets its points from a gateway, whose record has them.
    bool isServed() const { return audit.serving.has_value(); }
    bool isVirtual() const { return entry.virtualFirmware || (state && state->identity.isVirtual); }
    /// Only Puente firmware can tell, so any other is in doubt when its port leads to this computer.
    bool mayBeVirtual() const;
    /// The board has never been read, so its points and their addresses are only its profile's least.
    /// The same holds if its own map cannot be read.
    bool isMapAssumed() const {
        return !entry.mapProblem.isEmpty() || (!state && !entry.map && entry.profile() != nullptr);
    }
};

/// "slave 7", "link 3" or "ASDU 1".
QString addressText(const SiteBoard& entry);
/// "Wiring" or "SCADA".
QString testText(CheckTest test);
/// The profile's title, or the kind of device.
QString kindText(const SiteBoard& entry);

}  // namespace puente
