#include "core/checkout/analog_trial.h"

#include <cmath>

#include "core/base/text.h"
#include "core/model/register_codec.h"

namespace puente {
namespace {

constexpr int kMostDigits = 6;

double toDigits(double value, int digits) {
    return QString::number(value, 'g', digits).toDouble();
}

/// The types that the same registers could be, the point's own first.
std::vector<DataType> typesLike(const ModbusAddress& address) {
    std::vector<DataType> types{address.type};
    for (const DataType type : {DataType::Int16, DataType::UInt16, DataType::Int32, DataType::UInt32,
                                DataType::Float32, DataType::Int64, DataType::UInt64, DataType::Float64}) {
        if (type != address.type && ModbusAddress{.type = type}.width() == address.width())
            types.push_back(type);
    }
    return types;
}

/// Through a gateway only the value arrives, so its registers are worked out again.
std::vector<u16> registersOf(const Point& point, const Reading& reading) {
    if (reading.registers) return {reading.registers->begin(), reading.registers->end()};
    return encodeNearest(point, point.modbus.value_or(ModbusAddress{}), reading.value)
        .value_or(std::vector<u16>());
}

}  // namespace

Result<double> parseInjected(const QString& text) {
    bool isNumber = false;
    const double value = withDecimalPoint(text.trimmed()).toDouble(&isNumber);
    if (isNumber && std::isfinite(value)) return value;
    return badInput(fill(Text::tr("\"%1\" is not a number."), text));
}

Result<Tolerance> Tolerance::parse(const QString& text) {
    const bool isPercent = text.trimmed().endsWith(u'%');
    const Result<double> amount = parseInjected(text.trimmed().chopped(isPercent ? 1 : 0));
    if (amount && *amount >= 0 && (!isPercent || *amount < 100)) return Tolerance{*amount, isPercent};
    return badInput(
        Text::tr("Give the tolerance as a share, such as 1 %, or in the point's units, such as 0.5."));
}

Result<void> AnalogTrial::add(double injected, const Snapshot& snapshot) {
    const Reading& reading = snapshot.readings.at(point_);
    if (!reading.isGood() || !toNumber(reading.value))
        return refused(fill(Text::tr("The point cannot be read: %1."), reading.reason));
    samples_.push_back({injected, snapshot.readings});
    return {};
}

std::vector<Injection> AnalogTrial::injections() const {
    const Values read = readAt(point_);
    std::vector<Injection> pairs(read.size());
    for (std::size_t i = 0; i < read.size(); ++i) pairs[i] = {samples_[i].injected, read[i]};
    return pairs;
}

AnalogTrial::Values AnalogTrial::readAt(std::size_t index) const {
    Values values;
    for (const Sample& sample : samples_) {
        const std::optional<double> number = toNumber(sample.readings[index].value);
        if (!number || !sample.readings[index].isGood()) return {};
        values.push_back(*number);
    }
    return values;
}

AnalogTrial::Values AnalogTrial::decodedAs(const Point& point, const ModbusAddress& address) const {
    Values values;
    for (const Sample& sample : samples_) {
        const std::vector<u16> words = registersOf(point, sample.readings[point_]);
        if (words.size() < address.width()) return {};
        const std::optional<double> number =
            toNumber(decodeValue(point, address, std::span(words).first(address.width())).value_or(Value()));
        if (!number) return {};
        values.push_back(*number);
    }
    return values;
}

bool AnalogTrial::fits(const Values& values, double limit) const {
    return std::ranges::equal(values, samples_, [limit](double value, const Sample& sample) {
        return std::abs(value - sample.injected) <= limit + 1e-12 * std::abs(sample.injected);
    });
}

std::optional<Suggestion> AnalogTrial::otherLayout(const Point& point, double limit) const {
    if (!point.modbus) return std::nullopt;
    const ModbusAddress own = *point.modbus;
    ModbusAddress address = own;
    for (const DataType type : typesLike(own)) {
        for (const WordOrder order :
             {own.order, WordOrder::Abcd, WordOrder::Cdab, WordOrder::Badc, WordOrder::Dcba}) {
            address.type = type;
            address.order = order;
            if (!fits(decodedAs(point, address), limit)) continue;
            Suggestion suggestion;
            if (order != own.order) suggestion.order = order;
            if (type != own.type) suggestion.type = type;
            return suggestion;
        }
    }
    return std::nullopt;
}

Suggestion AnalogTrial::otherScale(const Point& point, double limit) const {
    Values raw = readAt(point_);
    for (double& value : raw) value = (value - point.offset) / point.scale;
    const auto fitsWith = [&](double scale, double offset) {
        Values values = raw;
        for (double& value : values) value = value * scale + offset;
        return scale != 0 && fits(values, limit);
    };
    // Least squares: through the map's own offset, and then with any. The roundest that fits is the
    // likeliest.
    const auto count = static_cast<double>(raw.size());
    double x = 0;
    double y = 0;
    double xx = 0;
    double xy = 0;
    for (std::size_t i = 0; i < raw.size(); ++i) {
        x += raw[i];
        y += samples_[i].injected;
        xx += raw[i] * raw[i];
        xy += raw[i] * samples_[i].injected;
    }
    for (int digits = 1; digits <= kMostDigits && xx > 0; ++digits) {
        const double scale = toDigits((xy - point.offset * x) / xx, digits);
        if (fitsWith(scale, point.offset)) return {.scale = scale};
    }
    // A line goes through any two values, so it takes three to show anything.
    const double spread = count * xx - x * x;
    for (int digits = 1; digits <= kMostDigits && raw.size() > 2 && spread > 0; ++digits) {
        const double scale = toDigits((count * xy - x * y) / spread, digits);
        const double offset = toDigits((y - scale * x) / count, digits);
        if (fitsWith(scale, offset)) return {.scale = scale, .offset = offset};
    }
    return {};
}

Result<CheckResult> AnalogTrial::judge(const PointMap& map, const Tolerance& tolerance) const {
    double largest = 0;
    for (const Sample& sample : samples_) largest = std::max(largest, std::abs(sample.injected));
    const double limit = tolerance.isPercent ? largest * tolerance.amount / 100 : tolerance.amount;
    if (largest <= limit)
        return badInput(Text::tr(
            "Inject a value that is further from zero than the tolerance: a dead input reads zero too."));

    const Point& point = map.points[point_];
    CheckResult result{.point = point.name, .injections = injections(), .tolerance = limit};
    if (fits(readAt(point_), limit)) return result;
    result.finding = Finding::OutOfTolerance;
    if (const std::optional<Suggestion> layout = otherLayout(point, limit)) {
        result.suggestion = *layout;
        return result;
    }
    // One value can be another point's by chance: it has to have followed a change.
    const auto isElsewhere = [&](const Sample& each) {
        return std::abs(each.injected - samples_[0].injected) > 2 * limit;
    };
    for (std::size_t i = 0; i < map.points.size() && std::ranges::any_of(samples_, isElsewhere); ++i) {
        if (!map.points[i].isBit() && fits(readAt(i), limit)) result.others << map.points[i].name;
    }
    result.suggestion = otherScale(point, limit);
    if (!result.others.isEmpty() && result.suggestion == Suggestion{}) result.finding = Finding::Crossed;
    if (result.finding != Finding::Crossed) result.others.clear();
    return result;
}

}  // namespace puente
