#pragma once

#include "app/puentectl/arguments.h"
#include "core/maps/import.h"

namespace puente::cli {

Result<ImportOptions> importOptionsFrom(const Arguments& arguments);
void tellHowItWasRead(const QString& path, const Import& import);

/// By the flags that say how to read a list. It tells how the list was understood.
Result<Import> readPoints(const QString& path, const Arguments& arguments);
/// The same, for a map that has to be fit for use. It prints the warnings.
Result<PointMap> readMap(const QString& path, const Arguments& arguments);

}  // namespace puente::cli
