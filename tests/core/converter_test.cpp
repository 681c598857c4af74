// The tool with a gateway's newer services: its devices, large tables and balanced links.
#include <random>

#include "core/devices/gateway_client.h"
#include "core/iec/detect.h"
#include "core/iec/session.h"
#include "core/maps/assign.h"
#include "core/masters/slave.h"
#include "core/plans/station.h"
#include "tests/core/meter_map.h"
#include "tests/firmware/converter_rig.h"
#include "tests/support/bench_line.h"

namespace puente::test {
namespace {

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
