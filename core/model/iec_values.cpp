#include "core/model/iec_values.h"

#include <bit>

#include <QStringList>

#include "core/base/text.h"
#include "core/model/register_codec.h"

namespace puente {

using iec::ValueKind;

Value iecValue(const iec::TypedObject& each) {
    const i32 raw = each.object.raw;
    switch (iec::infoOf(each.type).value) {
        case ValueKind::Single: return raw != 0;
        case ValueKind::Double: return raw == iec::kOn || raw == iec::kOff ? Value(raw == iec::kOn) : Value();
        case ValueKind::Normalized: return raw / 32768.0;
        default: return iecRaw(each);
    }
}

Value iecRaw(const iec::TypedObject& each) {
    const iec::Object& object = each.object;
    switch (iec::infoOf(each.type).value) {
        case ValueKind::Float:
            return iec::isFinite(object) ? Value(widen(std::bit_cast<float>(object.raw))) : Value();
        case ValueKind::Bits: return qint64{static_cast<u32>(object.raw)};
        default: return qint64{object.raw};
    }
}

Quality iecQuality(const iec::TypedObject& each) {
    if (iecQualityText(each).isEmpty()) return Quality::Good;
    const bool isOnlyOld = each.object.quality == iec::kNotTopical && iecValue(each).index() != 0;
    return isOnlyOld ? Quality::Stale : Quality::Bad;
}

QString iecQualityText(const iec::TypedObject& each) {
    const ValueKind kind = iec::infoOf(each.type).value;
    // A counter's other two flags, adjusted and carry, tell its history and do not spoil its value.
    const u8 quality = kind == ValueKind::Counter ? each.object.quality & iec::kInvalid : each.object.quality;
    QStringList flags;
    if ((quality & iec::kInvalid) != 0) flags << Text::tr("invalid (IV)");
    if ((quality & iec::kNotTopical) != 0) flags << Text::tr("not topical (NT)");
    if ((quality & iec::kSubstituted) != 0) flags << Text::tr("substituted (SB)");
    if ((quality & iec::kBlocked) != 0) flags << Text::tr("blocked (BL)");
    if ((quality & iec::kOverflow) != 0) flags << Text::tr("overflow (OV)");
    if (iecValue(each).index() == 0)
        flags << (kind == ValueKind::Double ? Text::tr("neither on nor off") : Text::tr("not a number"));
    return flags.join(", ");
}

}  // namespace puente
