#include "core/site/desk_copy.h"

#include "core/base/text.h"
#include "core/devices/capabilities.h"
#include "core/files/json.h"
#include "core/model/names.h"
#include "core/sim/simulator.h"
#include "core/site/planned_board.h"
#include "core/site/virtual_boards.h"

namespace puente {
namespace {

constexpr int kFirstDeskPort = 15020;
/// A line's IEC 104 port is this much above its own.
constexpr int kIec104Distance = 1000;

bool isOnThisComputer(const QString& port) {
    const Result<Endpoint> endpoint = Endpoint::parse(port, true);
    return endpoint && endpoint->carrier.medium == Medium::Tcp && endpoint->address == u"127.0.0.1";
}

/// Modbus TCP is what most SCADA drivers have, but it carries nothing else.
bool needsSerialBytes(const SiteBoard& entry) {
    const Capabilities can = capabilitiesOf(entry);
    const bool servesIec = entry.settings.contains(key::kServeIec) && entry.settings.at(key::kServeIec) != 0;
    return can.isReadByIec || can.speaksDialect || servesIec || entry.station() || entry.quirks.speaksAscii;
}

QString deskPortOf(const SiteLine& line, const Site& copy) {
    const auto isOnIt = [&line](const SiteBoard& entry) { return entry.lineName == line.name; };
    const bool needsBytes = std::ranges::any_of(
        copy.boards, [&](const SiteBoard& entry) { return isOnIt(entry) && needsSerialBytes(entry); });
    if (isOnThisComputer(line.port) && (!needsBytes || line.port.startsWith(u"raw:"))) return line.port;
    int number = kFirstDeskPort;
    const auto isTaken = [&number](const SiteLine& other) {
        return other.port.endsWith(fill(":%1", number));
    };
    while (std::ranges::any_of(copy.lines, isTaken)) ++number;
    return fill(needsBytes || line.port.startsWith(u"raw:") ? "raw://127.0.0.1:%1" : "tcp://127.0.0.1:%1",
                number);
}

}  // namespace

Site deskCopyOf(const Site& site, QStringList& leftOut) {
    Site copy{site.name, {}, {}};
    for (SiteBoard entry : site.boards) {
        SiteBoard simulated = entry;
        if (!entry.mapProblem.isEmpty() || !makeVirtual(simulated) ||
            (entry.profile() != nullptr && !checkPlanned(entry).empty())) {
            leftOut << entry.name;
            continue;
        }
        if (entry.virtualFirmware)
            entry.lineName = entry.virtualLine.isEmpty() ? entry.name : entry.virtualLine;
        entry.kind = simulated.kind;
        entry.slave = simulated.slave;
        entry.quirks = simulated.quirks;
        entry.virtualFirmware.reset();
        entry.isPlanned = entry.isPaused = false;
        entry.servedBy.reset();
        for (QString* text : {&entry.adapter, &entry.mapPath, &entry.virtualLine}) text->clear();
        // Its file must say which firmware to simulate.
        entry.origin = entry.is<kind::Board>()
                           ? std::make_shared<JsonOrigin>(JsonOrigin{{{"name", ""}, {"firmware", ""}}})
                           : nullptr;
        if (std::ranges::count(copy.lines, entry.lineName, &SiteLine::name) == 0)
            copy.lines.push_back({entry.lineName, entry.port});
        copy.boards.push_back(std::move(entry));
    }
    for (SiteLine& line : copy.lines) line.port = deskPortOf(line, copy);
    for (SiteBoard& entry : copy.boards)
        entry.port = std::ranges::find(copy.lines, entry.lineName, &SiteLine::name)->port;
    return copy;
}

Result<ServedSite> ServedSite::start(const Site& copy, const Assignments& ports) {
    QStringList known;
    for (const SiteLine& line : copy.lines) known << line.name;
    for (const Assignment& each : ports) {
        if (!known.contains(each.key))
            return badInput(
                fill(Text::tr("The site has no line \"%1\". It has: %2."), each.key, known.join(", ")));
    }
    ServedSite served;
    for (const SiteLine& line : copy.lines) {
        const auto given = std::ranges::find(ports, line.name, &Assignment::key);
        Port& port =
            served.ports_.emplace_back(Port{line.name, given != ports.end() ? given->value : line.port});
        std::shared_ptr<Simulator> simulator;
        for (SiteBoard entry : copy.boards) {
            if (entry.lineName != line.name) continue;
            PUENTE_TRY(makeVirtual(entry));
            entry.virtualLine.clear();
            const Result<std::size_t> place = startServed(entry, simulator, port.port);
            PUENTE_TRY(place);
            served.boards_[entry.name] = {simulator, *place};
            port.port = simulator->port();
            if (*place != 0 || !capabilitiesOf(entry).isReadByIec || !isOnThisComputer(port.port)) continue;
            const int number = Endpoint::parse(port.port).value_or(Endpoint{}).port + kIec104Distance;
            port.iec104 =
                simulator->listen({fill("127.0.0.1:%1", number), {}, {}}).value_or(ListenerOptions{}).iec104;
        }
    }
    return served;
}

Result<void> ServedSite::set(const QString& name, const QString& value) {
    QStringList names;
    for (const auto& [board, place] : boards_) {
        if (name.startsWith(board + u'/'))
            return place.first->set(name.mid(board.size() + 1), value, place.second);
        names << board;
    }
    return badInput(fill(Text::tr("The site has no board \"%1\". It has: %2."), name.section(u'/', 0, 0),
                         firstFew(names)));
}

}  // namespace puente
