#include <QAction>
#include <QDir>
#include <QMessageBox>
#include <QProcess>

#include "core/files/disk.h"
#include "core/files/profiles.h"
#include "core/sim/simulator.h"
#include "tests/ui/window_case.h"

namespace puente::test {

class PlanTest : public WindowCase {
    Q_OBJECT

    /// Rows and columns of a generator's map in the editor.
    static constexpr int kSpare11 = 10;
    static constexpr int kAi3 = 18;
    static constexpr int kHighColumn = 12;

    static VirtualBoardOptions fresh(const char* profile, u32 serial, Firmware firmware = Firmware::Puente) {
        VirtualBoardOptions options{findProfile(profile).value(), firmware};
        options.serialNumber = serial;
        return options;
    }

    /// Returns what mbpoll reads from one discrete input, or nothing.
    static QString discreteInput(const QString& port, int slave, int number) {
        QProcess mbpoll;
        mbpoll.start("/usr/bin/mbpoll", {"-1", "-m", "rtu", "-b", "9600", "-P", "none", "-t", "1", "-a",
                                         QString::number(slave), "-r", QString::number(number), port});
        mbpoll.waitForFinished();
        return QString(mbpoll.readAllStandardOutput()).section(QString("[%1]:").arg(number), 1).trimmed();
    }

    void addBoards(const QString& kind, const QString& name, int count) const {
        user_->click("plan.planBoards");
        if (!kind.isEmpty()) user_->choose("kind", kind);
        if (count > 1) user_->type("count", QString::number(count));
        user_->type("name", name);
        user_->click("acceptForm");
        user_->seeRow("audit", {u'|' + name + u'|', "Planned"});
    }

    void usePort(const QString& port) const {
        user_->see("nextStep", "Choose the port");
        user_->click("nextStep");
        user_->type("port", port);
        user_->click("acceptForm");
    }

    void scaleBattery() const {
        user_->chooseCells(kAi3, kAi3, 0);
        user_->type("toHigh", "30");
        user_->click("setScale");
    }

    void commission(const QString& name) const {
        user_->see("nextStep", "Make this " + name);
        user_->click("nextStep");
        user_->click("write");
        user_->see("arrival", name + " is configured and verified");
    }

    void openSite(const char* name, const QString& linesAndBoards) const {
        if (!writeFile(
                file(name),
                QString(R"({"format": "puente-site", "version": 2, %1})").arg(linesAndBoards).toUtf8()))
            throw std::runtime_error("the site cannot be written");
        user_->window().openSite(file(name));
    }

    std::unique_ptr<Simulator> openOneGenerator(const char* name) const {
        auto board = Simulator::start(fresh("genset-alarms", 1), "raw://127.0.0.1:0").value();
        openSite(name,
                 QString(R"("boards": [{"name": "G", "port": "%1", "slave": 1, "profile": "genset-alarms"}])")
                     .arg(board->port()));
        user_->openBoard("G", "Points");
        user_->seeRow("points", {"|AI3|", "|Good|"});
        return board;
    }

private Q_SLOTS:
    void aSiteIsPlannedInTheOfficeAndCommissionedBoardAfterBoard() {
        NEEDS_LINUX("mbpoll and a pseudo-terminal");
        AS_USER(user_->click("start.new"); addBoards({}, "G1", 6);
                addBoards("Modbus to IEC gateway", "GW", 1));
        AS_USER(user_->openBoard("G1", "Points"); user_->click("editMap");
                user_->editCell(kSpare11, 0, "CHARGER_FAULT"); user_->editCell(kAi3, 0, "BATTERY");
                scaleBattery(); user_->editCell(kAi3, kHighColumn, "28.5"));
        AS_USER(user_->press("audit"); usePort("/dev/ttyOffice0"); user_->press("save");
                user_->chooseFile(file("north.json")));
        const int planning = user_->actions();
        QVERIFY2(planning <= 26, qPrintable(QString::number(planning)));
        QVERIFY(user_->rowsOf("events").isEmpty());
        QCOMPARE(QDir(folder_.path()).entryList({"north*.map.json"}).size(), 1);

        user_ = std::make_unique<User>();
        const auto line = Simulator::start(fresh("genset-alarms", 1), "pty").value();
        AS_USER(user_->click("start.open"); user_->chooseFile(file("north.json"));
                user_->see("arrival", "ttyOffice0"); usePort(line->port()));
        const int arriving = user_->actions();
        for (u32 number = 1; number <= 7; ++number) {
            if (number > 1)
                QVERIFY(line->add(fresh(number < 7 ? "genset-alarms" : "iec101-gateway", number)));
            AS_USER(commission(number < 7 ? QString("G%1").arg(number) : "GW"));
        }
        QCOMPARE(user_->actions() - arriving, 14);
        qInfo("Actions: %d to plan, %d to open on site, 14 to commission seven boards", planning, arriving);
        AS_USER(user_->see("auditSummary", "Planned: 0; OK: 7");
                user_->seeRow("audit", {"|G6|", "slave 16", "Configured", "Prove"}));
        AS_USER(user_->openBoard("G4", "Overview"); user_->find("CHARGER_FAULT");
                user_->openBoard("G4", "Settings"); user_->see("board.AI3.high", "28.5");
                user_->press("save"); user_->press("closeSite"); user_->find("start.new"));

        // 28.5 V is 4.75 V at the terminal. The alarm bit of the third analog input is the twenty-first
        // input.
        for (const auto& [volts, bit] : {std::pair("4.75", "0"), {"4.751", "1"}, {"4.75", "0"}}) {
            QVERIFY(line->set("AI3", volts, 3));
            QTRY_COMPARE(discreteInput(line->port(), 14, 1601 + 20), QString(bit));
        }
    }

