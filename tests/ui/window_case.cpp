#include "tests/ui/window_case.h"

#include <QApplication>
#include <QSettings>

#include "core/base/language.h"
#include "core/base/log.h"
#include "ui/theme/theme.h"

namespace puente::test {

void WindowCase::startDemo(const char* board, const char* page) const {
    user_->click("start.demo");
    user_->openBoard(board, page);
}

void WindowCase::expectVerified() const {
    const QString outcome = user_->writeSettings();
    if (!outcome.contains("Configured and verified")) throw std::runtime_error(outcome.toStdString());
    user_->see("settingsSummary", "No changes");
}

QByteArray WindowCase::scadaLogOf(const Pattern& pattern, const QString& inverted) {
    QByteArray log = "Time,Tag,Value\n";
    for (const PatternPoint& each : pattern.points) {
        for (int step = 0; step < pattern.steps; ++step) {
            const bool isHigh = ((each.code >> step & 1U) != 0) != (each.point.name == inverted);
            log += QString("%1,G.%2,%3\n")
                       .arg(QTime(8, 0).addSecs(5 * step).toString(), each.point.name)
                       .arg(isHigh ? each.high : each.low)
                       .toUtf8();
        }
    }
    return log;
}

void WindowCase::init() {
    QSettings().setValue("name", "Tester");
    user_ = std::make_unique<User>();
}

void WindowCase::initTestCase() {
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("puente");
    qputenv("XDG_DATA_HOME", folder_.path().toLocal8Bit());
    qputenv("XDG_CONFIG_HOME", folder_.path().toLocal8Bit());
    qputenv("PATH", folder_.path().toLocal8Bit());  // No real sound player is found.
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QSettings::setDefaultFormat(QSettings::IniFormat);  // Otherwise Windows would use its registry.
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.path());
    // The offscreen platform lists at every turn what a window manager would have done.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("This plugin does not support")) usual(type, context, text);
        });
    startLog();
    installLanguage("en");
    ui::applySavedTheme();
}

}  // namespace puente::test

/// The first argument is the suite. The others are Qt Test's.
int main(int argc, char** argv) {
    using namespace puente::test;
    const QApplication application(argc, argv);
    QStringList words = QApplication::arguments();
    const QMap<QString, std::unique_ptr<QObject> (*)()> suites{
        {"pages", makeWindowTest},      {"commissioning", makeCommissioningTest},
        {"desktop", makeDesktopTest},   {"events", makeEventsTest},
        {"runtime", makeRuntimeTest},   {"tour", makeTourTest},
        {"plan", makePlanTest},         {"relay", makeRelayTest},
        {"devices", makeAnyDeviceTest}, {"scada", makeScadaTest},
        {"update", makeUpdateTest}};
    if (!suites.contains(words.value(1))) qFatal("Name a suite: %s", qPrintable(suites.keys().join(", ")));
    const std::unique_ptr<QObject> suite = suites[words.takeAt(1)]();
    return QTest::qExec(suite.get(), words);
}
