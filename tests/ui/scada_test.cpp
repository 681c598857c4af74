#include <QApplication>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTabBar>

#include "core/files/disk.h"
#include "core/files/point_map_file.h"
#include "core/files/profiles.h"
#include "core/live/workspace.h"
#include "core/scada/pattern_record.h"
#include "core/sim/simulator.h"
#include "core/site/site_file.h"
#include "tests/ui/window_case.h"

namespace puente::test {

class ScadaTest : public WindowCase {
    Q_OBJECT

    /// Opens a site whose one board is G.
    std::unique_ptr<Simulator> openGenerator(const char* name, Firmware firmware = Firmware::Puente) const {
        auto board =
            Simulator::start({findProfile("genset-alarms").value(), firmware}, "raw://127.0.0.1:0").value();
        const QString site = QString(R"({"format": "puente-site", "version": 1, "name": "North", "boards": [
            {"name": "G", "port": "%1", "slave": 1, "profile": "genset-alarms"}]})")
                                 .arg(board->port());
        if (!writeFile(file(name), site.toUtf8())) throw std::runtime_error("the site cannot be written");
        user_->window().openSite(file(name));
        user_->seeRow("events", {"|G|", "Connected"});
        return board;
    }

    void chooseTab(const char* bar, int tab) const {
        dynamic_cast<QTabBar&>(user_->find(bar)).setCurrentIndex(tab);
    }

    void openScadaPage() const {
        user_->openBoard("G", "Checkout");
        chooseTab("checkoutTests", 1);
    }

