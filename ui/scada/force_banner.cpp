#include "ui/scada/force_banner.h"

#include <QPointer>
#include <QPushButton>

#include "core/base/text.h"
#include "core/devices/force_client.h"
#include "core/model/names.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

QString forcesText(const LiveBoard& board) {
    const config::ForceStatus status = board.forces();
    const Snapshot& snapshot = board.snapshot();
    const bool hasNames = snapshot.board && status.state == config::ForceStatus::State::Forced;
    const QStringList names = hasNames ? forcedNames(*snapshot.map, *snapshot.board, status) : QStringList();
    const QString name = board.entry().name;
    return fill("%1: %2", names.isEmpty() ? name : fill("%1 (%2)", name, firstFew(names)),
                forceOutcomeText(status).text());
}

/// `done` is called if every board has been released.
void releaseAll(const std::vector<LiveBoard*>& boards, QWidget* parent, const std::function<void()>& done) {
    const auto left = std::make_shared<std::size_t>(boards.size());
    for (LiveBoard* board : boards) {
        board->force(releaseRequest(), [self = QPointer(parent), name = board->entry().name, left,
                                        done](const Result<void>& released) {
            if (!self) return;
            if (!released)
                showError(self, fill(ForceBanner::tr("%1 was not released."), name),
                          released.error().message);
            // It is queued, since it may destroy the board.
            if (released && --*left == 0) QMetaObject::invokeMethod(self, done, Qt::QueuedConnection);
        });
    }
}

}  // namespace

ForceBanner::ForceBanner(Workspace& workspace) : workspace_(workspace), notice_(new Notice("forcedBanner")) {
    QPushButton* release = makeButton(tr("Release"), "releaseForces");
    auto* row = makeLayout<QHBoxLayout>(this, 0, 8);
    row->addWidget(notice_, 1);
    row->addWidget(release);
    hide();
    connect(release, &QPushButton::clicked, this, &ForceBanner::release);
    connect(&workspace, &Workspace::forcingChanged, this, &ForceBanner::refresh);
    counting_.callOnTimeout(this, &ForceBanner::refresh);
    QMetaObject::invokeMethod(this, &ForceBanner::refresh, Qt::QueuedConnection);
}

void ForceBanner::refresh() {
    QStringList lines;
    for (const LiveBoard* board : workspace_.boards()) {
        if (board->isForcing()) lines << forcesText(*board);
    }
    if (lines.size() > 3)
        lines = lines.mid(0, 2) << tr("And %n more board(s).", nullptr, static_cast<int>(lines.size() - 2));
    notice_->say(Notice::Kind::Forced, fill("%1 · %2", Text::tr("FORCED").text(), lines.join(u'\n')));
    setHidden(lines.isEmpty());
    lines.isEmpty() ? counting_.stop() : counting_.start(1s);
}

void ForceBanner::release() {
    std::vector<LiveBoard*> boards = workspace_.boards();
    std::erase_if(boards, [](const LiveBoard* board) { return !board->isForcing(); });
    releaseAll(boards, this, [this] { refresh(); });
}

std::vector<LiveBoard*> boardsLeftForced(const Workspace& workspace) {
    std::vector<LiveBoard*> boards = workspace.boards();
    std::erase_if(
        boards, [](const LiveBoard* board) { return !board->isForcing() || board->entry().virtualFirmware; });
    return boards;
}

void warnOfForces(Workspace& workspace, QWidget* parent, const std::function<void()>& next) {
    QStringList lines;
    for (const LiveBoard* board : boardsLeftForced(workspace)) lines << forcesText(*board);
    if (lines.isEmpty()) {
        next();
        return;
    }
    QMessageBox* box = makeMessage(
        parent, QMessageBox::Warning, ForceBanner::tr("SCADA is getting values that are not real."),
        lines.join(u'\n') + "\n\n" +
            ForceBanner::tr(
                "A board keeps its forced values until their time is over, even after Puente is closed."));
    box->setStandardButtons(QMessageBox::Yes | QMessageBox::Ignore | QMessageBox::Cancel);
    box->button(QMessageBox::Yes)->setText(ForceBanner::tr("Release"));
    box->button(QMessageBox::Ignore)->setText(ForceBanner::tr("Leave it running"));
    box->setDefaultButton(QMessageBox::Cancel);
    QObject::connect(box, &QDialog::finished, parent, [&workspace, parent, next](int button) {
        const std::vector<LiveBoard*> boards = boardsLeftForced(workspace);
        if (button == QMessageBox::Yes) releaseAll(boards, parent, next);
        if (button == QMessageBox::Ignore || (button == QMessageBox::Yes && boards.empty())) next();
    });
    box->open();
}

}  // namespace puente::ui
