#pragma once

#include <QStringList>

namespace puente {

/// Starts a file, so that a spreadsheet takes it for UTF-8.
inline constexpr const char* kCsvMark = "\xEF\xBB\xBF";

/// A user's text, with an apostrophe before it if a spreadsheet would take it for a formula.
QString csvText(const QString& text);
/// With quotes where they are needed, and CR LF.
QByteArray csvLine(const QStringList& cells, QChar separator = u',');

}  // namespace puente
