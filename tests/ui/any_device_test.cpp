#include <QListWidget>
#include <QMessageBox>
#include <QScrollBar>
#include <QTableView>

#include "core/files/disk.h"
#include "core/files/profiles.h"
#include "core/model/raw_points.h"
#include "core/sim/mapped_device.h"
#include "core/sim/simulator.h"
#include "tests/ui/window_case.h"
#include "ui/maps/preview_model.h"
#include "ui/points/editor_model.h"
#include "ui/points/points_model.h"
#include "ui/registers/register_model.h"

namespace puente::test {

/// Devices and lists that other people made.
class AnyDeviceTest : public WindowCase {
    Q_OBJECT

    static std::unique_ptr<Simulator> startMeter() {
        const PointMap map =
            rawMap({{modbus::Table::HoldingRegister, 2999, 3006}}, DataType::Float32, WordOrder::Cdab)
                .value();
        std::unique_ptr<Simulator> meter = Simulator::startMapped({map}, "tcp://127.0.0.1:0").value();
        std::size_t point = 0;
        for (const char* value : {"230.4", "229.8", "12.53", "50.01"}) {
            if (!meter->set(map.points.at(point++).name, value)) throw std::runtime_error(value);
        }
        return meter;
    }

    void connectTo(const QString& port) const {
        user_->click("start.connect");
        user_->type("port", port);
        user_->type("name", "M1");
        user_->click("connect");
    }

    void typeListIntoConnect(const QByteArray& list) const {
        QVERIFY(writeFile(file("list.csv"), list));
        user_->click("start.connect");
        user_->choose("kind", "Another Modbus device");
        user_->type("name", "M1");
        user_->type("mapPath", file("list.csv"));
        user_->click("simulate");
    }

private Q_SLOTS:
    void anUnknownMeterIsFoundExploredMappedAndWatched() {
        const std::unique_ptr<Simulator> meter = startMeter();
        AS_USER(user_->click("start.find"); user_->type("port", meter->port()); user_->type("slaves", "1-3");
                user_->click("search"); user_->click("addAll"));
        AS_USER(user_->click("findRegisters"); user_->seeRow("ranges", {"2999-3006", "4 × float32 CDAB"});
                user_->see("searchNotice", "may have been missed"); user_->click("addGuesses");
                user_->seeRow("registers", {"2999|", "|230.4|"}));
        AS_USER(user_->press("points"); user_->click("editMap"); user_->editCell(0, 0, "Volts");
                user_->click("editMap"); user_->seeRow("points", {"|Volts|", "230.4", "|Good|"}));
        QVERIFY(user_->rowsOf("points").filter("|Volts|").filter("guess").isEmpty());
        QVERIFY(meter->set("holding_register:2999", "231.5"));
        AS_USER(user_->seeRow("points", {"|Volts|", "231.5", "|Good|"}));
    }

    void cellsAreAddedToTheMapAndWrittenOnlyUnderControl() {
        const std::unique_ptr<Simulator> meter = startMeter();
        AS_USER(connectTo(meter->port()); user_->type("firstRegister", "3003");
                user_->type("registerCount", "4");
                QTest::keyClick(&user_->find("registerCount"), Qt::Key_Return);
                user_->seeRow("registers", {"3003|", "|12.53|"});
                user_->chooseCells(0, 2, ui::RegisterModel::Cdab, "registers"); user_->click("addToMap");
                user_->see("registersNotice", "2 points added"); user_->press("points");
                user_->seeRow("points", {"holding_register:3005", "50.01"}); user_->press("registers");
                user_->seeRow("registers", {"3005|", "|50.01|", "✓ float32"});
                user_->chooseCells(0, 0, ui::RegisterModel::Cdab, "registers"));
        QVERIFY(!user_->peek("writeRegister")->isEnabled());
        AS_USER(user_->click("control"); user_->click("writeRegister"); user_->type("newValue", "7.25");
                user_->click("send"); user_->see("outcome", "written and read back"); user_->click("close");
                user_->choose("wideType", "Unsigned, 32 bits, uint32");
                user_->seeRow("registers", {"3003|", "|1088946176|"});
                user_->choose("wideType", "Float, 32 bits, float32");
                user_->seeRow("registers", {"3003|", "|7.25|"}));
    }

