#include <QAbstractButton>
#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>

#include "core/base/language.h"
#include "core/files/disk.h"
#include "core/files/point_map_file.h"
#include "core/files/profiles.h"
#include "core/sim/simulator.h"
#include "core/sim/wire.h"
#include "core/site/site_file.h"
#include "tests/ui/fragile_cable.h"
#include "tests/ui/window_case.h"
#include "ui/theme/theme.h"

namespace puente::test {

class WindowTest : public WindowCase {
    Q_OBJECT

private Q_SLOTS:
    void theDemoShowsAlarmsAndCurrentsThatMove() {
        AS_USER(startDemo("G1", "Overview"));
        AS_USER(user_->see("LOW_FUEL", "▲ ALARM"); user_->see("RUNNING", "On"));
        AS_USER(user_->openBoard("F12", "Overview"); user_->see("IA", " A"); user_->see("breaker", "CLOSED"));
        const QString first = user_->textOf("IA");
        QTRY_VERIFY_WITH_TIMEOUT(user_->textOf("IA") != first, 30'000);
        AS_USER(user_->click("work.OVERLOAD_B"); user_->see("IB", "HIGH"));
        AS_USER(user_->seeRow("events", {"F12", "Phase B current", "above the limit of 500 A"}));
    }

    void anAlarmLooksDifferentInEachOfItsStates() {
        AS_USER(startDemo("G2 (2006)", "Overview"));
        AS_USER(user_->click("work.LOW_OIL"); user_->see("LOW_OIL", "▲ ALARM"));
        AS_USER(user_->click("LOW_OIL"); user_->see("LOW_OIL", "△ ALARM ✓"));
        AS_USER(user_->seeRow("events", {"Active, acknowledged", "Low oil pressure"}));
        AS_USER(user_->click("work.OVERSPEED"); user_->see("OVERSPEED", "▲ ALARM"));
        AS_USER(user_->click("work.OVERSPEED"); user_->see("OVERSPEED", "▽ Cleared"));
        AS_USER(user_->click("acknowledgeAll"); user_->seeRow("events", {"|Cleared|", "Overspeed"}));
        QCOMPARE(user_->textOf("OVERSPEED"), "Off");
    }

    void aPulledCableMakesValuesStaleAndIsOneAlarm() {
        AS_USER(startDemo("F12", "Overview"); user_->see("IA", " A"));
        AS_USER(user_->click("work.CABLE_PULLED"); user_->see("IA", "Stale");
                user_->see("fault", "does not answer"));
        AS_USER(user_->see("breaker", "not known"); user_->click("onlyOpen"));
        QCOMPARE(user_->rowsOf("events").filter("|F12|").size(), 1);
        AS_USER(user_->click("work.CABLE_PULLED"); user_->see("breaker", "CLOSED"));
        QVERIFY(user_->peek("fault") == nullptr);
    }

    void aSlaveIdABaseAndALimitAreChangedAndSurviveARestart() {
        AS_USER(startDemo("G1", "Settings"));
        AS_USER(user_->type("slave_id", "7"); user_->type("register_base", "2001");
                user_->type("AI3.low", "1,5"));
        AS_USER(user_->see("settingsSummary", "3 changes"); expectVerified());
        AS_USER(user_->click("work.RESTART"); user_->see("board.slave_id", "7");
                user_->see("board.AI3.low", "1.5"));
        AS_USER(user_->openBoard("G1", "Points");
                user_->seeRow("points", {"|HIGH_TEMP|", "|Good|", "|02001|2000|"}));
        AS_USER(user_->seeRow("points", {"|AI3_LOW|", "|On|"}));
    }

    void bothIecAddressesAndTheThresholdAreChanged() {
        AS_USER(startDemo("GW1", "Settings"); user_->type("iec.link_address", "258"));
        AS_USER(user_->see("error.iec.link_address", "Link address must be from 0 to 254"));
        QVERIFY(!user_->peek("review")->isEnabled());
        AS_USER(user_->choose("iec.link_address_size", "2"); user_->type("iec.asdu_address", "21"));
        AS_USER(user_->type("iec.threshold", "50"); expectVerified());
        AS_USER(user_->see("board.iec.link_address", "258"); user_->see("board.iec.asdu_address", "21"));
        AS_USER(user_->see("board.iec.threshold", "50"); user_->openBoard("GW1", "Overview"));
        AS_USER(user_->click("work.DOOR_OPEN"); user_->see("DOOR_OPEN", "ALARM"));
    }

    void theQuickFormFindsAnOverlapAndLoadsAStrideOfSixteen() {
        AS_USER(startDemo("GW1", "Settings"); user_->click("table.quick");
                user_->type("digital_in.count", "4"));
        AS_USER(user_->type("digital_in.ioa", "100"); user_->type("analog_in.count", "4");
                user_->choose("analog_stride", "16"); user_->type("analog_in.ioa", "50"));
        AS_USER(user_->see("error.analog_in", "IOAs 50 to 113 overlap those of Digital in"));
        AS_USER(user_->type("digital_in.ioa", "1"); expectVerified(); user_->openBoard("GW1", "Points"));
        AS_USER(user_->seeRow("points", {"|LINE_CURRENT|", "|Good|", "|66 (M_ME_NA_1)|"}));
    }

    void anOriginalAlarmBoardNeedsTheLineToItself() {
        AS_USER(startDemo("G2 (2006)", "Settings"); user_->type("slave_id", "9");
                user_->type("register_base", "2001"));
        AS_USER(user_->click("review"); user_->find("alone"));
        QVERIFY(!user_->peek("write")->isEnabled());
        AS_USER(user_->click("alone"); user_->click("write");
                user_->see("outcome", "slave 9, at wire addresses 2000 to 2015"));
    }

    void anOriginalRelayCardShowsItsSwitchesAndVerifiesThem() {
        AS_USER(startDemo("F14 (2003)", "Settings"); user_->type("slave_id", "5"); user_->click("review"));
        AS_USER(user_->see("dipSwitches", "1 ON, 2 OFF, 3 ON, 4 OFF"));
        AS_USER(user_->click("write"); user_->see("outcome", "still answers as slave 14"));
        AS_USER(user_->type("work.DIP", "5"); QTest::keyClick(&user_->find("work.DIP"), Qt::Key_Return));
        AS_USER(user_->click("write"); user_->see("outcome", "answers as slave 5"));
    }

    void cancelWritesNothingAndAFailedWriteKeepsTheEdit() {
        AS_USER(startDemo("G1", "Settings"); user_->type("register_base", "2001"); user_->click("review"));
        AS_USER(QTest::keyClick(user_->find("write").window(), Qt::Key_Return); user_->click("review"));
        AS_USER(user_->click("work.CABLE_PULLED"); user_->click("write");
                user_->see("outcome", "does not answer"));
        AS_USER(user_->click("close"); user_->click("work.CABLE_PULLED");
                user_->see("settingsSummary", "1 change,"));
        QCOMPARE(user_->textOf("board.register_base"), "1601 →");
    }

    void aBoardThatFellSilentInMidChangeIsFoundAtItsNewSlaveId() {
        const auto board = Simulator::start({&profiles().front()}, "raw://127.0.0.1:0").value();
        FragileCable cable(board->port(),
                           QByteArray::fromHex("14 10 F020 0006 0C 0003"));  // Confirm, to slave 20.
        AS_USER(user_->click("start.connect"); user_->type("port", cable.port()); user_->click("connect"));
        AS_USER(user_->openBoard("Board 1", "Settings"); user_->type("slave_id", "20");
                user_->click("review"));
        AS_USER(user_->click("write"); user_->see("outcome", "Not verified"); user_->click("close"));
        AS_USER(user_->see("fault", "Slave 1 on"));
        cable.mend();
        AS_USER(user_->see("board.slave_id", "20");
                user_->seeRow("events", {"Slave ID changed from 1 to 20"}));
    }

    void aMapIsExportedEditedAndImportedAgain() {
        AS_USER(startDemo("G1", "Points"); user_->seeRow("points", {"|AI1|", " V|"}));
        AS_USER(user_->press("export"); user_->chooseFile(file("g1.json"));
                user_->seeRow("events", {"Exported 40 points"}));
        QByteArray text = readFile(file("g1.json")).value();
        QVERIFY(writeFile(file("g1.json"), text.replace("Spare 11", "<b>Door</b> =1+1")));
        AS_USER(user_->press("import"); user_->chooseFile(file("g1.json")); user_->click("importMap"));
        AS_USER(user_->seeRow("points", {"|SPARE11|<b>Door</b> =1+1|", "|Good|"}));
        AS_USER(user_->press("export"); user_->chooseFile(file("again.json"));
                user_->seeRow("events", {"again.json"}));
        QCOMPARE(readFile(file("again.json")).value(), text);
    }

    void aMapForAnotherBaseGivesNoValuesUntilTheBoardIsSetToIt() {
        BoardState elsewhere = factoryBoard(profiles().front(), Firmware::Puente);
        elsewhere.settings["register_base"] = 1602;
        QVERIFY(savePointMap(boardMap(elsewhere), file("shifted.json")));
        AS_USER(startDemo("G1", "Points"); user_->press("import"); user_->chooseFile(file("shifted.json"));
                user_->click("importMap"));
        AS_USER(user_->seeRow("points", {"|LOW_FUEL|", "|—|", "another register base"}));
        AS_USER(user_->press("export"); user_->see("qt_msgbox_label", "does not match");
                user_->answer(QMessageBox::Cancel));
        AS_USER(user_->openBoard("G1", "Settings"); user_->type("register_base", "1602"); expectVerified());
        AS_USER(user_->openBoard("G1", "Points"); user_->seeRow("points", {"|LOW_FUEL|", "|On|", "|01610|"}));
        QVERIFY(user_->peek("mismatch") == nullptr);
    }

    void aBoardThatIsNotAsItsSiteFileSaysIsFlagged() {
        const auto board = Simulator::start({&profiles().front()}, anyVirtualPort()).value();
        Site site{"North", {{}}, {}};
        site.boards[0].name = "G1";
        site.boards[0].port = board->port();
        site.boards[0].kind = kind::Board{&profiles().front()};
        site.boards[0].settings = {{"register_base", 1701}};
        QVERIFY(saveSite(site, file("drift.json")));
        user_->window().openSite(file("drift.json"));
        AS_USER(user_->see("mismatch", "Register base is 1601, not 1701"); user_->press("closeSite"));
    }

    void aBrokenMapNamesItsLineAndChangesNothing() {
        QVERIFY(writeFile(file("broken.json"), "{\n\"points\": [1,]\n}"));
        AS_USER(startDemo("F12", "Points"); user_->seeRow("points", {"|IA_HIGH|"}));
        const qsizetype before = user_->rowsOf("points").size();
        AS_USER(user_->press("import"); user_->chooseFile(file("broken.json")));
        AS_USER(user_->see("importProblems", "broken.json:2: there must be no comma"));
        QVERIFY(!user_->peek("importMap")->isEnabled());
        AS_USER(user_->click("cancel"));
        QCOMPARE(user_->rowsOf("points").size(), before);
    }

    void anImportedMapReachesAGatewayOnlyThroughTheReview() {
        PointMap map = loadPointMap(":/demo/gateway.json").value();
        map.points.front().iec = {555, "M_SP_NA_1"};
        QVERIFY(savePointMap(map, file("moved.json")));
        AS_USER(startDemo("GW1", "Points"); user_->press("import"); user_->chooseFile(file("moved.json"));
                user_->click("importMap"));
        AS_USER(user_->seeRow("points", {"|BREAKER_Q1|", "not in the gateway's table"}));
        AS_USER(user_->click("loadTable"); user_->click("write");
                user_->see("outcome", "Configured and verified"); user_->click("close");
                user_->openBoard("GW1", "Points"));
        AS_USER(user_->seeRow("points", {"|BREAKER_Q1|", "|On|Good|", "|555 "}));
        QVERIFY(user_->peek("mismatch") == nullptr);
    }

    void aBoardIsConnectedSavedAndOpenedAgain() {
        const auto board =
            Simulator::start({findProfile("dpu-modbus").value(), Firmware::Puente, {{{"slave_id", "12"}}}},
                             anyVirtualPort())
                .value();
        const QString missing = QSysInfo::kernelType() == u"winnt" ? "COM77" : file("ttyUSB9");
        AS_USER(user_->click("start.connect"); user_->type("port", missing); user_->click("connect"));
        AS_USER(user_->see("connectNotice", "does not exist"); user_->type("port", board->port());
                user_->click("connect"));
        AS_USER(user_->see("connectNotice", "Slave 1 on"); user_->type("slave", "12");
                user_->type("name", "Feeder"));
        AS_USER(user_->click("connect"); user_->see("breaker", "CLOSED"));
        AS_USER(user_->press("closeSite"); user_->answer(QMessageBox::Save);
                user_->chooseFile(file("north.json")));
        QCOMPARE(loadSite(file("north.json")).value().boards.at(0).profile()->name, "dpu-modbus");
        AS_USER(user_->click("start.open"); user_->chooseFile(file("north.json"));
                user_->see("breaker", "CLOSED"));
        AS_USER(user_->press("edit"); user_->type("name", "F1"); user_->click("connect");
                user_->seeRow("boards", {"|F1|"}));
        AS_USER(user_->see("breaker", "CLOSED"); user_->press("remove"); user_->answer(QMessageBox::Yes));
        QCOMPARE(user_->rowsOf("boards"), QStringList{"|Whole site|"});
    }

    void aCommandIsSelectedExecutedConfirmedAndTerminated() {
        AS_USER(startDemo("GW1", "IEC master");
                user_->seeRow("iecValues", {"|100|BREAKER_Q1|", "|ON|", "|Good|interrogated (20)|"}));
        QVERIFY(!user_->peek("command")->isEnabled());
        AS_USER(user_->click("control"); user_->click("command"); user_->type("requestPoint", "Q1_COMMAND"));
        QVERIFY(!user_->peek("send")->isEnabled());
        AS_USER(user_->choose("requestState", "OFF"); user_->see("preview", "operates equipment"));
        QTest::keyClick(user_->peek("requestPoint"), Qt::Key_Return);
        AS_USER(user_->click("selectFirst"); user_->click("send"); user_->see("steps", "Select: Confirmed"));
        AS_USER(user_->click("close"); user_->see("steps", "Cancel the selection: Confirmed");
                user_->click("close"));
        AS_USER(user_->click("interrogate"); user_->see("iecNotice", "8 points");
                user_->seeRow("iecValues", {"|100|", "|ON|"}));

        AS_USER(user_->click("command"); user_->type("requestPoint", "2000");
                user_->choose("requestState", "OFF"));
        AS_USER(user_->click("selectFirst"); user_->click("send"); user_->see("send", "Execute");
                user_->click("send"));
        AS_USER(user_->see("steps", "Terminated"); user_->see("steps", "BREAKER_Q1: OFF");
                user_->click("close"));
        AS_USER(user_->seeRow("iecValues", {"|100|", "|OFF|", "|spontaneous (3)|2000-01-01", "(IV)"}));
        AS_USER(user_->seeRow("events", {"GW1", "Single command OFF to Q1_COMMAND", "Terminated"}));
        AS_USER(user_->click("work.CABLE_PULLED");
                user_->seeRow("iecValues", {"|100|", "|stale, received at"}));
    }

    void anUnknownOutstationIsDetectedAndShownThroughAnIecMap() {
        const auto board = *Simulator::start(
            {*findProfile("iec101-gateway"),
             Firmware::Puente,
             {{{"iec.link_address", "6"}, {"iec.asdu_address", "44"}, {"iec.cot_size", "2"}}}},
            anyVirtualPort());
        QVERIFY(writeFile(
            file("iec.json"),
            R"({"format": "puente-point-map", "version": 1, "points": [{"name": "Q1", "iec": {"ioa": 1, "type": "M_SP_NA_1"}}]})"));
        AS_USER(user_->click("start.connect"); user_->type("port", board->port());
                user_->choose("kind", "Another IEC 101 or 104 outstation"));
        AS_USER(user_->click("detectStation");
                user_->see("connectNotice", "link address 6, ASDU address 44, sizes 1, 2, 1, 2"));
        AS_USER(user_->click("connect"); user_->openBoard("Board 1", "Points");
                user_->seeRow("points", {"|IOA 1001|", "|Good|"}));
        AS_USER(user_->press("import"); user_->chooseFile(file("iec.json")); user_->click("importMap");
                user_->seeRow("points", {"|Q1|", "|On|Good|"}));
        AS_USER(user_->openBoard("Board 1", "IEC master"); user_->click("detect");
                user_->see("iecNotice", "as expected"));
    }

    void theInteroperabilityListIsSaved() {
        AS_USER(startDemo("GW1", "IEC master"); user_->click("interoperability");
                user_->chooseFile(file("list.html")));
        QVERIFY(readFile(file("list.html"))
                    .value_or("")
                    .contains("<td>1001</td><td>M_ME_NA_1</td><td>LINE_CURRENT</td>"));
    }

    void anOriginalGatewayThatHasForgottenIsTakenThroughItsDialogue() {
        AS_USER(startDemo("GW2 (2002)", "Settings"); user_->click("work.RESTART");
                user_->see("fault", "Link address 5"));
        AS_USER(user_->type("digital_in.count", "113"); user_->see("error.digital_in", "0 to 112");
                user_->type("digital_in.count", "16"));
        AS_USER(user_->click("review"); user_->click("write");
                user_->see("outcome", "Press the gateway's reset"));
        AS_USER(user_->click("work.RESET"); user_->see("outcome", "Configured and verified");
                user_->click("close"));
        AS_USER(user_->see("board.digital_in.count", "16"); user_->click("work.UNKNOWN_PROMPT");
                user_->click("review"); user_->click("write"));
        AS_USER(user_->see("outcome", "Press the gateway's reset"); user_->click("work.RESET");
                user_->see("outcome", "Retardo"));
        for (const char* answer : {"10", "0", "0", "0", "0", "n", "s"}) {
            AS_USER(user_->type("terminalInput", answer));
            QTest::keyClick(user_->peek("terminalInput"), Qt::Key_Return);
        }
        // The defaults were loaded and the IEC settings declined, so it is not at its link address now.
        AS_USER(user_->see("terminal", "salir de la utilidad de configuración? (S/N): S");
                user_->choose("lesson.0", "None of these: always answer \"10\"");
                user_->click("terminalDone"); user_->see("outcome", "Not verified"); user_->click("close"));
        AS_USER(user_->click("review"); user_->click("write");
                user_->see("outcome", "Press the gateway's reset"); user_->click("work.RESET");
                user_->see("outcome", "Configured and verified"));
    }

    void anOverloadTripsAndTheBreakerIsClosedOnceThoughTheReplyIsLost() {
        const auto feeder = Simulator::start({findProfile("dpu-modbus").value()}, anyVirtualPort()).value();
        AS_USER(user_->click("start.connect"); user_->type("port", feeder->port()); user_->type("name", "F7");
                user_->click("connect"));
        AS_USER(user_->see("breaker", "CLOSED"); user_->see("OCOP", "7"));
        QVERIFY(feeder->set("IB", "2000"));
        AS_USER(user_->see("breaker", "OPEN"); user_->see("OCOP", "8"); user_->see("BKROP", "54"));
        QVERIFY(feeder->set("IB", "auto") && feeder->set("DROP_REPLY", "on"));
        QVERIFY(!user_->peek("CLOSE")->isEnabled());
        AS_USER(user_->click("control"); user_->click("CLOSE");
                user_->see("writeTitle", "F7: Close the breaker"); user_->see("present", "Breaker: OPEN"));
        AS_USER(QTest::keyClick(user_->find("send").window(), Qt::Key_Return); user_->click("close"));
        QCOMPARE(feeder->orders(), QStringList());
        AS_USER(user_->click("CLOSE"); user_->click("send"); user_->see("outcome", "read back");
                user_->click("close"); user_->see("breaker", "CLOSED"));
        QCOMPARE(feeder->orders(), QStringList{"CLOSE"});
        QVERIFY(feeder->set("CABLE_PULLED", "on"));
        AS_USER(user_->see("fault", "does not answer"));
        QVERIFY(feeder->set("CABLE_PULLED", "auto"));
        AS_USER(user_->see("breaker", "CLOSED"); user_->see("control", "Enable control"));
    }

    void anOriginalCardOffersNoTripUntilBothValuesAreEntered() {
        AS_USER(startDemo("F14 (2003)", "Overview"); user_->click("control"); user_->click("breakerCodes"));
        QVERIFY(user_->peek("TRIP") == nullptr);
        AS_USER(user_->type("tripValue", "8747"); user_->click("keepCodes");
                user_->see("codesProblem", "closes"));
        AS_USER(user_->type("closeValue", "7478"); user_->click("keepCodes"); user_->click("TRIP");
                user_->click("send"); user_->see("outcome", "read back"); user_->click("close");
                user_->see("breaker", "OPEN"));
    }

    void aRelaySettingIsCheckedWrittenAndReadBack() {
        AS_USER(startDemo("F21 (2001)", "Settings"); user_->see("relay.BKROP", "53"); user_->click("control");
                user_->click("change.BKROP"));
        AS_USER(user_->type("newValue", "10000"); user_->see("preview", "9999");
                user_->type("newValue", "12"); user_->click("send"));
        AS_USER(user_->see("outcome", "read back"); user_->click("close"); user_->see("relay.BKROP", "12"));
    }

    void anOutputIsSwitchedAndALinkIsSurveyed() {
        AS_USER(startDemo("R1", "Overview"); user_->see("OUT2", "Off"); user_->click("control");
                user_->click("switch.OUT2"));
        AS_USER(user_->see("send", "Switch OUT2 on"); user_->click("send");
                user_->see("outcome", "read back"); user_->click("close"); user_->see("OUT2", "On"));
        AS_USER(user_->openBoard("R1", "Link"); user_->type("runLabel", "8 m"); user_->type("runCount", "10");
                user_->click("startTest"));
        AS_USER(user_->seeRow("events", {"Link test, 8 m: 10 sent"}); user_->see("boardGood", "%");
                user_->see("linkPlot", "8 m: "); user_->click("useTimeout"));
        AS_USER(user_->click("exportRuns"); user_->chooseFile(file("survey.csv")));
        QVERIFY(readFile(file("survey.csv")).value_or("").contains("\r\n8 m,"));
        AS_USER(user_->choose("testKind", "Soak"); user_->click("startTest"); user_->see("success", "%");
                user_->click("startTest"); user_->seeRow("events", {"Link test, Soak"}));
    }

    void boardsAreFoundAndJoinTheSiteWithOneClick() {
        const auto line =
            Simulator::start(
                {&profiles().front(), Firmware::Original, {{{"slave_id", "3"}, {"register_base", "101"}}}},
                anyVirtualPort())
                .value();
        QVERIFY(line->add({findProfile("dpu-modbus").value(), Firmware::Puente, {{{"slave_id", "8"}}}}));
        // On Windows the line is behind a terminal server, whose speed Puente cannot know.
        const QString speed = line->port().startsWith(u"raw:") ? "|3||" : "|3|9600 8N1|";
        AS_USER(user_->click("start.find"); user_->type("port", line->port()); user_->type("slaves", "9-1");
                user_->click("search"); user_->see("findNotice", "from 9 to 254"));
        AS_USER(user_->type("slaves", "1-10"); user_->click("search");
                user_->see("findNotice", "2 boards found");
                user_->seeRow("found", {speed, "original firmware, register base 101"}));
        AS_USER(user_->click("add.3"); user_->seeRow("found", {"|3|", "In the site"}); user_->click("addAll");
                user_->openBoard("Board 2", "Overview"); user_->see("breaker", "CLOSED"));
        QCOMPARE(user_->rowsOf("boards").filter("|Board ").size(), 2);
    }

    void theTrafficIsExplainedPausedAndSentByHand() {
        AS_USER(startDemo("F12", "Overview"); user_->press("showTraffic");
                user_->seeRow("traffic", {"|Config channel|", "dpu-modbus 0."}));
        AS_USER(user_->type("hex", "01 03 04 00 0A 00 0B 9B F6"); user_->click("decode");
                user_->seeRow("frameFields", {"|+1|11 (0x000B)|"}));
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_End})
            QTest::keyClick(user_->peek("frameFields"), key);
        QCOMPARE(user_->peek("frameBytes")->accessibleDescription(), "9B F6");
        QTest::keyClick(user_->peek("frameBytes"), Qt::Key_Home);
        QCOMPARE(user_->peek("frameBytes")->accessibleDescription(), "01");

