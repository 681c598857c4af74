#include "core/report/site_tables.h"

#include "core/base/text.h"
#include "core/devices/capabilities.h"
#include "core/linktest/tally_text.h"
#include "core/model/board_text.h"
#include "core/model/names.h"

namespace puente {
namespace {

using Boards = std::vector<BoardRecord>;
constexpr std::array kBothTests{CheckTest::Wiring, CheckTest::Scada};

bool wasMended(const CheckRow& row) {
    return row.result && row.result->lastFailure && row.standing() == Standing::Passed;
}

bool provesCommand(const CheckRow& row, const BoardRecord& board) {
    return row.standing() == Standing::Passed &&
           capabilitiesOf(board.entry).canWrite(board.map.points[row.point]);
}

QString passedText(const std::vector<CheckRow>& rows) {
    return rows.empty() ? "—"
                        : fill("%1 / %2", std::ranges::count(rows, Standing::Passed, &CheckRow::standing),
                               rows.size());
}

QString whenAndWho(const CheckResult& result) {
    return fill("%1, %2", minuteText(result.time), result.user);
}

Document::Section boardsTable(const Boards& boards) {
    Document::Section section{Text::tr("Boards"),
                              {Text::tr("Board"), Text::tr("Kind"), Text::tr("Connection"),
                               Text::tr("Settings"), testText(CheckTest::Wiring), testText(CheckTest::Scada)},
                              {}};
    section.startsPage = true;
    for (const BoardRecord& board : boards) {
        const SiteBoard found = board.asFound();
        QStringList link{found.lineName == found.port ? QString() : found.lineName, found.port,
                         addressText(found)};
        if (found.virtualFirmware || found.endpoint().value_or(Endpoint{}).carrier.setsSpeed())
            link.insert(2, lineText(found.line));
        if (const std::optional<Serving>& serving = board.audit.serving)
            link = QStringList{fill(Text::tr("Behind %1, slave %2"), serving->gateway, serving->slave)};
        link.removeAll(QString());
        const QString kind = kindText(board.entry);
        section.rows.push_back({found.name, board.isVirtual() ? fill(Text::tr("%1 (virtual)"), kind) : kind,
                                link.join(", "), board.audit.statusText(), passedText(board.checks),
                                passedText(board.scadaChecks)});
    }
    return section;
}

Document::Section openTable(const Boards& boards) {
    Document::Section section{
        Text::tr("What is open"),
        {Text::tr("Board"), Text::tr("Point"), Text::tr("Test"), Text::tr("Result"), Text::tr("Details")},
        {}};
    for (const BoardRecord& board : boards) {
        const Audit& audit = board.audit;
        QString details = audit.details();
        if (audit.status == Audit::Status::Unreachable)
            details = Text::tr("It could not be read when this report was made.") + u' ' + details;
        if (audit.status == Audit::Status::Planned) details = Text::tr("It has not been commissioned.");
        if (audit.status != Audit::Status::Ok && audit.status != Audit::Status::Served)
            section.rows.push_back({board.entry.name, {}, Text::tr("Settings"), audit.statusText(), details});
        for (const CheckTest test : kBothTests) {
            for (const CheckRow& row : board.rowsOf(test)) {
                const Point& point = board.map.points[row.point];
                if (row.standing() < Standing::Untested)
                    section.rows.push_back(
                        {board.entry.name, point.name, testText(test), row.statusText(), row.details(point)});
            }
        }
    }
    section.stressedRows = section.rows.size();
    return section;
}

Document::Section mendedTable(const Boards& boards) {
    Document::Section section{
        Text::tr("Faults that were found and mended"),
        {Text::tr("Board"), Text::tr("Point"), Text::tr("Test"), Text::tr("Found"), Text::tr("Passed")},
        {}};
    for (const BoardRecord& board : boards) {
        for (const CheckTest test : kBothTests) {
            for (const CheckRow& row : board.rowsOf(test)) {
                if (!row.result || !wasMended(row)) continue;
                const Point& point = board.map.points[row.point];
                const CheckResult& fault = *row.result->lastFailure;
                section.rows.push_back({board.entry.name, point.name, testText(test),
                                        fill("%1: %2. %3", minuteText(fault.time), findingText(fault.finding),
                                             detailText(fault, point.unit)),
                                        whenAndWho(*row.result)});
            }
        }
    }
    return section;
}

/// Puente records the value of each command that it sends.
QString senderOf(const CheckResult& result, CheckTest test) {
    if (test == CheckTest::Scada) return "SCADA";
    return result.value.isEmpty() ? Text::tr("Another IEC master").text() : QString("Puente");
}

void addCommands(Document::Section& section, const BoardRecord& board, CheckTest test) {
    std::map<QString, std::pair<QStringList, CheckResult>> bySender;
    for (const CheckRow& row : board.rowsOf(test)) {
        if (!row.result || !provesCommand(row, board)) continue;
        auto& [names, last] = bySender[senderOf(*row.result, test)];
        const QString& name = board.map.points[row.point].name;
        names << (row.result->value.isEmpty() ? name : fill("%1\u00A0=\u00A0%2", name, row.result->value));
        if (names.size() == 1 || row.result->time > last.time) last = *row.result;
    }
    for (const auto& [sender, proved] : bySender)
        section.rows.push_back(
            {board.entry.name, sender, proved.first.join(", "), whenAndWho(proved.second)});
}

Document::Section commandsTable(const Boards& boards) {
    Document::Section section{Text::tr("Commands that were proved"),
                              {Text::tr("Board"), Text::tr("From"), Text::tr("Commands"), Text::tr("Last")},
                              {},
                              Text::tr("For each, the technician saw the equipment obey.")};
    for (const BoardRecord& board : boards) {
        for (const CheckTest test : kBothTests) {
            addCommands(section, board, test);
        }
    }
    return section;
}

Document::Section linksTable(const Boards& boards) {
    Document::Section section{
        Text::tr("Link test"),
        {Text::tr("Board"), Text::tr("Time"), Text::tr("Run"), Text::tr("Result"), Text::tr("Median"),
         Text::tr("Slowest"), Text::tr("Verdict"), Text::tr("Notes")},
        {}};
    const auto latency = [](std::optional<double> time) { return time ? fill("%1 ms", *time) : "—"; };
    for (const BoardRecord& board : boards) {
        for (const LinkSummary& test : board.linkTests)
            section.rows.push_back(
                {board.entry.name, minuteText(test.start), (test.series + u' ' + test.label).trimmed(),
                 countsText(test.counts), latency(test.median), latency(test.slowest),
                 test.limits ? verdictText(test.counts, *test.limits) : QString(), test.notes});
    }
    return section;
}

}  // namespace

Document::Section totalsOf(const Boards& boards) {
    Document::Section section{
        Text::tr("Result"), {{}, Text::tr("Wire to board"), Text::tr("Board to SCADA")}, {}};
    const auto add = [&](const QString& label,
                         const std::function<bool(const CheckRow&, const BoardRecord&)>& counts) {
        QStringList& row = section.rows.emplace_back(QStringList{label});
        for (const CheckTest test : kBothTests) {
            qsizetype total = 0;
            for (const BoardRecord& board : boards)
                total += std::ranges::count_if(board.rowsOf(test),
                                               [&](const CheckRow& each) { return counts(each, board); });
            row << asText(total);
        }
    };
    const auto standing = [](Standing wanted) {
        return
            [wanted](const CheckRow& row, const BoardRecord& /*board*/) { return row.standing() == wanted; };
    };
    add(Text::tr("Points"), [](const CheckRow& /*row*/, const BoardRecord& /*board*/) { return true; });
    add(Text::tr("Passed"), standing(Standing::Passed));
    add(Text::tr("Failed"), standing(Standing::Failed));
    add(Text::tr("Out of date"), standing(Standing::OutOfDate));
    add(Text::tr("Untested"), standing(Standing::Untested));
    add(Text::tr("Skipped"), standing(Standing::Skipped));
    add(Text::tr("Faults that were found and mended"),
        [](const CheckRow& row, const BoardRecord& /*board*/) { return wasMended(row); });
    add(Text::tr("Commands that were proved"), provesCommand);
    section.isLarge = true;
    return section;
}

std::vector<Document::Section> siteTablesOf(const Boards& boards) {
    std::vector tables{boardsTable(boards), openTable(boards), mendedTable(boards), commandsTable(boards),
                       linksTable(boards)};
    std::erase_if(tables, [](const Document::Section& table) { return table.rows.empty(); });
    return tables;
}

}  // namespace puente