    void aMeterIsServedThroughAGatewayAndExploredBehindIt() {
        const std::unique_ptr<Simulator> gateway =
            Simulator::start({findProfile("iec101-gateway").value(), Firmware::Puente}, "raw://127.0.0.1:0")
                .value();
        AS_USER(typeListIntoConnect("Name,Address,Type,Unit,Scale\nIA,300001,u16,A,0.01\n");
                user_->click("importMap"); user_->openBoard("M1", "Points"); user_->press("serve");
                user_->answer(QMessageBox::Ok));
        AS_USER(user_->press("connect"); user_->type("port", gateway->port()); user_->type("name", "GW");
                user_->click("connect"); user_->openBoard("GW", "Settings");
                user_->see("settingsSummary", "No changes"));
        AS_USER(user_->openBoard("M1", "Points"); user_->press("serve");
                user_->seeRow("servedPoints", {"IA|1001|M_ME_NC_1|the value in A"});
                user_->click("acceptForm"); user_->click("write");
                user_->see("outcome", "Configured and verified"); user_->click("close"));
        AS_USER(user_->press("points"); user_->seeRow("points", {"|IA|", "|Good|", "(the value in A)"});
                user_->press("devices"); user_->seeRow("devices", {"1|Answering|"});
                user_->click("deviceRegisters"); user_->seeRow("registers", {"|IA|"});
                user_->press("devices"));
        QVERIFY(gateway->set("RTU_SILENT", "1"));
        AS_USER(user_->seeRow("devices", {"Silent"}); user_->see("deviceError", "no answer"));
    }

    void aServedMeterIsLeftToItsGatewayWhoseSamplePointsGo() {
        const std::unique_ptr<Simulator> meter = startMeter();
        const std::unique_ptr<Simulator> gateway =
            Simulator::start({findProfile("iec101-gateway").value(), Firmware::Puente}, "raw://127.0.0.1:0")
                .value();
        const std::vector<Column>& columns = ui::EditorModel::columns();
        const auto typeColumn = static_cast<int>(std::ranges::find(columns, Column::Type) - columns.begin());
        QVERIFY(writeFile(file("volts.csv"), "Name,Address,Type\nVolts,403000,u16\n"));
        AS_USER(connectTo(meter->port()); user_->openBoard("M1", "Points"); user_->drop(file("volts.csv"));
                user_->click("importMap"); user_->click("editMap"); user_->chooseCells(0, 0, typeColumn);
                QTest::keyClick(&user_->find("editor"), Qt::Key_F2);
                QTest::keyClicks(&user_->find("cellEditor"), "int16");
                QTest::keyClick(&user_->find("cellEditor"), Qt::Key_Return);
                user_->seeRow("editor", {"|Volts|", ", int16|"}); user_->click("editMap"));
        AS_USER(user_->press("connect"); user_->type("port", gateway->port()); user_->type("name", "GW");
                user_->click("connect"); user_->openBoard("GW", "Settings");
                user_->see("settingsSummary", "No changes"));
        AS_USER(user_->openBoard("M1", "Points"); user_->press("serve"); user_->find("removeSamples");
                user_->type("serveSlave", "7"); user_->click("acceptForm"); user_->click("write");
                user_->see("outcome", "Configured and verified"); user_->click("close");
                user_->press("points"));
        QCOMPARE(user_->rowsOf("points").size(), 2);  // With its health point.
        AS_USER(user_->press("audit");
                user_->seeRow("audit", {"|M1|", "Behind a gateway", "left to GW, as slave 7"});
                user_->press("save"); user_->chooseFile(file("served.json")));
        QTRY_VERIFY(readFile(file("served.json")).value_or(QByteArray()).contains("served_by"));
        const auto scaleColumn =
            static_cast<int>(std::ranges::find(columns, Column::Scale) - columns.begin());
        AS_USER(user_->openBoard("M1", "Points"); user_->click("editMap");
                user_->editCell(0, scaleColumn, "20"); user_->click("editMap");
                user_->see("fault", "different in the map of GW: Volts"); user_->openBoard("GW", "Points");
                user_->see("mismatch", "The map of M1 differs"); user_->openBoard("M1", "Points");
                user_->click("remedy"); user_->seeRow("servedPoints", {"Volts|1001|M_ME_NC_1|in its units"});
                user_->click("acceptForm"); user_->see("changedPoints", "Volts (1001)");
                user_->click("write"); user_->see("outcome", "Configured and verified");
                user_->click("close"); user_->press("audit");
                user_->seeRow("audit", {"|M1|", "Behind a gateway"}));
        AS_USER(user_->openBoard("M1", "Points"); user_->see("fault", "left to GW"); user_->press("pause");
                user_->seeRow("points", {"|Volts|", "|Good|"}); user_->press("save"));
        QTRY_VERIFY(!readFile(file("served.json")).value().contains("paused"));
        QVERIFY(readFile(file("served.json")).value().contains("served_by"));
        AS_USER(user_->press("pause"); user_->see("fault", "left to GW"));
    }

