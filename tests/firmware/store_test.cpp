#include "firmware/settings/store.h"

#include <gtest/gtest.h>

#include "tests/support/hex.h"

namespace puente::test {
namespace {

/// Loses power after it has changed a given number of bytes.
struct FailingFlash final : firmware::Flash {
    std::array<ByteVector, 2> slots{ByteVector(64, 0xFF), ByteVector(64, 0xFF)};
    int bytesLeft = INT32_MAX;

    Bytes slot(std::size_t index) const override { return slots.at(index); }
    bool erase(std::size_t index) override { return program(index, 0, ByteVector(64, 0xFF)); }
    bool program(std::size_t index, std::size_t offset, Bytes bytes) override {
        for (const u8 byte : bytes) {
            if (bytesLeft-- <= 0) return false;
            slots.at(index).at(offset++) = byte;
        }
        return true;
    }

    std::string afterRestart() {
        firmware::Store store(*this);
        store.load();
        return toHex(store.stored());
    }
};

TEST(Store, APowerCutAtAnyByteLeavesTheOldImageOrTheNew) {
    int keptOld = 0;
    for (int cut = 0; cut <= 100; ++cut) {
        FailingFlash flash;
        firmware::Store store(flash);
        store.load();
        ASSERT_TRUE(store.save(fromHex("01 01")) && store.save(fromHex("02 02 02 02")));
        flash.bytesLeft = cut;
        const bool saved = store.save(fromHex("03 03 03 03 03 03"));
        EXPECT_EQ(flash.afterRestart(), saved ? "03 03 03 03 03 03" : "02 02 02 02") << "cut after " << cut;
        keptOld += saved ? 0 : 1;
    }
    EXPECT_EQ(keptOld, 64 + 6 + 20) << "the erase, the image and its header";
}

TEST(Store, ADamagedSlotGivesWayToTheOther) {
    FailingFlash flash;
    firmware::Store store(flash);
    store.load();
    EXPECT_TRUE(store.stored().empty());
    ASSERT_TRUE(store.save(fromHex("01 01")) && store.save(fromHex("02 02")));
    flash.slots[1][20] ^= 1U;
    EXPECT_EQ(flash.afterRestart(), "01 01");
    EXPECT_FALSE(store.save(ByteVector(46)));
}

}  // namespace
}  // namespace puente::test
