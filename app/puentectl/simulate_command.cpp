#include <csignal>

#include "app/puentectl/commands.h"
#include "app/puentectl/console.h"
#include "core/base/text.h"
#include "core/files/profiles.h"
#include "core/sim/simulator.h"

namespace puente::cli {
namespace {

Result<VirtualBoardOptions> virtualBoardFrom(const Arguments& arguments) {
    const Result<const Profile*> profile = findProfile(arguments.operands.first());
    PUENTE_TRY(profile);
    const Result<Assignments> values = parseAssignments(arguments.operands.mid(1));
    PUENTE_TRY(values);
    const Result<std::optional<PointMap>> map = arguments.map();
    PUENTE_TRY(map);
    const Result<std::optional<std::size_t>> numbering =
        arguments.choice("numbering", {"standard", "direct"});
    PUENTE_TRY(numbering);
    if (arguments.has("numbering") && !(arguments.has("original") && (*profile)->hasRegisterBase())) {
        return badInput(Text::tr("--numbering goes only with genset-alarms and --original."));
    }
    return VirtualBoardOptions{*profile,
                               arguments.has("original") ? Firmware::Original : Firmware::Puente,
                               {*values, *map},
                               arguments.text("state"),
                               static_cast<Numbering>(numbering->value_or(0))};
}

/// "set NAME VALUE". A name from a point map may have spaces in it.
Result<void> obey(Simulator& simulator, const QString& line) {
    QStringList words = line.split(u' ');
    if (line == u"set RESET" || line == u"set RESTART") words << "on";
    if (words.size() < 3 || words.first() != u"set") {
        return badInput(fill(Text::tr("\"%1\" is not of the form: set NAME VALUE."), line));
    }
    return simulator.set(words.mid(1, words.size() - 2).join(u' '), words.last());
}

}  // namespace

Result<Exit> simulate(const Arguments& arguments) {
    const Result<VirtualBoardOptions> options = virtualBoardFrom(arguments);
    PUENTE_TRY(options);
    if (!arguments.has("port")) return optionMissing("port");
    const auto started = Simulator::start(*options, arguments.text("port"), arguments.text("device-port"));
    PUENTE_TRY(started);
    Simulator& simulator = **started;

    // The board has to outlive whoever reads its output, and to run as a shell's background job.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGTTIN, SIG_IGN);
    // Programs read these lines, so they are not translated.
    printResult("ready " + simulator.port() +
                (arguments.text("device-port") == u"pty" ? " device " + simulator.devicePort() : QString()));
    while (const std::optional<QString> typed = readLine()) {
        const QString line = typed->simplified();
        if (line.isEmpty()) continue;
        if (const Result<void> done = obey(simulator, line)) {
            printResult("ok " + line);
        } else {
            printNote(done.error().message);
        }
    }
    sleepUntil(kNever);
    return Exit::Done;
}

}  // namespace puente::cli
