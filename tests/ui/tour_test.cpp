#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>

#include "core/base/language.h"
#include "core/files/disk.h"
#include "core/files/profiles.h"
#include "core/sim/simulator.h"
#include "tests/ui/window_case.h"
#include "ui/scada/log_dialog.h"
#include "ui/theme/theme.h"
#include "ui/window/site_view.h"

namespace puente::test {

/// Goes through every page and dialog on a laptop's screen, in each language, and finds what is clipped or
/// has no name. With PUENTE_PICTURES set to a folder, it saves a picture of each there, in both themes.
class TourTest : public WindowCase {
    Q_OBJECT

    static bool isClipped(const QWidget& widget) {
        if (widget.sizePolicy().horizontalPolicy() == QSizePolicy::Ignored)
            return false;  // It has a tooltip.
        if (const auto* area = qobject_cast<const QScrollArea*>(&widget))
            return area->horizontalScrollBar()->maximum() > 0;
        if (widget.objectName() == u"qt_toolbar_ext_button") return true;
        if (widget.property("text").toString().isEmpty() ||
            qobject_cast<const QLineEdit*>(&widget) != nullptr)
            return false;
        return widget.hasHeightForWidth() ? widget.heightForWidth(widget.width()) > widget.height()
                                          : widget.minimumSizeHint().width() > widget.width();
    }

    static bool lacksName(QWidget& widget) {
        const bool isControl = widget.inherits("QAbstractButton") || widget.inherits("QLineEdit") ||
                               widget.inherits("QComboBox");
        if (!isControl || widget.objectName().isEmpty() || widget.objectName().startsWith("qt_") ||
            widget.focusPolicy() == Qt::NoFocus)
            return false;
        return QAccessible::queryAccessibleInterface(&widget)->text(QAccessible::Name).isEmpty();
    }

    QDialog* openDialog() const {
        QList<QDialog*> dialogs = user_->window().findChildren<QDialog*>();
        dialogs.removeIf([](const QDialog* dialog) { return !dialog->isVisible(); });
        return dialogs.value(dialogs.size() - 1);
    }

    void savePictures(const QString& name) const {
        const QString folder = qEnvironmentVariable("PUENTE_PICTURES");
        if (folder.isEmpty()) return;
        for (const bool isDark : {true, false}) {
            ui::chooseTheme(isDark);
            QTest::qWait(60);
            QPixmap picture = user_->window().grab();
            if (QDialog* dialog = openDialog()) {
                QPainter painter(&picture);
                painter.fillRect(user_->window().rect(), QColor(0, 0, 0, 90));
                painter.drawPixmap(user_->window().rect().center() - dialog->rect().center(), dialog->grab());
            }
            picture.save(QString("%1/%2-%3-%4.png").arg(folder, language(), isDark ? "dark" : "light", name));
        }
    }

    void look(const QString& name, bool closesDialog = true) {
        QTest::qWait(150);
        savePictures(name);
        // A text that has only just changed has not been given its room yet. Each pass serves one more
        // parent.
        for (int pass = 0; pass < 8; ++pass)
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        for (QWidget* widget : user_->window().findChildren<QWidget*>()) {
            if (!widget->isVisible()) continue;
            const QString which = name + ": " + widget->metaObject()->className() + u' ' +
                                  widget->objectName() + u' ' + widget->property("text").toString();
            if (isClipped(*widget)) faults_ << which + " is clipped";
            if (lacksName(*widget)) faults_ << which + " has no name";
        }
        QDialog* dialog = openDialog();
        for (const QWidget* window : std::initializer_list<const QWidget*>{&user_->window(), dialog}) {
            if (window != nullptr && (window->width() > 1366 || window->height() > 700))
                faults_ << name + " is too large";
        }
        if (dialog != nullptr && closesDialog) dialog->reject();
    }

    void lookAtBoard(const QString& board, const QString& name, const QStringList& pages) {
        for (const QString& page : pages) {
            user_->openBoard(board, qPrintable(page));
            look(name + u'-' + page.toLower().replace(u' ', u'-'));
        }
    }

