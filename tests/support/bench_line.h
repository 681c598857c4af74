#pragma once

#include <deque>

#include "core/jobs/identify.h"
#include "core/sim/virtual_board.h"
#include "tests/support/results.h"

namespace puente::test {

/// A serial line on a fake clock, with virtual boards on it and the tool's link at its end. A board hears
/// only what is sent in its own format.
class BenchLine {
public:
    /// May change a frame, or empty it to lose it.
    using Tamper = std::function<void(QByteArray& frame)>;

    BenchLine();

    VirtualBoard& add(const char* profile, const Assignments& settings = {},
                      Firmware firmware = Firmware::Puente, Numbering numbering = Numbering::Standard);
    VirtualBoard& add(VirtualBoardOptions options);
    /// Works the first board's equipment, and gives the board time to notice.
    void set(const QString& name, const QString& value, Duration settle = 1s);
    void pass(Duration duration);

    Link& link() { return link_; }
    BoardState read(u8 slave, const Expectation& expected = {}) {
        return must(readBoard(link_, slave, expected));
    }
    /// Reads, plans and applies.
    Result<BoardState> configure(u8 slave, const Proposal& proposal);
    /// Sends raw bytes, and gives all that comes back within a second, in hex.
    std::string ask(Bytes frame);

    std::vector<QByteArray> sent;
    Tamper onRequest;
    Tamper onReply;

private:
    class End;

    void send(Bytes bytes);
    QByteArray receive(Instant deadline);

    Instant now_ = kStart;
    LineFormat format_;
    std::vector<std::unique_ptr<VirtualBoard>> boards_;
    QByteArray arrived_;
    Link link_;
};

}  // namespace puente::test
