#include <deque>
#include <gtest/gtest.h>
#include <map>
#include <rapidcheck.h>

#include "protocols/modbus/client.h"
#include "protocols/modbus/server.h"
#include "tests/support/hex.h"

namespace puente::test {
namespace {

using modbus::Exception;
using modbus::Function;
using modbus::Table;
using ClientStatus = modbus::Client::Status;

/// Has only the addresses that it was given.
struct Memory final : modbus::Device {
    std::map<std::pair<Table, u16>, u16> cells;

    void put(Table table, const std::vector<u16>& values) {
        for (std::size_t i = 0; i < values.size(); ++i) cells[{table, i}] = values[i];
    }
    bool supports(Function /*function*/) const override { return true; }
    Exception checkRead(const modbus::Range& range) override {
        return cells.contains({range.table, range.end() - 1}) ? Exception::None : Exception::IllegalAddress;
    }
    u16 valueAt(Table table, u16 address) override { return cells.at({table, address}); }
    Exception write(const modbus::Request& request) override {
        for (u16 i = 0; i < request.range.count; ++i)
            cells[{request.range.table, request.range.address + i}] = request.values[i];
        return Exception::None;
    }

    std::string answer(Bytes pdu) {
        Buffer<modbus::kMaxPdu> reply;
        modbus::serve(pdu, *this, reply);
        return toHex(reply.bytes());
    }
};

struct ManualExchange {
    Function function;
    u16 address;
    u16 countOrValue;
    const char* request;
    const char* reply;
    std::vector<u16> values{};
};

/// From the radio I/O board's documentation.
std::vector<ManualExchange> manualExchanges() {
    return {
        {Function::ReadCoils, 0, 8, "01 01 00 00 00 08 3D CC", "01 01 01 02 D0 49", {0, 1, 0, 0, 0, 0, 0, 0}},
        {Function::ReadDiscreteInputs,
         0,
         8,
         "01 02 00 00 00 08 79 CC",
         "01 02 01 5B E0 73",
         {1, 1, 0, 1, 1, 0, 1, 0}},
        {Function::ReadHoldingRegisters,
         0,
         2,
         "01 03 00 00 00 02 C4 0B",
         "01 03 04 00 06 00 05 DA 31",
         {6, 5}},
        {Function::ReadInputRegisters, 0, 2, "01 04 00 00 00 02 71 CB", "01 04 04 00 06 00 05 DB 86", {6, 5}},
        {Function::WriteCoil, 1, 1, "01 05 00 01 FF 00 DD FA", "01 05 00 01 FF 00 DD FA"},
        {Function::WriteCoil, 1, 0, "01 05 00 01 00 00 9C 0A", "01 05 00 01 00 00 9C 0A"},
        {Function::WriteRegister, 1, 3, "01 06 00 01 00 03 98 0B", "01 06 00 01 00 03 98 0B"},
    };
}

/// A client, and the clock that it runs on.
struct Asking {
    modbus::Client client;
    Instant now = kStart;

