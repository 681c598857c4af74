#include "tests/support/bench_line.h"

#include "core/base/byte_array.h"
#include "core/files/profiles.h"
#include "core/jobs/configure.h"

namespace puente::test {

using firmware::Port;

class BenchLine::End final : public Transport {
public:
    explicit End(BenchLine& line) : line_(line) {}

    Result<void> open(const LineFormat& format) override {
        line_.format_ = format;
        return {};
    }
    void close() override {}
    Result<void> send(Bytes bytes) override {
        line_.send(bytes);
        return {};
    }
    Result<QByteArray> receive(Instant deadline) override { return line_.receive(deadline); }
    Instant now() const override { return line_.now_; }

private:
    BenchLine& line_;
};

BenchLine::BenchLine() : link_({{Endpoint::Kind::Serial, "bench"}, {}}, std::make_unique<End>(*this)) {}

VirtualBoard& BenchLine::add(const char* profile, const Assignments& settings, Firmware firmware,
                             Numbering numbering) {
    return add({must(findProfile(profile)), firmware, {settings}, {}, numbering});
}

VirtualBoard& BenchLine::add(VirtualBoardOptions options) {
    options.serialNumber = static_cast<u32>(boards_.size() + 1);
    VirtualBoard& board = *boards_.emplace_back(must(VirtualBoard::create(options, now_)));
    const auto reply = [this](Port /*port*/, Bytes bytes) {
        QByteArray frame = toByteArray(bytes);
        if (onReply) onReply(frame);
        arrived_ += frame;
    };
    board.connect({reply, {}});
    return board;
}

void BenchLine::set(const QString& name, const QString& value, Duration settle) {
    must(boards_.front()->set(name, value, now_));
    pass(settle);
}

void BenchLine::pass(Duration duration) {
    for (const Instant end = now_ + duration; now_ < end;) receive(end);
}

Result<BoardState> BenchLine::configure(u8 slave, const Proposal& proposal) {
    const tl::expected<Plan, Problems> plan = planChange(read(slave), proposal);
    if (!plan) return Failure(joined(plan.error()));
    return applyPlan(link_, *plan);
}

std::string BenchLine::ask(Bytes frame) {
    send(frame);
    QByteArray all;
    for (const Instant end = now_ + 1s; now_ < end;) all += receive(end);
    return toHex(asBytes(all));
}

void BenchLine::send(Bytes bytes) {
    QByteArray frame = toByteArray(bytes);
    sent.push_back(frame);
    if (onRequest) onRequest(frame);
    now_ += format_.wireTime(bytes.size());
    for (const auto& board : boards_) {
        board->advance(now_);
        if (board->format(Port::Scada) == format_ && !frame.isEmpty())
            board->receive(Port::Scada, asBytes(frame), now_);
    }
}

QByteArray BenchLine::receive(Instant deadline) {
    while (arrived_.isEmpty() && now_ < deadline) {
        Instant next = deadline;
        for (const auto& board : boards_) next = earliest(next, board->deadline());
        now_ = latest(next, now_ + 1us);
        for (const auto& board : boards_) board->advance(now_);
    }
    return std::exchange(arrived_, {});
}

}  // namespace puente::test
