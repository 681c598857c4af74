#include "core/maps/sheet.h"

#include "core/base/text.h"

namespace puente {

const Cell& SheetRow::at(int column) const {
    static const Cell kEmpty;
    return column >= 0 && column < std::ssize(cells) ? cells[static_cast<std::size_t>(column)] : kEmpty;
}

bool SheetRow::trim() {
    while (!cells.empty() && cells.back().text.isEmpty() && cells.back().kind != Cell::Kind::Formula)
        cells.pop_back();
    return !cells.empty();
}

QString columnLetters(int column) {
    QString letters;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26)
        letters.prepend(QChar(u'A' + (rest - 1) % 26));
    return letters;
}

Failure tooManyCells() {
    return badInput(
        fill(Text::tr("it is beyond the limits of %1 columns and %2 cells."), kMostColumns, kMostCells));
}

}  // namespace puente