        QVERIFY(!user_->peek("sendByHand")->isEnabled());
        AS_USER(user_->click("pauseTraffic"); user_->click("control");
                user_->type("hex", "0C 03 00 09 00 01"); user_->click("sendByHand"));
        AS_USER(user_->click("addCrc"); user_->see("meaning", "To slave 12: Read holding registers, 9");
                user_->click("send"); user_->see("outcome", "Sent."); user_->click("close"));
        AS_USER(user_->type("trafficFilter", "exception"));
        QVERIFY(user_->rowsOf("traffic").isEmpty());
        AS_USER(user_->click("pauseTraffic"); user_->seeRow("traffic", {"exception 2"}));
        AS_USER(user_->click("saveTraffic"); user_->chooseFile(file("f12.pcapng"));
                user_->see("trafficNotice", "Saved"));
        QVERIFY(readFile(file("f12.pcapng")).value_or("").contains("0C 03 00 09 00 01"));

        AS_USER(user_->type("trafficFilter", ""); user_->click("listenOnly");
                user_->see("IA", "only listening"); user_->see("listening", "only listening"));
        const QStringList heard = user_->rowsOf("traffic");
        QTest::qWait(1200);
        QCOMPARE(user_->rowsOf("traffic"), heard);
    }

    void aDroppedListIsPreviewedCorrectedMergedAndCompared() {
        QVERIFY(writeFile(file("list.csv"),
                          "Se\xF1"
                          "al;Direcci\xF3n;Tipo;Ganancia\r\nIA;2;unit16;10\r\nNEW;14;int16;1\r\n"));
        AS_USER(startDemo("F12", "Points"); user_->seeRow("points", {"|IA_HIGH|"});
                user_->drop(file("list.csv")));
        AS_USER(user_->see("importProblems", "nothing says what its addresses mean");
                user_->choose("addresses", "From 1"); user_->choose("table", "input_register"));
        AS_USER(user_->see("importProblems", "row 2, column C (Tipo)"); user_->click("correct");
                user_->seeRow("importPreview", {"|2|IA|Input register|1|uint16|", "|0.1|"}));
        AS_USER(user_->choose("importMode", "Merge into the open map, by name"); user_->click("importMap"));
        AS_USER(user_->seeRow("points", {"|IA|Phase A current|", "|30002|"});
                user_->seeRow("points", {"|NEW|", "|Good|"}));
        AS_USER(user_->press("export"); user_->answer(QMessageBox::Yes); user_->chooseFile(file("f12.xlsx"));
                user_->seeRow("events", {"f12.xlsx"}));
        AS_USER(user_->openBoard("F14 (2003)", "Points"); user_->press("compare");
                user_->chooseFile(file("f12.xlsx")); user_->click("importMap"));
        AS_USER(user_->seeRow("differences", {"|IA|~ changed|Wire address|0|1|"});
                user_->seeRow("differences", {"|NEW|+ added|"}); user_->click("close"));
    }

