#include "core/model/raw_points.h"

#include <QSet>

#include "core/base/text.h"
#include "core/model/names.h"

namespace puente {
namespace {

Result<u16> wireAddressIn(const QString& text, const QString& span) {
    bool isNumber = false;
    const uint number = text.toUInt(&isNumber, text.startsWith(u"0x", Qt::CaseInsensitive) ? 16 : 10);
    if (isNumber && number <= 0xFFFF) return static_cast<u16>(number);
    return badInput(fill(Text::tr("%1: an address must be from 0 to 65535, not \"%2\"."), span, text));
}

Result<std::vector<Point>> pointsIn(const AddressSpan& span, DataType type, WordOrder order) {
    Point first = rawPoint(span.table, span.first, type, order);
    ModbusAddress address = first.modbus.value_or(ModbusAddress{});
    if (address.type == DataType::String) {
        if (span.count() > modbus::kMaxReadRegisters)
            return badInput(fill(Text::tr("%1: a string has at most %2 registers."), span.text(),
                                 modbus::kMaxReadRegisters));
        address.length = static_cast<u16>(span.count());
        first.modbus = address;
        return std::vector{first};
    }
    const u32 width = address.width();
    if ((span.count() > 1 && span.count() % width != 0) || span.first + width > 0x10000)
        return badInput(fill(Text::tr("%1 does not hold whole values of type %2, which takes %3 registers."),
                             span.text(), nameOf(type), width));
    std::vector<Point> points;
    for (u32 at = span.first; at <= span.last; at += width)
        points.push_back(rawPoint(span.table, static_cast<u16>(at), type, order));
    return points;
}

}  // namespace

QString AddressSpan::text() const {
    return first == last ? fill("%1:%2", nameOf(table), first) : fill("%1:%2-%3", nameOf(table), first, last);
}

QString AddressSpan::registerNumbers() const {
    return fill("%1-%2", registerNumber(table, first), registerNumber(table, last));
}

QString typeAndOrderText(const ModbusAddress& address) {
    const bool hasOrder = address.width() > 1 && address.type != DataType::String;
    return hasOrder ? fill("%1 %2", nameOf(address.type), nameOf(address.order)) : nameOf(address.type);
}

int addRawPoints(PointMap& map, const std::vector<Point>& points) {
    int added = 0;
    for (Point point : points) {
        const modbus::Range range = point.modbus.value_or(ModbusAddress{}).range();
        const auto overlaps = [&range](const Point& other) {
            return other.modbus && other.modbus->table == range.table &&
                   other.modbus->address < range.end() && range.address < other.modbus->range().end();
        };
        const auto isInTheWay = [&](const Point& other) {
            if (!other.modbus || !overlaps(other)) return other.name == point.name;
            return other.name != rawPointName(*other.modbus) || other.modbus == point.modbus;
        };
        if (std::ranges::any_of(map.points, isInTheWay)) continue;
        const auto place = std::ranges::find_if(map.points, overlaps) - map.points.begin();
        std::erase_if(map.points, overlaps);
        point.access = Access::Read;
        map.points.insert(map.points.begin() + place, std::move(point));
        ++added;
    }
    return added;
}

bool looksLikeSpan(const QString& word) {
    return word.contains(u':') && !word.contains(u'=');
}

Result<AddressSpan> parseSpan(const QString& text) {
    const std::optional<modbus::Table> table = fromName<modbus::Table>(text.section(u':', 0, 0));
    if (!table || !text.contains(u':')) {
        return badInput(fill(Text::tr("\"%1\" is not of the form TABLE:FIRST-LAST, such as "
                                      "holding_register:100-109. The tables are: %2."),
                             text, namesOf<modbus::Table>().join(", ")));
    }
    const QString numbers = text.section(u':', 1);
    const Result<u16> first = wireAddressIn(numbers.section(u'-', 0, 0), text);
    PUENTE_TRY(first);
    const Result<u16> last = numbers.contains(u'-') ? wireAddressIn(numbers.section(u'-', 1), text) : first;
    PUENTE_TRY(last);
    if (*last < *first) return badInput(fill(Text::tr("%1: the last address is below the first."), text));
    return AddressSpan{*table, *first, *last};
}

QString rawPointName(const ModbusAddress& address) {
    const QString name = fill("%1:%2", nameOf(address.table), address.address);
    return address.bit ? fill("%1.%2", name, *address.bit) : name;
}

Point rawPoint(modbus::Table table, u16 address, DataType type, WordOrder order) {
    const ModbusAddress place = modbus::holdsBits(table) ? ModbusAddress{table, address, DataType::Bool}
                                                         : ModbusAddress{table, address, type, order};
    Point point;
    point.name = rawPointName(place);
    point.modbus = place;
    point.access = modbus::isWritable(table) ? Access::ReadWrite : Access::Read;
    return point;
}

Result<PointMap> rawMap(const std::vector<AddressSpan>& spans, DataType type, WordOrder order) {
    PointMap map;
    QSet<QString> names;
    for (const AddressSpan& span : spans) {
        Result<std::vector<Point>> points = pointsIn(span, type, order);
        PUENTE_TRY(points);
        for (Point& point : *points) {
            if (names.contains(point.name)) continue;
            names.insert(point.name);
            map.points.push_back(std::move(point));
        }
    }
    return map;
}

QString writeLimitsText(const Point& point) {
    QStringList parts;
    if (point.writeRule.min) parts << "≥ " + shownNumber(*point.writeRule.min);
    if (point.writeRule.max) parts << "≤ " + shownNumber(*point.writeRule.max);
    return parts.join(", ");
}

Failure noSuchPoint(const PointMap& map, const QString& name) {
    QStringList names;
    for (const Point& point : map.points) {
        if (point.isReadable()) names << point.name;
    }
    return badInput(fill(Text::tr("There is no point named \"%1\" that can be read. There are: %2."), name,
                         firstFew(names)));
}

}  // namespace puente
