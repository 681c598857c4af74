#include "app/puentectl/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "app/puentectl/console.h"
#include "core/base/text.h"

namespace puente::cli {
namespace {

struct OptionSpec {
    const char* name;
    const char* value;  ///< Null for a flag.
    QString help;
};
using OptionSpecs = std::vector<OptionSpec>;

struct CommandSpec {
    QString name;
    QString summary;
    Result<Exit> (*run)(const Arguments&);
    std::vector<OptionSpecs> options;
    const char* operands = nullptr;
    qsizetype fewestOperands = 0;
    qsizetype mostOperands = std::numeric_limits<qsizetype>::max();
};

std::vector<CommandSpec> commandSpecs() {
    const OptionSpecs link{
        {"port", "PORT", Text::tr("/dev/ttyUSB0, COM3, tcp://HOST:PORT or raw://HOST:PORT")},
        {"baud", "N", Text::tr("Speed; 9600 unless given")},
        {"format", "8N1", Text::tr("Parity and stop bits; 8N1 unless given")},
        {"timeout", "MS", Text::tr("How long a board may take to start its reply; 500 for most")},
        {"retries", "N", Text::tr("How often a read is repeated; 1 unless given")},
    };
    const OptionSpecs slave{{"slave", "N", Text::tr("The board's slave ID")}};
    const OptionSpecs profile{{"profile", "NAME", "genset-alarms, dpu-modbus, iec101-gateway"}};
    const OptionSpecs map{{"map", "FILE", Text::tr("A point map")}};
    const OptionSpecs yes{{"yes", nullptr, Text::tr("Write without asking")}};
    const OptionSpecs original{
        {"original", nullptr, Text::tr("The firmware that the boards were installed with")}};
    const OptionSpecs pace{
        {"interval", "MS", Text::tr("From one cycle to the next; 1000 unless given, 0 for full speed")},
        {"count", "N", Text::tr("Stop after this many cycles")},
    };
    const OptionSpecs virtualBoard{
        {"port", "PORT", Text::tr("pty, a serial port, or a tcp:// or raw:// address to listen on")},
        {"device-port", "PORT", Text::tr("A real relay or RTU, in place of the simulated one")},
        {"state", "FILE", Text::tr("The board's non-volatile memory")},
        {"numbering", "standard|direct",
         Text::tr("Whether an original alarm board has register N at N - 1 or at N")},
    };
    return {
        {"read", Text::tr("Read every point once"), read, {link, slave, profile, map}, "[KEY=VALUE...]"},
        {"watch",
         Text::tr("Read every point again and again"),
         watch,
         {link, slave, profile, map, pace},
         "[KEY=VALUE...]"},
        {"write",
         Text::tr("Write points, and read them back"),
         write,
         {link, slave, profile, map, yes},
         "NAME=VALUE...",
         1},
        {"config get", Text::tr("Identify a board and show its settings"), configGet, {link, slave}},
        {"config set",
         Text::tr("Change settings: preview, write, read back"),
         configSet,
         {link, slave, map, yes},
         "[KEY=VALUE...]"},
        {"map export",
         Text::tr("Save the point map of a profile, or of the board on a port"),
         mapExport,
         {profile, original, link, slave},
         "[KEY=VALUE...] OUT",
         1},
        {"map convert", Text::tr("Check a point map and save it again"), mapConvert, {}, "IN OUT", 2, 2},
        {"map check", Text::tr("List what is wrong in a point map"), mapCheck, {}, "FILE", 1, 1},
        {"iec interrogate",
         Text::tr("Ask an IEC 101 outstation for all its values"),
         iecInterrogate,
         {link},
         "[KEY=VALUE...]"},
        {"simulate",
         Text::tr("Run a virtual board"),
         simulate,
         {virtualBoard, original, map},
         "PROFILE [KEY=VALUE...]",
         1},
        {"demo", Text::tr("Configure, watch and export virtual boards, step by step"), demo, {}},
    };
}

/// CLI11's layout, with our operands in the usage line and every command on the first page.
class HelpFormatter final : public CLI::Formatter {
public:
    explicit HelpFormatter(const std::vector<CommandSpec>& commands) : commands_(commands) {
        column_width(32);
    }

    std::string make_help(const CLI::App* app, std::string name, CLI::AppFormatMode /*mode*/) const override {
        const QString path = QString::fromStdString(name).section(u' ', 1);
        QString text = fill(Text::tr("Usage: %1"),
                            "puentectl " + (path + ' ' + Text::tr("COMMAND [options]")).trimmed()) +
                       "\n\n";
        for (const CommandSpec& command : commands_) {
            if (command.name == path) {
                const QString usage =
                    fill(Text::tr("puentectl %1 [options] %2"), path, QString(command.operands));
                text = command.summary + "\n\n" + fill(Text::tr("Usage: %1"), usage.trimmed()) + '\n';
            } else if (command.name.startsWith(path)) {
                text += "  " + command.name.leftJustified(18) + command.summary + '\n';
            }
        }
        const auto options =
            app->get_options([](const CLI::Option* option) { return option->nonpositional(); });
        return text.toStdString() + make_group(Text::tr("Options").toStdString(), false, options);
    }

private:
    const std::vector<CommandSpec>& commands_;
};

class Parser {
public:
    Parser() {
        app_.formatter(std::make_shared<HelpFormatter>(commands_));
        app_.set_help_flag("-h,--help", Text::tr("Show this help").toStdString());
        app_.allow_extras();
        app_.require_subcommand(0, 1);
        add(app_, {"version", nullptr, Text::tr("Show the version")});
        addCommon(app_);
        for (const CommandSpec& command : commands_) addCommand(command);
    }

