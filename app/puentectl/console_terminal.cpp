#include "app/puentectl/console_terminal.h"

#include <cstdio>

#include "app/puentectl/console.h"
#include "core/base/text.h"

namespace puente::cli {

void ConsoleTerminal::show(const QString& text) {
    if (isOpen_) {
        std::fputs(text.toUtf8().constData(), stderr);
    } else {
        transcript_ += text;
    }
}

bool ConsoleTerminal::takeOver(const QString& reason) {
    isOpen_ = hasTerminal();
    if (!isOpen_) return false;
    printNote(reason + "\n\n" + values_ + "\n\n" +
              Text::tr("Answer the gateway yourself. Once you have left its dialogue, press Ctrl-D to check "
                       "the result.") +
              '\n');
    show(transcript_.section(u'\n', -6));
    return true;
}

std::optional<QString> ConsoleTerminal::nextLine() {
    if (isFinished_ || !isInputWaiting()) return std::nullopt;
    std::optional<QString> line = readLine();
    isFinished_ = !line;
    return line;
}

}  // namespace puente::cli
