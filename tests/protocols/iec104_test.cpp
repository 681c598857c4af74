#include <gtest/gtest.h>

#include "protocols/iec104/client.h"
#include "tests/support/hex.h"

namespace puente::test {
namespace {

using Fault104 = iec104::Client::Fault;

class Iec104Rule : public testing::Test {
protected:
    static constexpr const char* kInterrogation = "64 01 06 00 01 00 00 00 00 14";

    void connect() {
        client.open({}, now);
        client.connected(now);
        ASSERT_EQ(after(0s), "68 04 07 00 00 00");
    }

    void start() {
        connect();
        hear("68 04 0B 00 00 00");
    }

    /// Gives the ASDUs in it.
    std::string hear(const std::string& frames) {
        std::string asdus;
        for (const u8 byte : fromHex(frames)) asdus += toHex(client.receive(byte, now));
        return asdus;
    }

    std::string hearEvent(unsigned sent, unsigned received = 0) {
        const auto number = [](unsigned n) {
            return toHex(std::array{static_cast<u8>(n << 1U), static_cast<u8>(n >> 7U)});
        };
        return hear("68 0E" + number(sent) + number(received) + "01 01 03 00 01 00 64 00 00 01");
    }

    /// What the client sends once that much more time has passed.
    std::string after(Duration duration) { return toHex(client.poll(now += duration)); }
    bool send() { return client.send(fromHex(kInterrogation), now); }

    iec104::Client client;
    Instant now = kStart;
};

TEST_F(Iec104Rule, NoInformationFrameBeforeStartIsConfirmed) {
    connect();
    EXPECT_FALSE(send());
    hear("68 04 0B 00 00 00");
    EXPECT_TRUE(send());
    EXPECT_EQ(after(0s), std::string("68 0E 00 00 00 00 ") + kInterrogation);

    connect();
    EXPECT_EQ(hearEvent(0), "");
    EXPECT_EQ(client.fault(), Fault104::OutOfSequence);
}

TEST_F(Iec104Rule, T0EndsAConnectionThatDoesNotComeAndT1OneThatDoesNotStart) {
    client.open({}, now);
    EXPECT_EQ(client.deadline(), now + 30s);
    after(30s);
    EXPECT_EQ(client.fault(), Fault104::NotConnected);
    connect();
    after(14999ms);
    EXPECT_EQ(client.fault(), Fault104::None);
    after(1ms);
    EXPECT_EQ(client.fault(), Fault104::NotStarted);
}

TEST_F(Iec104Rule, AtMostTwelveFramesGoUnacknowledged) {
    start();
    for (int i = 0; i < 12; ++i) EXPECT_TRUE(send());
    EXPECT_FALSE(send());
    hear("68 04 01 00 02 00");
    EXPECT_TRUE(send());
    EXPECT_FALSE(send());
}

TEST_F(Iec104Rule, ItAcknowledgesAfterEightFramesOrT2) {
    start();
    for (unsigned i = 0; i < 7; ++i) EXPECT_EQ(hearEvent(i), "01 01 03 00 01 00 64 00 00 01");
    EXPECT_EQ(after(0s), "");
    hearEvent(7);
    EXPECT_EQ(after(0s), "68 04 01 00 10 00");
    hearEvent(8);
    EXPECT_EQ(after(9s), "");
    hearEvent(9);
    EXPECT_EQ(after(1s), "68 04 01 00 14 00") << "t2 runs from the first";
}

TEST_F(Iec104Rule, SequenceNumbersHaveFifteenBitsAndWrap) {
    start();
    std::string last;
    for (unsigned i = 0; i <= 0x8000; ++i) {
        ASSERT_TRUE(send());
        last = after(1ms);
        ASSERT_NE(hearEvent(i & 0x7FFFU, (i + 1) & 0x7FFFU), "") << i;
        if (i == 0x7FFF) {
            EXPECT_EQ(last.substr(0, 17), "68 0E FE FF FE FF");
        }
    }
    EXPECT_EQ(last.substr(0, 17), "68 0E 00 00 00 00");
}

TEST_F(Iec104Rule, AGapOrAnAcknowledgementOfNothingClosesTheConnection) {
    for (const auto& [sent, received] : {std::pair(2U, 0U), {0U, 0U}, {1U, 1U}}) {
        start();
        hearEvent(0);
        EXPECT_EQ(hearEvent(sent, received), "");
        EXPECT_EQ(client.fault(), Fault104::OutOfSequence);
    }
}

TEST_F(Iec104Rule, T1ClosesTheConnectionAndNothingIsSentAgain) {
    start();
    send();
    after(0s);
    EXPECT_EQ(after(14s), "");
    send();
    after(0s);
    EXPECT_EQ(after(1s), "");
    EXPECT_EQ(client.fault(), Fault104::NotAcknowledged);
    start();
    EXPECT_EQ(after(1s), "");
}

TEST_F(Iec104Rule, T3CountsSilenceFromThePeer) {
    start();
    after(10s);
    hear("68 04 43 00 00 00");
    EXPECT_EQ(after(0s), "68 04 83 00 00 00");
    after(10s);
    send();
    after(0s);
    EXPECT_EQ(after(9999ms), "");
    EXPECT_EQ(after(1ms), "68 04 43 00 00 00") << "our own frame did not count";
    hear("68 04 01 00 02 00  68 04 83 00 00 00");
    EXPECT_EQ(after(20s), "68 04 43 00 00 00");
    after(15s);
    EXPECT_EQ(client.fault(), Fault104::NotAcknowledged);
}

TEST_F(Iec104Rule, AnAsduHasAtMost249OctetsAndAnyOtherStreamIsClosed) {
    start();
    EXPECT_FALSE(client.send(ByteVector(250), now));
    EXPECT_TRUE(client.send(ByteVector(249), now));
    for (const char* bytes : {"10 0B 03 0E 16", "68 FE 00", "68 04 00", "68 05 01", "68 04 03 00 00 00"}) {
        start();
        hear(bytes);
        EXPECT_EQ(client.fault(), Fault104::BadFrame) << bytes;
    }
}

}  // namespace
}  // namespace puente::test
