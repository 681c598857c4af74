#include "core/trends/recording.h"

#include <cmath>

#include <QDir>

#include "core/base/text.h"
#include "core/files/database.h"
#include "core/files/disk.h"

namespace puente {
namespace {

Database::Format recordingFormat() {
    return {0x50555452,  // "PUTR"
            1,
            {"CREATE TABLE series (id INTEGER PRIMARY KEY, board TEXT, is_virtual INTEGER, name TEXT, title "
             "TEXT, "
             "unit TEXT, is_bit INTEGER, high REAL, low REAL)",
             "CREATE TABLE samples (series INTEGER NOT NULL, time_ms INTEGER NOT NULL, value REAL)"},
            Text::tr("a Puente recording")};
}

QVariant orNull(std::optional<double> value) {
    return value && !std::isnan(*value) ? QVariant(*value) : QVariant();
}

std::optional<double> numberIn(const QVariant& cell) {
    return cell.isNull() ? std::nullopt : std::optional(cell.toDouble());
}

}  // namespace

Recording::Recording() = default;

Recording::~Recording() {
    (void)flush();
}

Result<std::unique_ptr<Recording>> Recording::start(const QString& path, const Trend& trend) {
    PUENTE_TRY(writeFile(path, QByteArray()));
    Result<std::unique_ptr<Database>> opened = Database::open(path, recordingFormat(), true);
    PUENTE_TRY(opened);
    std::vector<Database::Row> rows;
    rows.reserve(trend.series.size());
    for (const Series& each : trend.series) {
        rows.push_back({static_cast<int>(rows.size()), trend.board, trend.isVirtual, each.name, each.title,
                        each.unit, each.isBit, orNull(each.high), orNull(each.low)});
    }
    PUENTE_TRY((*opened)->insert("INSERT INTO series VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)", rows));
    std::unique_ptr<Recording> recording(new Recording);
    recording->database_ = std::move(*opened);
    return recording;
}

void Recording::add(const std::vector<Sampler::Taken>& samples) {
    waiting_.insert(waiting_.end(), samples.begin(), samples.end());
}

Result<void> Recording::flush() {
    constexpr std::size_t kMostAtOnce = 20'000;
    while (!waiting_.empty()) {
        std::vector<Database::Row> rows(std::min(waiting_.size(), kMostAtOnce));
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const auto& [series, sample] = waiting_[i];
            rows[i] = {static_cast<int>(series), std::llround(sample.time * 1000), orNull(sample.value)};
        }
        PUENTE_TRY(database_->insert("INSERT INTO samples VALUES (?, ?, ?)", rows));
        waiting_.erase(waiting_.begin(), waiting_.begin() + std::ssize(rows));
    }
    return {};
}

Result<Trend> loadRecording(const QString& path) {
    const Result<std::unique_ptr<Database>> opened = Database::open(path, recordingFormat(), false);
    PUENTE_TRY(opened);
    Trend trend;
    PUENTE_TRY((*opened)->select(
        "SELECT board, is_virtual, name, title, unit, is_bit, high, low FROM series ORDER BY id", {},
        [&](const Database::Row& row) {
            trend.board = row[0].toString();
            trend.isVirtual = row[1].toBool();
            trend.series.push_back({row[2].toString(), row[3].toString(), row[4].toString(), row[5].toBool(),
                                    numberIn(row[6]), numberIn(row[7])});
        }));
    PUENTE_TRY((*opened)->select("SELECT series, time_ms, value FROM samples ORDER BY rowid", {},
                                 [&](const Database::Row& row) {
                                     if (row[0].toULongLong() >= trend.series.size()) return;
                                     trend.series[row[0].toULongLong()].samples.push_back(
                                         {row[1].toDouble() / 1000, numberIn(row[2]).value_or(NAN)});
                                 }));
    for (Series& series : trend.series) {
        if (!std::ranges::is_sorted(series.samples, {}, &TrendSample::time))
            std::ranges::sort(series.samples, {}, [](const TrendSample& each) {
                return std::pair(each.time, std::isnan(each.value));
            });
    }
    if (!trend.extent())
        return badInput(fill(Text::tr("%1 holds no values."), QDir::toNativeSeparators(path)));
    return trend;
}

}  // namespace puente
