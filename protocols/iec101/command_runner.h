#pragma once

#include "protocols/iec101/database.h"
#include "protocols/iec101/event_queue.h"

namespace puente::iec {

struct CommandRules {
    Duration selectTimeout = 10s;
    bool requiresSelect = false;
};

/// One command at a time: select, execute, confirm, terminate. A select never operates, and an execute that
/// follows one operates only if it is the same command, in time.
class CommandRunner {
public:
    /// What to answer at once. Empty for an execute that has started: the process has yet to confirm it.
    struct Answer {
        Cause cause = Cause::Confirmation;
        bool negative = true;
    };

    void restart() { *this = {}; }
    /// As if the selection had run out.
    void deselect() { hasLapsed_ = true; }
    std::optional<Answer> accept(const Asdu& request, Database& database, const CommandRules& rules,
                                 Instant now);

    void confirm(bool done);
    /// The termination follows the events that are queued now: they hold the command's feedback.
    void terminate(bool done, const EventQueue& events);

    bool hasData(const EventQueue& events) const {
        return confirmation_ || (termination_ && events.hasPassed(feedbackEnd_));
    }
    void take(const Sizes& sizes, Writer& out);

private:
    bool isAllowed(const TypedObject& command, const CommandRules& rules, Instant now);

    std::optional<TypedObject> selected_;
    Instant selectedAt_;
    bool hasLapsed_ = false;
    AsduHeader header_;
    Object running_;
    bool isRunning_ = false;
    std::optional<bool> confirmation_;  ///< These two wait to be sent; true is positive.
    std::optional<bool> termination_;
    u32 feedbackEnd_ = 0;
};

}  // namespace puente::iec
