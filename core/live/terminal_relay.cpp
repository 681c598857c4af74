#include "core/live/terminal_relay.h"

namespace puente {

std::shared_ptr<TerminalRelay> TerminalRelay::create() {
    return {new TerminalRelay, [](TerminalRelay* relay) { relay->deleteLater(); }};
}

void TerminalRelay::type(const QString& line) {
    const std::lock_guard lock(mutex_);
    typed_ << line;
}

bool TerminalRelay::takeOver(const QString& reason) {
    Q_EMIT handedOver(reason);
    return true;
}

std::optional<QString> TerminalRelay::nextLine() {
    const std::lock_guard lock(mutex_);
    return typed_.isEmpty() ? std::nullopt : std::optional(typed_.takeFirst());
}

}  // namespace puente
