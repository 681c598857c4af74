#include "core/trends/sampler.h"

#include <cmath>

namespace puente {
namespace {

/// Between two samples, beyond what the cycle explains. The line was busy, or the computer slept.
constexpr double kLongestSilence = 5;
constexpr double kTick = 0.001;

double sampledValue(const Reading& reading) {
    return reading.isGood() ? toNumber(reading.value).value_or(NAN) : NAN;
}

}  // namespace

std::vector<Sampler::Taken> Sampler::take(const Snapshot& snapshot, double clock, Trend& trend) {
    shift_ = std::max(shift_, last_ - clock);
    const double time = std::round((clock + shift_) / kTick) * kTick;
    const double silence = kLongestSilence + 2 * std::chrono::duration<double>(snapshot.cycleTime).count();
    last_ = time;

    std::vector<Taken> taken;
    for (std::size_t place = 0; place < trend.series.size(); ++place) {
        Series& series = trend.series[place];
        const auto add = [&](double at, double value) {
            if (std::isnan(value) && (series.samples.empty() || std::isnan(series.samples.back().value)))
                return;
            series.append({at, value});
            taken.emplace_back(place, series.samples.back());
        };
        if (!series.samples.empty() && time - series.samples.back().time > silence)
            add(series.samples.back().time + kTick, NAN);

        const std::optional<std::size_t> index = snapshot.map->indexOf(series.name);
        if (!index || snapshot.map->points[*index].unit != series.unit) {
            add(time, NAN);
            continue;
        }
        const Series present = Series::of(snapshot.map->points[*index]);
        series.high = present.high;
        series.low = present.low;
        for (const auto& [point, reading, tag] : snapshot.events.passed) {
            if (point == *index) add(time, sampledValue(reading));
        }
        add(time, sampledValue(snapshot.readings[*index]));
    }
    return taken;
}

}  // namespace puente
