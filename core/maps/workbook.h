#pragma once

#include "core/maps/sheet.h"

namespace puente {

/// Refuses one that unzips to more than kMaxFileSize. A formula gives the result that was saved with it.
Result<std::vector<Sheet>> readWorkbook(const QByteArray& bytes);

/// The first row is the headings. No cell becomes a formula.
Result<QByteArray> workbookOf(const Sheet& sheet);

}  // namespace puente
