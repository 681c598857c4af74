#include "core/report/engineer_files.h"

#include <QDir>
#include <QSet>

#include "core/base/text.h"
#include "core/devices/capabilities.h"
#include "core/files/disk.h"
#include "core/iec/interoperability.h"
#include "core/maps/export.h"
#include "core/report/site_workbook.h"
#include "core/site/desk_copy.h"
#include "core/site/site_file.h"

namespace puente {
namespace {

class EngineerFiles {
public:
    EngineerFiles(const Site& site, const std::vector<BoardRecord>& boards, const QDir& folder)
        : site_(site), boards_(boards), folder_(folder) {}

    Result<void> save() {
        QSet<QString> taken;
        Site found{site_.name, {}, {}};
        for (const BoardRecord& board : boards_) {
            if (!board.isServed()) found.boards.push_back(board.asFound());
            if (board.map.points.empty() || board.isMapAssumed()) continue;
            const QString name = freeFileName(
                board.entry.name, [&](const QString& each) { return taken.contains(each.toCaseFolded()); });
            taken << name.toCaseFolded();
            PUENTE_TRY(saveBoard(board, name));
        }
        if (taken.isEmpty()) return {};
        const Result<QByteArray> workbook = siteWorkbook(boards_);
        PUENTE_TRY(workbook);
        PUENTE_TRY(put(Text::tr("points") + ".xlsx", *workbook));
        PUENTE_TRY(saveProjects(found, "scada/"));
        PUENTE_TRY(saveDeskCopy(found));
        return put(Text::tr("readme") + ".txt", readme().replace("\n", "\r\n").toUtf8());
    }

private:
    Result<void> put(const QString& name, const QByteArray& content) const {
        folder_.mkpath(QFileInfo(name).path());
        return writeFile(folder_.filePath(name), content);
    }

    /// A list that can carry no point is left out.
    Result<void> putTags(const QString& name, const Exported& tags) {
        if (!tags.warnings.isEmpty() && tags.pointCount > 0)
            losses_ << name + "\n    " + tags.warnings.join("\n    ");
        return tags.pointCount > 0 ? put(name, tags.content) : Result<void>{};
    }

    Result<void> saveBoard(const BoardRecord& board, const QString& name) {
        for (const auto& [format, suffix] :
             {std::pair{MapFormat::Json, ".map.json"}, std::pair{MapFormat::Csv, ".map.csv"}}) {
            const Result<Exported> exported = exportPoints(board.map, format);
            PUENTE_TRY(exported);
            PUENTE_TRY(put(name + suffix, exported->content));
        }
        if (!capabilitiesOf(board.entry).isReadByIec && !board.isServed()) {
            PUENTE_TRY(putTags("scada/" + name + ".kepware.csv", kepwareTags(board.map)));
            PUENTE_TRY(putTags("scada/" + name + ".intouch.csv", inTouchTags(board.map)));
        }
        if (!board.state) return {};
        for (const auto& [protocol, suffix] :
             {std::pair{IecFraming::Ft12, ".iec101.html"}, std::pair{IecFraming::Apci, ".iec104.html"}}) {
            const Result<Document> list =
                interoperabilityList(*board.state, board.entry.name, &board.map, protocol);
            PUENTE_TRY(list ? put("scada/" + name + suffix, htmlOf(*list)) : Result<void>{});
        }
        return {};
    }

    Result<void> saveProjects(const Site& site, const QString& place) {
        std::vector<PolledDevice> devices;
        for (const SiteBoard& entry : site.boards) {
            const auto board = std::ranges::find_if(
                boards_, [&](const BoardRecord& each) { return each.entry.name == entry.name; });
            const Result<Endpoint> port = entry.endpoint();
            if (!port || board->isMapAssumed() || capabilitiesOf(entry).isReadByIec || entry.station())
                continue;
            PointMap& map = devices
                                .emplace_back(PolledDevice{
                                    entry.name, {*port, entry.line, entry.quirks, entry.slave}, board->map})
                                .map;
            if (const auto& state = board->state; state && state->original() != nullptr)
                map.maxRegisters = std::min(map.maxRegisters, state->original()->maxRegisters);
            if (entry.quirks.longestRead != 0)
                map.maxRegisters = std::min(map.maxRegisters, entry.quirks.longestRead);
        }
        PUENTE_TRY(putTags(place + "node-red.json", nodeRedFlow(site.name, devices)));
        return putTags(place + "fuxa.json", fuxaProject(site.name, devices));
    }

    Result<void> saveDeskCopy(const Site& found) {
        QStringList leftOut;
        Site copy = deskCopyOf(found, leftOut);
        if (!leftOut.isEmpty())
            losses_ << "virtual/site.json\n    " +
                           fill(Text::tr("These cannot be simulated: %1."), leftOut.join(", "));
        if (copy.boards.empty()) return {};
        folder_.mkpath("virtual");
        PUENTE_TRY(saveSite(copy, folder_.filePath("virtual/site.json")));
        return saveProjects(copy, "virtual/");
    }

    QString readme() const {
        QStringList parts{
            site_.name,
            Text::tr("The workbook has every point of the site. Each board also has its own map, as JSON and "
                     "CSV.")};
        const auto describe = [&](const char* place, const char* pattern, const QString& text) {
            if (!QDir(folder_.filePath(place)).entryList({pattern}, QDir::Files).isEmpty()) parts << text;
        };
        describe("scada", "node-red.json",
                 Text::tr("scada/ has a Node-RED flow and a FUXA project that poll the site's Modbus boards "
                          "at the ports that were used on site."));
        describe("scada", "*.kepware.csv", Text::tr("scada/ has tag lists for Kepware and InTouch."));
        describe("scada", "*.html",
                 Text::tr("scada/ has the interoperability list of each board that serves IEC."));
        describe("virtual", "site.json",
                 Text::tr("virtual/ has the site on virtual boards at the same addresses. To test screens at "
                          "a desk, run:") +
                     "\n    puentectl site serve virtual/site.json");
        describe("virtual", "node-red.json",
                 Text::tr("virtual/ also has a Node-RED flow and a FUXA project that poll those boards."));
        if (!losses_.isEmpty()) parts << Text::tr("What these files cannot carry:") << losses_;
        return parts.join("\n\n") + u'\n';
    }

    const Site& site_;
    const std::vector<BoardRecord>& boards_;
    const QDir& folder_;
    QStringList losses_;
};

}  // namespace

Result<void> saveEngineerFiles(const Site& site, const std::vector<BoardRecord>& boards, const QDir& folder) {
    return EngineerFiles(site, boards, folder).save();
}

}  // namespace puente
