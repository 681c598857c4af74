#include "core/base/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace puente {
namespace {

QString& installedLanguage() {
    static QString code = "en";
    return code;
}

void installCatalogue(const QString& name, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(name, folder)) QCoreApplication::installTranslator(translator);
}

}  // namespace

void installLanguage(const QString& code) {
    const QString wanted = code.isEmpty() ? QLocale::system().uiLanguages().value(0) : code;
    installedLanguage() = wanted.startsWith("es") ? "es" : "en";
    installCatalogue("qtbase_" + language(), QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    installCatalogue("puente_" + language(), ":/translations");
}

QString language() {
    return installedLanguage();
}

QString languageOption(const QStringList& words) {
    for (qsizetype i = 0; i < words.size(); ++i) {
        if (words[i] == u"--lang") return words.value(i + 1);
        if (words[i].startsWith(u"--lang=")) return words[i].section(u'=', 1);
    }
    return {};
}

}  // namespace puente