    void clashesShowAsTheyAreTypedAndOneSettingGoesToMany() {
        AS_USER(user_->click("start.new"); addBoards({}, "G1", 2); user_->chooseRow("audit", "|G2|");
                user_->click("plan.duplicate"); user_->type("count", "2");
                user_->see("formNotice", "G3 (slave 13) to G4 (slave 14)"); user_->type("slave", "12");
                user_->see("formNotice", "G2 and G3 both have slave ID 12"));
        QVERIFY(!user_->peek("acceptForm")->isEnabled());
        AS_USER(user_->type("slave", "21"); user_->click("acceptForm");
                user_->seeRow("audit", {"|G4|", "slave 22"}));
        AS_USER(user_->click("plan.editSetting"); user_->choose("setting", "Register base");
                user_->type("settingValue", "2001"); user_->click("acceptForm");
                user_->openBoard("G4", "Points"); user_->seeRow("points", {"|HIGH_TEMP|", "|02001|"}));
        QVERIFY(user_->peek("ownMap") != nullptr);
        AS_USER(user_->openBoard("G4", "Settings"); user_->type("slave_id", "11");
                user_->see("error.slave_id", "G1 and G4 both have"); user_->type("slave_id", "30");
                user_->click("review"); user_->see("fault", "slave 30"));
        AS_USER(user_->press("tryPlan"));
        QTRY_VERIFY(user_->window().findChild<ui::MainWindow*>("trial") != nullptr);
        const auto* boards =
            user_->window().findChild<ui::MainWindow*>("trial")->findChild<QAbstractItemView*>("boards");
        QTRY_VERIFY_WITH_TIMEOUT(boards->model()
                                     ->index(5, 0)
                                     .data(Qt::AccessibleDescriptionRole)
                                     .toString()
                                     .contains("Online, slave 30"),
                                 30'000);
    }

    void aCopyOfABoardInServiceHasItsSettings() {
        VirtualBoardOptions options = fresh("genset-alarms", 1);
        options.settings.values = {{"register_base", "2001"}, {"AI1.high", "4"}};
        const auto line = Simulator::start(options, "raw://127.0.0.1:0").value();
        AS_USER(
            openSite(
                "model.json",
                QString(R"("boards": [{"name": "G1", "port": "%1", "slave": 1, "profile": "genset-alarms"}])")
                    .arg(line->port()));
            user_->openBoard("G1", "Points"); user_->seeRow("points", {"|AI1|", "|Good|"}));
        AS_USER(user_->press("duplicate"); user_->click("acceptForm"); user_->openBoard("G2", "Settings");
                user_->see("register_base", "2001"); user_->see("AI1.high", "4"));
    }

    void twoNewBoardsAtOnceAreRefused() {
        const auto line = Simulator::start(fresh("genset-alarms", 1), "raw://127.0.0.1:0").value();
        QVERIFY(line->add(fresh("genset-alarms", 2)));
        AS_USER(user_->click("start.new"); addBoards({}, "G1", 2); usePort(line->port());
                user_->see("arrival", "Connect one new board at a time"));
        QVERIFY(user_->peek("nextStep") == nullptr);
    }

    void anOriginalAlarmBoardTakesTwoActionsToo() {
        const auto line =
            Simulator::start(fresh("genset-alarms", 1, Firmware::Original), "raw://127.0.0.1:0").value();
        AS_USER(user_->click("start.new"); addBoards({}, "G1", 2); usePort(line->port()); commission("G1");
                user_->seeRow("audit", {"|G1|", "Configured", "OK"}); user_->openBoard("G1", "Points"));
        QTRY_COMPARE(user_->rowsOf("points").filter("|Good|").size(), 16);
        QCOMPARE(user_->rowsOf("points").size(), 16);
    }

    void aLimitAndThenAScaleStayInAgreement() {
        const auto board = openOneGenerator("limitFirst.json");
        QVERIFY(board->set("AI3", "3.8"));
        AS_USER(user_->openBoard("G", "Settings"); user_->type("AI3.high", "4.5"); expectVerified());
        AS_USER(user_->openBoard("G", "Points"); user_->click("editMap"); scaleBattery();
                user_->see("field.alarm.high", "27"); user_->click("editMap");
                user_->seeRow("points", {"|AI3|", "|22.800 V|Good|"}));
        AS_USER(user_->press("audit"); user_->see("auditSummary", "OK: 1; drift: 0"));
        QVERIFY(user_->rowsOf("events").filter("above the limit").isEmpty());
    }

    void aScaleAndThenALimitStayInAgreement() {
        const auto board = openOneGenerator("scaleFirst.json");
        QVERIFY(board->set("AI3", "3.8"));
        AS_USER(user_->click("editMap"); scaleBattery(); user_->editCell(kAi3, kHighColumn, "27");
                user_->see("mismatch", "AI3: High limit is off, not 27 V"); user_->click("correctBoard");
                user_->click("write"); user_->see("outcome", "verified"); user_->click("close"));
        AS_USER(user_->openBoard("G", "Settings"); user_->see("board.AI3.high", "27");
                user_->type("AI3.high", "31"); user_->see("error.AI3", "from 0 to 30 V");
                user_->type("AI3.high", "22"); expectVerified());
        AS_USER(user_->seeRow("events", {"22.8 V, above the limit of 22 V"}); user_->openBoard("G", "Points");
                user_->click("editMap"); user_->seeRow("points", {"|AI3_HIGH|", "|On|"});
                user_->press("audit"); user_->see("auditSummary", "OK: 1; drift: 0"));
    }

    void aRenamedPointTakesItsAlarmAlongAndEnterGoesDown() {
        const auto board = openOneGenerator("renamed.json");
        QVERIFY(board->set("SPARE11", "on"));
        AS_USER(user_->seeRow("events", {"Spare 11"}); user_->click("editMap");
                user_->editCell(kSpare11, 0, "DOOR"); user_->seeRow("events", {"DOOR"}));
        QCOMPARE(
            user_->rowsOf("events").filter("DOOR").size() + user_->rowsOf("events").filter("Spare 11").size(),
            1);
        QCOMPARE(dynamic_cast<QAbstractItemView&>(user_->find("editor")).currentIndex().row(), kSpare11 + 1);
        AS_USER(user_->type("field.terminal", "X1:12"); user_->chooseCells(0, 0, 0);
                user_->openBoard("G", "Checkout");
                user_->seeRow("checks", {"|SPARE12|", "Input 12, terminal X1:12"}));
    }

    void aMissingMapStopsOnlyItsOwnBoardAndABoardCanBePaused() {
        const auto line = Simulator::start(fresh("genset-alarms", 1), "raw://127.0.0.1:0").value();
        VirtualBoardOptions second = fresh("dpu-modbus", 2);
        second.settings.values = {{"slave_id", "12"}};
        QVERIFY(line->add(second));
        AS_USER(openSite("travelled.json", QString(R"("lines": [{"name": "A", "port": "%1"}], "boards": [
            {"name": "F", "line": "A", "slave": 12, "map": "gone.json"},
            {"name": "G", "line": "A", "slave": 1, "profile": "genset-alarms"}])")
                                               .arg(line->port())));
        AS_USER(user_->see("fault", "gone.json"); user_->openBoard("G", "Points");
                user_->seeRow("points", {"|AI1|", "|Good|"}); user_->press("pause");
                user_->seeRow("points", {"|AI1|", "Stale", "paused"}); user_->click("remedy");
                user_->seeRow("points", {"|AI1|", "|Good|"}));
        AS_USER(user_->openBoard("F", "Points"); user_->click("remedy");
                user_->chooseFile(PUENTE_TESTS "/data/v1/feeder.json");
                user_->seeRow("points", {"|IA|", "|Good|"}));
    }

