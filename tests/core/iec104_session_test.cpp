#include "core/base/byte_array.h"
#include "core/iec/session.h"
#include "protocols/iec104/apdu.h"
#include "tests/support/results.h"

namespace puente::test {
namespace {

/// A socket to a server that answers from a script, on a fake clock.
struct ScriptedServer final : Transport {
    Result<void> open(const LineFormat& /*format*/) override {
        ++connections;
        sent = received = 0;
        clock += connectTime;
        return isReachable ? Result<void>{} : portFailed("unreachable");
    }
    void close() override { arriving.clear(); }
    Instant now() const override { return clock; }

    Result<void> send(Bytes bytes) override {
        while (!bytes.empty()) {
            const Bytes frame = bytes.first(iec104::scanApdu(bytes).size);
            bytes = bytes.subspan(frame.size());
            if (frame[2] == 0x07) arriving += QByteArray::fromHex("68040B000000");
            if (frame.size() == 6) continue;
            requests.push_back(toHex(frame.subspan(6)));
            ++received;
            for (const char* asdu : script[requests.back().substr(0, 2)]) say(asdu);
        }
        return {};
    }

    Result<QByteArray> receive(Instant deadline) override {
        if (arriving.isEmpty()) clock = deadline;
        return std::exchange(arriving, {});
    }

    void say(const char* asdu) {
        Buffer<iec104::kMaxApdu> frame;
        iec104::encodeApdu({iec104::Kind::Information, sent++, received, fromHex(asdu)}, frame);
        arriving += toByteArray(frame.bytes());
    }

    std::map<std::string, std::vector<const char*>> script;  ///< By the type of the request.
    std::vector<std::string> requests;
    QByteArray arriving;
    Instant clock = kStart;
    Duration connectTime{};
    bool isReachable = true;
    int connections = 0;
    u16 sent = 0;
    u16 received = 0;
};

class Iec104Session : public testing::Test {
protected:
    Iec104Session() {
        server->script["64"] = {"64 01 07 00 01 00 00 00 00 14", "01 01 14 00 01 00 64 00 00 01",
                                "64 01 0A 00 01 00 00 00 00 14"};
    }

    IecOutcome ask(IecUse use, const char* value) {
        return session.ask(link, must(pointRequest(use, must(findIecPoint({}, "5", use)), value)));
    }

    ScriptedServer* server = new ScriptedServer;
    Link link{{{Endpoint::Kind::Tcp, "server", 2404}, {}}, std::unique_ptr<Transport>(server)};
    IecSession session{{iec104::kSizes}};
};

TEST_F(Iec104Session, TheTestCommandIsType107AndTheSizesAre223) {
    server->script["6B"] = {"6B 01 07 00 01 00 00 00 00 AA 55 00 00 00 00 01 01 1A"};
    EXPECT_EQ(session.ask(link, testRequest()).stage, IecStage::Confirmed);
    EXPECT_THAT(server->requests.at(0), testing::StartsWith("6B 01 06 00 01 00 00 00 00 AA 55"));
}

TEST_F(Iec104Session, ASetPointNeedsNoTerminationButACommandDoes) {
    server->script["30"] = {"30 01 07 00 01 00 05 00 00 00 40 00"};
    server->script["2D"] = {"2D 01 07 00 01 00 05 00 00 01"};
    EXPECT_EQ(errorOf(ask(IecUse::SetPoint, "0.5").result()), "(no error)");
    EXPECT_THAT(errorOf(ask(IecUse::Command, "on").result()), HasSubstr("no termination"));
}

TEST_F(Iec104Session, AConfirmationOfSomethingElseDoesNotCount) {
    server->script["2D"] = {"2D 01 07 00 01 00 06 00 00 01", "2D 01 07 00 01 00 05 00 00 00",
                            "2D 01 07 00 01 00 05 00 00 81", "2D 01 07 00 02 00 05 00 00 01",
                            "2D 01 0A 00 01 00 05 00 00 01"};
    EXPECT_EQ(ask(IecUse::Command, "on").stage, IecStage::Sent);
}

TEST_F(Iec104Session, AfterAGapValuesAreStaleUntilANewConnectionHasInterrogated) {
    IecSession other({iec104::kSizes, 1, 2});
    must(session.refresh(link));
    must(other.collect(link));
    server->say("01 01 03 00 02 00 07 00 00 01");
    must(session.refresh(link));
    must(other.collect(link));
    EXPECT_EQ(other.table().reports.size(), 1U) << "two ASDU addresses share the connection";
    EXPECT_EQ(session.table().reports.size(), 1U);

    ++server->sent;
    server->say("01 01 03 00 01 00 64 00 00 00");
    EXPECT_THAT(errorOf(other.collect(link)), HasSubstr("out of sequence"));
    EXPECT_THAT(errorOf(session.refresh(link)), HasSubstr("out of sequence"));
    EXPECT_EQ(session.table().find(100, {})->quality(), Quality::Stale);
    must(session.refresh(link));
    EXPECT_EQ(session.table().find(100, {})->quality(), Quality::Good);
    EXPECT_EQ(server->connections, 2);
}

TEST_F(Iec104Session, AnEndOfInitialisationBringsAnInterrogationAndATestValueIsNotGood) {
    must(session.refresh(link));
    server->say("46 01 04 00 01 00 00 00 00 00");
    must(session.refresh(link));
    EXPECT_EQ(server->requests.size(), 2U);
    server->say("01 01 83 00 01 00 64 00 00 00");
    must(session.refresh(link));
    EXPECT_EQ(session.table().find(100, {})->flaws(), "test (T)");
}

TEST_F(Iec104Session, ARefusedConnectionFailsAtOnceAndASilentOneAfterT0) {
    server->isReachable = false;
    EXPECT_EQ(errorOf(session.refresh(link)), "unreachable");
    EXPECT_EQ(server->connections, 1);
    server->connectTime = 3s;
    EXPECT_EQ(errorOf(session.refresh(link)), "unreachable");
    EXPECT_EQ(server->clock - kStart, 30s);
}

}  // namespace
}  // namespace puente::test
