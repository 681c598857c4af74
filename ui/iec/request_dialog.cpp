#include "ui/iec/request_dialog.h"

#include <QCheckBox>
#include <QPointer>
#include <QPushButton>

#include "core/base/text.h"
#include "core/model/iec_values.h"
#include "core/plans/station.h"
#include "ui/control/control_button.h"
#include "ui/iec/request_form.h"
#include "ui/widgets/basics.h"

namespace puente::ui {
namespace {

constexpr std::size_t kMostFeedback = 4;

}  // namespace

RequestDialog::RequestDialog(LiveBoard& board, const IecRequest& request, QWidget* parent)
    : QDialog(parent), board_(board), request_(request) {
    build(tr("Request"));
}

RequestDialog::RequestDialog(LiveBoard& board, const QString& title, RequestForm* form, bool operates,
                             QWidget* parent)
    : QDialog(parent), board_(board), form_(form), operates_(operates) {
    build(title);
    connect(form, &RequestForm::edited, this, &RequestDialog::validate);
}

void RequestDialog::build(const QString& title) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(title);
    station_ = board_.snapshot().station;
    selectFirst_ = named<QCheckBox>("selectFirst");
    selectFirst_->setText(tr("Select before executing"));
    const BoardState* state = board_.snapshot().board.get();
    selectFirst_->setChecked(operates_ && state != nullptr && state->isOn("iec.require_select"));
    preview_ = new Notice("preview");
    steps_ = makeParagraph();
    steps_->setObjectName("steps");
    outcome_ = new Notice("outcome");
    send_ = makeButton({}, "send");
    markSending(send_, operates_);
    close_ = makeButton({}, "close");
    send_->setAutoDefault(false);  // Enter must never send.
    close_->setAutoDefault(false);

    auto* layout = makeLayout<QVBoxLayout>(this, 16, 10);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addStrut(560);
    layout->addWidget(makeParagraph(fill("%1: %2", board_.entry().name, title), "title"));
    layout->addWidget(
        makeParagraph(board_.endpoint().text() + ", " +
                          stationText(station_.value_or(iec::Station{}), board_.endpoint().carrier.iec),
                      "muted"));
    if (form_ != nullptr) layout->addWidget(form_);
    const bool canSelect = board_.can().canSelectAndPulse;
    if (operates_ && !canSelect) {
        form_->hideOutput();
        QLabel* note = makeParagraph(
            tr("An original gateway operates at once. It has no select and no pulse."), "muted");
        note->setObjectName("directOnly");
        layout->addWidget(note);
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{selectFirst_, preview_, steps_, outcome_})
        layout->addWidget(widget);
    layout->addLayout(makeButtonRow({close_, send_}));
    selectFirst_->setVisible(operates_ && canSelect);
    steps_->hide();

    connect(selectFirst_, &QCheckBox::toggled, this, &RequestDialog::validate);
    connect(&board_, &LiveBoard::updated, this, &RequestDialog::followControl);
    connect(close_, &QPushButton::clicked, this, &RequestDialog::reject);
    connect(send_, &QPushButton::clicked, this, [this] {
        if (stage_ == Stage::Editing) order_ = IecOrder(*request_, selectFirst_->isChecked());
        send();
    });
    validate();
    if (form_ == nullptr) close_->setFocus();
}

void RequestDialog::validate() {
    if (form_ != nullptr) request_ = form_->request();
    if (const Result<void> fits = request_ && station_ ? request_->checkFits(*station_) : Result<void>{};
        !fits)
        request_ = Failure(fits.error());
    if (!request_) {
        preview_->say(Notice::Kind::Error, request_.error().message);
    } else if (operates_) {
        preview_->say(Notice::Kind::Warning, request_->summary + ". " + tr("This operates equipment."));
    } else {
        preview_->say(Notice::Kind::Info, request_->summary);
    }
    enter(Stage::Editing);
}

