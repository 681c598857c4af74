#pragma once

#include "core/model/point.h"

namespace puente {

struct MapProblem {
    std::size_t point = 0;
    QString member;  ///< Within the point, such as "modbus/address".
    QString message;
    /// Whether the map is unfit for use. Two points on one register are suspect, but can be read.
    bool blocking = true;
};

/// Every problem of a map, in the order of its points.
std::vector<MapProblem> checkMap(const PointMap& map);

}  // namespace puente
