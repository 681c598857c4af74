#pragma once

#include "core/maps/cells.h"

/// What the editor does to many points at once. After a failure, the points must be thrown away.
namespace puente {

using Rows = std::vector<std::size_t>;

/// As typed or pasted in the editor, whose own numbers have a decimal point. A point keeps its only address.
Result<void> setTypedCell(Point& point, Column column, const QString& text);

/// One that follows `previous`: at the next address, and with the next free name.
Point pointAfter(const std::vector<Point>& points, const Point* previous);

/// Goes on from the first row. A number, or the number in a text, steps as the first two rows do if
/// `stepsAsBegun`; otherwise an address steps by each point's width, an IOA and a text by one, and anything
/// else is copied.
Result<void> fillSeries(std::vector<Point>& points, const Rows& rows, Column column, bool stepsAsBegun);

/// Moves the Modbus addresses, or the IOAs.
Result<void> shiftAddresses(std::vector<Point>& points, const Rows& rows, int distance, bool isIoa);

/// Puts cells from a spreadsheet in `rows` and `columns`, and adds points when the rows run out. One cell
/// goes in each of the first `selected` rows. The error lists every cell that is wrong.
Result<void> pasteCells(std::vector<Point>& points, Rows rows, std::size_t selected,
                        const std::vector<Column>& columns, const QString& text);

}  // namespace puente
