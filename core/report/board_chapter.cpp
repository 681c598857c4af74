#include "core/report/board_chapter.h"

#include "core/base/text.h"
#include "core/devices/capabilities.h"
#include "core/maps/cells.h"
#include "core/model/board_text.h"
#include "core/model/iec_values.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/raw_points.h"
#include "core/report/relay_sections.h"

namespace puente {
namespace {

using Section = Document::Section;
using LikeBoards = std::vector<const BoardRecord*>;
/// Labels and values.
using SettingRows = QList<QStringList>;

/// "uint32 CDAB ×0.1 A", with only what applies.
QString encodingText(const Point& point) {
    QStringList parts;
    if (point.modbus && !point.isBit()) parts << nameOf(point.modbus->type);
    if (point.modbus && point.modbus->order != WordOrder::Abcd) parts << nameOf(point.modbus->order);
    if (point.modbus && point.modbus->bit) parts << fill("bit %1", *point.modbus->bit);
    if (point.scale != 1) parts << fill("×%1", shownNumber(point.scale));
    if (point.offset != 0) parts << fill(point.offset > 0 ? "+%1" : "%1", shownNumber(point.offset));
    if (point.isInverted) parts << Text::tr("inverted");
    if (!point.states.empty()) parts << cellOf(point, Column::States);
    return (parts.join(u' ') + u' ' + point.unit).trimmed();
}

QString valueColumnText(const Point& point, const BoardRecord& board) {
    const QString limits = capabilitiesOf(board.entry).canWrite(point) ? writeLimitsText(point) : QString();
    return limits.isEmpty() ? encodingText(point) : encodingText(point) + ", " + limits;
}

QString alarmRuleText(const Point& point) {
    const AlarmRule rule = point.alarm.value_or(AlarmRule{});
    QStringList parts;
    if (rule.when) parts << (*rule.when ? Text::tr("On") : Text::tr("Off"));
    if (rule.low) parts << fill("< %1", shownNumber(*rule.low));
    if (rule.high) parts << fill("> %1", shownNumber(*rule.high));
    return parts.join(", ");
}

QString thresholdText(const Point& point, const BoardRecord& board) {
    if (!point.iec || point.iec->isCommand() || !iec::isAnalog(iec::infoOf(typeOf(*point.iec)).value))
        return {};
    if (point.iec->deadband) return valueText(*point.iec->deadband, point.unit);
    const bool hasUsual = board.state && board.state->settings.contains(key::kThreshold);
    if (!point.iec->threshold && !hasUsual) return {};
    const i32 counts = point.iec->threshold ? *point.iec->threshold
                                            : board.state.value_or(BoardState{}).settings[key::kThreshold];
    return valueText(counts * std::abs(point.scale), point.unit);
}

/// Only the points of which there is something to say: a plain contact has its line among the results.
Section scalesSection(const BoardRecord& board) {
    Section section{Text::tr("Scales, limits and thresholds"),
                    {Text::tr("Point"), Text::tr("Value"), Text::tr("Alarm when"), Text::tr("Hysteresis"),
                     Text::tr("Threshold"), Text::tr("SCADA receives")},
                    {}};
    for (const Point& point : board.isMapAssumed() ? std::vector<Point>() : board.map.points) {
        const AlarmRule rule = point.alarm.value_or(AlarmRule{});
        if (point.isBit() && !point.isInverted && point.states.empty() && rule.when.value_or(true)) continue;
        QStringList row{point.name,
                        valueColumnText(point, board),
                        alarmRuleText(point),
                        rule.hysteresis != 0 ? valueText(rule.hysteresis, point.unit) : QString(),
                        thresholdText(point, board),
                        point.iec ? fill("%1, %2", point.iec->type, sendingText(point)) : QString()};
        // Points that follow each other and agree share a line.
        if (!section.rows.empty() && section.rows.back().mid(1) == row.mid(1) &&
            section.rows.back()[0].size() < 300) {
            section.rows.back()[0] += ", " + point.name;
        } else {
            section.rows.push_back(row);
        }
    }
    return section;
}

/// Returns those that SCADA must know, and any other that is not the factory's.
SettingRows settingsThatMatter(const BoardRecord& board) {
    SettingRows rows;
    if (!board.state) return rows;
    const BoardState& state = *board.state;
    QStringList always{key::kSlaveId, key::kBaud, key::kFormat, key::kRegisterBase};
    if (state.servesIec())
        always << key::kLinkAddress << key::kAsduAddress << key::kLinkAddressSize << key::kAsduAddressSize
               << key::kCotSize << key::kIoaSize << key::kThreshold;
    const Profile mapped = profileAsMapped(board.entry.map, state);
    for (const SettingSpec& spec : mapped.settings) {
        const auto held = state.settings.find(spec.key);
        if (held != state.settings.end() && (always.contains(spec.key) || held->second != spec.factory))
            rows << QStringList{mapped.labelOf(spec), spec.wordsFor(held->second)};
    }
    return rows;
}

/// Two to a row, read downwards.
Section settingsSection(const BoardRecord& board, const SettingRows& shared) {
    const QStringList headings{Text::tr("Setting"), Text::tr("Value")};
    Section section{Text::tr("Settings as read back"),
                    headings + headings,
                    {},
                    Text::tr("Any setting that is not given has its factory value.")};
    if (!board.state) {
        section.note = Text::tr("They have never been read.");
    } else if (board.recordedAt.isValid() || board.state->isAssumed) {
        section.title = Text::tr("Settings, not read back");
        section.note =
            (board.state->isAssumed
                 ? Text::tr("These are the site file's. An original gateway cannot be asked while it runs.")
                 : fill(Text::tr("These are the last in the journal, from %1."),
                        timeText(board.recordedAt))) +
            u' ' + section.note;
    }
    const qsizetype half = (shared.size() + 1) / 2;
    for (qsizetype i = 0; i < half; ++i) section.rows.push_back(shared[i] + shared.value(i + half, {{}, {}}));
    return section;
}

QString addressesOf(const Point& point, const BoardRecord& board) {
    QStringList parts;
    const bool isBehindGateway = board.entry.profile() != nullptr && board.entry.profile()->isGateway();
    if (point.modbus && !isBehindGateway) parts << registerNumber(point.modbus->table, point.modbus->address);
    if (point.direct) parts << fill("%1 %2", titleOf(Column::Function), cellOf(point, Column::Function));
    if (point.iec) parts << fill("IOA %1", point.iec->ioa);
    return board.isMapAssumed() ? QString() : parts.join(", ");
}

/// Such as "Wiring: Ana, 2026-03-14 09:20 to 2026-03-14 10:05."
QString testersText(const BoardRecord& board, CheckTest test) {
    QStringList users;
    std::vector<QDateTime> times;
    for (const CheckRow& row : board.rowsOf(test)) {
        if (!row.result) continue;
        users << row.result->user;
        times.push_back(row.result->time);
    }
    if (times.empty()) return {};
    users.removeDuplicates();
    QStringList ends{minuteText(std::ranges::min(times)), minuteText(std::ranges::max(times))};
    ends.removeDuplicates();
    return fill("%1: %2, %3.", testText(test), users.join(", "), ends.join(" – "));
}

/// The faults have a table of their own, so this has only what was measured or said.
QString remarkOn(const CheckRow& row, const Point& point) {
    if (!row.result || row.standing() < Standing::Skipped) return {};
    const CheckResult& result = *row.result;
    if (result.finding == Finding::Skipped) return result.reason;
    if (result.scada) return {};
    if (!result.injections.empty()) return injectionsText(result.injections);
    if (!result.ignored.isEmpty() || result.unwatched > 0) return row.details(point);
    return result.value.isEmpty() ? QString() : fill(Text::tr("Value %1."), result.value);
}

QString aboutBoard(const BoardRecord& board, const SettingRows& own) {
    QStringList parts;
    if (board.isVirtual()) parts << Text::tr("This board was simulated. No real equipment was tested.");
    if (board.isServed()) parts << board.audit.details();
    if (board.mayBeVirtual())
        parts << Text::tr("The board's port is on this same computer, so it may be a virtual board.");
    if (board.state) {
        const QString identity = identityText(*board.state);
        parts << identity.left(1).toUpper() + identity.mid(1) + u'.';
    }
    if (board.state && board.state->identity.isService && board.state->servesIec())
        parts << Text::tr(
            "The port in this report is the one that configures it. IEC 104 has a port of its own, usually "
            "2404. There, the cause and the ASDU address take 2 bytes, and an IOA takes 3. The link address, "
            "sizes and speed given here are for IEC 101.");
    if (board.state && board.state->firstCoil) parts << inferredBaseText(*board.state->firstCoil);
    for (const QStringList& setting : own) parts << setting.join(": ") + u'.';
    if (board.isMapAssumed())
        parts << (board.entry.mapProblem.isEmpty()
                      ? Text::tr("The board has never been read, so its addresses are not known.")
                      : board.entry.obstacle());
    parts << testersText(board, CheckTest::Wiring) << testersText(board, CheckTest::Scada);
    parts.removeAll(QString());
    return parts.join(u' ');
}

Section resultsSection(const BoardRecord& board, const SettingRows& own) {
    Section section{board.entry.name,
                    {Text::tr("Point"), titleOf(Column::Description), Text::tr("Input"), Text::tr("Address"),
                     testText(CheckTest::Wiring), testText(CheckTest::Scada), Text::tr("Notes")},
                    {},
                    aboutBoard(board, own)};
    std::optional<MappedBoard> mapped;
    if (board.state) mapped.emplace(board.map, *board.state);
    std::map<std::size_t, std::array<CheckRow, 2>> lines;
    for (const CheckRow& row : board.checks) lines[row.point][0] = row;
    for (const CheckRow& row : board.scadaChecks) lines[row.point][1] = row;
    for (const auto& [index, tests] : lines) {
        const Point& point = board.map.points[index];
        const ProfilePoint* input = mapped ? mapped->ownPointOf(point) : nullptr;
        QStringList wire{input != nullptr && input->input ? asText(*input->input) : QString(),
                         point.terminal};
        QStringList remarks{remarkOn(tests[0], point), remarkOn(tests[1], point)};
        wire.removeAll(QString());
        remarks.removeAll(QString());
        remarks.removeDuplicates();
        section.rows.push_back({point.name, point.description, wire.join(", "), addressesOf(point, board),
                                tests[0].statusText(), tests[1].statusText(), remarks.join("; ")});
    }
    return section;
}

/// Boards that have the same one differ at most in their addresses and settings.
QString likenessOf(const BoardRecord& board) {
    QStringList parts{kindText(board.entry), settingsSection(board, {}).note,
                      board.state ? firmwareText(*board.state).text() : QString()};
    for (const Point& point : board.map.points) parts << point.name;
    for (const QStringList& row : scalesSection(board).rows) parts << row;
    return parts.join(u'\n');
}

void addChapter(const LikeBoards& boards, std::vector<Section>& sections) {
    const BoardRecord& first = *boards.front();
    const Capabilities can = first.state ? capabilitiesOf(*first.state) : capabilitiesOf(first.entry);
    QStringList names;
    std::vector<SettingRows> settings;
    for (const BoardRecord* board : boards) {
        names << board->entry.name;
        settings.push_back(settingsThatMatter(*board));
    }
    SettingRows shared = settings.front();
    for (const SettingRows& own : settings)
        shared.removeIf([&own](const QStringList& row) { return !own.contains(row); });

    sections.push_back({.title = fill("%1: %2", kindText(first.entry), firstFew(names)),
                        .headings = {},
                        .rows = {},
                        .startsChapter = true});
    if (first.entry.profile() != nullptr) sections.push_back(settingsSection(first, shared));
    if (const Section scales = scalesSection(first); !scales.rows.empty()) sections.push_back(scales);
    std::vector<RelayHistory> relays;
    for (std::size_t i = 0; i < boards.size(); ++i) {
        settings[i].removeIf([&shared](const QStringList& row) { return shared.contains(row); });
        if (!can.isOnlyConsole) sections.push_back(resultsSection(*boards[i], settings[i]));
        if (can.hasConsole || !boards[i]->relaySettings.empty())
            relays.push_back({names[static_cast<int>(i)], boards[i]->relaySettings});
    }
    std::ranges::move(relaySections(relays), std::back_inserter(sections));
}

}  // namespace

std::vector<Document::Section> chaptersOf(const std::vector<BoardRecord>& boards) {
    std::vector<LikeBoards> groups;
    QHash<QString, std::size_t> places;
    for (const BoardRecord& board : boards) {
        const QString likeness = likenessOf(board);
        if (!places.contains(likeness)) {
            places[likeness] = groups.size();
            groups.emplace_back();
        }
        groups[places[likeness]].push_back(&board);
    }
    std::vector<Section> sections;
    for (const LikeBoards& group : groups) addChapter(group, sections);
    return sections;
}

}  // namespace puente
