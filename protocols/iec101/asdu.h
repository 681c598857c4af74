#pragma once

#include <optional>

#include "protocols/iec101/sizes.h"

/// Application service data units.
namespace puente::iec {

/// The standard's own names. A peer may send types that are not named here.
enum class TypeId : u8 {
    M_SP_NA_1 = 1,    ///< Single point.
    M_ME_NA_1 = 9,    ///< Normalized value.
    C_SC_NA_1 = 45,   ///< Single command.
    C_SE_NA_1 = 48,   ///< Normalized set point.
    M_EI_NA_1 = 70,   ///< End of initialisation.
    C_IC_NA_1 = 100,  ///< Interrogation.
};

enum class Cause : u8 {
    Spontaneous = 3,
    Initialised = 4,
    Activation = 6,
    Confirmation = 7,
    Deactivation = 8,
    DeactivationConfirmation = 9,
    Termination = 10,
    Interrogated = 20,
    UnknownType = 44,
    UnknownCause = 45,
    UnknownAsduAddress = 46,
    UnknownIoa = 47,
};

/// Quality bits. Overflow exists for measurements only.
inline constexpr u8 kInvalid = 0x80;
inline constexpr u8 kNotTopical = 0x40;
inline constexpr u8 kSubstituted = 0x20;
inline constexpr u8 kBlocked = 0x10;
inline constexpr u8 kOverflow = 0x01;

/// The qualifier of a general interrogation.
inline constexpr u8 kStationInterrogation = 20;
inline constexpr u8 kMaxObjects = 127;

struct AsduHeader {
    TypeId type = TypeId::M_SP_NA_1;
    Cause cause = Cause::Spontaneous;
    u16 asduAddress = 0;
    u8 count = 1;
    bool sequence = false;  ///< SQ: only the first object carries its IOA.
    bool negative = false;
    bool test = false;
    u8 originator = 0;
};

struct Object {
    u32 ioa = 0;
    /// A single point's 0 or 1, a normalized value's signed count of 1/32768, or a qualifier.
    i32 raw = 0;
    u8 quality = 0;

    constexpr bool operator==(const Object&) const = default;
};

/// The size of one object without its IOA, or zero for a type whose objects are not decoded here.
std::size_t elementSize(TypeId type);

/// A view of an ASDU.
struct Asdu {
    AsduHeader header;
    Bytes body;
    Sizes sizes;

    /// Whether the type is decoded here and the body has exactly the size that the header implies.
    bool hasObjects() const;
    /// Needs hasObjects(), and `index` below the header's count.
    Object object(std::size_t index) const;
};

/// Empty when the bytes are too few for a header.
std::optional<Asdu> decodeAsdu(Bytes bytes, const Sizes& sizes);

void encodeHeader(const AsduHeader& header, const Sizes& sizes, Writer& out);

/// Fills an empty Writer with one ASDU, object by object, and keeps its count right.
class AsduBuilder {
public:
    AsduBuilder(const AsduHeader& header, const Sizes& sizes, Writer& out);

    /// Returns false, having added nothing, when the frame is full or the IOA would break a sequence.
    bool add(const Object& object);

private:
    AsduHeader header_;
    Sizes sizes_;
    Writer& out_;
    u32 nextIoa_ = 0;
};

}  // namespace puente::iec
