#pragma once

#include "protocols/iec101/master.h"
#include "protocols/iec101/outstation.h"
#include "tests/support/hex.h"

namespace puente::test {

struct Substation final : iec::Database {
    explicit Substation(const iec::Station& address = {{}, 3, 7}) : station(address) {
        outstation.restart(station);
    }

    bool isReady() const override { return true; }
    std::size_t pointCount() const override { return points.size(); }
    iec::TypedObject point(std::size_t index) const override { return points[index]; }
    void markReported(std::size_t /*index*/) override {}
    bool setThreshold(std::size_t /*index*/, u16 counts) override {
        threshold = counts;
        return true;
    }
    bool canOperate(std::size_t /*index*/, const iec::Object& /*command*/) const override { return true; }
    void operate(std::size_t /*index*/, const iec::Object& command) override { operated.push_back(command); }

    std::string answer(Bytes frame) {
        const Scan scan = iec::scanFrame(frame, station.sizes);
        if (!scan.isComplete()) return {};
        return toHex(outstation.handle(iec::decodeFrame(frame.first(scan.size), station.sizes)));
    }
    std::string answer(const char* frame) { return answer(fromHex(frame)); }
    /// Resets the link and fetches the end of initialisation. The next FCB is 0.
    void startUp() {
        answer("10 40 03 43 16");
        answer("10 7A 03 7D 16");
    }

    /// After startUp(): sends an ASDU, and gives every ASDU that is then waiting.
    std::vector<std::string> ask(const char* asdu) {
        outstation.handle({counted(3), 3, fromHex(asdu)});
        return fetch();
    }
    std::vector<std::string> fetch() {
        std::vector<std::string> asdus;
        for (;;) {
            const Bytes asdu = iec::decodeFrame(outstation.handle({counted(10), 3}), station.sizes).asdu;
            if (asdu.empty()) return asdus;
            asdus.push_back(toHex(asdu));
        }
    }
    u8 counted(u8 function) {
        fcb = !fcb;
        return static_cast<u8>(function | (fcb ? 0x70 : 0x50));
    }

    iec::Station station;
    bool fcb = true;
    u16 threshold = 0;
    std::vector<iec::Object> operated;
    std::vector<iec::TypedObject> points;
    iec::Outstation outstation{*this};
};

struct ControlCentre {
    explicit ControlCentre(const iec::Station& station = {{}, 3, 7}, unsigned retries = 2) {
        master.restart({station, {}, 500ms, retries});
    }

    /// The frame that the master sends next: a new one, or a retry.
    std::string next() {
        if (master.status() != iec::Master::Status::Pending) master.start(now);
        now = latest(now, master.deadline());
        return toHex(master.poll(now));
    }
    /// And the silence after it.
    void hear(const std::string& frame) {
        master.receive(fromHex(frame), now += 10ms);
        master.poll(now += 10ms);
    }
    void startUp() {
        next();
        hear("10 0B 03 0E 16");
        next();
        hear("E5");
    }

    iec::Master master;
    Instant now = kStart;
};

}  // namespace puente::test