private Q_SLOTS:
    void nothingIsForcedThroughAMapForAnotherBase() {
        const auto board = openGenerator("shifted.json");
        BoardState elsewhere = factoryBoard(*findProfile("genset-alarms").value(), Firmware::Puente);
        elsewhere.settings["register_base"] = 1603;
        QVERIFY(savePointMap(boardMap(elsewhere), file("shifted.map.json")));
        AS_USER(user_->openBoard("G", "Points"); user_->drop(file("shifted.map.json"));
                user_->click("importMap"); user_->seeRow("points", {"|LOW_OIL|", "another register base"});
                user_->click("control"); user_->chooseRow("points", "|LOW_OIL|"); user_->click("forcePoint");
                user_->choose("forcedState", "On"); user_->see("preview", "another register base"));
        QVERIFY(!user_->peek("send")->isEnabled());
        AS_USER(user_->click("cancel"); openScadaPage(); user_->chooseRow("scadaChecks", "|LOW_OIL|");
                user_->click("startScada"); user_->click("send");
                user_->see("scadaWarning", "another register base"));
        QVERIFY(user_->peek("forcedBanner") == nullptr);
    }

    void aForceIsConfirmedShownEverywhereAndWarnedOfBeforeQuitting() {
        const auto board = openGenerator("force.json");
        AS_USER(user_->openBoard("G", "Points"); user_->chooseRow("points", "|LOW_OIL|"));
        QVERIFY(!user_->peek("forcePoint")->isEnabled());
        AS_USER(user_->click("control"); user_->click("forcePoint"); user_->choose("forcedState", "On"));
        AS_USER(user_->see("preview", "control centre will see alarms"); user_->click("send"));
        AS_USER(user_->see("forcedBanner", "LOW_OIL"); user_->seeRow("points", {"LOW_OIL", "FORCED"}));
        AS_USER(user_->press("audit"); user_->seeRow("audit", {"G", "Drift"}));
        AS_USER(user_->press("journal"); user_->seeRow("journal", {"Force LOW_OIL = On for 5 min"}));
        AS_USER(user_->press("quit"); user_->answer(QMessageBox::Cancel); user_->click("releaseForces"));
        QTRY_VERIFY(user_->peek("forcedBanner") == nullptr);
    }

    void theGuidedTestForcesEachPointAndAsksForANameFirst() {
        QSettings().remove("name");
        const auto board = openGenerator("guided.json");
        AS_USER(openScadaPage(); user_->click("control"); user_->click("startScada");
                user_->type("userName", "Crew B"));
        AS_USER(QTest::keyClick(&user_->find("userName"), Qt::Key_Return); user_->click("send"));
        AS_USER(user_->see("scadaInstruction", "forced to On"); user_->click("scadaRight"));
        AS_USER(user_->see("scadaPoint", "LOW_OIL"); user_->see("forcedBanner", "LOW_OIL"));
        AS_USER(user_->chooseRow("scadaChecks", "|SPARE11|"); user_->click("skipScada");
                user_->type("skipReason", "Not wired");
                QTest::keyClick(&user_->find("skipReason"), Qt::Key_Return);
                user_->seeRow("scadaChecks", {"SPARE11", "Not wired"}));
        AS_USER(user_->see("scadaPoint", "LOW_OIL"); user_->click("scadaOpposite"));
        AS_USER(user_->seeRow("scadaChecks", {"HIGH_TEMP", "Pass", "Crew B"});
                user_->seeRow("scadaChecks", {"LOW_OIL", "Inverted"}));
        AS_USER(user_->click("startScada"));
        QTRY_VERIFY(user_->peek("forcedBanner") == nullptr);
        AS_USER(user_->chooseRow("scadaChecks", "|AI1|"); user_->click("startScada"); user_->click("send"));
        AS_USER(user_->see("scadaInstruction", "forced to"); user_->type("scadaShows", "99");
                user_->click("scadaRight"));
        AS_USER(user_->seeRow("scadaChecks", {"AI1", "Wrongly scaled", "shown as 99"});
                user_->openBoard("G", "Overview"));
        QTRY_VERIFY(user_->peek("forcedBanner") == nullptr);
    }

    void onAnOriginalBoardTheContactIsWorkedAndLeavesNoAlarm() {
        const auto board = openGenerator("original.json", Firmware::Original);
        AS_USER(openScadaPage(); user_->chooseRow("scadaChecks", "|LOW_OIL|"); user_->click("startScada"));
        AS_USER(user_->see("scadaInstruction", "Change the contact"));
        QVERIFY(user_->peek("playPattern") == nullptr);
        for (const char* state : {"on", "off"}) {
            QVERIFY(board->set("LOW_OIL", state));
            QTest::qWait(1500);
        }
        AS_USER(user_->click("scadaRight"); user_->seeRow("scadaChecks", {"LOW_OIL", "Pass"}));
        QVERIFY(user_->rowsOf("events").filter("Low oil").isEmpty());
    }

    void aPatternIsLoadedThePortFreedAndADroppedLogJudged() {
        const auto board = openGenerator("pattern.json");
        AS_USER(openScadaPage(); user_->click("control"); user_->click("playPattern");
                user_->see("preview", "24 points"));
        AS_USER(user_->click("send"); user_->see("forcedBanner", "starts a pattern");
                user_->see("fault", "Paused"));
        Journal journal;
        journal.open(Journal::pathFor(file("pattern.json")));
        const Pattern pattern = lastPatternOf(journal, "G").value_or(Pattern{});
        QVERIFY(writeFile(file("log.csv"), scadaLogOf(pattern, "LOW_OIL")));
        QMimeData files;
        files.setUrls({QUrl::fromLocalFile(file("log.csv"))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &files, Qt::LeftButton, {});
        QDropEvent dropped({9, 9}, Qt::CopyAction, &files, Qt::LeftButton, {});
        for (QEvent* event : std::initializer_list<QEvent*>{&enter, &dropped})
            QApplication::sendEvent(user_->find("scadaChecks").parentWidget(), event);
        AS_USER(user_->see("logSummary", "23 of 24"); user_->click("keepResults"));
        AS_USER(user_->seeRow("scadaChecks", {"LOW_OIL", "Inverted"});
                user_->seeRow("scadaChecks", {"AI8", "Pass"}));
    }

    void theJobsDetailsAreSavedWithTheSite() {
        const auto board = openGenerator("project.json");
        AS_USER(user_->press("audit"); chooseTab("sitePages", 2); user_->type("client", "Power & Light");
                user_->press("save"));
        QTRY_COMPARE(loadSite(file("project.json")).value().project.client, "Power & Light");
    }
};

std::unique_ptr<QObject> makeScadaTest() {
    return std::make_unique<ScadaTest>();
}

}  // namespace puente::test

#include "scada_test.moc"
