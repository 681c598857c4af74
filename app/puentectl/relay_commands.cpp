#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "app/puentectl/relay_terminal.h"
#include "core/base/text.h"
#include "core/files/json.h"

namespace puente::cli {
namespace {

/// How long a script is given to supply the answer to a prompt.
constexpr Duration kScriptPatience = 2s;

QString relayCommandsText() {
    return tableText(relayCommandRows()) + "\n\n" + tableText(protectionSettingRows());
}

Result<void> typeToRelay(RelayTerminal& relay, const QString& typed) {
    const Result<RelayLine> line = readRelayLine(typed, relay.state());
    PUENTE_TRY(line);
    PUENTE_TRY(relay.agree(*line));
    return relay.send(*line);
}

Result<void> answerPrompts(RelayTerminal& relay) {
    while (relay.state().isAtPrompt) {
        const std::optional<QString> typed =
            relay.nextLine(hasTerminal() ? std::nullopt : std::optional(kScriptPatience));
        if (!typed) break;
        const Result<void> sent = typeToRelay(relay, *typed);
        if (!sent && !(hasTerminal() && relay.state().isAtPrompt)) return sent;
        if (!sent) printNote(sent.error().message);
    }
    return {};
}

/// Returns the first failure, and tells of the second too.
Result<void> leaveAfter(RelayTerminal& relay, const Result<void>& outcome) {
    const Result<void> left = relay.leave();
    if (!outcome && !left) printNote(left.error().message);
    return outcome ? left : outcome;
}

Result<void> takeConsoleLine(RelayTerminal& relay, const QString& typed) {
    const QString word = typed.trimmed();
    if (word == u"/finish") return relay.finish();
    if (word == u"/help" || (word == u"?" && !relay.state().isAtPrompt)) {
        printNote(relayCommandsText());
        return {};
    }
    return word.isEmpty() && !relay.state().isOpen() ? Result<void>{} : typeToRelay(relay, typed);
}

}  // namespace

Result<Exit> relayAsk(const Arguments& arguments) {
    const Result<RelayLine> line = readRelayLine(arguments.operands.join(u' '), {});
    PUENTE_TRY(line);
    RelayTerminal relay(arguments);
    if (!arguments.has("port")) return optionMissing("port");
    PUENTE_TRY(relay.agree(*line));
    PUENTE_TRY(relay.open());
    // Somebody else's dialogue is left as it is.
    const bool isOurs = !relay.state().isOpen();
    Result<void> outcome = relay.send(*line).and_then([&relay] { return answerPrompts(relay); });
    if (isOurs) outcome = leaveAfter(relay, outcome);
    if (arguments.has("json")) {
        Json object{{"command", line->shown.toStdString()},
                    {"text", relay.text().toStdString()},
                    {"prompt", nullptr}};
        if (relay.state().isAtPrompt) object["prompt"] = relay.state().prompt.toStdString();
        printJson(object);
    }
    return outcome.map([] { return Exit::Done; });
}

Result<Exit> relayConsole(const Arguments& arguments) {
    RelayTerminal relay(arguments);
    PUENTE_TRY(relay.open());
    if (hasTerminal())
        printNote(Text::tr(
            "Type a command's name or code. /help lists them, /finish ends a dialogue, and /quit leaves."));
    if (relay.state().isOpen()) printNote(leftWaitingText(relay.state()));
    Result<void> outcome;
    while (outcome) {
        if (hasTerminal() && !relay.state().isAtPrompt) printAside("> ");
        const std::optional<QString> typed = relay.nextLine();
        if (!typed || typed->trimmed() == u"/quit") break;
        outcome = takeConsoleLine(relay, *typed);
        // A script stops, because its next lines may be answers to prompts that will not come.
        if (!outcome && hasTerminal()) printNote(std::exchange(outcome, {}).error().message);
    }
    outcome = leaveAfter(relay, outcome);
    if (arguments.has("json")) printJson({{"text", relay.text().toStdString()}});
    return outcome.map([] { return Exit::Done; });
}

Result<Exit> relayResume(const Arguments& arguments) {
    RelayTerminal relay(arguments);
    PUENTE_TRY(relay.open());
    const bool wasOpen = relay.state().isOpen();
    PUENTE_TRY(relay.finish());
    if (arguments.has("json")) {
        printJson({{"was_in_dialogue", wasOpen}});
    } else {
        printResult(wasOpen ? Text::tr("The dialogue is finished.")
                            : Text::tr("The relay has no dialogue open."));
    }
    return Exit::Done;
}

Result<Exit> relayListCommands(const Arguments& arguments) {
    Json commands = Json::array();
    for (const RelayCommand& each : relayCommands()) {
        commands.push_back({{"name", each.name.toStdString()},
                            {"code", each.code.toStdString()},
                            {"only_shows", each.effect == RelayCommand::Effect::Shows},
                            {"meaning", each.meaning.text().toStdString()}});
    }
    arguments.has("json") ? printJson({{"commands", commands}}) : printResult(relayCommandsText());
    return Exit::Done;
}

}  // namespace puente::cli
