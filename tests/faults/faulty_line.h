#pragma once

#include <functional>
#include <map>
#include <string>

#include "core/link/transport.h"
#include "tests/support/hex.h"

/// A serial line on a fake clock, on which chosen exchanges meet chosen faults.
namespace puente::test {

inline constexpr Duration kTimeout = 500ms;

enum class Fault : u8 {
    RequestLost,
    ReplyLost,
    Slow,        ///< The reply takes 60 ms longer.
    Late,        ///< 1.2 timeouts longer.
    VeryLate,    ///< 1.9 timeouts longer.
    CopyAtOnce,  ///< The reply comes twice, back to back,
    CopySoon,    ///< 15 ms apart,
    CopyLater,   ///< 60 ms apart,
    CopyLast,    ///< or 200 ms apart.
    Damaged,
    Split,    ///< The reply pauses for 120 ms.
    Restart,  ///< The device forgets what it was asked, and is deaf for 700 ms.
};
inline constexpr std::size_t kFaultKinds = 12;

/// The faults of one run, by the number of the request that meets them.
using Faults = std::multimap<std::size_t, Fault>;

std::string describe(const Faults& faults);

/// Returns what went wrong in one run, or nothing.
using Trial = std::function<std::string(const Faults&)>;

struct Findings {
    std::size_t runs = 0;
    std::size_t failures = 0;
    std::string first;  ///< The first few failures, each with its faults.

    void add(const Faults& faults, const std::string& failure);
};

/// Runs every choice of up to `most` faults among the first `exchanges` requests. One request may meet
/// several.
Findings enumerate(std::size_t exchanges, std::size_t most, const Trial& trial);
/// Runs seeded mixes in which about one request in `oneIn` meets a fault, and at most three of any twelve do.
Findings sample(std::size_t runs, std::size_t exchanges, u32 oneIn, const Trial& trial);

/// The far end. It answers in order.
class FarDevice {
public:
    /// Returns the reply to a request, or nothing.
    virtual ByteVector answer(Bytes request, Instant now) = 0;
    virtual void restart() {}

protected:
    ~FarDevice() = default;
};

class FaultyLine {
public:
    FaultyLine(FarDevice& device, Duration turnaround, const LineFormat& line = {})
        : format(line), device_(device), turnaround_(turnaround) {}

    /// The next request has the number 0.
    void arm(const Faults& faults);
    /// Returns whether every armed fault has had its request.
    bool isPastFaults() const { return faults_.empty() || requests_ > faults_.rbegin()->first; }
    std::size_t requests() const { return requests_; }

    void send(Bytes request);
    /// Lets time pass until there are bytes, or until the deadline.
    ByteVector receive(Instant deadline);
    Instant now() const { return now_; }

    /// Returns the tool's end. The line must outlive it.
    std::unique_ptr<Transport> transport();

    LineFormat format;
    std::optional<Duration> copiesEveryReplyAfter;

private:
    std::ptrdiff_t count(Fault fault) const;

    FarDevice& device_;
    Duration turnaround_;
    Faults faults_;
    std::size_t requests_ = 0;
    std::multimap<Instant, ByteVector> arrivals_;
    Instant now_ = kStart;
    Instant busyUntil_;
    Instant deafUntil_;
};

}  // namespace puente::test
