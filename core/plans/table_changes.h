#pragma once

#include "core/plans/plan.h"

namespace puente {

/// Returns what a plan removes from a gateway's table, changes in it and adds to it, with the names of `map`.
/// It is empty if the table stays as it is.
QStringList tableChangeLines(const Plan& plan, const SharedMap& map);

}  // namespace puente
