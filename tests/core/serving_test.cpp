// Giving a device's points IEC addresses in a gateway's map, and keeping them when the device's map changes.
#include "core/checkout/result.h"
#include "core/devices/capabilities.h"
#include "core/devices/write_points.h"
#include "core/maps/assign.h"
#include "core/maps/served_device.h"
#include "core/model/gateway_point.h"
#include "core/model/raw_points.h"
#include "core/plans/table_changes.h"
#include "tests/core/meter_map.h"
#include "tests/support/bench_line.h"

namespace puente::test {
namespace {

std::string rowsOf(const PointMap& map) {
    QStringList lines;
    for (const QStringList& row : servedRows(map)) lines << row.join('|');
    return lines.mid(1).join('\n').toStdString();
}

TEST(Assign, GivesFittingTypesInBlocksAndSaysWhatItLeavesOut) {
    const Assigned plain = must(assignIecAddresses(meterMap(), {}));
    EXPECT_EQ(rowsOf(plain.map),
              "Q1|1|M_SP_NA_1|the bit\nIA|1001|M_ME_NC_1|the value in "
              "A\nT|1002|M_ME_NB_1|raw\nE|2001|M_IT_NA_1|the value in kWh");
    EXPECT_THAT(join(plain.notes).text().toStdString(),
                AllOf(HasSubstr("Model: left out"), HasSubstr("Q1: can be written too")));
    EXPECT_EQ(sentValueText(plain.map.points.at(0), 41.23), "41.23");
    const Assigned full = must(assignIecAddresses(plain.map, {1, true, true}));
    EXPECT_THAT(rowsOf(full.map),
                AllOf(HasSubstr("Q1|1|"), HasSubstr("DEVICE_OK|2|M_SP_NA_1|ON while it answers"),
                      HasSubstr("|C_SC_NA_1|")));
    EXPECT_EQ(must(assignIecAddresses(full.map, {1, true, true})).count, 0U);
}

TEST(Assign, ASecondDeviceGetsItsOwnNamesAndAFirstKeepsItsIoas) {
    const auto serve = [](const PointMap& gateway, const char* name, u8 slave) {
        return must(assignIecAddresses(withDevice(gateway, 1, meterMap(), name, slave), {})).map;
    };
    const PointMap both = serve(serve({}, "M1", 1), "M2", 2);
    EXPECT_THAT(rowsOf(both), AllOf(HasSubstr("\nIA|1001|"), HasSubstr("M2_IA|1003|")));
    EXPECT_EQ(rowsOf(serve(both, "M2", 2)), rowsOf(both));
    EXPECT_EQ(must(tableFromMap(both)).size(), 8U);
}

TEST(Assign, ADeviceThatWasLoadedWithNoSlaveKeepsItsIoasAndItsCommands) {
    const PointMap loaded = must(assignIecAddresses(meterMap(), {500, true})).map;
    EXPECT_EQ(rowsOf(must(assignIecAddresses(withDevice(loaded, 1, meterMap(), "M1", 1), {})).map),
              rowsOf(loaded));
}

/// A device that is served as slave 7, from IOA 500, and whose map is then corrected.
class ServedDevice : public testing::Test {
protected:
    void swapAddresses(std::size_t one, std::size_t other) {
        std::swap(device.points.at(one).modbus, device.points.at(other).modbus);
    }

    u16 addressOf(const char* name) const { return must(recordOf(served(name))).address; }
    ServedDifferences differences() const { return compareWithGateway(gateway, device, "M1", 7); }
    const Point& served(const char* name) const {
        return gateway.points.at(gateway.indexOf(name).value_or(gateway.points.size()));
    }

    void serve(const AssignOptions& options = {}) {
        gateway = must(assignIecAddresses(withDevice(gateway, 1, device, "M1", 7), options)).map;
        EXPECT_THAT(differences().changed + differences().missing, testing::IsEmpty());
        EXPECT_TRUE(tableFromMap(gateway));
    }

    void SetUp() override { serve({500, true}); }

