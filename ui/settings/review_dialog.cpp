#include "ui/settings/review_dialog.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPointer>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>

#include "core/base/text.h"
#include "core/live/terminal_relay.h"
#include "core/model/board_text.h"
#include "core/plans/table_changes.h"
#include "ui/settings/dip_switches.h"
#include "ui/settings/terminal_panel.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"

namespace puente::ui {
namespace {

constexpr int kWidth = 600;
constexpr int kTallestList = 240;

/// A board that is as it should be already needs no switches moved and no frame sent.
Capabilities capabilitiesFor(const Plan& plan) {
    Capabilities can = capabilitiesOf(plan.before);
    if (plan.isEmpty()) can.usesSwitches = can.mustBeAlone = false;
    return can;
}

}  // namespace

ReviewDialog::ReviewDialog(LiveBoard& board, Plan plan, QWidget* parent)
    : QDialog(parent),
      board_(board),
      plan_(std::move(plan)),
      can_(capabilitiesFor(plan_)),
      isCommissioning_(board.entry().isPlanned),
      switches_(makeSwitches()),
      alone_(new QCheckBox(tr("No other generator alarm board is connected to this line"))),
      key_(makeSecretField("accessKey")),
      progress_(new QProgressBar),
      outcome_(new Notice("outcome")),
      write_(makeButton(can_.usesSwitches ? tr("&Verify") : tr("&Write to the board"), "write", "primary")),
      close_(makeButton(tr("Cancel"), "close")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Review the changes"));
    // Both may need the demo's equipment worked: moving switches, and pressing reset.
    setModal(!can_.usesSwitches && !can_.usesDialogue);
    alone_->setObjectName("alone");
    key_->setPlaceholderText(tr("The board's access key"));
    key_->setAccessibleName(key_->placeholderText());
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress"));
    write_->setAutoDefault(false);                          // Enter must never write.
    close_->setAutoDefault(!plan_.before.identity.hasKey);  // Nor throw away a key that has just been typed.
    close_->setDefault(close_->autoDefault());

    auto* layout = makeLayout<QVBoxLayout>(this, 16, 10);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addStrut(kWidth);
    layout->addWidget(
        makeParagraph(fill(isCommissioning_ ? tr("Make this board %1?") : tr("Change the settings of %1?"),
                           board.entry().name),
                      "title"));
    layout->addWidget(makeParagraph(can_.usesDialogue
                                        ? plan_.before.profile->title + ", " + board.endpoint().text()
                                        : fill(tr("%1, slave %2 on %3"), plan_.before.profile->title,
                                               plan_.before.slave, board.endpoint().text()),
                                    "muted"));
    layout->addLayout(makeBody());
    for (const QString& warning : plan_.warnings) {
        auto* notice = new Notice("warning");
        layout->addWidget(notice);
        notice->say(Notice::Kind::Warning, warning);
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{switches_, alone_, key_, progress_, outcome_})
        layout->addWidget(widget);
    layout->addLayout(makeButtonRow({close_, write_}));
    switches_->hide();
    // Board after board, the button itself says it.
    alone_->setVisible(can_.mustBeAlone && !isCommissioning_);
    if (can_.mustBeAlone && isCommissioning_) write_->setText(tr("It is alone on the line: &write"));
    if (plan_.isEmpty()) write_->setText(tr("&Take it into the site"));
    // This dialog blocks the window's own key.
    connect(new QShortcut(QKeySequence("Ctrl+Q"), this), &QShortcut::activated, parent->window(),
            &QWidget::close);

    connect(key_, &QLineEdit::textChanged, this, [this] { enter(stage_); });
    connect(alone_, &QCheckBox::toggled, this, [this] { enter(stage_); });
    connect(write_, &QPushButton::clicked, this, &ReviewDialog::write);
    connect(close_, &QPushButton::clicked, this, &ReviewDialog::reject);
    connect(&board, &LiveBoard::progressed, this, [this](const QString& step, int percent) {
        if (stage_ != Stage::Working) return;
        outcome_->say(percent == kForTheUser ? Notice::Kind::Warning : Notice::Kind::Info, step + u'…');
        progress_->setRange(0, percent > 0 ? 100 : 0);
        progress_->setValue(percent);
    });
    enter(Stage::Working);
    board.checkAddressesAreFree(plan_, guarded(&ReviewDialog::takeCheck));
}

ReviewDialog* ReviewDialog::openFor(LiveBoard& board, const Plan& plan, QWidget* parent) {
    auto* dialog = new ReviewDialog(board, plan, parent);
    connect(&board, &QObject::destroyed, dialog, [dialog] { delete dialog; });
    dialog->show();
    return dialog;
}

QLayout* ReviewDialog::makeBody() {
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 10);
    row->addWidget(makeDifferences());
    if (!can_.usesDialogue) return row;
    terminal_ = new TerminalPanel;
    row->addWidget(terminal_, 1);
    connect(terminal_->relay().get(), &TerminalRelay::handedOver, this, [this](const QString& reason) {
        outcome_->say(Notice::Kind::Warning,
                      reason + u' ' + tr("Answer the gateway yourself, from the list of values."));
        progress_->hide();
        terminal_->allowTyping(true);
    });
    return row;
}

