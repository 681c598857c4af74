#pragma once

#include <QString>

namespace puente {

/// Installs the translations for "es" or "en"; with no code, for the system's language. Call it once, after
/// the application object exists and before any profile is used.
void installLanguage(const QString& code = {});

/// "es" or "en".
QString language();

}  // namespace puente
