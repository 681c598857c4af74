#include "firmware/source/rtu_source.h"

#include <gtest/gtest.h>
#include <set>

#include "tests/support/hex.h"

namespace puente::test {
namespace {

/// An RTU whose input registers hold their own address, and the source that polls registers 10, 20, 30
/// and 40.
struct PolledRtu final : firmware::Hardware {
    PolledRtu() {
        config::Image::encodeHeader(config::Family::Iec101Gateway, 0, 4, image);
        for (const u16 address : std::array<u16, 4>{10, 20, 30, 40}) {
            config::Image::encode(
                {address, iec::TypeId::M_ME_NA_1, 0, modbus::Table::InputRegister, address, {}, {}}, image);
        }
        firmware::decodeSettings(image.bytes(), settings);
        source.restart(now);
    }

    void send(firmware::Port /*port*/, Bytes request) override {
        if (!ignored.contains(request[3])) reply = withCrc(toHex(ByteVector{1, 4, 2, 0, request[3]}));
    }
    void configure(firmware::Port /*port*/, const LineFormat& /*format*/) override {}
    u16 contacts() override { return 0; }
    u16 millivolts(std::size_t /*input*/) override { return 0; }
    u32 serialNumber() const override { return 0; }

    /// The valid values after a while.
    std::vector<int> after(Duration duration) {
        for (const Instant end = now + duration; now < end; now += 10ms) {
            source.receive(std::exchange(reply, {}), now);
            source.poll(now);
        }
        std::vector<int> values;
        for (std::size_t i = 0; i < 4; ++i) {
            if (table[i].valid) values.push_back(static_cast<int>(table[i].value));
        }
        return values;
    }

    std::set<int> ignored;
    ByteVector reply;
    Instant now = kStart;
    firmware::SmallImage image;
    firmware::Settings settings;
    firmware::PointTable table;
    firmware::RtuSource source{settings, table, *this};
};

TEST(RtuSource, AddressesThatTheRtuIgnoresSpoilNoOthers) {
    PolledRtu rtu;
    rtu.ignored = {20, 30};
    EXPECT_EQ(rtu.after(15s), (std::vector{10, 40}));
    const u32 revision = rtu.table.revision();
    rtu.after(60s);
    EXPECT_EQ(rtu.table.revision(), revision) << "nothing flaps";
}

TEST(RtuSource, ASilentRtuLosesAllItsPointsAndGetsThemBack) {
    PolledRtu rtu;
    EXPECT_EQ(rtu.after(1s), (std::vector{10, 20, 30, 40}));
    rtu.ignored = {10, 20, 30, 40};
    EXPECT_EQ(rtu.after(5s), std::vector<int>{});
    rtu.ignored.clear();
    EXPECT_EQ(rtu.after(6s), (std::vector{10, 20, 30, 40}));
}

}  // namespace
}  // namespace puente::test
