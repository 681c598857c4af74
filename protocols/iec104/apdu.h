#pragma once

#include "protocols/iec101/sizes.h"

/// IEC 60870-5-104: the ASDUs of IEC 101 on a TCP stream.
namespace puente::iec104 {

/// There is no link address.
inline constexpr iec::Sizes kSizes{.cot = 2, .asduAddress = 2, .ioa = 3};
inline constexpr u16 kPort = 2404;
inline constexpr std::size_t kMaxAsdu = 249;
inline constexpr std::size_t kMaxApdu = kMaxAsdu + 6;
inline constexpr u16 kSequenceMask = 0x7FFF;

/// The first control octet of each frame but an I-frame.
enum class Kind : u8 {
    Information = 0x00,
    Supervisory = 0x01,
    StartActivation = 0x07,
    StartConfirmation = 0x0B,
    StopActivation = 0x13,
    StopConfirmation = 0x23,
    TestActivation = 0x43,
    TestConfirmation = 0x83,
};

/// A view into a frame.
struct Apdu {
    Kind kind = Kind::Information;
    u16 sent = 0;      ///< N(S), of an I-frame.
    u16 received = 0;  ///< N(R), of an I-frame or an S-frame.
    Bytes asdu{};
};

/// Checks the start octet, the length, and that just I-frames carry an ASDU.
Scan scanApdu(Bytes bytes);
/// Takes exactly the bytes of a frame that scanApdu() found complete.
Apdu decodeApdu(Bytes bytes);
void encodeApdu(const Apdu& apdu, Writer& out);

}  // namespace puente::iec104
