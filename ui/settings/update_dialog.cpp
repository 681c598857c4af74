#include "ui/settings/update_dialog.h"

#include <QCheckBox>
#include <QDir>
#include <QHeaderView>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

#include "core/base/text.h"
#include "core/files/disk.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {

UpdateDialog::UpdateDialog(const std::vector<LiveBoard*>& boards, QWidget* parent)
    : QDialog(parent),
      update_(boards),
      imageText_(makeElidedLabel()),
      choose_(makeButton(tr("Choose the image…"), "chooseImage")),
      sample_(makeButton(tr("Use a sample image"), "sampleImage")),
      model_(new RowsModel(QStringList() << Text::tr("Board") << Text::tr("Firmware") << Text::tr("Details"),
                           this)),
      table_(makeTable("updates", Text::tr("Boards"))),
      notice_(new Notice("outcome")),
      keyField_(new QWidget),
      key_(makeSecretField("accessKey")),
      goBack_(named<QCheckBox>("goBack")),
      bar_(named<QProgressBar>("updateProgress")),
      close_(makeButton(Text::tr("Close"), "close")),
      again_(makeButton(tr("Try again"), "updateAgain")),
      start_(makeButton({}, "startUpdate", "armed")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Update the firmware"));
    resize(820, std::min(330 + 30 * static_cast<int>(boards.size()), 600));
    goBack_->setText(tr("Go back to the older version"));
    bar_->setAccessibleName(windowTitle());
    for (QPushButton* button : {choose_, sample_, close_, again_, start_}) button->setAutoDefault(false);
    table_->setModel(model_);
    table_->setWordWrap(true);
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    fitColumns(table_);
    model_->setRows(boards.size(), [this](std::size_t row, int column) {
        const BoardUpdate& each = update_.updates()[row];
        return QStringList{each.name, each.version(), update_.textOf(row)}.value(column);
    });

    auto* source = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    source->addWidget(choose_);
    source->addWidget(sample_);
    source->addWidget(imageText_, 1);
    addLabelled(*makeLayout<QHBoxLayout>(keyField_, 0, 8), Text::tr("Access key"), key_);
    auto* layout = makeLayout<QVBoxLayout>(this, 16, 10);
    layout->addWidget(makeParagraph(windowTitle(), "title"));
    layout->addLayout(source);
    for (QWidget* each : std::initializer_list<QWidget*>{table_, notice_, goBack_, keyField_, bar_})
        layout->addWidget(each);
    layout->addLayout(makeButtonRow({close_, again_, start_}));
    sample_->setVisible(std::ranges::any_of(boards, [](const LiveBoard* board) {
        return board->snapshot().board && board->snapshot().board->identity.isVirtual;
    }));

    connect(choose_, &QPushButton::clicked, this, &UpdateDialog::chooseImage);
    connect(sample_, &QPushButton::clicked, this, [this] { use(update_.sample()); });
    connect(again_, &QPushButton::clicked, this, [this] {
        if (image_) update_.check(*image_);
    });
    connect(close_, &QPushButton::clicked, this, &UpdateDialog::reject);
    connect(start_, &QPushButton::clicked, this, [this] { update_.start(key_->text()); });
    connect(goBack_, &QCheckBox::toggled, this, &UpdateDialog::refresh);
    connect(key_, &QLineEdit::textChanged, this, &UpdateDialog::refresh);
    connect(&update_, &FirmwareUpdate::changed, this, &UpdateDialog::refresh);
    refresh();
}

UpdateDialog::~UpdateDialog() {
    table_->setModel(
        nullptr);  // The table measures its rows as it is hidden, which is after update_ has gone.
}

void UpdateDialog::chooseImage() {
    chooseFileToOpen(this, windowTitle(), tr("Firmware images (*.update);;All files (*)"),
                     [this](const QString& path) {
                         use(readFile(path).and_then([&](const QByteArray& content) {
                             return parseFirmwareImage(content, QDir::toNativeSeparators(path));
                         }));
                     });
}

void UpdateDialog::use(const Result<FirmwareImage>& image) {
    if (!image) {
        showError(this, tr("That image cannot be used."), image.error().message);
        return;
    }
    image_ = *image;
    imageText_->setText(image->text());
    goBack_->setChecked(false);
    update_.check(*image);
}

void UpdateDialog::refresh() {
    int due = 0;
    bool hasKey = false;
    bool goesBack = false;
    for (const BoardUpdate& each : update_.updates()) {
        if (!each.isDue()) continue;
        ++due;
        hasKey = hasKey || each.plan->board.identity.hasKey;
        goesBack = goesBack || each.plan->goesBack();
    }
    const bool isAsking = !update_.hasStarted() && !update_.isBusy() && due > 0;
    const bool hasEnded = update_.hasStarted() && !update_.isBusy();
    model_->touch();
    choose_->setEnabled(!update_.isBusy());
    sample_->setEnabled(!update_.isBusy());
    keyField_->setVisible(isAsking && hasKey);
    goBack_->setVisible(isAsking && goesBack);
    bar_->setVisible(update_.isRunning());
    bar_->setValue(update_.percent());
    close_->setText(update_.isRunning() ? tr("Stop") : Text::tr("Close").text());
    again_->setVisible(
        image_ && !update_.isBusy() &&
        ((hasEnded && due > 0) || std::ranges::any_of(update_.updates(), &BoardUpdate::hasFailed)));
    start_->setText(tr("Update %n board(s)", nullptr, due));
    start_->setVisible(isAsking);
    start_->setEnabled((!goesBack || goBack_->isChecked()) && (!hasKey || !key_->text().isEmpty()));
    if (hasEnded) {
        tellOutcome();
    } else if (isAsking) {
        notice_->say(Notice::Kind::Warning, warningsOf(update_.updates()).join(u'\n'));
    } else if (update_.isRunning()) {
        notice_->say(Notice::Kind::Info,
                     tr("Puente polls nothing else on a line while it updates a board there."));
    } else if (!image_) {
        notice_->say(Notice::Kind::Info, tr("Choose a firmware image. Nothing is sent until you confirm."));
    } else {
        notice_->say(Notice::Kind::Info,
                     update_.isBusy() ? QString() : tr("This image updates none of these boards."));
    }
}

void UpdateDialog::tellOutcome() {
    int updated = 0;
    int wanted = 0;
    for (const BoardUpdate& each : update_.updates()) {
        updated += each.outcome && *each.outcome ? 1 : 0;
        wanted += each.outcome || each.isDue() || each.hasFailed() ? 1 : 0;
    }
    notice_->say(updated == wanted ? Notice::Kind::Good : Notice::Kind::Error,
                 fill(tr("Boards updated: %1 of %2."), updated, wanted));
}

void UpdateDialog::reject() {
    update_.isRunning() ? update_.stop() : QDialog::reject();
}

}  // namespace puente::ui
