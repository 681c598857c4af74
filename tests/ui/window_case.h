#pragma once

#include <QTemporaryDir>

#include "core/scada/pattern.h"
#include "tests/ui/user.h"

namespace puente::test {

/// A step that throws fails its test, with the step's complaint.
#define AS_USER(...) QVERIFY_THROWS_NO_EXCEPTION(__VA_ARGS__)

/// Skips the rest of a test on Windows, which lacks what it names.
#ifdef _WIN32
#define NEEDS_LINUX(what) QSKIP("It needs " what ".")
#else
#define NEEDS_LINUX(what) static_cast<void>(what)
#endif

/// Gives each test a new window, and each suite a folder and preferences of its own.
class WindowCase : public QObject {
    Q_OBJECT

protected:
    QString file(const char* name) const { return folder_.filePath(name); }
    void startDemo(const char* board, const char* page) const;
    void expectVerified() const;
    /// Returns what SCADA would log of a pattern, with one tag inverted.
    static QByteArray scadaLogOf(const Pattern& pattern, const QString& inverted);

    QTemporaryDir folder_;
    std::unique_ptr<User> user_;

private Q_SLOTS:
    void initTestCase();
    void init();
    void cleanup() { user_.reset(); }
};

std::unique_ptr<QObject> makeWindowTest();
std::unique_ptr<QObject> makeAnyDeviceTest();
std::unique_ptr<QObject> makeCommissioningTest();
std::unique_ptr<QObject> makeDesktopTest();
std::unique_ptr<QObject> makeEventsTest();
std::unique_ptr<QObject> makePlanTest();
std::unique_ptr<QObject> makeRelayTest();
std::unique_ptr<QObject> makeRuntimeTest();
std::unique_ptr<QObject> makeScadaTest();
std::unique_ptr<QObject> makeTourTest();
std::unique_ptr<QObject> makeUpdateTest();

}  // namespace puente::test
