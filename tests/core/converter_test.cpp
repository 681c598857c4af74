// The tool with a gateway's newer services: its devices, large tables and balanced links.
#include <random>

#include "core/devices/gateway_client.h"
#include "core/iec/detect.h"
#include "core/iec/session.h"
#include "core/maps/assign.h"
#include "core/masters/slave.h"
#include "core/plans/station.h"
#include "tests/firmware/converter_rig.h"
#include "tests/support/bench_line.h"

namespace puente::test {
namespace {

PointMap meterMap() {
    return mapOfPoints(R"(
        {"name": "IA", "unit": "A", "scale": 0.01, "modbus": {"table": "input_register", "address": 0, "type": "uint16"}},
        {"name": "T", "modbus": {"table": "input_register", "address": 1, "type": "int16"}},
        {"name": "E", "unit": "kWh", "modbus": {"table": "input_register", "address": 2, "type": "uint32"}},
        {"name": "Model", "modbus": {"table": "input_register", "address": 8, "type": "string", "length": 4}},
        {"name": "Q1", "access": "read_write", "modbus": {"table": "coil", "address": 0}})",
                       1);
}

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

TEST(Assign, AScaleThatIsGivenAfterServingReachesTheValueAndItsSetPoint) {
    PointMap device = mapOfPoints(R"({"name": "Limit", "unit": "A", "access": "read_write",
                                      "modbus": {"table": "holding_register", "address": 0, "type": "int16"}})");
    const PointMap before = must(assignIecAddresses(withDevice({}, 1, device, "M1", 7), {1, true})).map;
    device.points[0].scale = 20;
    EXPECT_EQ(pointsServedOtherwise(before, device, 7), QStringList{"Limit"});
    const PointMap after = withDevice(before, 1, device, "M1", 7);
    EXPECT_TRUE(pointsServedOtherwise(after, device, 7).isEmpty());
    EXPECT_THAT(rowsOf(after), AllOf(HasSubstr("Limit|1|M_ME_NC_1|the value in A"),
                                     HasSubstr("Limit_SET|1001|C_SE_NC_1|the value in A")));
    EXPECT_EQ(after.points.at(1).scale, 20);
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

TEST(GatewayTable2, ALargeOneIsLoadedAndReadBackWhole) {
    QByteArrayList points;
    for (int i = 1; i <= 1024; ++i)
        points << servedPoint(i, "M_ME_NC_1", i, "uint16",
                              QByteArray(R"("offset": 1, "scale": )" + QByteArray::number(i)).constData(),
                              R"("send": "engineering", "deadband": 0.5)");
    const PointMap map = mapOfPoints(points.join(','));
    BenchLine line;
    line.add("iec101-gateway");
    must(line.configure(1, {{}, map}));
    const BoardState board = line.read(1);
    EXPECT_GT(board.identity.imageSize, 2 * config::kImageWindow.count);
    EXPECT_TRUE(servesExactly(board, map));
}

TEST(GatewayDiagnostics, ADeviceIsReadThroughTheGatewayAndItsSilenceIsTold) {
    BenchLine line;
    line.add({must(findProfile("iec101-gateway")),
              Firmware::Puente,
              {{}, must(assignIecAddresses(meterMap(), {})).map}});
    line.set("IA", "41.23");
    EXPECT_TRUE(must(readDevices(line.bus(), 1)).at(0).isAnswering);
    {
        const ThroughGateway through(line.bus().route, 1);
        EXPECT_EQ(must(Slave(line.bus(), 1).read({modbus::Table::InputRegister, 0, 1})).values()[0], 4123);

        EXPECT_THAT(
            errorOf(Slave(line.bus(), 1).write(modbus::Function::WriteCoil, 0, std::array<u16, 1>{1})),
            HasSubstr("only Modbus reads"));
    }
    EXPECT_EQ(lastErrorText(must(readDevices(line.bus(), 1)).at(0)).text(), "");
    line.set("RTU_SILENT", "1", 6s);
    const config::DeviceStatus device = must(readDevices(line.bus(), 1)).at(0);
    EXPECT_TRUE(isSilent(device));
    EXPECT_THAT(lastErrorText(device).text().toStdString(), HasSubstr("no answer. Check its cable"));
    const ThroughGateway through(line.bus().route, 1);
    EXPECT_THAT(errorOf(Slave(line.bus(), 1).read({modbus::Table::InputRegister, 0, 1})),
                HasSubstr("slave 1: no answer"));
}

class Balanced : public testing::Test {
protected:
    void start(const iec::Station& station) {
        line.add({must(findProfile("iec101-gateway")),
                  Firmware::Puente,
                  {stationKeys(station, IecFraming::Ft12), map}});
    }

    PointMap map = must(assignIecAddresses(meterMap(), {1, true})).map;
    BenchLine line;
};

TEST_F(Balanced, AnUnbalancedMasterIsToldAndDetectFindsTheMode) {
    const iec::Station station{{2, 2, 2, 3}, 3, 7, true};
    start(station);
    EXPECT_THAT(errorOf(IecSession({station.sizes, 3, 7}).refresh(line.bus())),
                HasSubstr("is a balanced outstation"));
    EXPECT_EQ(stationText(must(detectStation(line.bus())), {}), stationText(station, {}));
}

TEST_F(Balanced, ALinkWithNoAddressIsFoundAndCarriesACommand) {
    start({{0}, 1, 7, true});
    IecSession session(must(detectStation(line.bus())));
    EXPECT_EQ(session.station().sizes.linkAddress, 0);
    const IecRequest command =
        must(pointRequest(IecUse::Command, must(findIecPoint(map, "Q1_SET", IecUse::Command)), "on"));
    EXPECT_EQ(session.ask(line.bus(), command).stage, IecStage::Terminated);
    EXPECT_FALSE(line.bus().diagnosis.hasOtherMaster());
}

TEST_F(Balanced, AMasterMayAnswerWithItsOwnAddressButMustAskWithOurs) {
    start({{}, 1, 1, true});
    EXPECT_THAT(line.ask(fromHex("10 C9 01 CA 16")), HasSubstr("10 0B 01 0C 16"));
    EXPECT_THAT(line.ask(fromHex("10 8B 02 8D 16")), HasSubstr("10 40 01 41 16"));
    EXPECT_THAT(line.ask(fromHex("10 C9 02 CB 16")), testing::Not(HasSubstr("10 0B")));
}

TEST_F(Balanced, OnALossyLineEachEventComesOnceAndInOrder) {
    const iec::Station station{{}, 1, 1, true};
    start(station);
    line.set("IA", "0");
    line.set("T", "0");
    IecSession session(station);
    must(session.refresh(line.bus()));
    for (const Instant end = line.bus().link.now() + 10s; line.bus().link.now() < end;)
        must(session.collect(line.bus()));
    std::vector<i32> heard;
    session.listen([&](const IecMessage& message) {
        if (message.header.cause == iec::Cause::Spontaneous && message.object.ioa == 1002)
            heard.push_back(message.object.raw);
    });
    std::mt19937 random(4);
    int sinceLoss = 0;
    line.onRequest = line.onReply = [&](QByteArray& frame) {
        if (++sinceLoss < 4 || random() % 4 != 0) return;
        frame.clear();
        sinceLoss = 0;
    };
    std::vector<i32> expected;
    for (int value = 1; value <= 40; ++value) {
        line.set("T", QString::number(expected.emplace_back(value)), {});
        for (const Instant end = line.bus().link.now() + 4s; line.bus().link.now() < end;)
            must(session.collect(line.bus()));
    }
    EXPECT_EQ(heard, expected);
}

}  // namespace
}  // namespace puente::test
