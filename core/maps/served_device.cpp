#include "core/maps/served_device.h"

#include <set>

#include "core/base/text.h"
#include "core/maps/assign.h"
#include "core/model/gateway_point.h"
#include "core/model/iec_values.h"
#include "core/model/raw_points.h"

namespace puente {
namespace {

bool isOfSlave(const Point& point, u8 ownSlave, u8 slave) {
    return point.modbus && point.modbus->slave.value_or(ownSlave) == slave;
}

/// Returns the Modbus points of a map, as those of that slave.
std::vector<Point> pointsAsSlave(const PointMap& map, u8 slave) {
    std::vector<Point> points;
    for (Point point : map.points) {
        if (!point.modbus) continue;
        point.modbus->slave = slave;
        points.push_back(std::move(point));
    }
    return points;
}

/// Returns the name that a point gets where another device has the same names.
QString nameWithDevice(const QString& deviceName, const Point& point) {
    return deviceName + u'_' + point.name;
}

/// Returns for each point its copy among `held`, or null. Names come first, since SCADA knows an IOA by what
/// it means: two points whose addresses were crossed must keep their IOAs when that is corrected.
std::vector<const Point*> copiesOf(const std::vector<Point>& points, const std::vector<Point>& held,
                                   const QString& deviceName) {
    std::vector<const Point*> copies(points.size());
    std::set<const Point*> taken;
    const auto pairBy = [&](const auto& keyOfCopy, const auto& keyOfPoint) {
        std::multimap<std::decay_t<decltype(keyOfCopy(Point{}))>, const Point*> unpaired;
        for (const Point& copy : held) {
            if (!taken.contains(&copy)) unpaired.emplace(keyOfCopy(copy), &copy);
        }
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (copies[i] != nullptr) continue;
            const auto [first, end] = unpaired.equal_range(keyOfPoint(points[i]));
            if (first == end) continue;
            taken.insert(copies[i] = first->second);
            unpaired.erase(first);
        }
    };
    const auto identityOf = [](const Point& point) { return point.identity(); };
    const auto placeOf = [](const Point& point) {
        const ModbusAddress address = point.modbus.value_or(ModbusAddress{});
        return std::tuple(address.table, address.address, address.bit, point.isReadable());
    };
    pairBy(identityOf, [&](const Point& point) { return nameWithDevice(deviceName, point); });
    pairBy(identityOf, identityOf);
    pairBy(placeOf, placeOf);
    return copies;
}

/// Gives a point the IOA of its earlier copy. It is sent as before, unless that no longer suits it.
void keepIecAddress(Point& point, const Point& before) {
    if (point.isBit() != before.isBit() || point.isReadable() != before.isReadable()) return;
    point.iec = before.iec;
    if (!point.iec) return;
    const IecAddress fitting = fittingIecAddress(point, point.iec->ioa);
    const bool hasNewType =
        point.modbus.value_or(ModbusAddress{}).type != before.modbus.value_or(ModbusAddress{}).type;
    // A scale, and a set point's limits, take effect only on a value that is sent in its units.
    const bool nowNeedsUnits = fitting.isEngineering && !fittingIecAddress(before, 1).isEngineering;
    if (!point.isBit() && !point.iec->isEngineering && (hasNewType || nowNeedsUnits)) {
        if (iec::infoOf(typeOf(*point.iec)).value != iec::ValueKind::Float) point.iec->type = fitting.type;
        point.iec->isEngineering = fitting.isEngineering;
    }
    if (obstacleToServing(point)) point.iec = fitting;
    if (obstacleToServing(point)) point.iec.reset();
}

/// Returns a command that was added beside `earlier`, made to write what `source` now reads.
Point commandFollowing(const Point& source, const Point& earlier, const Point& before) {
    Point command = before;
    command.iec.reset();
    command.modbus = source.modbus;
    command.scale = source.scale;
    command.offset = source.offset;
    command.unit = source.unit;
    if (source.isInverted != earlier.isInverted) command.isInverted = source.isInverted;
    if (source.writeRule.limitsValues()) command.writeRule = source.writeRule;
    keepIecAddress(command, before);
    return command;
}

bool agreesWithCopy(const Point& point, const Point& copy) {
    return copy.readsAs(point) && copy.unit == point.unit && (point.isWritable() || !copy.isWritable()) &&
           (!point.writeRule.limitsValues() || copy.writeRule == point.writeRule);
}

}  // namespace