    Result<Exit> run(const QStringList& words) {
        std::vector<std::string> reversed;
        for (const QString& word : words) reversed.insert(reversed.begin(), word.toStdString());
        try {
            app_.parse(reversed);
        } catch (const CLI::CallForHelp&) {
            printResult(QString::fromStdString(app_.help()).trimmed());
            return Exit::Done;
        } catch (const CLI::ParseError& error) {
            const QString option = QString::fromUtf8(error.what()).section(u':', 0, 0);
            return usageError(
                fill(Text::tr("%1 has the wrong number of values, or is given twice."), option));
        }
        if (arguments_.has("version")) {
            printResult("puentectl " PUENTE_VERSION);
            return Exit::Done;
        }
        return runChosen();
    }

private:
    Result<Exit> runChosen() {
        const QString path = chosenPath();
        const auto command = std::ranges::find(commands_, path, &CommandSpec::name);
        if (const std::vector<std::string> extras = app_.remaining(true);
            !extras.empty() && extras.front() != "--") {
            const QString word = QString::fromStdString(extras.front());
            if (word.startsWith(u'-')) return usageError(fill(Text::tr("There is no option %1 here."), word));
            if (command != commands_.end())
                return usageError(fill(Text::tr("\"%1\" is not expected here."), word));
            return usageError(fill(Text::tr("There is no command \"%1\"."), (path + ' ' + word).trimmed()));
        }
        if (command == commands_.end()) {
            printNote(QString::fromStdString(app_.help()).trimmed());
            return Exit::BadUsage;
        }
        for (const auto& [option, value] : arguments_.options) {
            if (value.startsWith(u"--")) return usageError(fill(Text::tr("--%1 needs a value."), option));
        }
        for (const std::string& operand : operands_) arguments_.operands << QString::fromStdString(operand);
        const qsizetype count = arguments_.operands.size();
        if (count < command->fewestOperands || count > command->mostOperands) {
            return usageError(fill(Text::tr("\"%1\" takes %2."), path, QString(command->operands)));
        }
        if (const QString code = arguments_.text("lang");
            arguments_.has("lang") && code != u"es" && code != u"en") {
            return badInput(
                fill(Text::tr("%1 must be one of %2, not %3."), QString("--lang"), QString("en, es"), code));
        }
        return command->run(arguments_);
    }

    QString chosenPath() const {
        QStringList path;
        for (const CLI::App* app = &app_; !app->get_subcommands().empty();) {
            app = app->get_subcommands().front();
            path << QString::fromStdString(app->get_name());
        }
        return path.join(u' ');
    }

    Failure usageError(const QString& cause) const {
        return badInput(
            fill(Text::tr("%1 See \"%2 --help\"."), cause, ("puentectl " + chosenPath()).trimmed()));
    }

    void add(CLI::App& app, const OptionSpec& spec) {
        const std::string flag = std::string("--") + spec.name;
        const auto store = [this, name = spec.name](const std::string& value) {
            arguments_.options[name] = QString::fromStdString(value);
        };
        if (spec.value == nullptr) {
            app.add_flag_callback(flag, [store] { store({}); }, spec.help.toStdString());
        } else {
            app.add_option_function<std::string>(flag, store, spec.help.toStdString())->type_name(spec.value);
        }
    }

    void addCommon(CLI::App& app) {
        add(app, {"json", nullptr, Text::tr("Print the result as JSON")});
        add(app, {"lang", "en|es", Text::tr("Language; the system's unless given")});
    }

    void addCommand(const CommandSpec& command) {
        CLI::App* app = &app_;
        for (const QString& word : command.name.split(u' ')) {
            const auto known = app->get_subcommands(
                [&](const CLI::App* sub) { return sub->get_name() == word.toStdString(); });
            app = known.empty() ? app->add_subcommand(word.toStdString()) : known.front();
        }
        for (const OptionSpecs& group : command.options) {
            for (const OptionSpec& option : group) add(*app, option);
        }
        addCommon(*app);
        if (command.operands != nullptr) app->add_option("operands", operands_);
    }

    std::vector<CommandSpec> commands_ = commandSpecs();
    CLI::App app_{"", "puentectl"};
    std::vector<std::string> operands_;
    Arguments arguments_;
};

}  // namespace

Exit exitFor(const Error& error) {
    switch (error.kind) {
        case Error::Kind::BadInput: return Exit::BadUsage;
        case Error::Kind::NoAnswer:
        case Error::Kind::PortFailed: return Exit::NoAnswer;
        default: return Exit::Refused;
    }
}

Exit runCommandLine(const QStringList& words) {
    const Result<Exit> exit = Parser().run(words);
    if (exit) return *exit;
    printNote(exit.error().message);
    return exitFor(exit.error());
}

}  // namespace puente::cli