QWidget* ReviewDialog::makeDifferences() const {
    auto* list = new QFrame;
    list->setObjectName("differences");
    setRole(list, "card");
    auto* grid = makeLayout<QGridLayout>(list, 10, 6);
    grid->setHorizontalSpacing(18);
    const auto addRow = [grid](const QStringList& texts, const char* role, const char* lastRole) {
        const int row = grid->rowCount();
        for (int i = 0; i < texts.size(); ++i)
            grid->addWidget(makeLabel(texts[i], i == 2 ? lastRole : role), row, i);
    };
    addRow({tr("Setting"), tr("Before"), tr("After")}, "muted", "muted");
    if (plan_.isEmpty()) list->hide();
    for (const Difference& each : differencesAsMapped(plan_, board_.entry().map))
        addRow({each.label, inWords(each.before), inWords(each.after)}, "", "changed");
    if (const QStringList lines = tableChangeLines(plan_, board_.entry().map); !lines.isEmpty()) {
        QLabel* points = makeParagraph(lines.join(u'\n'));
        points->setObjectName("changedPoints");
        grid->addWidget(points, grid->rowCount(), 0, 1, 3);
    }
    if (list->sizeHint().height() <= kTallestList) return list;
    QScrollArea* area = makeScrolling(list);
    area->setFocusPolicy(Qt::TabFocus);
    area->setFixedHeight(kTallestList);
    area->setMinimumWidth(list->sizeHint().width() + 20);
    return area;
}

QWidget* ReviewDialog::makeSwitches() const {
    auto* panel = new QWidget;
    auto* layout = makeLayout<QVBoxLayout>(panel, 0, 8);
    layout->addWidget(makeParagraph(dipSwitchAdvice()));
    layout->addWidget(new DipSwitches(dipSwitches(plan_.after.slave)), 0, Qt::AlignHCenter);
    return panel;
}

LiveBoard::Done ReviewDialog::guarded(void (ReviewDialog::*handler)(const Result<void>&)) {
    return [self = QPointer(this), handler](const Result<void>& result) {
        if (self) (self->*handler)(result);
    };
}

void ReviewDialog::enter(Stage stage) {
    stage_ = stage;
    progress_->setRange(0, 0);
    progress_->setVisible(stage == Stage::Working);
    alone_->setEnabled(stage == Stage::Ready);
    write_->setVisible(stage != Stage::Over);
    key_->setVisible(plan_.before.identity.hasKey && stage != Stage::Over);
    key_->setEnabled(stage == Stage::Ready);
    write_->setEnabled(stage == Stage::Ready && (alone_->isHidden() || alone_->isChecked()) &&
                       (key_->isHidden() || !key_->text().isEmpty()));
    close_->setText(stage == Stage::Over ? tr("Close") : tr("Cancel"));
}

void ReviewDialog::takeCheck(const Result<void>& isFree) {
    isChecking_ = false;
    const bool wasCancelled = failedWith(isFree, Error::Kind::Cancelled);
    const QString calm =
        plan_.isEmpty() ? tr("It has the planned settings already. Nothing needs to be written.") : QString();
    outcome_->say(isFree ? Notice::Kind::Info : Notice::Kind::Error, isFree ? calm : isFree.error().message);
    switches_->setVisible(isFree && can_.usesSwitches);
    enter(isFree ? Stage::Ready : Stage::Over);
    (isFree && plan_.before.identity.hasKey ? static_cast<QWidget*>(key_) : close_)->setFocus();
    if (wasCancelled) reject();
}

void ReviewDialog::write() {
    outcome_->dismiss();
    enter(Stage::Working);
    plan_.key = key_->text();
    board_.apply(plan_, guarded(&ReviewDialog::finish), terminal_ != nullptr ? terminal_->relay() : nullptr);
}

void ReviewDialog::finish(const Result<void>& outcome) {
    if (!outcome && outcome.error().field == QLatin1String(key::kAccessKey) && !key_->isHidden()) {
        outcome_->say(Notice::Kind::Error, outcome.error().message);
        enter(Stage::Ready);
        key_->clear();
        key_->setFocus();
        return;
    }
    for (QWidget* warning : findChildren<QWidget*>("warning")) warning->hide();
    if (outcome) {
        const BoardState& after = *board_.snapshot().board;
        outcome_->say(after.isAssumed ? Notice::Kind::Warning : Notice::Kind::Good,
                      appliedText(plan_.before, after));
        Q_EMIT written();
        if (isCommissioning_ && !after.isAssumed) {  // The Plan page says so, and offers the next.
            accept();
            return;
        }
    } else {
        outcome_->say(Notice::Kind::Error, outcome.error().message);
    }
    if (terminal_ != nullptr) terminal_->allowTyping(false);
    enter(!outcome && can_.usesSwitches ? Stage::Ready : Stage::Over);
    close_->setFocus();
}

void ReviewDialog::reject() {
    if (stage_ == Stage::Working) board_.cancel();
    if (stage_ != Stage::Working || isChecking_) QDialog::reject();
}

}  // namespace puente::ui