    /// Gives the frame that went out.
    std::string ask(Bytes pdu) {
        client.start(1, pdu, now);
        now = latest(now, client.deadline());
        return toHex(client.poll(now));
    }
    ClientStatus hear(Bytes bytes, Duration after = 5ms) {
        now += after;
        client.receive(bytes, now);
        client.poll(now);
        return client.status();
    }
    ClientStatus expire() { return hear({}, client.deadline() - now); }
};

TEST(ModbusManualFrames, TheClientSendsAndReadsThem) {
    for (const ManualExchange& each : manualExchanges()) {
        Buffer<8> pdu;
        if (each.values.empty()) {
            modbus::encodeWrite(each.function, each.address, std::array{each.countOrValue}, pdu);
        } else {
            modbus::encodeRead({static_cast<Table>(each.function), each.address, each.countOrValue}, pdu);
        }
        Asking line;
        EXPECT_EQ(line.ask(pdu.bytes()), each.request);
        ASSERT_EQ(line.hear(fromHex(each.reply)), ClientStatus::Answered) << each.reply;
        for (std::size_t i = 0; i < each.values.size(); ++i)
            EXPECT_EQ(modbus::replyValues(line.client.reply())[i], each.values[i]);
    }
}

TEST(ModbusManualFrames, TheServerAnswersThem) {
    for (const ManualExchange& each : manualExchanges()) {
        Memory memory;
        memory.put(static_cast<Table>(each.function), each.values);
        const ByteVector request = fromHex(each.request);
        ASSERT_TRUE(modbus::scanRtuRequest(request).isComplete());
        Buffer<16> frame;
        modbus::encodeRtu({1, fromHex(memory.answer(modbus::decodeRtu(request).pdu))}, frame);
        EXPECT_EQ(toHex(frame.bytes()), each.reply);
        if (each.values.empty()) {
            EXPECT_EQ(memory.cells.begin()->second, each.countOrValue);
        }
    }
}

TEST(ModbusManualFrames, TheRelayCardsHaveOurCrc) {
    for (const char* frame : {"15 04 0E E3", "15 04 05 03 06 B8", "15 86 03 42 65"})
        EXPECT_TRUE(modbus::isRtuFrame(fromHex(frame))) << frame;
}

TEST(ModbusPdu, MultipleWritesAreAsTheStandardsExamples) {
    Buffer<16> coils;
    modbus::encodeWrite(Function::WriteCoils, 19, std::array<u16, 10>{1, 0, 1, 1, 0, 0, 1, 1, 1, 0}, coils);
    EXPECT_EQ(toHex(coils.bytes()), "0F 00 13 00 0A 02 CD 01");
    Buffer<16> registers;
    modbus::encodeWrite(Function::WriteRegisters, 1, std::array<u16, 2>{10, 258}, registers);
    EXPECT_EQ(toHex(registers.bytes()), "10 00 01 00 02 04 00 0A 01 02");

    Memory memory;
    EXPECT_EQ(memory.answer(coils.bytes()), "0F 00 13 00 0A");
    EXPECT_EQ(memory.answer(fromHex("01 00 13 00 0A")), "01 02 CD 01");
    EXPECT_EQ(memory.answer(registers.bytes()), "10 00 01 00 02");
    EXPECT_EQ(memory.answer(fromHex("03 00 01 00 02")), "03 04 00 0A 01 02");
}

TEST(ModbusServer, AMalformedRequestGetsItsExceptionAndWritesNothing) {
    Memory memory;
    for (const auto& [request, reply] :
         std::map<std::string, std::string>{{"07", "87 01"},
                                            {"03 00 00 00 00", "83 03"},
                                            {"03 00 00 00 7E", "83 03"},
                                            {"01 00 00 07 D1", "81 03"},
                                            {"03 FF FF 00 02", "83 02"},
                                            {"03 00 00 00 01", "83 02"},
                                            {"05 00 00 12 34", "85 03"},
                                            {"06 00 00 01", "86 03"},
                                            {"10 00 00 00 02 02 00 01", "90 03"},
                                            {"0F 00 00 00 09 01 FF", "8F 03"}}) {
        EXPECT_EQ(memory.answer(fromHex(request)), reply) << request;
    }
    EXPECT_TRUE(memory.cells.empty());
}

TEST(ModbusClient, TakesAReplyThatIsCutAtAnyByte) {
    const ByteVector reply = fromHex("01 03 04 00 0A 00 0B 9B F6");
    for (std::size_t cut = 1; cut < reply.size(); ++cut) {
        Asking line;
        line.ask(fromHex("03 00 00 00 02"));
        EXPECT_EQ(line.hear(Bytes(reply).first(cut)), ClientStatus::Pending);
        EXPECT_EQ(line.hear(Bytes(reply).subspan(cut), 120ms), ClientStatus::Answered);
        EXPECT_EQ(toHex(line.client.reply()), "03 04 00 0A 00 0B");
    }
}

TEST(ModbusClient, SkipsItsOwnEchoAndDriverNoise) {
    Asking line;
    line.ask(fromHex("04 00 00 00 01"));
    ASSERT_EQ(line.hear(fromHex("01 04 00 00 00 01 31 CA  00  01 04 02 0E 02 3C 91  FF")),
              ClientStatus::Answered);
    EXPECT_EQ(modbus::replyValues(line.client.reply())[0], 3586);

    EXPECT_EQ(line.hear(fromHex(line.ask(fromHex("06 00 01 00 03")))), ClientStatus::Pending)
        << "an echo is no acknowledgement";
    EXPECT_EQ(line.expire(), ClientStatus::Timeout);
}

TEST(ModbusClient, NeverTakesALateReplyForTheNextRequests) {
    Asking line;
    line.client.configure({modbus::Framing::Rtu, {}, 200ms});
    line.ask(fromHex("03 00 00 00 01"));
    ASSERT_EQ(line.expire(), ClientStatus::Timeout);
    line.client.start(1, fromHex("03 00 64 00 01"), line.now);
    EXPECT_TRUE(line.client.poll(line.now).empty());
    EXPECT_EQ(line.hear(withCrc("01 03 02 00 07"), 50ms), ClientStatus::Pending);
    line.expire();
    line.hear(withCrc("01 03 02 00 09"));
    ASSERT_EQ(line.expire(), ClientStatus::Answered);
    EXPECT_EQ(modbus::replyValues(line.client.reply())[0], 9);

    line.ask(fromHex("03 00 00 00 01"));
    EXPECT_EQ(line.hear(withCrc("01 03 02 00 07")), ClientStatus::Answered) << "the doubt is over";
}

TEST(ModbusClient, NeverTakesTheReplyToAnAbandonedRequest) {
    Asking line;
    line.ask(fromHex("03 00 00 00 01"));
    line.ask(fromHex("03 00 64 00 01"));
    EXPECT_EQ(line.hear(withCrc("01 03 02 00 07")), ClientStatus::Pending);
    line.hear(withCrc("01 03 02 00 09"), 60ms);
    ASSERT_EQ(line.expire(), ClientStatus::Answered);
    EXPECT_EQ(modbus::replyValues(line.client.reply())[0], 9);
}

/// Answers every request in order, with the register's address for its value.
struct BufferingSlave {
    std::deque<std::pair<Instant, ByteVector>> replies;
    Instant busyUntil;

