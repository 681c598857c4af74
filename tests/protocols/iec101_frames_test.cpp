#include <bit>
#include <fstream>
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <QString>

#include "protocols/iec101/asdu.h"
#include "protocols/iec101/frame.h"
#include "tests/support/hex.h"

namespace puente::test {
namespace {

/// Captured between another implementation's master and slave. Sizes are link, cause, ASDU address and IOA.
nlohmann::json capturedFrames() {
    return nlohmann::json::parse(std::ifstream(PUENTE_TEST_DATA "/iec101-frames.json"));
}

iec::Sizes sizesOf(const nlohmann::json& captured) {
    const nlohmann::json& sizes = captured["sizes"];
    return {sizes[0], sizes[1], sizes[2], sizes[3]};
}

nlohmann::json meaningOf(iec::TypeId type, const iec::Object& object) {
    using iec::ValueKind;
    const iec::TypeInfo info = iec::infoOf(type);
    nlohmann::json meaning{{"ioa", object.ioa}};
    if (info.value != ValueKind::None) meaning["value"] = object.raw;
    if (info.value == ValueKind::Normalized)
        meaning.update({{"raw", object.raw}, {"value", object.raw / 32768.0}});
    if (info.value == ValueKind::Float) meaning["value"] = std::bit_cast<float>(object.raw);
    if (info.value == ValueKind::Counter) meaning["seq"] = object.qualifier;
    if (info.companion == iec::Companion::Quality) meaning["quality"] = object.quality;
    if (type == iec::TypeId::P_ME_NA_1) meaning["qpm"] = object.qualifier;
    if (iec::isCommand(type)) {
        meaning["select"] = object.qualifier / iec::kSelect;
        meaning.update(iec::isAnalog(info.value) ? nlohmann::json{{"ql", object.qualifier & 0x7F}}
                                                 : nlohmann::json{{"qu", iec::outputOf(object)}});
    }
    if (info.timeSize == 0) return meaning;
    const iec::TimeTag& time = object.time;
    meaning["time"] = QString::asprintf("20%02d-%02d-%02dT%02d:%02d:%06.3f", time.year, time.month, time.day,
                                        time.hour, time.minute, time.milliseconds / 1000.0)
                          .toStdString();
    meaning["time_flags"] = {
        {"iv", time.invalid ? 1 : 0}, {"su", time.summerTime ? 1 : 0}, {"dow", time.weekday}};
    return meaning;
}

/// The frame's meaning, in the capture file's terms.
nlohmann::json meaningOf(const iec::Frame& frame, const iec::Sizes& sizes) {
    if (frame.isSingleCharacter) return nlohmann::json::object();
    const bool isPrimary = frame.has(iec::kPrm);
    const auto bit = [&](u8 mask) { return frame.has(mask) ? 1 : 0; };
    nlohmann::json meaning{{"link_function", frame.function()},
                           {"prm", bit(iec::kPrm)},
                           {"link_address", frame.linkAddress},
                           {isPrimary ? "fcb" : "acd", bit(iec::kFcb)},
                           {isPrimary ? "fcv" : "dfc", bit(iec::kFcv)}};
    if (frame.asdu.empty()) return meaning;
    const iec::Asdu asdu = present(iec::decodeAsdu(frame.asdu, sizes));
    const iec::AsduHeader& header = asdu.header;
    meaning.update({{"type", header.type},
                    {"sq", header.sequence ? 1 : 0},
                    {"cot", header.cause},
                    {"negative", header.negative},
                    {"test", header.test},
                    {"ca", header.asduAddress}});
    if (sizes.cot == 2) meaning["oa"] = header.originator;
    for (std::size_t i = 0; asdu.hasObjects() && i < header.count; ++i) {
        meaning["objects"].push_back(meaningOf(header.type, asdu.object(i)));
    }
    return meaning;
}

TEST(Iec101Frames, CapturedOnesDecodeToTheirMeaning) {
    const nlohmann::json all = capturedFrames();
    ASSERT_EQ(all.size(), 126U);
    for (nlohmann::json captured : all) {
        const ByteVector bytes = fromHex(captured["hex"].get<std::string>());
        const iec::Sizes sizes = sizesOf(captured);
        ASSERT_EQ(iec::scanFrame(bytes, sizes).size, bytes.size()) << captured;
        captured.erase("hex");
        captured.erase("sizes");
        EXPECT_EQ(meaningOf(iec::decodeFrame(bytes, sizes), sizes), captured);
    }
}

TEST(Iec101Frames, CapturedOnesEncodeBackToTheSameBytes) {
    for (const nlohmann::json& captured : capturedFrames()) {
        const ByteVector bytes = fromHex(captured["hex"].get<std::string>());
        const iec::Sizes sizes = sizesOf(captured);
        iec::Frame frame = iec::decodeFrame(bytes, sizes);
        Buffer<iec::kMaxFrame> asdu;
        if (!frame.asdu.empty()) {
            const iec::Asdu decoded = present(iec::decodeAsdu(frame.asdu, sizes));
            iec::AsduBuilder builder(decoded.header, sizes, asdu);
            for (std::size_t i = 0; i < decoded.header.count; ++i) builder.add(decoded.object(i));
            frame.asdu = asdu.bytes();
        }
        Buffer<iec::kMaxFrame> encoded;
        iec::encodeFrame(frame, sizes, encoded);
        EXPECT_EQ(toHex(encoded.bytes()), toHex(bytes));
    }
}

TEST(Iec101Frames, NoSingleDamagedBitLeavesOneWhole) {
    for (const nlohmann::json& captured : capturedFrames()) {
        const ByteVector bytes = fromHex(captured["hex"].get<std::string>());
        for (std::size_t bit = 0; bit < 8 * bytes.size(); ++bit) {
            ByteVector damaged = bytes;
            damaged[bit / 8] ^= static_cast<u8>(1U << bit % 8);
            EXPECT_FALSE(iec::scanFrame(damaged, sizesOf(captured)).isComplete()) << toHex(damaged);
        }
    }
}

}  // namespace
}  // namespace puente::test