    void servingAgainShowsTheCommandsAndTakesAnUntickedOneAway() {
        const std::unique_ptr<Simulator> meter = startMeter();
        const std::unique_ptr<Simulator> gateway =
            Simulator::start({findProfile("iec101-gateway").value(), Firmware::Puente}, "tcp://127.0.0.1:0")
                .value();
        const auto command = [this](int row) {
            return dynamic_cast<QListWidget&>(user_->find("addCommands")).item(row);
        };
        const auto load = [this] {
            user_->click("acceptForm");
            user_->click("write");
            user_->see("outcome", "Configured and verified");
            user_->click("close");
            user_->press("points");
        };
        QVERIFY(
            writeFile(file("coils.csv"), "Name,Address,Type,Access\nQ1,000001,bool,RW\nQ2,000002,bool,RW\n"));
        AS_USER(connectTo(meter->port()); user_->openBoard("M1", "Points"); user_->drop(file("coils.csv"));
                user_->click("importMap"); user_->press("connect"); user_->type("port", gateway->port());
                user_->type("name", "GW"); user_->click("connect"); user_->openBoard("GW", "Settings");
                user_->see("settingsSummary", "No changes"));
        AS_USER(user_->openBoard("M1", "Points"); user_->press("serve");
                command(1)->setCheckState(Qt::Checked); load(); user_->seeRow("points", {"|Q2_SET|"}););
        AS_USER(user_->press("save"); user_->chooseFile(file("coils-site.json"));
                user_->openBoard("GW", "Checkout"); user_->chooseRow("checks", "|Q2_SET|");
                user_->key(Qt::Key_F5); user_->see("instruction", "from an IEC master");
                user_->click("passPoint");
                user_->seeRow("checks", {"|Q2_SET|", "Pass", "another IEC master"}));
        AS_USER(user_->openBoard("M1", "Points"); user_->press("serve");
                user_->see("formNotice", "No point gets a new IOA"));
        QCOMPARE(command(0)->checkState(), Qt::Unchecked);
        QCOMPARE(command(1)->checkState(), Qt::Checked);
        AS_USER(command(1)->setCheckState(Qt::Unchecked);
                user_->see("formNotice", "loses these points: Q2_SET"); load());
        QCOMPARE(user_->rowsOf("points").filter("_SET"), QStringList());
        QCOMPARE(user_->rowsOf("points").size(), 3);
        // A command that is only in the map would operate something else, or nothing.
        AS_USER(user_->openBoard("M1", "Points"); user_->press("serve");
                command(0)->setCheckState(Qt::Checked); user_->click("acceptForm"); user_->find("write");
                user_->click("close"); user_->openBoard("GW", "Checkout");
                user_->chooseRow("checks", "|Q1_SET|"); user_->key(Qt::Key_F5);
                user_->see("instruction", "Load the map into it first"));
        QVERIFY(!user_->peek("passPoint")->isEnabled());
    }

