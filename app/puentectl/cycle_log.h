#pragma once

#include <QFile>

#include "core/devices/snapshot.h"

namespace puente::cli {

/// One row for each cycle, which is on the disk as soon as it is added. A value that is not good is an empty
/// cell.
class CycleLog {
public:
    /// A path of "-" is standard output.
    Result<void> open(const QString& path);
    /// The columns are those of the first snapshot whose points are `areKnown`. Rows before it wait. A file
    /// that has other columns already is refused, and one that has the same is added to.
    Result<void> add(const QDateTime& time, const Snapshot& snapshot, bool areKnown);
    /// Writes the rows that are still waiting.
    Result<void> finish(const Snapshot& last) { return names_ ? Result<void>{} : start(last); }

private:
    Result<void> start(const Snapshot& snapshot);
    Result<void> write(const QByteArray& bytes);

    QFile file_;
    std::optional<QStringList> names_;
    std::vector<qint64> waiting_;  ///< Times, in milliseconds.
};

}  // namespace puente::cli
