#pragma once

#include "app/puentectl/commands.h"
#include "core/devices/snapshot.h"
#include "core/files/json.h"

/// A device's values, as the commands that read them print them.
namespace puente::cli {

/// Adds "reason", and the "code" that is the same in every language. `fallback` is for a message that has
/// none.
void putReason(Json& object, const Message& reason, std::string_view fallback);
void putReason(Json& object, const Error& error);

Json pointsJson(const Snapshot& snapshot);
/// Returns one row for each readable point.
std::vector<QStringList> snapshotRows(const Snapshot& snapshot);
QStringList snapshotHeadings();
Exit exitAfter(const Snapshot& snapshot);

}  // namespace puente::cli
