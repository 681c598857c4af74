#include "app/puentectl/option_specs.h"

#include "core/base/text.h"

namespace puente::cli::option {

OptionSpecs link() {
    return {
        {"port", "PORT",
         Text::tr("/dev/ttyUSB0, COM3, tcp://HOST:PORT, raw://HOST:PORT or rfc2217://HOST:PORT")},
        {"baud", "N", Text::tr("Speed (default: the profile's speed, or 9600)")},
        {"format", "8N1", Text::tr("Parity and stop bits (default: 8N1)")},
        {"timeout", "MS",
         Text::tr("Time that a board may take to start its reply (default: 500 for most boards)")},
        {"retries", "N", Text::tr("How often a read is repeated (default: 1)")},
        {"capture", "FILE.pcapng", Text::tr("Record the traffic for Wireshark")},
        {"pause", "MS", Text::tr("The least time from a reply to the next request")},
        {"settle", "MS", Text::tr("The time from connecting to the first request")},
        {"framing", "rtu|ascii", Text::tr("Modbus framing on a serial line (default: RTU)")},
        {"rts", "on|off|keyed", Text::tr("State of RTS. Keyed raises it only while sending (default: on)")},
    };
}

OptionSpecs slave() {
    return {{"slave", "N", Text::tr("The board's slave ID")}};
}

OptionSpecs profile() {
    return {{"profile", "NAME", "genset-alarms, dpu-modbus, dpu-direct, iec101-gateway, radio-io"}};
}

OptionSpecs map() {
    return {{"map", "FILE", Text::tr("A point map")}};
}

OptionSpecs skipProbe() {
    return {{"skip-probe", nullptr,
             Text::tr("Skip the first probe. Use it for a device that ignores function "
                      "3, and never for a 2001 relay card")}};
}

OptionSpecs through() {
    return {{"through", "N", Text::tr("The device is behind the Puente gateway that has this slave ID")}};
}

OptionSpecs listeners() {
    return {
        {"iec104", "HOST:PORT", Text::tr("Also serve IEC 104 at this address")},
        {"modbus-tcp", "HOST:PORT", Text::tr("Also serve Modbus TCP at this address")},
        {"allow", "ADDRESS,...",
         Text::tr("Addresses that may connect to those servers. Required unless they listen on 127.0.0.1")}};
}

OptionSpecs raw() {
    return {
        {"type", "TYPE", Text::tr("Data type of addresses that are given without a map (default: uint16)")},
        {"order", "ORDER", Text::tr("Their word order: ABCD, CDAB, BADC or DCBA")}};
}

OptionSpecs chosen() {
    return {{"points", "NAME,...", Text::tr("Only these points")}};
}

OptionSpecs duration() {
    return {{"duration", "8d|12h|15m|90s", Text::tr("Run for this long")}};
}

OptionSpecs log() {
    return {{"csv", "FILE", Text::tr("Add a row to this file for each cycle")}};
}

OptionSpecs mapped() {
    return {
        {"slave", "N", Text::tr("Slave ID or link address of a device simulated from a map (default: 1)")},
        {"serve", "modbus|iec",
         Text::tr(
             "Protocol of a device simulated from a map (default: Modbus, if the map has Modbus addresses)")},
        {"framing", "rtu|ascii", Text::tr("Modbus framing on a serial line (default: RTU)")},
        {"baud", "N", Text::tr("Speed of a device simulated from a map (default: 9600)")},
        {"format", "8N1", Text::tr("Parity and stop bits (default: 8N1)")}};
}

OptionSpecs sign() {
    return {{"signed", nullptr, Text::tr("A radio board's analog values have a sign")}};
}

OptionSpecs yes() {
    return {{"yes", nullptr, Text::tr("Write without asking")}};
}

OptionSpecs original() {
    return {{"original", nullptr, Text::tr("The board has its original firmware")}};
}

OptionSpecs pace() {
    return {
        {"interval", "MS", Text::tr("Time between poll cycles; 0 for full speed (default: 1000)")},
        {"count", "N", Text::tr("Stop after this many cycles")},
    };
}

OptionSpecs virtualBoard() {
    return {
        {"port", "PORT", Text::tr("pty, a serial port, or a tcp:// or raw:// address to listen on")},
        {"device-port", "PORT", Text::tr("A real relay or RTU, in place of the simulated one")},
        {"state", "FILE", Text::tr("The board's non-volatile memory")},
        {"numbering", "standard|direct",
         Text::tr("Whether an original alarm board has register N at N - 1 or at N")},
    };
}

OptionSpecs originalGateway() {
    return {{"original", nullptr, Text::tr("The board is an original gateway, which has no slave ID")}};
}

OptionSpecs group() {
    return {{"group", "N", Text::tr("Only this group")}};
}

OptionSpecs analogType() {
    return {{"type", "normalized|scaled|float",
             Text::tr("Type of a point that is not in the map (default: the first listed)")}};
}

OptionSpecs operate() {
    return {
        {"select", nullptr, Text::tr("Select before executing")},
        {"original", nullptr, Text::tr("The outstation is an original gateway: refuse a select or a pulse")},
        {"time-tag", nullptr, Text::tr("Send it with this computer's time, as types 58 to 64")},
        {"utc", nullptr, Text::tr("Use UTC instead of local time")},
        {"wait", "S",
         Text::tr("Seconds to wait for the confirmation, and again for the termination (default: 15)")}};
}

OptionSpecs breakerCodes() {
    return {{"trip-value", "N", Text::tr("The value that trips the breaker of an original relay card")},
            {"close-value", "N", Text::tr("The value that closes that breaker")}};
}

OptionSpecs test() {
    return {
        {"count", "N", Text::tr("How many requests (default: 100)")},
        {"interval", "MS", Text::tr("Time between requests (default: full speed)")},
        {"csv", "FILE", Text::tr("Add the results to this file, a row for each period")},
        {"label", "TEXT", Text::tr("Add one row with this label, for a survey")},
        {"series", "NAME", Text::tr("The survey's series, such as indoor")},
        {"notes", "TEXT", Text::tr("Notes for the row, such as temperature and humidity")},
        {"slaves", "1,2", Text::tr("Poll the real points of these boards in turn (default: every 500 ms)")},
        {"read-limit", "S", Text::tr("The longest that a value may go without a refresh (default: 3)")},
        {"write-limit", "S", Text::tr("The longest that a write may take (default: 5)")}};
}

OptionSpecs line() {
    return {{"paced", nullptr, Text::tr("Bytes take as long as on a real line")},
            {"loss", "PERCENT", Text::tr("Frames lost, each way")},
            {"corruption", "PERCENT", Text::tr("Frames damaged, each way")},
            {"delay", "MS", Text::tr("Delay that is added to each reply")},
            {"echo", nullptr, Text::tr("The master hears itself")},
            {"noise", nullptr, Text::tr("A stray byte before and after each reply")},
            {"radio", nullptr, Text::tr("Packets of up to 64 bytes, with pauses")},
            {"seed", "N", Text::tr("The same seed gives the same faults")}};
}

OptionSpecs list() {
    return {
        {"addresses", "reference|wire|one-based",
         Text::tr("What a list's addresses are: 40001, 0 or 1 for the first holding register")},
        {"table", "TABLE",
         Text::tr("Modbus table of addresses that name none. With by-access, read-only points are inputs")},
        {"bit-table", "TABLE", Text::tr("Modbus table of bool points that name none")},
        {"type", "TYPE", Text::tr("Data type of rows that take several registers and name no type")},
        {"order", "ORDER", Text::tr("Word order of rows that name none (default: ABCD)")},
        {"scale", "multiply|divide", Text::tr("Whether the scale column multiplies or divides")},
        {"columns", "LIST",
         Text::tr("Fields in order, as name,address,unit; or some by heading, as Signal=name")},
        {"header-row", "N", Text::tr("The row with the headings; 0 for none")},
        {"sheet", "NAME", Text::tr("The workbook's sheet to read")},
        {"encoding", "NAME", "UTF-8, windows-1252, IBM850..."},
        {"separator", "comma|semicolon|tab|bar", Text::tr("The character between cells")},
        {"decimal", "point|comma", Text::tr("The decimal mark")},
        {"correct", "OLD=NEW,...",
         Text::tr("Replace a cell's text while reading, such as unit32=uint32, or C:2=int16 for column C")},
        {"skip-rows", "4,9-12", Text::tr("Leave these rows out")},
        {"skip-bad-rows", nullptr, Text::tr("Leave out each row that has an error, and say which")}};
}

OptionSpecs layout() {
    return {{"save-layout", nullptr, Text::tr("Keep these choices for the next list with the same headings")},
            {"saved-layout", nullptr, Text::tr("Use the choices that were kept for these headings")}};
}

OptionSpecs as() {
    return {{"as", "FORMAT",
             Text::tr("kepware, intouch, node-red or fuxa; or json, csv, tsv or xlsx, which the "
                      "file's name gives too")}};
}

OptionSpecs by() {
    return {{"by", "NAME", Text::tr("Your name, for the journal (default: the system's user name)")}};
}

OptionSpecs search() {
    return {{"search", "WORDS", Text::tr("Only entries that have all these words")},
            {"board", "NAME", Text::tr("Only this board's")},
            {"kind", "KIND",
             "settings, command, alarm, acknowledgement, checkout, scada_test, link_test, event"}};
}

OptionSpecs keyFile() {
    return {
        {"key-file", "FILE", Text::tr("File that holds the access key. The variable PUENTE_KEY also works")}};
}

OptionSpecs ports() {
    return {{"line", "NAME=PORT", Text::tr("Use another port for a line, for this run only"), true}};
}

OptionSpecs board() {
    return {{"board", "NAME", Text::tr("Only this board")}};
}

OptionSpecs noJournal() {
    return {{"no-journal", nullptr, Text::tr("Write nothing to the site's journal")}};
}

OptionSpecs relay() {
    return {{"slave", "N",
             Text::tr("Reach the relay through this Puente card (default: the relay's own port, at 8N2)")},
            {"profile", "NAME", "dpu-modbus, dpu-direct"},
            {"transcript", "FILE",
             Text::tr("Add all that is sent and printed to this file, with passwords masked")},
            {"yes", nullptr, Text::tr("Send without asking")}};
}

}  // namespace puente::cli::option
