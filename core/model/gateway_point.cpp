#include "core/model/gateway_point.h"

#include <bit>
#include <cmath>

#include "core/base/text.h"
#include "core/model/iec_values.h"
#include "core/model/names.h"
#include "core/model/register_codec.h"
#include "firmware/values.h"

namespace puente {
namespace {

using config::ConvertedPoint;

iec::ValueKind kindOfType(const IecAddress& address) {
    return iec::infoOf(typeOf(address)).value;
}

DataType sourceTypeOf(const config::PointRecord& record) {
    if (modbus::holdsBits(record.table) || record.bit) return DataType::Bool;
    if (record.isFloat) return record.isLong ? DataType::Float64 : DataType::Float32;
    if (record.isLong) return record.isUnsigned ? DataType::UInt64 : DataType::Int64;
    if (record.isWide) return record.isUnsigned ? DataType::UInt32 : DataType::Int32;
    return record.isUnsigned ? DataType::UInt16 : DataType::Int16;
}

void takeSource(ConvertedPoint& record, const ModbusAddress& source) {
    record.slave = source.slave.value_or(0);
    record.table = source.table;
    record.address = static_cast<u16>(source.address);
    if (source.bit && *source.bit < 16 * source.width()) {
        // Whatever the width and the order, the bit lies in one register.
        const std::vector<u16> mask = bitMask(source, *source.bit);
        const auto word = std::ranges::find_if(mask, [](u16 each) { return each != 0; });
        record.address = static_cast<u16>(record.address + (word - mask.begin()));
        record.bit = static_cast<u8>(std::countr_zero(*word));
        return;
    }
    const DataType type = source.type;
    record.isUnsigned = type == DataType::UInt16 || type == DataType::UInt32 || type == DataType::UInt64;
    record.isWide = source.width() > 1;
    record.isLong = source.width() == 4;
    record.isFloat = type == DataType::Float32 || type == DataType::Float64;
    record.isModulo10000 = source.isModulo10000;
    record.swapsWords = record.isWide && (source.order == WordOrder::Cdab || source.order == WordOrder::Dcba);
    record.swapsBytes =
        !source.isBit() && (source.order == WordOrder::Badc || source.order == WordOrder::Dcba);
}

/// Returns the raw values that mean "no value" or, for a set point, the only values that it takes.
std::vector<double> listedValuesOf(const Point& point, const IecAddress& served) {
    if (served.isCommand()) return served.isEngineering ? point.writeRule.values : std::vector<double>();
    std::vector<double> values;
    for (const QString& raw : point.noValues) values.push_back(raw.toDouble());
    return values;
}

/// It holds only what changes the sending, so that a map with no such member gives a row of version 1.
config::Conversion conversionOf(const Point& point, const IecAddress& served) {
    config::Conversion conversion;
    const iec::ValueKind kind = kindOfType(served);
    if (!served.isCommand() && iec::isAnalog(kind)) conversion.deadband = served.deadband;
    if (served.isEngineering || conversion.deadband) conversion.scale = point.scale;
    if (served.isEngineering) {
        conversion.offset = point.offset;
        if (kind != iec::ValueKind::Float)
            conversion.unit = kind == iec::ValueKind::Normalized ? served.fullScale : served.step;
    }
    if (served.isEngineering && served.isCommand()) {
        conversion.min = point.writeRule.min;
        conversion.max = point.writeRule.max;
    }
    for (const double value : listedValuesOf(point, served)) {
        if (conversion.listedCount < conversion.listed.size())
            conversion.listed.at(conversion.listedCount++) = value;
    }
    return conversion;
}

ConvertedPoint uncheckedRecord(const Point& point, const IecAddress& served) {
    ConvertedPoint record{{.ioa = served.ioa,
                           .type = typeOf(served),
                           .slave = served.healthOf.value_or(0),
                           .bit = {},
                           .threshold = served.threshold,
                           .isCyclic = served.isCyclic,
                           .group = served.group.value_or(0),
                           .isInverted = point.isInverted,
                           .isHealth = served.healthOf.has_value()}};
    if (!point.modbus || record.isHealth) return record;
    takeSource(record, *point.modbus);
    if (point.isBit()) return record;
    record.isEngineering = served.isEngineering;
    record.conversion = conversionOf(point, served);
    return record;
}

bool canServe(const Point& point, const IecAddress& served) {
    const ConvertedPoint record = uncheckedRecord(point, served);
    const bool isOwnType = !point.modbus || point.modbus->bit || sourceTypeOf(record) == point.modbus->type;
    return isOwnType && record.isServable();
}

std::optional<GatewayObstacle> obstacleInTypes(const Point& point, const ModbusAddress& source,
                                               const IecAddress& served) {
    if (canServe(point, served)) return std::nullopt;
    IecAddress plain = served;
    plain.isCyclic = false;
    plain.group.reset();
    if (canServe(point, plain)) {
        return {{served.isCyclic ? "iec/cyclic" : "iec/group",
                 fill(Text::tr("the gateway cannot serve %1 cyclically, or in that group. Clear those"),
                      served.type)}};
    }
    Point fitting = point;
    serveAt(fitting, served.ioa);
    const IecAddress fit = fitting.iec.value_or(IecAddress{});
    const Message cause = fill(Text::tr("the gateway cannot serve %1 from type %2 in table %3."), served.type,
                               nameOf(source.type), nameOf(source.table));
    Message remedy = Text::tr("No IEC type fits: change the point, or clear its IOA");
    if (canServe(point, fit)) {
        remedy =
            fill(canServe(point, {fit.ioa, fit.type}) ? Text::tr("Choose %1")
                                                      : Text::tr("Choose %1, and send the engineering value"),
                 fit.type);
    }
    return {{"iec/type", join({cause, remedy})}};
}

}  // namespace

void serveAt(Point& point, u32 ioa) {
    const bool isCommand = !point.isReadable();
    IecAddress& served = point.iec.emplace(IecAddress{ioa, {}});
    const bool isBit = point.modbus ? point.modbus->isBit() : point.direct && point.isBit();
    if (isBit) {
        served.type = isCommand ? "C_SC_NA_1" : "M_SP_NA_1";
        return;
    }
    const DataType type = point.modbus ? point.modbus->type : DataType::Int16;
    const bool fitsScaled = (!point.modbus || !point.isScaled()) &&
                            (type == DataType::Int16 || (isCommand && type == DataType::UInt16));
    if (isCommand) {
        served.type = fitsScaled ? "C_SE_NB_1" : "C_SE_NC_1";
    } else {
        served.type = fitsScaled ? "M_ME_NB_1" : "M_ME_NC_1";
    }
    served.isEngineering =
        point.modbus && (point.isScaled() || (isCommand && (!fitsScaled || point.writeRule.limitsValues())));
}

std::optional<GatewayObstacle> obstacleToServing(const Point& point) {
    if (!point.iec || !point.hasSource())
        return {
            {"iec/ioa", Text::tr("a gateway needs its Modbus address too. Give it one, or clear its IOA")}};
    const IecAddress& served = *point.iec;
    if (!point.modbus) {
        if (canServe(point, served)) return std::nullopt;
        return {{"iec/type", fill(Text::tr("Choose %1"), QString("M_SP_NA_1"))}};
    }
    if (point.modbus->slave.value_or(1) > modbus::kLastSlave)
        return {{"modbus/slave", Text::tr("an RTU's slave ID must be from 1 to 247")}};
    if (!point.isBit() && listedValuesOf(point, served).size() > config::Conversion::kMostListed) {
        return {
            {served.isCommand() ? "write_rule/values" : "no_value",
             fill(Text::tr("a gateway holds at most %1 of these values"), config::Conversion::kMostListed)}};
    }
    return obstacleInTypes(point, *point.modbus, served);
}

Result<ConvertedPoint> recordOf(const Point& point) {
    if (const std::optional<GatewayObstacle> obstacle = obstacleToServing(point))
        return badInput(fill("%1: %2.", point.name, obstacle->cause));
    return uncheckedRecord(point, point.iec.value_or(IecAddress{}));
}

void takeRecord(Point& point, const ConvertedPoint& record) {
    const config::Conversion& conversion = record.conversion;
    IecAddress& served = point.iec.emplace(
        IecAddress{record.ioa, iecTypeName(record.type), record.threshold, {}, record.isCyclic});
    if (record.group != 0) served.group = record.group;
    point.isInverted = record.isInverted;
    if (served.isCommand() && !point.isWritable()) point.access = Access::Write;
    if (record.isHealth) {
        served.healthOf = record.slave;
        return;
    }
    const auto order = static_cast<WordOrder>((record.swapsWords ? 1 : 0) + (record.swapsBytes ? 2 : 0));
    point.modbus = {record.table, record.address, sourceTypeOf(record), order, record.bit};
    point.modbus->isModulo10000 = record.isModulo10000;
    if (record.slave != 0) point.modbus->slave = record.slave;
    served.isEngineering = record.isEngineering;
    served.deadband = conversion.deadband;
    if (record.isEngineering || conversion.deadband) point.scale = conversion.scale;
    if (record.isEngineering) {
        point.offset = conversion.offset;
        (kindOfType(served) == iec::ValueKind::Normalized ? served.fullScale : served.step) = conversion.unit;
    }
    point.noValues.clear();
    if (!served.isCommand()) {
        for (const double raw : conversion.list()) point.noValues << exactText(raw);
    } else if (record.isEngineering) {
        point.writeRule.min = conversion.min;
        point.writeRule.max = conversion.max;
        point.writeRule.values.assign(conversion.list().begin(), conversion.list().end());
    }
}

QString sendingText(const Point& point) {
    if (!point.iec) return {};
    const IecAddress& served = *point.iec;
    if (served.healthOf)
        return point.isInverted ? Text::tr("ON while it is silent") : Text::tr("ON while it answers");
    if (point.isBit())
        return point.isInverted && point.modbus ? Text::tr("the bit, inverted") : Text::tr("the bit");
    const iec::ValueKind kind = kindOfType(served);
    if (!served.isEngineering && (point.isScaled() || kind != iec::ValueKind::Float)) {
        QString formula = Text::tr("raw");
        if (point.scale != 1) formula += " × " + shownNumber(point.scale);
        if (point.offset != 0)
            formula += (point.offset < 0 ? " - " : " + ") + shownNumber(std::abs(point.offset));
        return (formula + u' ' + point.unit).trimmed();
    }
    if (kind == iec::ValueKind::Normalized)
        return fill("%1 = %2", fixedText(1, 1), valueText(served.fullScale, point.unit));
    if (kind != iec::ValueKind::Float && served.step != 1)
        return fill("1 = %1", valueText(served.step, point.unit));
    return point.unit.isEmpty() ? Text::tr("in its units").text()
                                : fill(Text::tr("the value in %1"), point.unit).text();
}

QString sentValueText(const Point& point, const Value& value) {
    const Result<ConvertedPoint> record = recordOf(point);
    if (!record || !iec::isMonitored(record->type) || value.index() == 0) return {};
    if (const bool* isOn = std::get_if<bool>(&value)) return *isOn ? "ON" : "OFF";
    const Result<std::vector<u16>> registers =
        encodeNearest(point, point.modbus.value_or(ModbusAddress{}), value);
    if (!registers) return {};
    firmware::Words words{};
    std::ranges::copy(*registers, words.begin());
    const iec::TypedObject sent{record->type, firmware::objectOf(*record, firmware::cellOf(*record, words))};
    const bool isFraction = iec::infoOf(sent.type).value == iec::ValueKind::Normalized;
    const QString number =
        isFraction ? fixedText(sent.object.raw / kNormalizedCounts, 5) : valueText(iecRaw(sent), {});
    return (number + u' ' + iecQualityText(sent)).trimmed();
}

}  // namespace puente
