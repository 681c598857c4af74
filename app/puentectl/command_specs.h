#pragma once

#include "app/puentectl/commands.h"
#include "app/puentectl/option_specs.h"

namespace puente::cli {

struct CommandSpec {
    QString name;
    QString summary;
    Result<Exit> (*run)(const Arguments&);
    std::vector<OptionSpecs> options;
    const char* operands = nullptr;
    qsizetype fewestOperands = 0;
    qsizetype mostOperands = std::numeric_limits<qsizetype>::max();
};

/// Every command, with its options and its help.
std::vector<CommandSpec> commandSpecs();
/// Returns a whole command line, as it is typed on this system.
QString exampleOf(const CommandSpec& command);
/// Those that every command takes.
OptionSpecs commonOptions();

}  // namespace puente::cli