    void tourPages() {
        look("start");
        for (const char* action : {"find", "connect", "help", "about"}) {
            user_->press(action);
            look(action);
        }
        user_->click("start.demo");
        for (const char* board : {"F14 (2003)", "F21 (2001)", "GW2 (2002)", "R2 (2011)", "G2 (2006)"}) {
            user_->openBoard(board, "Settings");
            user_->find(board[1] == 'W' ? "iec.threshold" : "board.slave_id");
            lookAtBoard(board, QString(board).section(u' ', 0, 0).toLower(), {"Overview", "Settings"});
        }
        lookAtBoard("G1", "g1", {"Overview", "Settings", "Points", "Trends", "Checkout", "Link"});
        lookAtBoard("F12", "f12", {"Trends", "Overview", "Settings"});
        lookAtBoard("GW1", "gw1", {"Overview", "Settings", "Points", "IEC master"});
        user_->press("devices");
        user_->seeRow("devices", {"|1|"});
        look("gw1-devices");
        user_->openBoard("F12", "Points");
        user_->press("serve");
        look("serve");
        lookAtBoard("R1", "r1", {"Overview", "Settings", "Link"});
        user_->type("runCount", "10");
        user_->type("runNotes", "24 C, 60 %");
        for (const char* series : {"Indoor", "Outdoor"}) {
            for (const char* distance : {"8 m", "16 m"}) {
                user_->type("runSeries", series);
                user_->type("runLabel", distance);
                user_->click("startTest");
                user_->seeRow("events", {series, distance});
            }
        }
        look("link");
        user_->peek("testKind")->setProperty("currentIndex", 1);
        look("soak");
        for (const char* action : {"audit", "journal", "report", "handOver", "name"}) {
            user_->press(action);
            look(action);
        }
    }

    void tourRelay() {
        lookAtBoard("F14 (2003)", "f14", {"Relay console"});
        user_->openBoard("F12", "Relay console");
        user_->click("relayRecord");
        user_->find("relayOutcome");
        look("relay-console");
        user_->click("control");
        user_->type("relayInput", "EDIT");
        user_->click("relaySend");
        look("relay-confirm");
        user_->click("relaySend");
        user_->click("send");
        user_->see("relayStanding", "PASSWORD");
        look("relay-prompt");
        user_->click("relayFinish");
        user_->find("relayRecord");
        user_->click("control");
        user_->openBoard("G2 (2006)", "Checkout");
        user_->click("showWiring");
        QTest::qWait(150);
        if (const QString folder = qEnvironmentVariable("PUENTE_PICTURES"); !folder.isEmpty())
            openDialog()->grab().save(folder + u'/' + language() + "-wiring.png");
        look("wiring");
    }

    void tourCheckout() {
        user_->openBoard("G1", "Checkout");
        user_->chooseRow("checks", "|OVERCRANK|");
        user_->key(Qt::Key_F5);
        for (const char* point : {"OVERCRANK", "OVERSPEED", "NOT_IN_AUTO"}) {
            user_->see("trialPoint", point);
            for (const int pause : {1500, 700}) {
                QTest::qWait(pause);
                user_->key(Qt::Key_F9);
            }
            user_->see("checkResult", QString(point) + u':');
        }
        look("checkout");
        user_->chooseRow("checks", "|AI1|");
        look("checkout-analog");
        user_->key(Qt::Key_F6);
        look("skip");
    }

    void tourScada() {
        user_->openBoard("G1", "Checkout");
        user_->find("checkoutTests").setProperty("currentIndex", 1);
        user_->click("control");
        user_->click("playPattern");
        look("pattern");
        user_->click("listenToScada");
        look("polling");
        for (const char* point : {"|LOW_OIL|", "|AI1|"}) {
            user_->chooseRow("scadaChecks", point);
            user_->click("startScada");
            user_->click("send");
            user_->find("scadaNothing");
            look(point[1] == 'L' ? "scada" : "scada-analog");
            user_->click("startScada");
            User::waitUntil([this] { return user_->peek("forcedBanner") == nullptr; },
                            [] { return "not released"; });
        }
        user_->openBoard("G1", "Points");
        user_->chooseRow("points", "|AI1|");
        user_->click("forcePoint");
        user_->type("forcedValue", "4.2");
        look("force");
        user_->click("control");
        user_->press("audit");
        user_->find("sitePages").setProperty("currentIndex", 2);
        look("report-page");
        user_->press("updateSite");
        user_->click("sampleImage");
        user_->find("startUpdate");
        look("update");
    }

