#pragma once

#include "core/base/result.h"
#include "core/maps/columns.h"

/// A point's fields as the cells of a row. The editor, the lists and the comparison all go through these.
namespace puente {

/// Empty for a part that the point does not have.
QString cellOf(const Point& point, Column column);

/// An empty text gives the field its default; in Address, Ioa or Function, it takes that address away.
/// Address is a wire address, unless its notation says otherwise. A failure leaves the point as it was.
Result<void> setCell(Point& point, Column column, const QString& text, QChar decimal = {});

/// The words that a field takes, if it takes only some.
QStringList choicesFor(Column column);

}  // namespace puente
