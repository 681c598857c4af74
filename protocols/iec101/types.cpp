#include "protocols/iec101/types.h"

namespace puente::iec {
namespace {

/// Types that share a layout: with no time tag, with a short one, and with a long one. Zero where there is
/// none.
struct TypeFamily {
    std::array<u8, 3> ids;
    ValueKind value;
    Companion companion;
};

constexpr auto kFamilies = std::to_array<TypeFamily>({
    {{1, 2, 30}, ValueKind::Single, Companion::Quality},
    {{3, 4, 31}, ValueKind::Double, Companion::Quality},
    {{5, 6, 32}, ValueKind::Step, Companion::Quality},
    {{7, 8, 33}, ValueKind::Bits, Companion::Quality},
    {{9, 10, 34}, ValueKind::Normalized, Companion::Quality},
    {{11, 12, 35}, ValueKind::Scaled, Companion::Quality},
    {{13, 14, 36}, ValueKind::Float, Companion::Quality},
    {{15, 16, 37}, ValueKind::Counter, Companion::Quality},
    {{0, 17, 38}, ValueKind::ProtectionEvent, Companion::Quality},
    {{0, 18, 39}, ValueKind::StartEvents, Companion::Quality},
    {{0, 19, 40}, ValueKind::OutputCircuits, Companion::Quality},
    {{20}, ValueKind::PackedStates, Companion::Quality},
    {{21}, ValueKind::Normalized, Companion::None},
    {{45, 0, 58}, ValueKind::Single, Companion::Qualifier},
    {{46, 0, 59}, ValueKind::Double, Companion::Qualifier},
    {{47, 0, 60}, ValueKind::Double, Companion::Qualifier},
    {{48, 0, 61}, ValueKind::Normalized, Companion::Qualifier},
    {{49, 0, 62}, ValueKind::Scaled, Companion::Qualifier},
    {{50, 0, 63}, ValueKind::Float, Companion::Qualifier},
    {{51, 0, 64}, ValueKind::Bits, Companion::None},
    {{70}, ValueKind::Octet, Companion::None},
    {{100}, ValueKind::Octet, Companion::None},
    {{101}, ValueKind::Octet, Companion::None},
    {{102}, ValueKind::None, Companion::None},
    {{0, 0, 103}, ValueKind::None, Companion::None},
    {{104, 0, 107}, ValueKind::Word, Companion::None},
    {{105}, ValueKind::Octet, Companion::None},
    {{110}, ValueKind::Normalized, Companion::Qualifier},
    {{111}, ValueKind::Scaled, Companion::Qualifier},
    {{112}, ValueKind::Float, Companion::Qualifier},
});

constexpr std::array<u8, 3> kTimeSizes{0, 3, 7};

}  // namespace

std::size_t TypeInfo::size() const {
    const std::size_t beside = timeSize + (companion == Companion::None ? 0U : 1U);
    switch (value) {
        case ValueKind::None:
        case ValueKind::Single:  // These two lie in their companion's octet.
        case ValueKind::Double: return beside;
        case ValueKind::Step:
        case ValueKind::Octet: return beside + 1;
        case ValueKind::Normalized:
        case ValueKind::Scaled:
        case ValueKind::ProtectionEvent:
        case ValueKind::Word: return beside + 2;
        case ValueKind::StartEvents:
        case ValueKind::OutputCircuits: return beside + 3;
        default: return beside + 4;
    }
}

TypeInfo infoOf(TypeId type) {
    const auto id = static_cast<u8>(type);
    for (const TypeFamily& family : kFamilies) {
        for (std::size_t i = 0; i < family.ids.size() && id != 0; ++i) {
            if (family.ids[i] == id) return {true, family.value, family.companion, kTimeSizes[i]};
        }
    }
    return {};
}

TypeId withoutTime(TypeId type) {
    const auto id = static_cast<u8>(type);
    for (const TypeFamily& family : kFamilies) {
        if (id != 0 && family.ids[0] != 0 && (family.ids[1] == id || family.ids[2] == id))
            return static_cast<TypeId>(family.ids[0]);
    }
    return type;
}

TypeId withTime(TypeId type) {
    for (const TypeFamily& family : kFamilies) {
        if (family.ids[0] == static_cast<u8>(type) && family.ids[2] != 0)
            return static_cast<TypeId>(family.ids[2]);
    }
    return type;
}

}  // namespace puente::iec
