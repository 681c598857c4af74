#pragma once

#include "core/model/device.h"
#include "core/model/endpoint.h"
#include "core/model/project.h"
#include "core/model/quirks.h"

namespace puente {

/// The gateway that polls a device in Puente's place, and the slave ID that the device has there.
struct Serving {
    QString gateway;
    u8 slave = 1;
};

/// A device of a site, with its name and its connection.
struct SiteBoard : Device {
    QString name;
    QString lineName;  ///< Of a SiteLine. A virtual board has none.
    QString port;      ///< Its line's. It is empty while the line has none.
    QString adapter;   ///< The one that was at the port, if it can be known again.
    LineFormat line;
    std::optional<Duration> timeout;  ///< Without one, each kind of board has its own.
    Quirks quirks;
    std::optional<Duration> interval;  ///< From one poll to the next, in the window.
    /// It is not on its line yet. Its slave ID, format and settings are those that it is to get.
    bool isPlanned = false;
    bool isPaused = false;            ///< The window does not poll it.
    std::optional<Serving> servedBy;  ///< SiteRuntime::servingOf() tells whether it still holds.
    std::optional<BreakerCodes> breakerCodes;
    /// Set for a board that the program simulates itself. It has no port.
    std::optional<Firmware> virtualFirmware;
    QString virtualLine;           ///< Virtual boards that name the same one share it.
    Assignments virtualEquipment;  ///< What its equipment is set to at the start.

    QString mapPath;  ///< Absolute. Empty until a map that was imported has been saved with the site.
    bool mapChanged = false;
    /// Boards that have the same one, unless it is empty, share one map: an edit of it is for all of them.
    QString mapKey;
    Message mapProblem;  ///< Why the map at `mapPath` could not be read. The board then has none.
    Origin origin;

    bool hasPort() const { return virtualFirmware || !port.isEmpty(); }
    /// Returns why it cannot be polled, or an empty message.
    Message obstacle() const;
    /// Takes a map that no other board is to follow.
    void takeOwnMap(SharedMap own);
    /// Puts the factory descriptions of its map into the present language.
    void translateMap();

    IecFraming iecFraming() const { return Endpoint::parse(port).value_or(Endpoint{}).carrier.iec; }
    Result<Endpoint> endpoint() const {
        Result<Endpoint> parsed = is<kind::Outstation>() ? Endpoint::parseIec(port) : Endpoint::parse(port);
        if (parsed) parsed->adapter = adapter;
        return parsed;
    }
};

/// A line of a site, as its file has it. The port is all that changes when the site goes to another computer.
struct SiteLine {
    QString name;  ///< It is the port's until the user gives another.
    QString port{};
    QString adapter{};
    Origin origin{};
};

struct Site {
    QString name;
    std::vector<SiteBoard> boards;
    Origin origin;
    std::vector<SiteLine> lines{};
    Project project{};
};

/// Returns a SiteBoard::mapKey that no board has yet.
QString newMapKey();

/// Puts a board on one of `lines`, which gets a new line if it needs one. A planned board goes by its line's
/// name, and any other by its port.
void placeOnLine(SiteBoard& board, std::vector<SiteLine>& lines);

}  // namespace puente
