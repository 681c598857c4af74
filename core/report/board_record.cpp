#include "core/report/board_record.h"

#include <QFileInfo>
#include <QHostAddress>

#include "core/base/text.h"
#include "core/journal/settings_history.h"
#include "core/site/board_worker.h"
#include "core/site/planned_board.h"

namespace puente {
namespace {

bool isOverTcp(const SiteBoard& entry) {
    return entry.endpoint().value_or(Endpoint{}).carrier.iec == IecFraming::Apci;
}

PointMap mapOf(const BoardRecord& record) {
    if (record.audit.reported) return *record.audit.reported;
    Watch watch = watchOf(record.entry);
    watch.watchesIec = false;
    Monitor monitor(watch);
    if (record.state && (!record.entry.map || !record.state->isGateway())) monitor.adopt(*record.state);
    return *monitor.snapshot().map;
}

/// A spreadsheet's sum may have left such as 0.30000000000000004.
void dropBinaryNoise(Point& point) {
    const auto tidy = [](double number) { return numberText(number).toDouble(); };
    point.scale = tidy(point.scale);
    point.offset = tidy(point.offset);
    if (!point.alarm) return;
    AlarmRule& rule = *point.alarm;
    rule.hysteresis = tidy(rule.hysteresis);
    if (rule.high) rule.high = tidy(*rule.high);
    if (rule.low) rule.low = tidy(*rule.low);
}

}  // namespace

BoardRecord BoardRecord::of(SiteBoard entry, Audit audit, Journal& journal) {
    entry.translateMap();
    if (audit.board && !entry.is<kind::OriginalGateway>()) {
        Audit worded = compareWithSite(entry, *audit.board);
        worded.line = audit.line;
        if (audit.isForcing()) worded.noteForcing();
        audit = std::move(worded);
    }
    BoardRecord record{std::move(entry), std::move(audit)};
    const QString& name = record.entry.name;
    if (record.audit.board && record.audit.board->profile == record.entry.profile()) {
        record.state = record.audit.board;
    } else if (const std::optional<JournalEntry> last = lastSettings(journal, name);
               last && !record.entry.isPlanned) {
        record.state = settingsIn(*last);
        record.recordedAt = last->time;
        if (record.state && record.state->profile != record.entry.profile()) record.state.reset();
    }
    record.map = mapOf(record);
    const bool isOnlyPlanned = record.entry.isPlanned && record.entry.profile() != nullptr;
    const std::optional<BoardState> described = isOnlyPlanned ? plannedBoard(record.entry) : record.state;
    const auto rowsOf = [&](CheckTest test) {
        return checkRows(record.map, described ? &*described : nullptr, BoardPlace::of(record.entry),
                         checkResultsOf(journal, name, test), test);
    };
    record.checks = rowsOf(CheckTest::Wiring);
    record.scadaChecks = rowsOf(CheckTest::Scada);
    for (std::vector<CheckRow>* rows : {&record.checks, &record.scadaChecks})
        std::erase_if(*rows, [&](const CheckRow& row) { return record.isServed() && !row.result; });
    // A gateway holds its scales, and would differ from a map that had others.
    if (!described || !described->isGateway()) std::ranges::for_each(record.map.points, dropBinaryNoise);
    record.linkTests = linkTestsOf(journal, name);
    record.relaySettings = relaySettingsOf(journal, name);
    return record;
}

SiteBoard BoardRecord::asFound() const {
    SiteBoard found = entry;
    if (audit.board) found.line = audit.line;
    if (entry.map && !isMapAssumed() && (!state || !state->isGateway())) found.map = map;
    if (!state) return found;
    found.kind = kindOfBoard(*state->profile, state->firmware);
    found.slave = state->slave;
    for (auto& [key, value] : found.settings)
        value = state->settings.contains(key) ? state->settings.at(key) : value;
    return withSettingsRead(found, *state);
}

QString testText(CheckTest test) {
    return test == CheckTest::Wiring ? Text::tr("Wiring").text() : "SCADA";
}

bool BoardRecord::mayBeVirtual() const {
    if (isVirtual() || (state && state->firmware == Firmware::Puente)) return false;
    const QString address = entry.endpoint().value_or(Endpoint{}).address;
    return address == u"localhost" || QHostAddress(address).isLoopback() ||
           address.startsWith(u"/dev/pts/") ||
           QFileInfo(address).canonicalFilePath().startsWith(u"/dev/pts/");
}

QString addressText(const SiteBoard& entry) {
    if (entry.is<kind::Relay>()) return Text::tr("its own port");
    const std::optional<iec::Station> station = onlyStationOf(entry);
    if (!station) return fill(Text::tr("slave %1"), entry.slave);
    return isOverTcp(entry) ? fill("ASDU %1", station->asduAddress)
                            : fill(Text::tr("link %1"), station->linkAddress);
}

QString kindText(const SiteBoard& entry) {
    if (entry.is<kind::Relay>()) return Text::tr("DPU relay");
    if (entry.station())
        return isOverTcp(entry) ? Text::tr("IEC 104 server") : Text::tr("IEC 101 outstation");
    return entry.profile() != nullptr ? entry.profile()->title : Text::tr("Modbus device");
}

}  // namespace puente
