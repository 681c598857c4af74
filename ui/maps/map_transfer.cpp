#include "ui/maps/map_transfer.h"

#include <QDir>
#include <QPushButton>
#include <QTableView>

#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/maps/diff.h"
#include "core/model/board_text.h"
#include "ui/maps/import_dialog.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {
namespace {

void showDifferences(QWidget* parent, const QString& title, const MapDiff& diff) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* model = new RowsModel({Text::tr("Point"), Text::tr("Change"), Text::tr("Field"),
                                 Text::tr("In the open map"), Text::tr("In the file")},
                                dialog);
    model->setRows(rowsOf(diff, false));
    QTableView* table = makeTable("differences", title);
    table->setModel(model);
    fitColumns(table);
    auto* summary = new Notice("diffSummary");
    summary->say(diff.isEmpty() ? Notice::Kind::Good : Notice::Kind::Info, summaryOf(diff));
    QPushButton* close = makeButton(Text::tr("Close"), "close");
    QObject::connect(close, &QPushButton::clicked, dialog, &QDialog::accept);
    auto* layout = makeLayout<QVBoxLayout>(dialog, 14, 8);
    layout->addWidget(summary);
    layout->addWidget(table, 1);
    layout->addLayout(makeButtonRow({close}));
    dialog->resize(920, 520);
    dialog->open();
}

void saveAs(QWidget* parent, const LiveBoard& board, EventLog& log, const QString& path,
            std::optional<MapFormat> format) {
    PointMap map = board.map();
    if (!board.entry().map) map.name = board.entry().name;
    const SiteBoard& entry = board.entry();
    const PolledPlace place{entry.hasPort() ? board.endpoint() : PolledPlace().endpoint, entry.line,
                            entry.quirks, entry.slave};
    const Result<Exported> exported = formatFor(path).and_then(
        [&](MapFormat bySuffix) { return exportPoints(map, format.value_or(bySuffix), place); });
    const Result<void> saved =
        exported.and_then([&path](const Exported& result) { return writeFile(path, result.content); });
    if (!saved) {
        showError(parent, Text::tr("The point map was not exported."), saved.error().message);
        return;
    }
    log.note(board.entry().name, {},
             fill(Text::tr("Exported %n point(s) to %1", nullptr, static_cast<int>(exported->pointCount)),
                  QDir::toNativeSeparators(path)));
    if (!exported->warnings.isEmpty())
        showError(parent, Text::tr("The tag list was saved, but cannot carry everything."),
                  exported->warnings.join(u'\n'));
}

}  // namespace

void previewMap(QWidget* parent, const QString& path, const PointMap* open, const QString& verb,
                const MapChosen& chosen) {
    const Result<QByteArray> content = readFile(path);
    if (!content) {
        showError(parent, Text::tr("The point map was not imported. Nothing has changed."),
                  content.error().message);
        return;
    }
    auto* dialog = new ImportDialog(
        path, *content, open != nullptr ? std::make_shared<PointMap>(*open) : nullptr, verb, parent);
    QObject::connect(dialog, &ImportDialog::chosen, parent,
                     [path, chosen](const PointMap& map) { chosen(map, path); });
    dialog->open();
}

void importMap(QWidget* parent, LiveBoard& board, EventLog& log, const std::function<void()>& imported,
               const QString& path) {
    const auto open = [parent, &board, &log, imported](const QString& file) {
        previewMap(parent, file, &board.map(), Text::tr("Import"),
                   [&board, &log, imported](const PointMap& map, const QString& from) {
                       board.setMap(map);
                       log.note(board.entry().name, {},
                                fill(Text::tr("Imported %n point(s) from %1", nullptr,
                                              static_cast<int>(map.points.size())),
                                     QDir::toNativeSeparators(from)));
                       imported();
                   });
    };
    path.isEmpty()
        ? chooseMapToOpen(parent, fill(Text::tr("Import a point map for %1"), board.entry().name), open)
        : open(path);
}

void compareMap(QWidget* parent, const LiveBoard& board) {
    const QString title = fill(Text::tr("Compare the point map of %1"), board.entry().name);
    chooseMapToOpen(parent, title, [parent, &board, title](const QString& path) {
        previewMap(parent, path, nullptr, Text::tr("Compare"),
                   [parent, &board, title](const PointMap& map, const QString& /*path*/) {
                       showDifferences(parent, title, compareMaps(board.map(), map));
                   });
    });
}

bool canExportMap(const LiveBoard& board) {
    if (!board.entry().mapProblem.isEmpty()) return false;
    return board.describedBoard() || board.entry().map ||
           (board.entry().station() && !board.snapshot().map->points.empty());
}

void exportMap(QWidget* parent, const LiveBoard& board, EventLog& log, std::optional<MapFormat> format) {
    const auto choose = [parent, &board, &log, format] {
        const QString name = board.entry().name;
        const QString csv = Text::tr("CSV files (*.csv)");
        const bool isCsv = format == MapFormat::Kepware || format == MapFormat::InTouch;
        const QString own = isCsv ? csv : "JSON (*.json)";
        const QString kinds =
            format ? own
                   : QStringList{Text::tr("Point maps (*.json)"), Text::tr("Excel workbooks (*.xlsx)"), csv}
                         .join(";;");
        chooseFileToSave(parent, fill(Text::tr("Export the point map of %1"), name),
                         name + (isCsv ? ".csv" : ".json"), kinds,
                         [parent, &board, &log, format](const QString& path) {
                             saveAs(parent, board, log, path, format);
                         });
    };
    const Snapshot& snapshot = board.snapshot();
    const QString doubt =
        snapshot.board && board.entry().map ? mapMismatchText(*snapshot.map, *snapshot.board) : QString();
    doubt.isEmpty() ? choose()
                    : confirm(parent, Text::tr("Export a map that does not match the board?"), doubt, choose);
}

}  // namespace puente::ui
