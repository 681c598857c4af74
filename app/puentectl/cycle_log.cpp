#include "app/puentectl/cycle_log.h"

#include "app/puentectl/console.h"
#include "core/base/text.h"
#include "core/base/time_text.h"
#include "core/files/csv_writer.h"

namespace puente::cli {

Result<void> CycleLog::open(const QString& path) {
    if (path == u"-") return {};
    file_.setFileName(path);
    return file_.open(QIODevice::ReadWrite | QIODevice::Unbuffered) ? Result<void>{} : write({});
}

Result<void> CycleLog::write(const QByteArray& bytes) {
    if (file_.fileName().isEmpty()) {
        printPiece(QString::fromUtf8(bytes).remove(u'\r'));
        return {};
    }
    if (file_.isOpen() && file_.write(bytes) == bytes.size()) return {};
    return badInput(
        fill(Text::tr("The log cannot be written to %1: %2."), file_.fileName(), file_.errorString()));
}

Result<void> CycleLog::start(const Snapshot& snapshot) {
    QStringList& names = names_.emplace();
    QStringList cells{"time"};
    for (const Point& point : snapshot.map->points) {
        if (point.isReadable()) cells << csvText(names.emplace_back(point.name));
    }
    const QByteArray heading = csvLine(cells);
    if (!file_.isOpen() || file_.isSequential() || file_.size() == 0) {
        // A spreadsheet needs the mark only for letters beyond ASCII, and it would trouble a script.
        const bool isAscii =
            std::ranges::all_of(heading, [](char byte) { return static_cast<u8>(byte) < 128; });
        PUENTE_TRY(write(isAscii || !file_.isOpen() ? heading : kCsvMark + heading));
    } else if (!file_.read(heading.size() + 3).replace(kCsvMark, "").startsWith(heading)) {
        return badInput(
            fill(Text::tr("%1 already exists, and has other columns. Name another file."), file_.fileName()));
    } else if (file_.seek(file_.size() - 1) && file_.read(1) != "\n") {
        PUENTE_TRY(write("\r\n"));
    }
    for (const qint64 time : std::exchange(waiting_, {})) {
        PUENTE_TRY(write(csvLine(QStringList{isoTimeText(QDateTime::fromMSecsSinceEpoch(time))} +
                                 QStringList(names.size(), {}))));
    }
    return {};
}

Result<void> CycleLog::add(const QDateTime& time, const Snapshot& snapshot, bool areKnown) {
    if (!names_ && !areKnown) {
        waiting_.push_back(time.toMSecsSinceEpoch());
        return {};
    }
    PUENTE_TRY(finish(snapshot));
    QHash<QString, QString> values;
    for (std::size_t i = 0; i < snapshot.readings.size(); ++i) {
        const Reading& reading = snapshot.readings[i];
        const QString text = reading.isGood() ? valueText(reading.value) : QString();
        values[snapshot.map->points[i].name] =
            std::holds_alternative<QString>(reading.value) ? csvText(text) : text;
    }
    QStringList cells{isoTimeText(time)};
    for (const QString& name : names_.value_or(QStringList())) cells << values.value(name);
    return write(csvLine(cells));
}

}  // namespace puente::cli
