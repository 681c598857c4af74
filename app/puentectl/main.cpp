#include <QCoreApplication>

#include "app/puentectl/command_line.h"
#include "app/puentectl/console.h"
#include "core/base/language.h"

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    puente::installLanguage(puente::languageOption(words));
    puente::cli::catchStopSignals();
    return static_cast<int>(puente::cli::runCommandLine(words));
}
