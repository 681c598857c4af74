#include "core/scada/shown_values.h"

#include <cmath>

#include "core/model/iec_values.h"
#include "core/model/register_codec.h"

namespace puente {
namespace {

/// A float has 7 digits, and many logs keep 6 of them.
constexpr double kShownError = 2e-5;
/// A log that rounds by more than this share of the largest value proves nothing about the scale.
constexpr double kCoarsestRounding = 0.02;

class ShownValues {
public:
    ShownValues(const Point& point, const std::vector<Injection>& values) : point_(point), values_(values) {
        double largest = 0;
        for (const Injection& each : values) largest = std::max(largest, std::abs(each.read));
        double digit = 1;
        const auto isWhole = [&digit](const Injection& each) {
            return std::abs(std::remainder(each.read, digit)) <= digit * 1e-4;
        };
        while (digit > 1e-9 && !std::ranges::all_of(values, isWhole)) digit /= 10;
        rounding_ = std::min(0.501 * digit, kCoarsestRounding * largest);
    }

    bool fits(const std::function<double(double)>& shownFor) const {
        return std::ranges::all_of(values_, [&](const Injection& each) {
            return std::abs(shownFor(each.injected) - each.read) <=
                   rounding_ + kShownError * std::abs(each.read);
        });
    }

    bool isRight() const {
        // With no scale and no unit, the fraction is as true a reading of a normalized value as its count is.
        const bool mayBeFraction = point_.iec &&
                                   iec::infoOf(typeOf(*point_.iec)).value == iec::ValueKind::Normalized &&
                                   !point_.iec->isEngineering && !point_.isScaled() && point_.unit.isEmpty();
        return fits([](double value) { return value; }) ||
               (mayBeFraction && fits([](double value) { return value / kNormalizedCounts; }));
    }

    ScadaFacts explain() const {
        const auto isWholePart = [](const Injection& each) {
            return each.read == std::round(each.injected) || each.read == std::trunc(each.injected);
        };
        if (std::ranges::all_of(values_, isWholePart)) return {.lacksDecimals = true};
        const ModbusAddress own = point_.modbus.value_or(ModbusAddress{});
        if (const std::optional<ScadaFacts> misread = otherForm(point_, own)) return *misread;
        // A gateway's float is the value itself, whatever the device had.
        if (const std::optional<ScadaFacts> misread = otherForm({}, {.type = DataType::Float32}))
            return *misread;
        return otherScale();
    }

private:
    std::optional<ScadaFacts> otherForm(const Point& point, const ModbusAddress& own) const {
        for (const DataType type : {own.type, DataType::Int16, DataType::UInt16, DataType::Int32,
                                    DataType::UInt32, DataType::Float32}) {
            for (const WordOrder order :
                 {own.order, WordOrder::Abcd, WordOrder::Cdab, WordOrder::Badc, WordOrder::Dcba}) {
                const ModbusAddress other{.type = type, .order = order};
                const auto misread = [&](double value) {
                    const Result<Value> read =
                        encodeNearest(point, own, value).and_then([&](const std::vector<u16>& words) {
                            return decodeValue(point, other, words);
                        });
                    return toNumber(read.value_or(Value())).value_or(NAN);
                };
                if (other.width() != own.width() || !fits(misread)) continue;
                return ScadaFacts{.order = order != own.order ? std::optional(order) : std::nullopt,
                                  .type = type != own.type ? std::optional(type) : std::nullopt};
            }
        }
        return std::nullopt;
    }

    /// The roundest figures that fit are the likeliest.
    ScadaFacts otherScale() const {
        const Injection& one = values_.front();
        const Injection& other = values_.back();
        const auto rounded = [](double value, int digits) {
            return QString::number(value, 'g', digits).toDouble();
        };
        for (int digits = 1; digits <= 6; ++digits) {
            const double factor = rounded(other.read / other.injected, digits);
            if (factor != 0 && fits([factor](double value) { return value * factor; }))
                return {.factor = factor};
        }
        for (int digits = 1; digits <= 6 && values_.size() > 1; ++digits) {
            const double factor = rounded((other.read - one.read) / (other.injected - one.injected), digits);
            for (int places = 1; places <= 6; ++places) {
                const double offset = rounded(one.read - factor * one.injected, places);
                if (fits([=](double value) { return value * factor + offset; }))
                    return {.factor = factor, .offset = offset};
            }
        }
        return {};
    }

    const Point& point_;
    const std::vector<Injection>& values_;
    double rounding_ = 0;
};

}  // namespace

CheckResult judgeShownValues(const Point& point, const std::vector<Injection>& values) {
    const ShownValues shown(point, values);
    const bool isRight = shown.isRight();
    return {.finding = isRight ? Finding::Pass : Finding::Scaled,
            .injections = values,
            .scada = isRight ? ScadaFacts{} : shown.explain()};
}

}  // namespace puente
