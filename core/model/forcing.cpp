#include "core/model/forcing.h"

#include "core/base/text.h"
#include "core/model/iec_values.h"
#include "core/model/names.h"
#include "core/model/raw_points.h"
#include "core/model/register_codec.h"
#include "core/model/relay_points.h"
#include "firmware/family.h"
#include "firmware/reported_table.h"
#include "firmware/values.h"

namespace puente {
namespace {

std::optional<u16> rowInGateway(const Point& point, const BoardState& gateway) {
    if (!point.iec || (point.hasSource() && !isServedAsMapped(gateway, point))) return std::nullopt;
    const auto row = std::ranges::lower_bound(gateway.table, point.iec->ioa, {}, &config::PointRecord::ioa);
    if (row == gateway.table.end() || row->ioa != point.iec->ioa) return std::nullopt;
    return static_cast<u16>(row - gateway.table.begin());
}

/// Returns the form in which the board holds the point.
ModbusAddress heldFormOf(const Point& point) {
    return point.modbus.value_or(ModbusAddress{.type = point.isBit() ? DataType::Bool : DataType::UInt16});
}

Failure outOfReach(const Point& point) {
    return badInput(fill(Text::tr("The gateway cannot send that value for %1: it is out of its range, or "
                                  "means \"no value\"."),
                         point.name));
}

Result<ForcedValue> valueOfWords(const Point& point, const BoardState& board, u16 index,
                                 const std::vector<u16>& words) {
    const Result<Value> value = decodeValue(point, heldFormOf(point), words);
    if (!value) return badInput(fill("%1: %2.", point.name, value.error().message));
    if (!board.isGateway()) return ForcedValue{index, words.front(), *value};
    const config::ConvertedPoint& record = board.table[index];
    firmware::Words held{};
    std::ranges::copy(words, held.begin());
    const firmware::PointTable::Cell cell = firmware::cellOf(record, held);
    const iec::TypedObject sent{record.type, firmware::objectOf(record, cell)};
    const Result<Value> shown = valueIn(point, sent);
    if (sent.object.quality != 0 || !shown) return outOfReach(point);
    return ForcedValue{index, cell.value, *shown};
}

ForcedValue valueOfBit(const Point& point, const BoardState& board, u16 index, bool isOn) {
    // A gateway inverts before it holds a value. Any other board leaves that to whoever reads it.
    const bool isHeldOn = isOn != (point.isInverted && (!board.isGateway() || !point.hasSource()));
    const bool isDouble =
        board.isGateway() && iec::infoOf(board.table[index].type).value == iec::ValueKind::Double;
    return {index, (isHeldOn ? 1U : 0U) + (isDouble ? 1U : 0U), isOn};
}

}  // namespace

std::optional<u16> tableIndexOf(const Point& point, const BoardState& board) {
    if (board.profile == nullptr) return std::nullopt;
    if (board.isGateway()) return rowInGateway(point, board);
    const std::optional<modbus::Range> place = point.modbus ? point.modbus->range() : placeOf(point);
    if (!place) return std::nullopt;
    // A 2001 card holds its values where the later card does.
    const firmware::FamilyDescriptor& family =
        firmware::descriptorOf(point.direct ? config::Family::DpuModbus : board.profile->family);
    const firmware::PointRun run =
        std::array{family.coils, family.discreteInputs, family.holdingRegisters, family.inputRegisters}.at(
            static_cast<std::size_t>(place->table) - 1);
    const int offset = place->address - firstAddressOf(board);
    if (offset < 0 || offset >= run.end - run.first) return std::nullopt;
    return static_cast<u16>(run.first + offset);
}

Result<void> checkCanForce(const BoardState& board) {
    if (board.identity.canForce) return {};
    return refused(board.profile != nullptr && board.firmware == Firmware::Puente
                       ? Text::tr("This board's firmware is older, and cannot force a point.")
                       : Text::tr("Only a board with Puente firmware can force a point. On this board, "
                                  "change the contact by hand or inject the value."));
}

Result<void> checkCanForce(const PointMap& map, const BoardState& board) {
    PUENTE_TRY(checkCanForce(board));
    if (isShifted(map, board))
        return refused(Text::tr("Nothing was sent: the map was made for another register base."));
    return {};
}

QStringList forcedNames(const PointMap& map, const BoardState& board, const config::ForceStatus& status) {
    QStringList names;
    if (isShifted(map, board)) return names;
    for (const Point& point : map.points) {
        const std::optional<u16> index = tableIndexOf(point, board);
        if (index && status.points[*index]) names << point.name;
    }
    return names;
}

Result<u16> forceableIndexOf(const Point& point, const BoardState& board) {
    PUENTE_TRY(checkCanForce(board));
    const std::optional<u16> index = tableIndexOf(point, board);
    const ModbusAddress form = heldFormOf(point);
    const bool isWhole = board.isGateway() ? point.hasSource() : form.width() == 1 && !form.bit;
    if (point.isReadable() && (!index || !isWhole))
        return badInput(
            fill(Text::tr("%1 cannot be forced: the board does not hold it as the map has it."), point.name));
    if (!index || !point.isReadable() ||
        !firmware::canBeForced(board.profile->family, *index,
                               board.isGateway() ? board.table[*index].type : iec::TypeId{}))
        return badInput(fill(
            Text::tr(
                "%1 cannot be forced: only states and measurements can, and no output, setting or counter."),
            point.name));
    return *index;
}

Result<ForcedValue> forcedValueOf(const Point& point, const BoardState& board, const QString& typed) {
    const Result<u16> index = forceableIndexOf(point, board);
    PUENTE_TRY(index);
    QString text = typed.trimmed();
    for (const auto& [number, state] : point.states) {
        if (state.compare(text, Qt::CaseInsensitive) == 0) text = asText(number);
    }
    if (const std::optional<bool> isOn = parseBit(text); isOn && point.isBit())
        return valueOfBit(point, board, *index, *isOn);
    Point unruled = point;
    unruled.writeRule = {};
    const ModbusAddress form = point.isBit() ? ModbusAddress{.type = DataType::Bool} : heldFormOf(point);
    bool isNumber = false;
    const double number = withDecimalPoint(text).toDouble(&isNumber);
    return (form.isModulo10000 && isNumber ? encodeNearest(point, form, number)
                                           : encodeValue(unruled, form, text))
        .and_then([&](const std::vector<u16>& words) { return valueOfWords(point, board, *index, words); });
}

Result<ForcedValue> forcedValueNear(const Point& point, const BoardState& board, const Value& value) {
    const Result<u16> index = forceableIndexOf(point, board);
    PUENTE_TRY(index);
    if (point.isBit()) return valueOfBit(point, board, *index, toNumber(value).value_or(0) != 0);
    return encodeNearest(point, heldFormOf(point), value).and_then([&](const std::vector<u16>& words) {
        return valueOfWords(point, board, *index, words);
    });
}

ForceRequest releaseRequest() {
    return {config::ForceAction::Release, Text::tr("Release all forced points")};
}

Result<ForceRequest> forceRequest(const PointMap& map, const BoardState& board, const Assignments& values,
                                  Duration lasts) {
    PUENTE_TRY(checkCanForce(map, board));
    if (lasts <= Duration() || lasts > config::kLongestForce)
        return badInput(Text::tr("A force lasts one hour at most."));
    ForceRequest request{.action = config::ForceAction::Force, .time = lasts};
    QStringList parts;
    for (const auto& [name, typed] : values) {
        const std::optional<std::size_t> place = map.indexOf(name);
        if (!place) return noSuchPoint(map, name);
        const Result<ForcedValue> forced = forcedValueOf(map.points[*place], board, typed);
        PUENTE_TRY(forced);
        request.entries.push_back({.index = forced->index, .high = forced->cell});
        parts << fill("%1 = %2", name, forcedValueText(map.points[*place], forced->value));
    }
    request.summary = fill(Text::tr("Force %1 for %2"), parts.join(", "), lengthText(lasts));
    return request;
}

QString forcedValueText(const Point& point, const Value& value) {
    const bool* isOn = std::get_if<bool>(&value);
    if (isOn == nullptr || !stateText(point, value).isEmpty()) return pointValueText(point, value);
    return *isOn ? Text::tr("On") : Text::tr("Off");
}

QString lengthText(Duration length) {
    const qint64 seconds = std::chrono::ceil<std::chrono::seconds>(length).count();
    if (seconds < 60) return fill("%1 s", seconds);
    return seconds % 60 == 0 ? fill("%1 min", seconds / 60) : fill("%1 min %2 s", seconds / 60, seconds % 60);
}

Message forceWarningText() {
    return Text::tr(
        "The control centre will see alarms and values that are not real, and will not see the real ones. "
        "Tell "
        "them first, and leave out any point on which SCADA acts by itself.");
}

}  // namespace puente
