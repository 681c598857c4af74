#include "core/files/csv_writer.h"

#include <QRegularExpression>

namespace puente {

QString csvText(const QString& text) {
    static const QRegularExpression formula(R"(^('*\s*[=+\-@]|[\t\r]))");
    if (text.isEmpty() || text[0].isLetterOrNumber()) return text;
    return text.contains(formula) ? u'\'' + text : text;
}

QByteArray csvLine(const QStringList& cells, QChar separator) {
    static const QRegularExpression special(R"([",;\t\r\n]|^\s|\s$)");
    QStringList quoted;
    for (QString cell : cells)
        quoted << (cell.contains(special) ? u'"' + cell.replace(u'"', "\"\"") + u'"' : cell);
    return quoted.join(separator).toUtf8() + "\r\n";
}

}  // namespace puente
