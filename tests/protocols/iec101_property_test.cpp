#include <gtest/gtest.h>
#include <map>
#include <rapidcheck.h>

#include "tests/protocols/iec101_peers.h"

namespace puente::test {
namespace {

using iec::TypeId;

/// Our master and our outstation, on a line where each frame meets the next of `fates`.
class BadLine {
public:
    BadLine(const iec::Sizes& sizes, std::vector<u32> fates)
        : site({sizes, 3, 7}), centre_(site.station, 1000), fates_(std::move(fates)) {}

    bool send(TypeId type, const iec::Object& object) {
        Buffer<32> asdu;
        iec::AsduBuilder({type, iec::Cause::Activation, 7}, site.station.sizes, asdu).add(object);
        return centre_.master.send(asdu.bytes());
    }

    /// Runs one exchange to its end.
    void exchange() {
        iec::Master& master = centre_.master;
        master.start(centre_.now);
        while (master.status() == iec::Master::Status::Pending) {
            const bool arrives = !replies_.empty() && replies_.begin()->first <= master.deadline();
            centre_.now = latest(centre_.now, arrives ? replies_.begin()->first : master.deadline());
            if (arrives) master.receive(replies_.extract(replies_.begin()).mapped(), centre_.now);
            if (const Bytes request = master.poll(centre_.now); !request.empty())
                carry({request.begin(), request.end()});
        }
        const std::optional<iec::Asdu> asdu = iec::decodeAsdu(master.asdu(), site.station.sizes);
        for (std::size_t i = 0; asdu && i < asdu->header.count; ++i) {
            if (!asdu->header.negative) received[asdu->header.cause].push_back(asdu->object(i));
        }
    }

    void drain() {
        for (int count = 0; count < 2000 && (count == 0 || !centre_.master.isDrained()); ++count) exchange();
    }

    Substation site;
    std::map<iec::Cause, std::vector<iec::Object>> received;

private:
    /// What arrives of one frame: nothing, itself, two of it, or itself with one octet changed.
    std::vector<ByteVector> afterFate(ByteVector frame) {
        if (fates_.empty() || frame.empty()) return {frame};
        const u32 fate = fates_.back();
        fates_.pop_back();
        if (fate % 8 == 0) return {};
        if (fate % 8 == 1) return {frame, frame};
        if (fate % 8 == 2) frame[(fate >> 8U) % frame.size()] ^= static_cast<u8>((fate >> 20U) % 255 + 1);
        if (fate % 8 == 3) frame[0] = iec::kSingleCharacter;
        return {frame};
    }

    void carry(const ByteVector& request) {
        Instant at = centre_.now + 10ms;
        for (const ByteVector& heard : afterFate(request)) {
            const std::size_t operated = site.operated.size();
            const ByteVector reply = fromHex(site.answer(heard));
            if (site.operated.size() > operated) {
                site.outstation.confirmCommand(true);
                site.outstation.terminateCommand(true);
            }
            // A repeat follows at once. FT1.2 cannot tell one that comes after the next request from its
            // answer.
            for (const ByteVector& copy : afterFate(reply)) replies_.emplace(at += 1ms, copy);
        }
    }

    ControlCentre centre_;
    std::vector<u32> fates_;
    std::multimap<Instant, ByteVector> replies_;
};

void checkOverBadLine(const iec::Sizes& sizes, const std::vector<u32>& fates, const std::vector<i16>& steps) {
    BadLine line(sizes, fates);
    std::vector<iec::Object> points;
    for (u32 ioa = 10; ioa < 250; ioa += ioa < 150 ? 1U : 3U) {
        points.push_back({ioa, static_cast<i32>(ioa % 2)});
        line.site.points.push_back({ioa < 140 ? TypeId::M_SP_NA_1 : TypeId::M_ME_NA_1, points.back()});
    }
    line.site.points.push_back({TypeId::C_SE_NB_1, {251}});
    line.send(TypeId::C_IC_NA_1, {.raw = iec::kStationInterrogation});

    std::vector<iec::Object> events;
    std::vector<iec::Object> commands;
    for (const i16 step : steps) {
        if (step % 5 == 0) {
            line.drain();
            RC_ASSERT(line.send(TypeId::C_SE_NB_1, commands.emplace_back(iec::Object{251, step})));
        } else {
            line.site.outstation.report({step % 2 == 0 ? TypeId::M_ME_NA_1 : TypeId::M_ME_NB_1,
                                         events.emplace_back(iec::Object{5, step})});
        }
        if (step % 3 == 0) line.exchange();
    }
    line.drain();
    RC_ASSERT(line.received[iec::Cause::Spontaneous] == events);
    RC_ASSERT(line.received[iec::Cause::Interrogated] == points);
    RC_ASSERT(line.site.operated == commands);
    commands.insert(commands.begin(), {.raw = iec::kStationInterrogation});
    RC_ASSERT(line.received[iec::Cause::Confirmation] == commands);
    RC_ASSERT(line.received[iec::Cause::Termination] == commands);
}

TEST(Iec101Link, LostRepeatedAndDamagedFramesLoseDoubleAndReorderNothingAtAnySizes) {
    EXPECT_TRUE(rc::check([](const std::vector<i16>& steps) {
        const auto fates = *rc::gen::scale(
            3, rc::gen::container<std::vector<u32>>(rc::gen::resize(100, rc::gen::arbitrary<u32>())));
        for (unsigned mix = 0; mix < 24; ++mix) {
            const auto size = [mix](unsigned place, unsigned kinds) {
                return static_cast<u8>(mix / place % kinds + 1);
            };
            checkOverBadLine({size(1, 2), size(2, 2), size(4, 2), size(8, 3)}, fates, steps);
        }
    }));
}

}  // namespace
}  // namespace puente::test