    PointMap device = mapOfPoints(R"(
        {"name": "IA", "modbus": {"table": "input_register", "address": 0, "type": "int16"}},
        {"name": "IB", "modbus": {"table": "input_register", "address": 2, "type": "int16"}},
        {"name": "Limit", "unit": "A", "access": "read_write", "modbus": {"table": "holding_register", "address": 0, "type": "int16"}},
        {"name": "Q1", "access": "read_write", "modbus": {"table": "coil", "address": 0}},
        {"name": "Q2", "access": "read_write", "modbus": {"table": "coil", "address": 1}})");
    PointMap gateway;
};

TEST_F(ServedDevice, AScaleReachesTheValueAndItsSetPoint) {
    device.points[2].scale = 20;
    EXPECT_EQ(differences().changed, QStringList{"Limit"});
    serve();
    EXPECT_THAT(rowsOf(gateway), AllOf(HasSubstr("Limit|1502|M_ME_NC_1|the value in A"),
                                       HasSubstr("Limit_SET|3500|C_SE_NC_1|the value in A")));
    EXPECT_EQ(served("Limit_SET").scale, 20);
}

TEST_F(ServedDevice, CrossedAddressesAreCorrectedUnderTheSameIoasAndCommands) {
    const std::string before = rowsOf(gateway);
    swapAddresses(0, 1);
    swapAddresses(3, 4);
    EXPECT_EQ(differences().changed, (QStringList{"IA", "IB", "Q1", "Q2"}));
    serve();
    EXPECT_EQ(rowsOf(gateway), before);
    EXPECT_EQ(addressOf("IA"), 2);
    EXPECT_EQ(addressOf("Q1_SET"), 1);
    EXPECT_EQ(addressOf("Q2_SET"), 0);
}

TEST_F(ServedDevice, ACorrectedTypeKeepsItsIoaWithAnIecTypeThatHoldsIt) {
    device.points[0].modbus = {modbus::Table::InputRegister, 0, DataType::UInt16};
    device.points[2].modbus = {modbus::Table::HoldingRegister, 0, DataType::Float32, WordOrder::Cdab};
    serve();
    EXPECT_THAT(rowsOf(gateway), AllOf(HasSubstr("IA|1500|M_ME_NC_1"), HasSubstr("Limit|1502|M_ME_NC_1"),
                                       HasSubstr("Limit_SET|3500|C_SE_NC_1")));
    EXPECT_EQ(served("Limit_SET").modbus, served("Limit").modbus);
}

TEST_F(ServedDevice, ALimitOnWritingReachesTheGatewaysTable) {
    device.points[2].writeRule.max = 100;
    EXPECT_EQ(differences().changed, QStringList{"Limit"});
    serve();
    EXPECT_EQ(must(recordOf(served("Limit_SET"))).conversion.max, 100);
}

TEST_F(ServedDevice, APointThatIsMadeReadOnlyLosesItsCommand) {
    device.points[3].access = Access::Read;
    EXPECT_EQ(differences().changed, QStringList{"Q1"});
    serve();
    EXPECT_FALSE(gateway.indexOf("Q1_SET"));
    EXPECT_TRUE(gateway.indexOf("Q2_SET"));
}

TEST_F(ServedDevice, ARenamedPointIsKnownByItsAddressAndANewOneIsMissing) {
    device.points[0].name = "Current";
    device.points.push_back(rawPoint(modbus::Table::InputRegister, 9));
    EXPECT_THAT(differences().changed, testing::IsEmpty());
    EXPECT_EQ(differences().missing, QStringList{"input_register:9"});
    serve();
    EXPECT_THAT(rowsOf(gateway), AllOf(HasSubstr("Current|1500|"), HasSubstr("input_register:9|1503|")));
}

TEST_F(ServedDevice, ASecondLikeDeviceIsKnownByItsLongerNames) {
    gateway = must(assignIecAddresses(withDevice(gateway, 1, device, "M2", 8), {})).map;
    const std::string before = rowsOf(gateway);
    swapAddresses(0, 1);
    gateway = withDevice(gateway, 1, device, "M2", 8);
    EXPECT_EQ(rowsOf(gateway), before);
    EXPECT_EQ(addressOf("M2_IA"), 2);
    EXPECT_EQ(addressOf("IA"), 0);
}

TEST_F(ServedDevice, TheReviewSaysWhatMovesAndWhatGoes) {
    Plan plan;
    plan.before.table = must(tableFromMap(gateway));
    swapAddresses(3, 4);
    device.points[4].access = Access::Read;
    device.points[2].writeRule.max = 200;
    serve();
    plan.after.table = must(tableFromMap(gateway));
    EXPECT_EQ(tableChangeLines(plan, gateway).join('\n').toStdString(),
              "Q1 (500): coil:0 → coil:1\nQ2 (501): coil:1 → coil:0\nQ1_SET (2500): coil:0 → coil:1\n"
              "Limit_SET (3500): — → write limit ≤ 200\nRemoved IOAs: 2501 (C_SC_NA_1 coil:1).");
}

TEST_F(ServedDevice, NoModbusWriteGoesToItsSlaveIdOnTheGatewaysOwnLine) {
    BenchLine line;
    line.add("iec101-gateway");
    const BoardState board = line.read(1);
    EXPECT_THAT(
        errorOf(checkTargets(line.bus(), {1, &board}, must(prepareWrites(gateway, {{"Q1", "on"}})), true)),
        HasSubstr("Send an IEC command"));
    EXPECT_EQ(proofOf(served("Q1"), capabilitiesOf(board)), Proof::Contact);
    EXPECT_EQ(proofOf(served("Q1_SET"), capabilitiesOf(board)), Proof::Output);
}

TEST_F(ServedDevice, OnlyAPointThatNamesItsSourceMustBeLoadedBeforeItIsProved) {
    BenchLine line;
    line.add("iec101-gateway");
    const BoardState board = line.read(1);
    Point command = served("Q1_SET");
    EXPECT_THAT(errorOf(checkIsLoaded(command, &board)), HasSubstr("Load the map"));
    command.modbus.reset();
    EXPECT_TRUE(checkIsLoaded(command, &board));
}

TEST(Assign, ARateIsNoCounterAndASetPointKeepsItsLimits) {
    const PointMap map = must(assignIecAddresses(mapOfPoints(R"(
        {"name": "Fuel", "unit": "L/h", "modbus": {"table": "input_register", "address": 0, "type": "uint32"}},
        {"name": "Load", "access": "write", "write_rule": {"max": 100}, "modbus": {"table": "holding_register", "address": 0}})"),
                                                 {}))
                             .map;
    const GatewayTable table = must(tableFromMap(map));
    EXPECT_EQ(table.at(0).type, iec::TypeId::M_ME_NC_1);
    EXPECT_EQ(table.at(1).conversion.max, 100);
}

}  // namespace
}  // namespace puente::test
