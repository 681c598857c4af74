#pragma once

#include "core/model/reading.h"
#include "protocols/iec101/asdu.h"

/// What IEC objects mean to a user.
namespace puente {

/// A single point as a bit, a double point as one if it is ON or OFF (and else empty), a normalized value as
/// a fraction, and any other as its number.
Value iecValue(const iec::TypedObject& each);
/// The count on the wire. A float has none, and gives its value.
Value iecRaw(const iec::TypedObject& each);

Quality iecQuality(const iec::TypedObject& each);
/// Empty for good quality; otherwise what is wrong, in words.
QString iecQualityText(const iec::TypedObject& each);

}  // namespace puente
