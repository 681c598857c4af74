#pragma once

#include "app/puentectl/commands.h"

namespace puente::cli {

/// Runs one command, given the words after the program's name, and prints its error if it has one.
Exit runCommandLine(const QStringList& words);

}  // namespace puente::cli
