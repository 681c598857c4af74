#pragma once

#include "core/scada/log_layout.h"

namespace puente {

/// A value in a log: a number, or one of the log's words.
struct LogValue {
    double number = 0;
    int word = -1;

    bool operator==(const LogValue&) const = default;
};

struct LogEvent {
    qint64 time = 0;  ///< In milliseconds, by SCADA's clock.
    double number = 0;
    int word = -1;
    int date = 0;  ///< While the log is being read, `time` counts from this date of its calendar.

    LogValue value() const { return {number, word}; }
};

struct LogTag {
    QString name;
    std::vector<LogEvent> changes{};  ///< Its first value, and each that differs from the last, by time.
    bool hasBadValues = false;        ///< SCADA marked them so. They are not among its changes.
};

/// What SCADA recorded, whether it wrote each change or each poll.
struct ScadaLog {
    std::vector<LogTag> tags;
    QStringList words;
    qint64 firstTime = 0;
    qint64 lastTime = 0;
    qint64 rows = 0;
    qint64 skippedRows = 0;  ///< They have no time or no tag.
    LogLayout layout;
    std::vector<QStringList> firstRows;  ///< For a preview: time, tag and value.

    /// Puts each tag's events in order, and keeps only its changes.
    void tidy();
};

/// Reads a CSV or XLSX file, with a row for each event or a column for each tag.
Result<ScadaLog> readScadaLog(const QString& path, const Pattern& pattern, const LogOptions& options);

/// Returns how much was read, from which columns, and what was left out.
Message readingText(const ScadaLog& log);

}  // namespace puente
