#include "core/report/site_workbook.h"

#include "core/base/text.h"
#include "core/devices/capabilities.h"
#include "core/maps/cells.h"
#include "core/maps/workbook.h"
#include "core/model/board_text.h"
#include "core/model/names.h"
#include "core/site/planned_board.h"
#include "protocols/config/force.h"

namespace puente {
namespace {

/// Headings, each with its cell.
using NamedCells = std::vector<std::pair<QString, Cell>>;

template <typename Number>
Cell numberCell(const std::optional<Number>& number) {
    return number ? Cell{numberText(static_cast<double>(*number)), Cell::Kind::Number} : Cell{};
}

Cell numberCell(double number, bool isShown = true) {
    return numberCell(isShown ? std::optional(number) : std::nullopt);
}

/// A column that has nothing in it is left out.
Sheet sheetOfCells(const QString& name, const std::vector<NamedCells>& rows) {
    Sheet sheet{name, std::vector<SheetRow>(rows.size() + 1)};
    for (std::size_t column = 0; !rows.empty() && column < rows.front().size(); ++column) {
        if (std::ranges::all_of(
                rows, [column](const NamedCells& row) { return row[column].second.text.isEmpty(); }))
            continue;
        sheet.rows.front().cells.push_back({rows.front()[column].first});
        for (std::size_t row = 0; row < rows.size(); ++row)
            sheet.rows[row + 1].cells.push_back(rows[row][column].second);
    }
    if (rows.empty()) sheet.rows.front().cells.push_back({Text::tr("Board")});
    return sheet;
}

NamedCells placeCells(const BoardRecord& board) {
    const SiteBoard found = board.asFound();
    const std::optional<BoardState> state =
        found.isPlanned && found.profile() != nullptr ? plannedBoard(found) : board.state;
    const std::optional<iec::Station> station =
        state && state->servesIec() ? stationOf(state->settings) : found.station();
    const bool isSerial = found.endpoint().value_or(Endpoint{}).carrier.carriesSerialBytes();
    const bool isConfigPort = state && state->isGateway() && !isSerial;
    const iec::Station addresses = station.value_or(iec::Station{});
    return {{Text::tr("Board"), {found.name}},
            {Text::tr("Line"), {found.lineName}},
            {Text::tr("Port"),
             {isConfigPort ? fill(Text::tr("%1, only for configuring it"), found.port).text() : found.port}},
            {Text::tr("Speed"), numberCell(found.line.baud, isSerial)},
            {Text::tr("Format"), {isSerial ? formatName(found.line.character, found.quirks) : QString()}},
            {Text::tr("Slave ID"), numberCell(found.slave, capabilitiesOf(found).hasSlaveId)},
            {Text::tr("Link address"), numberCell(addresses.linkAddress, station && (isSerial || state))},
            {Text::tr("ASDU address"), numberCell(addresses.asduAddress, station.has_value())}};
}

QString statusIn(const std::map<std::size_t, QString>& statuses, std::size_t point) {
    return statuses.contains(point) ? statuses.at(point) : QString();
}

/// Behind a gateway, the Modbus address is that of its device, which SCADA does not see.
NamedCells pointCells(const Point& point, bool isBehindGateway) {
    const ModbusAddress address = point.modbus.value_or(ModbusAddress{});
    const AlarmRule rule = point.alarm.value_or(AlarmRule{});
    const bool hasRegister = point.modbus && !isBehindGateway;
    const auto ofRegister = [&](Column column) {
        return Cell{hasRegister ? cellOf(point, column) : QString()};
    };
    const auto own = [&point](Column column) {
        return std::pair(titleOf(column), Cell{cellOf(point, column)});
    };
    const bool isSentScaled = isBehindGateway && point.iec && point.iec->isEngineering;
    const QString source =
        fill("%1:%2", nameOf(address.table), address.address) +
        (address.slave ? ", " + fill(Text::tr("slave %1"), *address.slave).text() : QString());
    return {
        {Text::tr("Point"), {point.name}},
        own(Column::Description),
        {titleOf(Column::Table), ofRegister(Column::Table)},
        {Text::tr("Register"), {hasRegister ? registerNumber(address.table, address.address) : QString()}},
        {Text::tr("Wire address"), numberCell(address.address, hasRegister)},
        {Text::tr("Point's own slave ID"), numberCell(hasRegister ? address.slave : std::nullopt)},
        {titleOf(Column::Bit), numberCell(hasRegister ? address.bit : std::nullopt)},
        {titleOf(Column::Type), ofRegister(Column::Type)},
        {titleOf(Column::Order),
         address.width() > 1 || address.order != WordOrder::Abcd ? ofRegister(Column::Order) : Cell{}},
        own(Column::Function),
        {"IOA", numberCell(point.iec.value_or(IecAddress{}).ioa, point.iec.has_value())},
        own(Column::IecType),
        {Text::tr("SCADA receives"), {point.isBit() ? QString() : sendingText(point)}},
        {titleOf(Column::Scale), numberCell(point.scale, !point.isBit() && !isSentScaled)},
        {titleOf(Column::Offset), numberCell(point.offset, point.offset != 0 && !isSentScaled)},
        own(Column::Unit),
        own(Column::Access),
        {titleOf(Column::Min), numberCell(point.isWritable() ? point.writeRule.min : std::nullopt)},
        {titleOf(Column::Max), numberCell(point.isWritable() ? point.writeRule.max : std::nullopt)},
        {titleOf(Column::Invert),
         {point.isInverted && !isBehindGateway ? Text::tr("yes").text() : QString()}},
        own(Column::States),
        {Text::tr("Alarm when"), numberCell(rule.when)},
        {titleOf(Column::Low), numberCell(rule.low)},
        {titleOf(Column::High), numberCell(rule.high)},
        {titleOf(Column::Hysteresis), numberCell(rule.hysteresis, rule.hysteresis != 0)},
        own(Column::Terminal),
        {Text::tr("Behind the gateway"), {point.modbus && isBehindGateway ? source : QString()}}};
}

void addPointRows(const BoardRecord& board, std::vector<NamedCells>& rows) {
    const Capabilities can = board.state ? capabilitiesOf(*board.state) : capabilitiesOf(board.entry);
    std::vector<Point> points = board.map.points;
    if (can.canForce && !can.isReadByIec && !can.speaksDialect) {
        Point& forced = points.emplace_back();
        forced.name = "FORCED";
        forced.description = Text::tr("On while any point of the board is forced");
        forced.modbus = {modbus::Table::DiscreteInput, config::kForcedBitAddress, DataType::Bool};
    }
    std::array<std::map<std::size_t, QString>, 2> statuses;
    for (const CheckRow& row : board.checks) statuses[0][row.point] = row.statusText();
    for (const CheckRow& row : board.scadaChecks) statuses[1][row.point] = row.statusText();
    const NamedCells place = placeCells(board);
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (points[i].isReadable() && !can.canWrite(points[i])) points[i].access = Access::Read;
        NamedCells& row = rows.emplace_back(pointCells(points[i], can.hasPointTable));
        row.insert(row.begin(), place.front());
        row.insert(row.begin() + 3, place.begin() + 1, place.end());
        row.emplace_back(testText(CheckTest::Wiring), Cell{statusIn(statuses[0], i)});
        row.emplace_back(testText(CheckTest::Scada), Cell{statusIn(statuses[1], i)});
    }
}

}  // namespace

Result<QByteArray> siteWorkbook(const std::vector<BoardRecord>& boards) {
    std::vector<NamedCells> points;
    std::vector<NamedCells> places;
    for (const BoardRecord& board : boards) {
        if (!board.isMapAssumed() && !board.isServed()) addPointRows(board, points);
        NamedCells& row = places.emplace_back(placeCells(board));
        row.emplace_back(Text::tr("Kind"), Cell{kindText(board.entry)});
        row.emplace_back(Text::tr("Firmware"),
                         Cell{board.state ? identityText(*board.state).text() : QString()});
        row.emplace_back(Text::tr("Settings"), Cell{board.audit.statusText()});
    }
    const std::array sheets{sheetOfCells(Text::tr("Points"), points),
                            sheetOfCells(Text::tr("Boards"), places)};
    return workbookOf(sheets).map_error([](const Error& why) {
        return Error{why.kind, fill(Text::tr("The map was not saved: %1"), why.message)};
    });
}

}  // namespace puente
