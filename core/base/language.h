#pragma once

#include <QString>
#include <QStringList>

namespace puente {

/// Installs the translations for "es" or "en"; with no code, for the system's language. Call it once, after
/// the application object exists and before any profile is used.
void installLanguage(const QString& code = {});

/// "es" or "en".
QString language();

/// The value of --lang among a program's arguments. It is needed before they are parsed, to word the help.
QString languageOption(const QStringList& words);

}  // namespace puente