    void tourDialogs() {
        user_->openBoard("G1", "Settings");
        user_->type("slave_id", "7");
        user_->type("register_base", "2001");
        user_->type("AI2.high", "6");
        look("settings");
        user_->type("AI2.high", "4");
        for (const char* field : {"newKey", "newKeyAgain"}) user_->type(field, "twelve letters");
        user_->click("review");
        user_->find("write");
        look("review");
        for (const auto& [board, field, name] : {std::tuple("G2 (2006)", "slave_id", "review-frame"),
                                                 {"F14 (2003)", "slave_id", "review-switches"},
                                                 {"GW2 (2002)", "iec.threshold", "review-terminal"}}) {
            user_->openBoard(board, "Settings");
            user_->type(field, "5");
            user_->click("review");
            user_->find(board[1] == '2' ? "alone" : "write");
            look(name);
        }
        for (const auto& [board, page, button] : {std::tuple("F12", "Overview", "TRIP"),
                                                  {"F14 (2003)", "Overview", "breakerCodes"},
                                                  {"GW1", "IEC master", "command"}}) {
            user_->openBoard(board, page);
            user_->click("control");
            user_->click(button);
            look(QString("dialog-") + button);
        }
        user_->openBoard("F12", "Points");
        (void)writeFile(file("list.csv"), "Name;Address;Type\nIA;30001;uint16\nIB;30002;unit16\n");
        user_->drop(file("list.csv"));
        user_->find("importPreview");
        look("import");
        user_->click("editMap");
        look("editor");
        if (dynamic_cast<QAbstractScrollArea&>(user_->find("editor")).horizontalScrollBar()->maximum() > 0)
            faults_ << "the editor's usual columns do not fit";
        user_->click("editMap");
        lookAtBoard("F12", "trends", {"Trends"});
        user_->openBoard("F12", "Overview");
        user_->press("showTraffic");
        user_->chooseRow("traffic", "(30001) =");
        look("traffic");
        user_->type("hex", "0C 03 00 09 00 01");
        user_->click("sendByHand");
        look("send");
    }

    void tourFiles() {
        user_->openBoard("F12", "Points");
        (void)writeFile(file("other.csv"),
                        "Name;Address;Type;Unit\nIA;300002;uint16;kA\nNEW;300020;int16;V\n");
        user_->press("compare");
        user_->chooseFile(file("other.csv"));
        user_->click("importMap");
        user_->find("differences");
        look("differences");
        user_->openBoard("GW1", "Settings");
        const QString settings = folder_.filePath(language() + ".settings.json");
        user_->press("saveSettings");
        user_->chooseFile(settings);
        user_->press("loadSettings");
        user_->chooseFile(settings);
        user_->click("asCopy");
        user_->type("load.iec.link_address", "4");
        look("load-settings");
        const BoardState board =
            *user_->window().findChild<ui::SiteView*>()->currentBoard()->snapshot().board;
        const Pattern pattern = planPattern(boardMap(board), board, {}).value().pattern;
        (void)writeFile(file("log.csv"), scadaLogOf(pattern, pattern.points.front().point.name));
        (new ui::LogDialog(file("log.csv"), pattern, {}, &user_->window()))->open();
        user_->seeRow("logResults", {pattern.points.front().point.name});
        look("scada-log");
    }