void RequestDialog::enter(Stage stage) {
    stage_ = stage;
    if (form_ != nullptr) form_->setEnabled(stage == Stage::Editing);
    selectFirst_->setEnabled(stage == Stage::Editing);
    const bool selects = stage == Stage::Editing && selectFirst_->isChecked();
    const QString verb = operates_ ? tr("&Execute") : tr("&Send");
    send_->setText(selects ? tr("&Select") : verb);
    send_->setVisible(stage != Stage::Over);
    send_->setEnabled(request_ && stage != Stage::Waiting);
    followControl();
    close_->setText(stage == Stage::Over ? tr("Done") : tr("Cancel"));
    close_->setEnabled(stage != Stage::Waiting);
    if (stage == Stage::Selected || stage == Stage::Over) close_->setFocus();
}

void RequestDialog::followControl() {
    if (!operates_ || board_.canControl() || stage_ == Stage::Waiting || stage_ == Stage::Over) return;
    send_->setEnabled(false);
    preview_->say(Notice::Kind::Error, controlEndedText());
}

void RequestDialog::addStep(const QString& text) {
    steps_->setText((steps_->text() + u'\n' + text).trimmed());
    steps_->show();
}

void RequestDialog::send() {
    const IecRequest request = order_.next();
    if (board_.snapshot().station != station_) {
        outcome_->say(Notice::Kind::Error, tr("Nothing was sent: the board's addresses have changed."));
        enter(Stage::Over);
        return;
    }
    outcome_->say(Notice::Kind::Info, tr("Waiting for the outstation…"));
    enter(Stage::Waiting);
    sinceSent_.start();
    QString pattern = request.isSelect() ? tr("Select: %1") : "%1";
    if (request.cause == iec::Cause::Deactivation) pattern = tr("Cancel the selection: %1");
    const auto stepped = [self = QPointer(this), pattern](IecStage stage) {
        if (self)
            self->addStep("✓  " +
                          fill(pattern, fill("%1 (%2 ms)", stageText(stage), self->sinceSent_.elapsed())));
    };
    board_.ask(request, stepped, [self = QPointer(this), request](const IecOutcome& outcome) {
        if (self) self->finish(request, outcome);
    });
}

void RequestDialog::finish(const IecRequest& sent, const IecOutcome& outcome) {
    std::size_t shown = 0;
    for (const IecReport& value : outcome.values) {
        // Measurements move all the time, so only states say anything of a command.
        const iec::ValueKind kind = iec::infoOf(value.header.type).value;
        if ((operates_ && kind != iec::ValueKind::Single && kind != iec::ValueKind::Double) ||
            ++shown > kMostFeedback)
            continue;
        const Point* point = board_.snapshot().map->withIoa(value.object.ioa);
        addStep("←  " + fill("%1: %2  %3", point != nullptr ? point->name : fill("IOA %1", value.object.ioa),
                             iecValueText(value.item(), point), value.flaws()));
    }
    order_.take(outcome);
    if (order_.step() == IecOrder::Step::Cancel) {
        whyNotExecuted_ = outcome.error.value_or(Error{}).message;
        addStep("✕  " + outcome.describe());
        send();
        return;
    }
    const bool isSelected = order_.isSelected();
    if (outcome.error) {
        outcome_->say(Notice::Kind::Error, outcome.error->message);
    } else if (sent.cause == iec::Cause::Deactivation) {
        outcome_->say(whyNotExecuted_.isEmpty() ? Notice::Kind::Info : Notice::Kind::Error,
                      (tr("Not executed. The selection was cancelled.") + u' ' + whyNotExecuted_).trimmed());
    } else if (isSelected) {
        outcome_->say(Notice::Kind::Info, tr("Selected. Nothing operates until you choose Execute."));
    } else {
        outcome_->say(Notice::Kind::Good, sent.summary + ": " + stageText(outcome.stage));
    }
    preview_->setVisible(isSelected || outcome.error);
    enter(isSelected ? Stage::Selected : Stage::Over);
    if (!isSelected) return;
    // The second click of a double one must not execute.
    send_->setEnabled(false);
    QTimer::singleShot(kArmingTime, this,
                       [this] { send_->setEnabled(stage_ == Stage::Selected && board_.canControl()); });
}

void RequestDialog::reject() {
    if (stage_ == Stage::Selected) {
        order_.abandon();
        send();
    } else if (stage_ != Stage::Waiting) {
        QDialog::reject();
    }
}

}  // namespace puente::ui