PointMap pointsOfDevice(const PointMap& gateway, u8 ownSlave, u8 slave) {
    PointMap device;
    std::ranges::copy_if(gateway.points, std::back_inserter(device.points),
                         [&](const Point& point) { return isOfSlave(point, ownSlave, slave); });
    return device;
}

PointMap withDevice(PointMap gateway, u8 ownSlave, const PointMap& device, const QString& deviceName,
                    u8 slave) {
    const std::vector<Point> before = pointsAsSlave(pointsOfDevice(gateway, ownSlave, slave), slave);
    const std::vector<Point> points = pointsAsSlave(device, slave);
    const std::vector<const Point*> copies = copiesOf(points, before, deviceName);
    std::erase_if(gateway.points, [&](const Point& point) { return isOfSlave(point, ownSlave, slave); });
    const bool sharesNames = std::ranges::any_of(points, [&](const Point& point) {
        return gateway.indexOf(point.name) || gateway.indexOfIdentity(point.identity());
    });
    for (std::size_t i = 0; i < points.size(); ++i) {
        Point point = points[i];
        if (sharesNames) {
            point.name = freePointName(gateway, nameWithDevice(deviceName, point));
            point.id.clear();
        }
        if (copies[i] != nullptr) keepIecAddress(point, *copies[i]);
        gateway.points.push_back(std::move(point));
    }
    for (const Point& command : before) {
        if (command.isReadable() || std::ranges::count(copies, &command) > 0) continue;
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Point& earlier = copies[i] != nullptr ? *copies[i] : points[i];
            if (points[i].access != Access::ReadWrite || earlier.modbus != command.modbus) continue;
            gateway.points.push_back(commandFollowing(points[i], earlier, command));
            break;
        }
    }
    return gateway;
}

ServedDifferences compareWithGateway(const PointMap& gateway, const PointMap& device,
                                     const QString& deviceName, u8 slave) {
    const std::vector<Point> held = pointsOfDevice(gateway, 0, slave).points;
    const std::vector<Point> points = pointsAsSlave(device, slave);
    const std::vector<const Point*> copies = copiesOf(points, held, deviceName);
    ServedDifferences differences;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (copies[i] == nullptr) {
            differences.missing << points[i].name;
        } else if (!agreesWithCopy(points[i], *copies[i])) {
            differences.changed << points[i].name;
        }
    }
    return differences;
}

std::function<bool(const Point&)> isAmong(std::vector<Point> points, u8 slave) {
    for (Point& point : points) {
        if (point.modbus && slave != 0) point.modbus->slave = slave;
    }
    return [points = std::move(points)](const Point& point) {
        return std::ranges::count(points, point.modbus, &Point::modbus) > 0;
    };
}

PointMap withoutCommands(PointMap gateway, const std::function<bool(const Point&)>& isMeant) {
    std::erase_if(gateway.points, [&](const Point& point) { return !point.isReadable() && isMeant(point); });
    return gateway;
}

int addFoundPoints(PointMap& map, u8 ownSlave, std::optional<u8> slave, const std::vector<Point>& found) {
    if (!slave) return addRawPoints(map, found);
    const PointMap known = pointsOfDevice(map, ownSlave, *slave);
    int added = 0;
    for (Point point : found) {
        ModbusAddress address = point.modbus.value_or(ModbusAddress{});
        const auto overlaps = [range = address.range()](const Point& other) {
            const modbus::Range taken = other.modbus.value_or(ModbusAddress{}).range();
            return taken.table == range.table && taken.address < range.end() && range.address < taken.end();
        };
        if (std::ranges::any_of(known.points, overlaps)) continue;
        address.slave = slave;
        point.modbus = address;
        point.access = Access::Read;
        if (map.indexOf(point.name)) point.name = freePointName(map, fill("%1/%2", *slave, point.name));
        map.points.push_back(point);
        ++added;
    }
    return added;
}

}  // namespace puente
