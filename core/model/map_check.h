#pragma once

#include <functional>

#include "core/model/point.h"

namespace puente {

struct MapProblem {
    std::size_t point = 0;
    QString member;  ///< Within the point, such as "modbus/address".
    QString message;
    /// Whether the map is unfit for use. Two points on one register are suspect, but can be read.
    bool blocking = true;
};

/// Every problem of a map, in the order of its points. `placeOf` may say where a point came from.
std::vector<MapProblem> checkMap(const PointMap& map,
                                 const std::function<QString(std::size_t)>& placeOf = {});

/// Returns whether a gateway passes this unsigned register on as a normalized value, which is signed.
bool wrapsAsNormalized(const Point& point);
QString wrapsAsNormalizedText();

}  // namespace puente