    void anAnalogPointIsProvedThroughAGatewaysConfigPort() {
        const std::unique_ptr<Simulator> gateway =
            Simulator::start({findProfile("iec101-gateway").value(), Firmware::Puente}, "tcp://127.0.0.1:0")
                .value();
        AS_USER(connectTo(gateway->port()); user_->openBoard("M1", "Points");
                user_->seeRow("points", {"|AI1|", "|Good|"}); user_->press("save");
                user_->chooseFile(file("analog.json")); user_->openBoard("M1", "Checkout");
                user_->chooseRow("checks", "|AI1|"); user_->key(Qt::Key_F5); user_->type("injected", "100");
                QTest::keyClick(&user_->find("injected"), Qt::Key_Return));
        AS_USER(user_->click("passPoint"); user_->see("checkResult", "AI1:"));
    }

    void columnsWidenForALongNumberAndLongWordsGiveWay() {
        AS_USER(typeListIntoConnect("Name,Address,Type,Description\nEnergy,400001,int64," +
                                    QByteArray("Long words ").repeated(40) + "\n");
                user_->click("importMap"); user_->openBoard("M1", "Points");
                user_->type("work.value", "-123456789012345"); user_->click("work.set");
                user_->seeRow("points", {"|Energy|", "-123456789012345"}));
        const auto& table = dynamic_cast<QTableView&>(user_->find("points"));
        QTRY_VERIFY(table.columnWidth(ui::PointsModel::Value) >
                    table.fontMetrics().horizontalAdvance("-123456789012345"));
        QTRY_COMPARE(table.horizontalScrollBar()->maximum(), 0);
    }

    void aListIsMendedInThePreviewAndItsDeviceSimulated() {
        AS_USER(typeListIntoConnect("Name,Address,Type,Unit\nOil,400001,u16,bar\nFuel,400002,T2,l\nOdd,"
                                    "400003,BCD,\nAir,400004,T2,\n");
                user_->see("importProblems", "BCD"));
        auto& preview = dynamic_cast<QAbstractItemView&>(user_->find("importPreview"));
        QVERIFY(preview.model()->setData(preview.model()->index(1, ui::PreviewModel::Faulty), "int16"));
        AS_USER(user_->see("skipBadRows", "1 bad row"); user_->click("skipBadRows");
                user_->click("importMap"); user_->openBoard("M1", "Points");
                user_->choose("work.point", "Fuel"); user_->type("work.value", "-12");
                user_->click("work.set"); user_->seeRow("points", {"|Fuel|", "-12", "|Good|"}));
        QCOMPARE(user_->rowsOf("points").size(), 3);
    }

    void aSavedLayoutIsOfferedForTheNextList() {
        AS_USER(typeListIntoConnect("Punto,Registro,Tipo\nA,7,int16\n");
                user_->choose("addresses", "Wire addresses, from 0");
                user_->choose("table", "input_register"); user_->click("saveLayout");
                user_->click("importMap"); user_->openBoard("M1", "Points"); user_->press("closeSite");
                user_->answer(QMessageBox::Discard));
        AS_USER(typeListIntoConnect("Punto,Registro,Tipo\nB,9,float\n"); user_->click("useSavedLayout");
                user_->seeRow("importPreview", {"|B|", "Input register", "float32"}));
    }

    void aCaptureOpensInTrafficWithNamedValues() {
        AS_USER(startDemo("F12", "Overview"); user_->press("showTraffic");
                user_->seeRow("traffic", {"IA = "}); user_->click("saveTraffic");
                user_->chooseFile(file("line.pcapng")));
        QTRY_VERIFY(QFile::exists(file("line.pcapng")));
        AS_USER(user_->drop(file("line.pcapng")); user_->see("trafficNotice", "line.pcapng: ");
                user_->seeRow("traffic", {"IA = "}); user_->see("openCapture", "Close the capture"));
    }
};

std::unique_ptr<QObject> makeAnyDeviceTest() {
    return std::make_unique<AnyDeviceTest>();
}

}  // namespace puente::test

#include "any_device_test.moc"