    void findBoardsRecognisesTheSitesOwnOnAnotherPort() {
        VirtualBoardOptions options = fresh("genset-alarms", 1);
        options.settings.values = {{"slave_id", "3"}};
        const auto line = Simulator::start(options, "raw://127.0.0.1:0").value();
        AS_USER(openSite("moved.json", R"("lines": [{"name": "Bus A", "port": "/dev/ttyOffice0"}], "boards": [
            {"name": "G3", "line": "Bus A", "slave": 3, "profile": "genset-alarms"}])");
                user_->see("remedy", "Change the line's port"); user_->press("find");
                user_->type("port", line->port()); user_->type("slaves", "3"); user_->click("search");
                user_->see("findNotice", "1 board found"); user_->see("add.3", "G3: use this port for Bus A");
                user_->click("add.3"); user_->seeRow("found", {"In the site: G3"}); user_->click("close");
                user_->seeRow("events", {"|G3|", "Connected"}));
    }

    void settingsGoThroughAFileAndATakenAddressShowsInThePreview() {
        const auto line = openOneGenerator("copied.json");
        VirtualBoardOptions stranger = fresh("dpu-modbus", 2);
        stranger.settings.values = {{"slave_id", "9"}};
        QVERIFY(line->add(stranger));
        AS_USER(user_->openBoard("G", "Settings"); user_->type("slave_id", "9"); user_->click("review");
                user_->see("outcome", "already answers as slave 9"));
        QVERIFY(user_->peek("write") == nullptr);
        AS_USER(user_->click("close"); user_->type("slave_id", "5"); user_->type("register_base", "3001");
                expectVerified(); user_->press("saveSettings"); user_->chooseFile(file("g.settings.json")));
        AS_USER(user_->press("factorySettings"); user_->click("forgetPlan"); user_->click("write");
                user_->see("outcome", "answers as slave 1,"); user_->click("close"));
        AS_USER(user_->press("loadSettings"); user_->chooseFile(file("g.settings.json"));
                user_->click("asCopy"); user_->type("load.slave_id", "6"); user_->click("loadNext");
                user_->click("write"); user_->see("outcome", "answers as slave 6,"); user_->click("close");
                user_->see("board.register_base", "3001"));
    }

