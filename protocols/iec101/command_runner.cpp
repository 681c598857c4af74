#include "protocols/iec101/command_runner.h"

#include <utility>

namespace puente::iec {

bool CommandRunner::isAllowed(const TypedObject& command, const CommandRules& rules, Instant now) {
    const std::optional<TypedObject> selected = std::exchange(selected_, std::nullopt);
    if (!selected) return !rules.requiresSelect;
    if (!hasLapsed_ && now - selectedAt_ <= rules.selectTimeout) return selected->object == command.object;
    // An execute that comes too late looks just like a direct one, and must not pass for it.
    return !rules.requiresSelect && selected->object.ioa != command.object.ioa;
}

std::optional<CommandRunner::Answer> CommandRunner::accept(const Asdu& request, Database& database,
                                                           const CommandRules& rules, Instant now) {
    const AsduHeader& header = request.header;
    if (header.cause != Cause::Activation && header.cause != Cause::Deactivation)
        return Answer{Cause::UnknownCause};
    TypedObject command{header.type, request.object(0)};
    const std::optional<std::size_t> index = database.find(command.object.ioa);
    if (!index || database.point(*index).type != header.type) return Answer{Cause::UnknownIoa};
    if (header.cause == Cause::Deactivation) {
        const bool wasSelected = selected_ && selected_->object.ioa == command.object.ioa;
        if (wasSelected) selected_.reset();
        return Answer{Cause::DeactivationConfirmation, !wasSelected};
    }

    const bool isSelect = (command.object.qualifier & kSelect) != 0;
    command.object.qualifier &= static_cast<u8>(~kSelect);
    const bool isPossible =
        !isRunning_ && !header.test && !header.negative && database.canOperate(*index, command.object);
    if (isSelect) {
        selected_ = isPossible ? std::optional(command) : std::nullopt;
        selectedAt_ = now;
        hasLapsed_ = false;
        return Answer{Cause::Confirmation, !isPossible};
    }
    if (!isAllowed(command, rules, now) || !isPossible) return Answer{};
    header_ = header;
    running_ = command.object;
    isRunning_ = true;
    database.operate(*index, running_);
    return std::nullopt;
}

void CommandRunner::confirm(bool done) {
    if (isRunning_) confirmation_ = done;
}

void CommandRunner::terminate(bool done, const EventQueue& events) {
    if (!isRunning_) return;
    termination_ = done;
    feedbackEnd_ = events.mark();
}

void CommandRunner::take(const Sizes& sizes, Writer& out) {
    const bool isConfirmation = confirmation_.has_value();
    header_.cause = isConfirmation ? Cause::Confirmation : Cause::Termination;
    header_.negative =
        !std::exchange(isConfirmation ? confirmation_ : termination_, std::nullopt).value_or(false);
    if (!isConfirmation || header_.negative) {
        isRunning_ = false;
        termination_.reset();
    }
    AsduBuilder(header_, sizes, out).add(running_);
}

}  // namespace puente::iec