    void tourPlan() {
        user_->click("start.new");
        look("plan-empty");
        user_->click("plan.planBoards");
        user_->type("count", "6");
        user_->type("name", "G1");
        look("plan-add");
        user_->click("plan.planBoards");
        user_->type("count", "6");
        user_->type("name", "G1");
        user_->click("acceptForm");
        user_->chooseRow("audit", "|G2|");
        for (const char* button : {"plan.duplicate", "plan.editSetting", "nextStep"}) {
            user_->click(button);
            look(button);
        }
        lookAtBoard("G1", "planned", {"Overview", "Settings", "Points"});
        user_->click("editMap");
        user_->editCell(16, 0, "BATTERY");
        user_->chooseCells(16, 16, 0);
        look("planned-editor");
        const auto board =
            Simulator::start({findProfile("genset-alarms").value()}, "raw://127.0.0.1:0").value();
        user_->press("audit");
        user_->click("nextStep");
        user_->type("port", board->port());
        user_->click("acceptForm");
        user_->see("nextStep", "G");
        look("plan");
        user_->click("nextStep");
        user_->find("write");
        look("plan-review");
        user_->press("closeSite");
        user_->answer(QMessageBox::Discard);
    }

    void tourAnyDevice() {
        (void)writeFile(file("meter.csv"),
                        "Name;Address;Type;Unit\nVolts;403000;float cdab;V\nHertz;403002;float "
                        "cdab;Hz\nStarts;403004;u16\nOdd;403005;BCD\n");
        user_->click("start.connect");
        auto& kind = dynamic_cast<QComboBox&>(user_->find("kind"));
        kind.setCurrentIndex(kind.count() - 2);
        user_->type("mapPath", file("meter.csv"));
        user_->type("name", "M1");
        user_->click("quirks");
        look("connect-device", false);
        user_->click("simulate");
        user_->find("skipBadRows");
        look("import-bad-row", false);
        user_->click("skipBadRows");
        user_->click("importMap");
        user_->type("work.value", "230.4");
        user_->click("work.set");
        user_->choose("work.point", "Hertz");
        user_->type("work.value", "49.98");
        user_->click("work.set");
        lookAtBoard("M1", "meter", {"Overview"});
        user_->openBoard("M1", "Registers");
        user_->seeRow("registers", {"49.98"});
        look("meter-registers");
        user_->click("findRegisters");
        user_->see("searchProgress", "2999-3003");
        user_->click("searchRegisters");
        user_->seeRow("ranges", {"2999-3003", "CDAB"});
        look("find-registers");
        user_->press("closeSite");
        user_->answer(QMessageBox::Discard);
    }

    void tourWithLinksDown() {
        QTest::keyClick(&user_->find("logs"), Qt::Key_Left);
        for (const char* board : {"G1", "F12", "GW1", "R1"}) {
            user_->openBoard(board, "Overview");
            user_->click("work.CABLE_PULLED");
            user_->find("fault");
        }
        lookAtBoard("G1", "down-g1", {"Overview", "Settings", "Checkout"});
        lookAtBoard("F12", "down-f12", {"Overview", "Points", "Trends"});
        lookAtBoard("GW1", "down-gw1", {"IEC master"});
        lookAtBoard("R1", "down-r1", {"Overview", "Link"});
        user_->press("audit");
        look("down-audit");
    }

    QStringList faults_;

private Q_SLOTS:
    static void
    nothingIsClippedOrNameless_data() {  // NOLINT(readability-identifier-naming): Qt Test's convention.
        QTest::addColumn<QString>("code");
        QTest::newRow("en") << "en";
        QTest::newRow("es") << "es";
    }

    void nothingIsClippedOrNameless() {
        QFETCH(const QString, code);
        user_.reset();
        installLanguage(code);
        user_ = std::make_unique<User>();
        faults_.clear();
        AS_USER(tourAnyDevice(); tourPlan(); tourPages(); tourRelay(); tourCheckout(); tourScada();
                tourDialogs(); tourFiles(); tourWithLinksDown());
        for (const QString& fault : faults_) qWarning("%s", qPrintable(fault));
        QVERIFY(faults_.isEmpty());
    }
};

std::unique_ptr<QObject> makeTourTest() {
    return std::make_unique<TourTest>();
}

}  // namespace puente::test

#include "tour_test.moc"
