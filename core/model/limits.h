#pragma once

#include "core/model/point.h"
#include "core/model/setting.h"

namespace puente {

/// NAME.high, NAME.low or NAME.hysteresis.
bool isLimitKey(const QString& key);

/// Sets one such key on a map's point, in the point's units. "off" removes a limit.
Result<void> setLimit(PointMap& map, const Assignment& limit);

}  // namespace puente
