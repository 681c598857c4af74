#pragma once

#include "protocols/iec101/command_runner.h"
#include "protocols/iec101/secondary_link.h"
#include "protocols/iec101/sweep.h"

namespace puente::iec {

/// An unbalanced outstation. Cyclic data is class 2; all else is class 1, and is given to a poll of either
/// class. A request that it does not serve is rejected with the cause that fits.
class Outstation final : private LinkUser {
public:
    struct Options {
        CommandRules commands;
        Duration cycle{};  ///< Of the cyclic data. Zero for none.
    };

    explicit Outstation(Database& database) : database_(database) {}

    /// Drops all that is queued, and announces the end of initialisation.
    void restart(const Station& station);
    void configure(const Options& options) { options_ = options; }
    /// Tells it the time. Call it before handle().
    void advance(Instant now);
    /// Returns the reply to one frame, or nothing. The view lasts until the next call.
    Bytes handle(const Frame& frame) { return link_.handle(frame, *this); }

    /// Queues a spontaneous report. Returns false when the queue is full. That is flagged by a single point
    /// at the highest IOA that no point has.
    bool report(const TypedObject& event) { return events_.push(event); }
    /// Whether the process has done what Database::operate() asked. Only a command that was done is
    /// terminated.
    void confirmCommand(bool done) { commands_.confirm(done); }
    void terminateCommand(bool done) { commands_.terminate(done, events_); }

private:
    using Answer = CommandRunner::Answer;

    void linkWasReset() override;
    void mayBeLost(Bytes asdu) override;
    bool accept(Bytes bytes, bool isBroadcast) override;
    void acceptUnconfirmed(Bytes asdu) override;
    /// Only after many requests with no poll between them: some masters never resume after DFC.
    bool isFull() const override { return responses_.room() < kMaxFrame; }
    bool hasData() const override;
    bool hasCyclicData() const override { return cyclic_.isActive() && database_.isReady(); }
    void takeData(Writer& out) override;

    std::optional<Answer> serve(const Asdu& request);
    std::optional<Answer> read(const AsduHeader& header, u32 ioa);
    Answer interrogate(const AsduHeader& header, const Object& request);
    Answer interrogateCounters(const AsduHeader& header, const Object& request);
    Answer loadThreshold(const TypedObject& parameter);
    Answer resetProcess(const Object& request);
    void begin(Sweep& sweep, const Sweep::Selection& selection, AsduHeader header, u32 cause,
               const std::optional<TypedObject>& terminated);
    Sweep* dueSweep();
    u32 overflowIoa() const;

    Database& database_;
    Station station_;
    Options options_;
    SecondaryLink link_;
    Buffer<2 * kMaxFrame> responses_;  ///< Each is its size, in one byte, and an ASDU.
    Buffer<kMaxFrame> undelivered_;    ///< Events that are older than all in the queue.
    Buffer<16> lastUnconfirmed_;       ///< A command, until any other request comes.
    EventQueue events_;
    CommandRunner commands_;
    Sweep read_;
    Sweep interrogation_;
    Sweep counters_;
    Sweep cyclic_;
    u32 sweepsWaitFor_ = 0;  ///< A mark in the event queue.
    bool isEventsTurn_ = false;
    Instant now_;
    Instant lastCycle_;
    std::optional<u8> initialised_;  ///< The cause of an initialisation that is yet to be announced.
};

}  // namespace puente::iec
