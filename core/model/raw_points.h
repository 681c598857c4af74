#pragma once

#include "core/base/result.h"
#include "core/model/point.h"

/// Registers and bits by their addresses, with no map.
namespace puente {

/// Wire addresses of one table. Unlike a modbus::Range, it can hold a whole table.
struct AddressSpan {
    modbus::Table table = modbus::Table::HoldingRegister;
    u16 first = 0;
    u16 last = 0;

    u32 count() const { return last - first + 1U; }
    bool contains(u32 address) const { return address >= first && address <= last; }
    /// "holding_register:100-109".
    QString text() const;
    /// "40101-40110".
    QString registerNumbers() const;
    bool operator==(const AddressSpan&) const = default;
};

/// Returns whether a word is meant as TABLE:FIRST[-LAST], rightly spelled or not.
bool looksLikeSpan(const QString& word);
Result<AddressSpan> parseSpan(const QString& text);

/// "holding_register:100", and for a bit of it "holding_register:100.3".
QString rawPointName(const ModbusAddress& address);
/// It can be written if its table can. In a table of bits, the type and the order are not used.
Point rawPoint(modbus::Table table, u16 address, DataType type = DataType::UInt16,
               WordOrder order = WordOrder::Abcd);

/// Fills each span with values of one type. A span of one address holds one value, however wide, and a string
/// takes its whole span.
Result<PointMap> rawMap(const std::vector<AddressSpan>& spans, DataType type = DataType::UInt16,
                        WordOrder order = WordOrder::Abcd);

/// Adds points to a map, as read-only. Each replaces those that it overlaps and that are still named by their
/// addresses. One whose addresses a named point has is left out. Returns how many were added.
int addRawPoints(PointMap& map, const std::vector<Point>& points);

/// "uint16", or "float32 CDAB".
QString typeAndOrderText(const ModbusAddress& address);

/// "≥ 0, ≤ 200"; or an empty text for a point that has no limits on writing.
QString writeLimitsText(const Point& point);

/// The refusal of a name that the map lacks. It lists some that it has.
Failure noSuchPoint(const PointMap& map, const QString& name);

}  // namespace puente