    std::optional<u16> read(Asking& line, u8 address, Duration turnaround) {
        line.client.start(1, ByteVector{3, 0, address, 0, 1}, line.now);
        while (line.client.status() == ClientStatus::Pending) {
            const Instant nextReply = replies.empty() ? kNever : replies.front().first;
            line.now = latest(line.now, earliest(line.client.deadline(), nextReply));
            if (nextReply <= line.now) {
                line.client.receive(replies.front().second, line.now);
                replies.pop_front();
            }
            if (line.client.poll(line.now).empty()) continue;
            busyUntil = latest(busyUntil, line.now) + turnaround;
            replies.emplace_back(busyUntil, withCrc(toHex(ByteVector{1, 3, 2, 0, address})));
        }
        if (line.client.status() != ClientStatus::Answered) return std::nullopt;
        return modbus::replyValues(line.client.reply())[0];
    }
};

TEST(ModbusClient, AStallOfAnyLengthOrASlowSlaveNeverShiftsValues) {
    EXPECT_TRUE(rc::check([] {
        const auto upTo = [](int most) {
            return std::chrono::milliseconds(*rc::gen::resize(100, rc::gen::inRange(5, most)));
        };
        const bool isSlow = *rc::gen::arbitrary<bool>();
        const Duration usual = upTo(isSlow ? 1900 : 400);
        const Duration stall = upTo(isSlow ? 1900 : 30'000);
        Asking line;
        BufferingSlave slave;
        for (int turn = 0; turn < 40; ++turn) {
            const auto address = static_cast<u8>(turn % 3);
            std::optional<u16> value = slave.read(line, address, turn == 4 ? stall : usual);
            if (!value) value = slave.read(line, address, usual);
            RC_ASSERT(value.value_or(address) == address);
        }
    }));
}

TEST(ModbusClient, KeepsTheSilenceBetweenFrames) {
    Asking line;
    line.ask(fromHex("03 00 00 00 01"));
    line.hear(withCrc("01 03 02 00 07"), 30ms);
    const Instant lastByte = line.now;
    line.ask(fromHex("03 00 00 00 01"));
    EXPECT_GE(line.now - lastByte, 3646us);
}

TEST(ModbusClient, OverTcpDropsAnEarlierTransactionsReply) {
    Asking line;
    line.client.configure({modbus::Framing::Tcp, {}, 200ms});
    EXPECT_EQ(line.ask(fromHex("03 00 00 00 01")), "00 01 00 00 00 06 01 03 00 00 00 01");
    line.expire();
    line.ask(fromHex("03 00 64 00 01"));
    for (const u8 byte : fromHex("00 01 00 00 00 05 01 03 02 00 07  00 02 00 00 00 05 01 03 02 00 09"))
        line.hear(std::array{byte}, 1ms);
    ASSERT_EQ(line.client.status(), ClientStatus::Answered);
    EXPECT_EQ(modbus::replyValues(line.client.reply())[0], 9);
}

TEST(ModbusClient, NeverTakesAReplyWithADamagedByte) {
    EXPECT_TRUE(rc::check([] {
        ByteVector reply = fromHex("01 03 04 00 06 00 05 DA 31");
        reply[*rc::gen::inRange<std::size_t>(0, reply.size())] ^= *rc::gen::nonZero<u8>();
        Asking line;
        line.ask(fromHex("03 00 00 00 02"));
        line.hear(reply);
        return line.expire() == ClientStatus::Corrupt;
    }));
}

TEST(ModbusServer, AnswersAnyBytesWithAReplyThatFitsOrAnException) {
    EXPECT_TRUE(rc::check([](ByteVector pdu) {
        pdu.insert(pdu.begin(), *rc::gen::element<u8>(1, 2, 3, 4, 5, 6, 15, 16));
        Memory memory;
        const ByteVector reply = fromHex(memory.answer(pdu));
        return modbus::replyException(reply) != Exception::None || modbus::answers(pdu, reply);
    }));
}

}  // namespace
}  // namespace puente::test