    void aDeadBoardIsReplacedAndOneGivenFactorySettingsKeepsItsPlan() {
        const auto line = openOneGenerator("replaced.json");
        AS_USER(user_->openBoard("G", "Settings"); user_->type("slave_id", "5");
                user_->type("register_base", "3001"); expectVerified());
        QVERIFY(line->set("CABLE_PULLED", "on") && line->add(fresh("genset-alarms", 2)));
        AS_USER(user_->see("remedy", "Replace the board"); user_->click("remedy");
                user_->answer(QMessageBox::Yes); user_->press("audit"); commission("G");
                user_->openBoard("G", "Points"); user_->seeRow("points", {"|LOW_OIL|", "|Good|"});
                user_->openBoard("G", "Settings"); user_->see("board.register_base", "3001"));
        AS_USER(user_->press("factorySettings"); user_->click("keepPlan"); user_->click("write");
                user_->see("outcome", "answers as slave 1,"); user_->click("close"); user_->press("audit");
                user_->seeRow("audit", {"|G|", "slave 5"}); commission("G");
                user_->openBoard("G", "Settings"); user_->see("board.register_base", "3001"));
    }

    void twoSpeedsOnOneLineAreAWarning() {
        AS_USER(user_->click("start.new"); addBoards({}, "G1", 1); addBoards("Radio I/O board", "R1", 1);
                user_->see("clashes", "G1 has 9600 8N1 and R1 has 19200 8N1"));
    }

    void aBreakerThatOpensByItselfIsAnAlarm() {
        const auto card = Simulator::start(fresh("dpu-modbus", 1), "raw://127.0.0.1:0").value();
        AS_USER(openSite(
                    "feeder.json",
                    QString(R"("boards": [{"name": "F", "port": "%1", "slave": 1, "profile": "dpu-modbus"}])")
                        .arg(card->port()));
                user_->see("breaker", "CLOSED"));
        QVERIFY(card->set("BREAKER_OPEN", "on"));
        AS_USER(user_->seeRow("events", {"The breaker opened, with no command"}));
    }
};

std::unique_ptr<QObject> makePlanTest() {
    return std::make_unique<PlanTest>();
}

}  // namespace puente::test

#include "plan_test.moc"