    void aMapIsEditedWithItsLiveValuesInView() {
        const auto relay = Simulator::start({findProfile("dpu-modbus").value()}, anyVirtualPort()).value();
        QVERIFY(relay->set("IA", "59769") && relay->set("IB", "17142"));  // E979 42F6
        AS_USER(user_->click("start.connect"); user_->type("port", relay->port()); user_->click("connect");
                user_->openBoard("Board 1", "Points"); user_->seeRow("points", {"|IA_HIGH|"}));
        AS_USER(user_->click("editMap"); user_->press("allColumns"); user_->editCell(0, 8, "0.l");
                user_->see("editorNotice", "Not changed. Scale"));
        AS_USER(user_->editCell(0, 6, "Float, 32 bits, float32");
                user_->see("editorNotice", "IB: overlaps IA"); user_->chooseCells(0, 0, 0);
                user_->see("order.CDAB", "123.456"); user_->click("order.CDAB");
                user_->seeRow("editor", {"|IA|123.456 A|", "|Low word first, CDAB|"}));
        AS_USER(user_->editCell(1, 0, "IA"); user_->chooseCells(1, 1, 0);
                user_->see("editorNotice", "duplicate name"); user_->seeRow("editor", {"|✕ IA|"}));
        QVERIFY(!user_->peek("editMap")->isEnabled());
        AS_USER(user_->press("undo"); user_->seeRow("editor", {"|▲ IB|"}); user_->press("redo");
                user_->press("deletePoints"); user_->see("editorNotice", "No problems"));

        AS_USER(user_->chooseCells(1, 3, 0); user_->editCell(1, 0, "X08"); user_->chooseCells(1, 3, 0);
                user_->press("fillSeries"); user_->seeRow("editor", {"|X10|", "|30005|"}));
        QApplication::clipboard()->setText("0,5\t1\n0,25\t-2\n");
        AS_USER(user_->chooseCells(1, 1, 8); user_->press("pasteCells");
                user_->seeRow("editor", {"|X09|", "|0.25|-2|"}));
        AS_USER(user_->chooseCells(1, 2, 0); user_->press("shiftAddresses"));
        user_->window().findChild<QInputDialog*>()->accept();
        AS_USER(user_->seeRow("editor", {"|X08|", "|30004|"}); user_->press("addPoint");
                user_->type("pointFilter", "x1"));
        QCOMPARE(user_->rowsOf("editor").size(), 2);
    }

    void editsOutliveAWindowThatNeverClosed() {
        AS_USER(startDemo("G2 (2006)", "Points"); user_->seeRow("points", {"|LOW_FUEL|", "|Good|"});
                user_->click("editMap"); user_->editCell(0, 0, "HOT"); user_->click("editMap");
                user_->seeRow("points", {"|HOT|"}));
        const std::unique_ptr<User> crashed = std::exchange(user_, std::make_unique<User>());
        AS_USER(startDemo("G2 (2006)", "Points"); user_->see("recovery", "never saved");
                user_->click("restoreDraft"); user_->seeRow("editor", {"|HOT|Off|"}));
    }
};

std::unique_ptr<QObject> makeWindowTest() {
    return std::make_unique<WindowTest>();
}

}  // namespace puente::test

#include "window_test.moc"
