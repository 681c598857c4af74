#include "ui/window/map_transfer.h"

#include <QDir>

#include "core/base/text.h"
#include "core/files/point_map_file.h"
#include "core/model/board_text.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

void chooseFileAndExport(QWidget* parent, const LiveBoard& board, EventLog& log) {
    const QString name = board.entry().name;
    const QString title = fill(Text::tr("Export the point map of %1"), name);
    chooseJsonToSave(parent, title, name + ".json", [parent, &board, &log, name](const QString& path) {
        PointMap map = *board.snapshot().map;
        if (!board.entry().map) map.name = name;
        if (const Result<void> saved = savePointMap(map, path); !saved) {
            showError(parent, Text::tr("The point map was not exported."), saved.error().message);
            return;
        }
        log.note(name, {},
                 fill(Text::tr("Exported %n point(s) to %1", nullptr, static_cast<int>(map.points.size())),
                      QDir::toNativeSeparators(path)));
    });
}

}  // namespace

void importMap(QWidget* parent, LiveBoard& board, EventLog& log, const std::function<void()>& imported) {
    const QString title = fill(Text::tr("Import a point map for %1"), board.entry().name);
    chooseJsonToOpen(parent, title, [parent, &board, &log, imported](const QString& path) {
        QStringList warnings;
        const Result<PointMap> map = loadPointMap(path, &warnings);
        if (!map) {
            showError(parent, Text::tr("The point map was not imported. Nothing has changed."),
                      map.error().message);
            return;
        }
        board.setMap(*map);
        log.note(board.entry().name, {},
                 fill(Text::tr("Imported %n point(s) from %1", nullptr, static_cast<int>(map->points.size())),
                      QDir::toNativeSeparators(path)));
        imported();
        if (!warnings.isEmpty())
            showError(parent, Text::tr("The point map was imported, but check these points."),
                      warnings.join(u'\n'));
    });
}

bool canExportMap(const LiveBoard& board) {
    return board.snapshot().board || board.entry().map ||
           (board.entry().station && !board.snapshot().map->points.empty());
}

void exportMap(QWidget* parent, const LiveBoard& board, EventLog& log) {
    const Snapshot& snapshot = board.snapshot();
    const QString doubt = snapshot.board ? mapMismatchText(*snapshot.map, *snapshot.board) : QString();
    if (doubt.isEmpty() || !board.entry().map) {
        chooseFileAndExport(parent, board, log);
        return;
    }
    QMessageBox* box = makeMessage(parent, QMessageBox::Warning,
                                   Text::tr("Export a map that does not match the board?"), doubt);
    box->setStandardButtons(QMessageBox::Yes | QMessageBox::Cancel);
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(box, &QDialog::finished, parent, [parent, &board, &log](int button) {
        if (button == QMessageBox::Yes) chooseFileAndExport(parent, board, log);
    });
    box->open();
}

}  // namespace puente::ui
