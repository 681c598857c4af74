#include <gtest/gtest.h>

#include "protocols/config/channel.h"
#include "protocols/direct/client.h"
#include "tests/support/hex.h"

namespace puente::test {
namespace {

using direct::Fault;
using DirectStatus = direct::Client::Status;

template <typename... Parts>
ByteVector encoded(const Parts&... parts) {
    Buffer<direct::kMaxFrame> frame;
    direct::encode(parts..., frame);
    return {frame.bytes().begin(), frame.bytes().end()};
}

std::optional<Fault> faultOf(std::string_view request) {
    direct::Request decoded;
    return direct::decodeRequest(withCrc(request), decoded);
}

/// Feeds a byte at a time, and lets the timeout pass if the client still waits.
DirectStatus converse(direct::Client& client, const direct::Request& request, Bytes heard) {
    client.start(request, {}, 1s, kStart);
    client.poll(kStart);
    for (const u8 byte : heard) client.receive({&byte, 1}, kStart);
    client.poll(kStart + 2s);
    return client.status();
}

TEST(Direct, TheManualsFramesGoBothWays) {
    const direct::Request operations{0x15, direct::Function::BreakerOperations};
    EXPECT_EQ(toHex(encoded(operations)), "15 04 0E E3");
    EXPECT_EQ(toHex(encoded(operations, direct::Reply{53})), "15 04 05 03 06 B8");
    EXPECT_EQ(present(direct::decodeReply(fromHex("15 04 05 03 06 B8"), operations)).value, 53);
    direct::Request decoded;
    EXPECT_EQ(direct::decodeRequest(fromHex("15 04 0E E3"), decoded), std::nullopt);
    EXPECT_EQ(decoded.slave, 0x15);
    EXPECT_EQ(decoded.function, direct::Function::BreakerOperations);
    EXPECT_EQ(decoded.edit, std::nullopt);

    const direct::Request current{0x15, direct::Function::CurrentA};
    EXPECT_EQ(toHex(encoded(current, direct::Reply{.fault = Fault::TakesNoData})), "15 86 03 42 65");
    EXPECT_EQ(present(direct::decodeReply(fromHex("15 86 03 42 65"), current)).fault, Fault::TakesNoData);
}

TEST(Direct, EachFunctionIsItsRelayCommand) {
    std::string codes;
    for (int function = 0; function <= 0x11; ++function) {
        const direct::Command* command = direct::commandOf(static_cast<direct::Function>(function));
        codes += std::string(command != nullptr ? command->relay->code : "-") + ' ';
    }
    EXPECT_EQ(codes, "- A9 B2 B0 70 71 D1 D2 D3 D0 41 42 43 40 333 8747 7478 - ");
}

TEST(Direct, AWrongRequestGetsItsOwnError) {
    EXPECT_EQ(faultOf("15 11"), Fault::NoSuchCommand);
    EXPECT_EQ(faultOf("15 01 02"), Fault::NotZeroOrOne);
    EXPECT_EQ(faultOf("15 03 00 00 00 01"), Fault::TakesNoData);
    EXPECT_EQ(faultOf("15 0F 01"), Fault::TakesNoData);
    EXPECT_EQ(faultOf("15 04 01 00 00 00 00"), Fault::OutOfRange);
    EXPECT_EQ(faultOf("15 04 0A"), Fault::OutOfRange);
    EXPECT_EQ(faultOf("15 04 09 09 09 09"), std::nullopt);
}

TEST(Direct, EveryValueArrivesWholeThoughSomeFramesAreValidWithoutTheirLastByte) {
    direct::Client client;
    int ambiguous = 0;
    for (const bool echoes : {false, true}) {
        for (u16 value = 0; value <= 9999; ++value) {
            const direct::Request request{0x15, direct::Function::CurrentA};
            const ByteVector reply = encoded(request, direct::Reply{value});
            ambiguous += reply.back() == 0 ? 1 : 0;
            ByteVector heard = echoes ? encoded(request) : ByteVector();
            heard.insert(heard.end(), reply.begin(), reply.end());
            ASSERT_EQ(converse(client, request, heard), DirectStatus::Answered) << value;
            ASSERT_EQ(client.reply().value, value);
        }
    }
    EXPECT_GT(ambiguous, 20);
}

TEST(Direct, TheEchoOfATripIsNotItsReply) {
    direct::Client client;
    const direct::Request trip{0x15, direct::Function::Trip};
    converse(client, {0x15, direct::Function::BreakerOperations}, fromHex("15 04 0E E3  15 04 05 03 06 B8"));
    EXPECT_EQ(converse(client, trip, withCrc("15 0F")), DirectStatus::Timeout);
}

TEST(Direct, AReplyToAnotherCommandOrFromAnotherCardIsNoValue) {
    direct::Client client;
    EXPECT_EQ(converse(client, {0x15, direct::Function::CurrentA}, fromHex("15 04 05 03 06 B8")),
              DirectStatus::Corrupt);
    EXPECT_EQ(converse(client, {0x16, direct::Function::BreakerOperations}, fromHex("15 04 05 03 06 B8")),
              DirectStatus::Corrupt);
}

TEST(Direct, NoWriteToTheConfigChannelStartsWithAClose) {
    // Function 16 is the card's close, and its first four bytes would be all of that request.
    for (int slave = 1; slave <= 247; ++slave) {
        const ByteVector close = encoded(direct::Request{static_cast<u8>(slave), direct::Function::Close});
        const auto address = static_cast<u16>(close[2] << 8U | close[3]);
        direct::Request decoded;
        EXPECT_FALSE(direct::isWholeShow(close));
        EXPECT_EQ(direct::decodeRequest(close, decoded), std::nullopt);
        EXPECT_NE(address, config::kControlBlock.address) << slave;
    }
}

}  // namespace
}  // namespace puente::test
