#pragma once

#include "tests/firmware/converter_rig.h"

namespace puente::test {

/// A device with one point of each kind that a gateway treats in its own way.
inline PointMap meterMap() {
    return mapOfPoints(R"(
        {"name": "IA", "unit": "A", "scale": 0.01, "modbus": {"table": "input_register", "address": 0, "type": "uint16"}},
        {"name": "T", "modbus": {"table": "input_register", "address": 1, "type": "int16"}},
        {"name": "E", "unit": "kWh", "modbus": {"table": "input_register", "address": 2, "type": "uint32"}},
        {"name": "Model", "modbus": {"table": "input_register", "address": 8, "type": "string", "length": 4}},
        {"name": "Q1", "access": "read_write", "modbus": {"table": "coil", "address": 0}})",
                       1);
}

}  // namespace puente::test
