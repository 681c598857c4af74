#pragma once

#include <vector>

#include <QString>

namespace puente::cli {

struct OptionSpec {
    const char* name;
    const char* value;  ///< Null for a flag.
    QString help;
    bool isRepeatable = false;  ///< Its values are then joined by line ends.
};
using OptionSpecs = std::vector<OptionSpec>;

/// The groups of options that commands share.
namespace option {
OptionSpecs link();
OptionSpecs slave();
OptionSpecs profile();
OptionSpecs map();
OptionSpecs skipProbe();
OptionSpecs through();
OptionSpecs listeners();
OptionSpecs raw();
OptionSpecs chosen();
OptionSpecs duration();
OptionSpecs log();
OptionSpecs mapped();
OptionSpecs sign();
OptionSpecs yes();
OptionSpecs original();
OptionSpecs pace();
OptionSpecs virtualBoard();
OptionSpecs originalGateway();
OptionSpecs group();
OptionSpecs analogType();
OptionSpecs operate();
OptionSpecs breakerCodes();
OptionSpecs test();
OptionSpecs line();
OptionSpecs list();
OptionSpecs layout();
OptionSpecs as();
OptionSpecs by();
OptionSpecs search();
OptionSpecs keyFile();
OptionSpecs ports();
OptionSpecs board();
OptionSpecs noJournal();
OptionSpecs relay();
}  // namespace option

}  // namespace puente::cli
