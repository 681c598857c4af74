#include <fstream>
#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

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
                    {"ca", header.asduAddress}});
    if (sizes.cot == 2) meaning["oa"] = header.originator;
    for (std::size_t i = 0; asdu.hasObjects() && i < header.count; ++i) {
        const iec::Object object = asdu.object(i);
        meaning["objects"].push_back({object.ioa, object.raw, object.quality});
    }
    return meaning;
}

TEST(Iec101Frames, CapturedOnesDecodeToTheirMeaning) {
    const nlohmann::json all = capturedFrames();
    ASSERT_GT(all.size(), 30U);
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
            iec::AsduBuilder builder(present(iec::decodeAsdu(frame.asdu, sizes)).header, sizes, asdu);
            for (const nlohmann::json& object : captured["objects"])
                builder.add({object[0], object[1], object[2]});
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
