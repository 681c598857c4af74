#include "app/puentectl/command_specs.h"

#include "core/base/text.h"

namespace puente::cli {

OptionSpecs commonOptions() {
    return {{"json", nullptr, Text::tr("Print the result as JSON")},
            {"lang", "en|es", Text::tr("Language; the system's unless given")}};
}

std::vector<CommandSpec> commandSpecs() {
    const OptionSpecs link{
        {"port", "PORT", Text::tr("/dev/ttyUSB0, COM3, tcp://HOST:PORT or raw://HOST:PORT")},
        {"baud", "N", Text::tr("Speed; the profile's, or 9600, unless given")},
        {"format", "8N1", Text::tr("Parity and stop bits; 8N1 unless given")},
        {"timeout", "MS", Text::tr("How long a board may take to start its reply; 500 for most")},
        {"retries", "N", Text::tr("How often a read is repeated; 1 unless given")},
        {"capture", "FILE.pcapng", Text::tr("Record the traffic for Wireshark")},
    };
    const OptionSpecs slave{{"slave", "N", Text::tr("The board's slave ID")}};
    const OptionSpecs profile{
        {"profile", "NAME", "genset-alarms, dpu-modbus, dpu-direct, iec101-gateway, radio-io"}};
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
    const OptionSpecs originalGateway{
        {"original", nullptr, Text::tr("The board is an original gateway, which has no slave ID")}};
    const OptionSpecs group{{"group", "N", Text::tr("Only this group")}};
    const QString typeHelp = Text::tr("Of a point that is in no map; the first unless given");
    const OptionSpecs analogType{{"type", "normalized|scaled|float", typeHelp}};
    const OptionSpecs operate{
        {"select", nullptr, Text::tr("Select before executing")},
        {"original", nullptr, Text::tr("The outstation is an original gateway: refuse a select or a pulse")},
        {"wait", "S", Text::tr("For the confirmation, and for the termination; 15 unless given")}};
    const OptionSpecs breakerCodes{
        {"trip-value", "N", Text::tr("What trips an original relay card's breaker")},
        {"close-value", "N", Text::tr("What closes it")}};
    const OptionSpecs test{
        {"count", "N", Text::tr("How many requests; 100 unless given")},
        {"duration", "8d|12h|15m|90s", Text::tr("Run for this long")},
        {"interval", "MS", Text::tr("From one request to the next; at full speed unless given")},
        {"csv", "FILE", Text::tr("Add the results to this file, a row for each period")},
        {"label", "TEXT", Text::tr("Add one row with this label, for a survey")}};
    const OptionSpecs line{{"paced", nullptr, Text::tr("Bytes take as long as on a real line")},
                           {"loss", "PERCENT", Text::tr("Frames lost, each way")},
                           {"corruption", "PERCENT", Text::tr("Frames damaged, each way")},
                           {"delay", "MS", Text::tr("Added to each reply")},
                           {"echo", nullptr, Text::tr("The master hears itself")},
                           {"noise", nullptr, Text::tr("A stray byte before and after each reply")},
                           {"radio", nullptr, Text::tr("Packets of up to 64 bytes, with pauses")},
                           {"seed", "N", Text::tr("The same seed gives the same faults")}};
    const OptionSpecs list{
        {"addresses", "reference|wire|one-based",
         Text::tr("What a list's addresses are: 40001, 0 or 1 for the first holding register")},
        {"table", "TABLE", Text::tr("For addresses that give none")},
        {"scale", "multiply|divide", Text::tr("What the scale column does")},
        {"columns", "LIST",
         Text::tr("Fields in order, as name,address,unit; or some by heading, as Signal=name")},
        {"header-row", "N", Text::tr("The row with the headings; 0 for none")},
        {"sheet", "NAME", Text::tr("Of a workbook")},
        {"encoding", "NAME", "UTF-8, windows-1252, IBM850..."},
        {"separator", "comma|semicolon|tab|bar", Text::tr("Between cells")},
        {"decimal", "point|comma", Text::tr("The decimal mark")},
        {"correct", "OLD=NEW,...", Text::tr("Read these cells as those, as unit32=uint32")}};
    const OptionSpecs as{
        {"as", "FORMAT",
         Text::tr("kepware or intouch; or json, csv, tsv or xlsx, which the file's name gives too")}};
    const OptionSpecs by{{"by", "NAME", Text::tr("Who is doing this; the system's user unless given")}};
    const OptionSpecs search{
        {"search", "WORDS", Text::tr("Only entries that have all these words")},
        {"board", "NAME", Text::tr("Only this board's")},
        {"kind", "KIND", "settings, command, alarm, acknowledgement, checkout, link_test, event"}};
    const OptionSpecs keyFile{{"key-file", "FILE", Text::tr("Holds the access key; PUENTE_KEY may instead")}};
    const char* keys = "[iec.KEY=VALUE...]";
    return {
        {"scan",
         Text::tr("Find the boards on a line; --baud auto tries every speed and format"),
         scan,
         {link,
          {{"slaves", "1-247", Text::tr("The slave IDs to try, such as 1-20,247")},
           {"slow", nullptr, Text::tr("Wait the whole timeout at each, as a radio needs")}}}},
        {"read", Text::tr("Read every point once"), read, {link, slave, profile, map}, "[KEY=VALUE...]"},
        {"watch",
         Text::tr("Read every point again and again"),
         watch,
         {link, slave, profile, map, pace},
         "[KEY=VALUE...]"},
        {"write",
         Text::tr("Write points, and read them back"),
         write,
         {link, slave, profile, map, breakerCodes, yes},
         "NAME=VALUE...",
         1},
        {"config get",
         Text::tr("Identify a board and show its settings"),
         configGet,
         {link, slave, originalGateway}},
        {"config set",
         Text::tr("Change settings: preview, write, read back"),
         configSet,
         {link, slave, map, originalGateway, keyFile, yes},
         "[KEY=VALUE...]"},
        {"config key",
         Text::tr("Set, change or remove a board's access key"),
         configKey,
         {link,
          slave,
          keyFile,
          {{"new-key-file", "FILE", Text::tr("Holds the new key; it is asked for unless given")},
           {"remove", nullptr, Text::tr("Leave the board without a key")}},
          yes}},
        {"map export",
         Text::tr("Save the point map of a profile, or of the board on a port"),
         mapExport,
         {profile, original, link, slave, as},
         "[KEY=VALUE...] OUT",
         1},
        {"map convert",
         Text::tr("Read a point map or a spreadsheet, and save it in any format"),
         mapConvert,
         {list, as, {{"merge", "FILE", Text::tr("Lay the points over those of this map, by name")}}},
         "IN OUT",
         2,
         2},
        {"map check", Text::tr("List what is wrong in a point map"), mapCheck, {list}, "FILE", 1, 1},
        {"map diff", Text::tr("List what was added, removed and changed"), mapDiff, {list}, "A B", 2, 2},
        {"iec detect",
         Text::tr("Find an outstation's addresses and field sizes"),
         iecDetect,
         {link, {{"addresses", "FIRST-LAST", Text::tr("The link addresses to try; 0-1023 unless given")}}}},
        {"iec interrogate",
         Text::tr("Ask an IEC 101 or 104 outstation for all its values"),
         iecInterrogate,
         {link, map, group},
         keys},
        {"iec counters",
         Text::tr("Read the counters"),
         iecCounters,
         {link, map, group, {{"freeze", nullptr, Text::tr("Freeze the counters")}}, yes},
         keys},
        {"iec read",
         Text::tr("Read one point, by its name or IOA"),
         iecRead,
         {link, map},
         "POINT [iec.KEY=VALUE...]"},
        {"iec watch",
         Text::tr("Interrogate, and then print each event as it arrives"),
         iecWatch,
         {link,
          map,
          {{"count", "N", Text::tr("Stop after this many values")},
           {"duration", "S", Text::tr("Stop after this many seconds")}}},
         keys},
        {"iec command",
         Text::tr("Send a single or double command"),
         iecCommand,
         {link,
          map,
          {{"type", "single|double", typeHelp},
           {"pulse", "short|long|persistent", Text::tr("How the output is worked")}},
          operate,
          yes},
         "POINT=on|off [iec.KEY=VALUE...]"},
        {"iec setpoint",
         Text::tr("Send a set point"),
         iecSetPoint,
         {link, map, analogType, operate, yes},
         "POINT=VALUE [iec.KEY=VALUE...]"},
        {"iec threshold",
         Text::tr("Load a measurement's threshold"),
         iecThreshold,
         {link, map, analogType, yes},
         "POINT=COUNTS [iec.KEY=VALUE...]"},
        {"iec clock",
         Text::tr("Set the outstation's clock"),
         iecClock,
         {link,
          {{"utc", nullptr, Text::tr("In UTC, and not in local time")},
           {"time", "TIME", Text::tr("Such as 2026-03-14T09:26:53; now unless given")}},
          yes},
         keys},
        {"iec test", Text::tr("Test command"), iecTest, {link}, keys},
        {"iec reset",
         Text::tr("Reset the process"),
         iecReset,
         {link, {{"events", nullptr, Text::tr("Drop the events that are waiting")}}, yes},
         keys},
        {"iec interoperability",
         Text::tr("List what a board serves, for the SCADA engineer"),
         iecInteroperability,
         {link, slave, map, originalGateway},
         "[KEY=VALUE...] [OUT.html]"},
        {"linktest",
         Text::tr("Measure a link: losses, damage and latency"),
         linkTest,
         {link, slave, profile, test}},
        {"listen",
         Text::tr("Show the frames on a line, and send nothing"),
         listen,
         {link, {{"duration", "S", Text::tr("Stop after this many seconds")}}}},
        {"decode", Text::tr("Explain frames, field by field"), decode, {}, "HEX...", 1},
        {"site audit", Text::tr("Compare every board with the site file"), siteAudit, {}, "FILE", 1, 1},
        {"site apply",
         Text::tr("Give every board what the site file says: preview, write, read back"),
         siteApply,
         {yes, by, keyFile, {{"no-journal", nullptr, Text::tr("Keep no record of it")}}},
         "FILE",
         1,
         1},
        {"site report", Text::tr("Save the commissioning report"), siteReport, {by}, "FILE [OUT.pdf]", 1, 2},
        {"site handover",
         Text::tr("Save the report, the maps and the journal in one folder"),
         siteHandOver,
         {by},
         "FILE FOLDER",
         2,
         2},
        {"site journal",
         Text::tr("Search or export the site's journal"),
         siteJournal,
         {search},
         "FILE [OUT.csv]",
         1,
         2},
        {"simulate",
         Text::tr("Run a virtual board"),
         simulate,
         {virtualBoard, original, map, line},
         "PROFILE [KEY=VALUE...] [PROFILE[:original] [KEY=VALUE...]...]",
         1},
        {"demo", Text::tr("Configure, watch and export virtual boards, step by step"), demo, {}},
        {"generate man", Text::tr("Print the manual page"), generateManPage, {}},
        {"generate completion", Text::tr("Print the completions for Bash"), generateCompletion, {}},
    };
}

}  // namespace puente::cli
