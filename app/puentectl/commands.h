#pragma once

#include "app/puentectl/arguments.h"

namespace puente::cli {

enum class Exit : u8 {
    Done = 0,
    Refused = 1,  ///< Also: not verified, some points bad, or problems found.
    BadUsage = 2,
    NoAnswer = 3,
};

Exit exitFor(const Error& error);

Result<Exit> read(const Arguments& arguments);
Result<Exit> watch(const Arguments& arguments);
Result<Exit> write(const Arguments& arguments);
Result<Exit> configGet(const Arguments& arguments);
Result<Exit> configSet(const Arguments& arguments);
Result<Exit> mapExport(const Arguments& arguments);
Result<Exit> mapConvert(const Arguments& arguments);
Result<Exit> mapCheck(const Arguments& arguments);
Result<Exit> iecInterrogate(const Arguments& arguments);
Result<Exit> simulate(const Arguments& arguments);
Result<Exit> demo(const Arguments& arguments);

}  // namespace puente::cli
