#pragma once

class QTableView;

namespace puente::ui {

/// Whether the last column counts like any other, or only takes the room that the others leave.
enum class LastColumn : unsigned char { Shares, TakesRest };

/// Keeps the columns of a table as wide as what they show, whatever the font and the language. A column
/// seldom shrinks until the rows are replaced, so it stands still while values change. Where room is short,
/// the widest columns give way. It ends once the user drags a column. The table must have its model.
void fitColumns(QTableView* table, LastColumn last = LastColumn::Shares);

}  // namespace puente::ui
