#include <gtest/gtest.h>

#include <QCoreApplication>

#include "core/base/language.h"

int main(int argc, char** argv) {
    qputenv("RC_PARAMS", qEnvironmentVariable("RC_PARAMS", "seed=101 max_success=200").toUtf8());
    testing::InitGoogleTest(&argc, argv);
    const QCoreApplication application(argc, argv);
    puente::installLanguage("en");
    return RUN_ALL_TESTS();
}
