#include "ui/checkout/trial_panel.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

#include "core/base/text.h"
#include "ui/control/point_command.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/point_status.h"

namespace puente::ui {

TrialPanel::TrialPanel(Checkout& checkout, LiveBoard& board)
    : checkout_(checkout),
      board_(board),
      title_(makeElidedLabel("title")),
      value_(makeLabel({}, "title")),
      instruction_(makeParagraph()),
      warning_(new Notice("trialWarning")),
      contactFields_(new QWidget),
      analogFields_(new QWidget),
      rest_(named<QComboBox>("atRest")),
      injected_(named<QLineEdit>("injected")),
      tolerance_(named<QLineEdit>("tolerance")),
      command_(makeButton({}, "sendCommand")),
      fail_(makeButton({}, "failPoint")),
      conclude_(makeButton({}, "passPoint")) {
    setRole(this, "card");
    title_->setObjectName("trialPoint");
    value_->setObjectName("trialValue");
    instruction_->setObjectName("instruction");
    auto* top = makeLayout<QHBoxLayout>(nullptr, 0, 16);
    top->addWidget(title_, 1);
    top->addWidget(value_);
    auto* layout = makeLayout<QVBoxLayout>(this, 8, 4);
    layout->addLayout(top);
    layout->addLayout(makeFields());
    layout->addWidget(warning_);

    connect(&checkout, &Checkout::changed, this, &TrialPanel::refresh);
    connect(&board, &LiveBoard::updated, this, &TrialPanel::refresh);
    connect(rest_, &QComboBox::activated, this, [this](int index) { checkout_.setOnAtRest(index == 1); });
    connect(injected_, &QLineEdit::returnPressed, this, &TrialPanel::enterValue);
    connect(command_, &QPushButton::clicked, this, &TrialPanel::sendCommand);
    connect(fail_, &QPushButton::clicked, this, [this] { complain(checkout_.fail()); });
    connect(conclude_, &QPushButton::clicked, this, [this] {
        // A value that was typed is part of the test, and is read first.
        injected_->text().trimmed().isEmpty() ? complain(checkout_.conclude(tolerance_->text()))
                                              : enterValue();
    });
    refresh();
}

QLayout* TrialPanel::makeFields() {
    rest_->addItems({Text::tr("Off"), Text::tr("On")});
    tolerance_->setText("1 %");
    tolerance_->setToolTip(
        plainTip(tr("Give a percentage of the largest injected value, such as 1 %. Or give a value in the "
                    "point's units, such as 0.5.")));
    injected_->setFixedWidth(11 * fontMetrics().averageCharWidth());
    tolerance_->setFixedWidth(8 * fontMetrics().averageCharWidth());
    addLabelled(*makeLayout<QHBoxLayout>(contactFields_, 0, 6), tr("At rest"), rest_);
    auto* analog = makeLayout<QHBoxLayout>(analogFields_, 0, 6);
    addLabelled(*analog, tr("Injected"), injected_);
    addLabelled(*analog, tr("Tolerance"), tolerance_);
    setKeyedText(command_, tr("Send a command…"), Qt::Key_F9);
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    row->addWidget(instruction_, 1);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{contactFields_, analogFields_, command_, fail_, conclude_})
        row->addWidget(widget);
    return row;
}

void TrialPanel::complain(const Result<void>& outcome) {
    complaint_ = outcome ? QString() : outcome.error().message;
    refresh();
}

void TrialPanel::enterValue() {
    if (injected_->text().trimmed().isEmpty()) {
        conclude_->click();
        return;
    }
    const Result<void> taken = checkout_.inject(injected_->text());
    taken ? injected_->clear() : injected_->selectAll();
    complain(taken);
}

void TrialPanel::sendCommand() {
    openCommandFor(board_, checkout_.pointAt(shown_.value_or(0)), parentWidget());
}

void TrialPanel::refresh() {
    const std::optional<std::size_t> row = checkout_.current();
    const bool isNew = std::exchange(shown_, row) != row;
    setVisible(row.has_value());
    if (!row) return;
    const Point& point = checkout_.pointAt(*row);
    const Proof proof = checkout_.proof();
    const PointStatus status =
        statusOf(point, board_.snapshot().readings.at(checkout_.rows()[*row].point), false);
    const bool isLive = status.kind != PointStatus::Kind::NotLive;
    QStringList names{point.name, checkout_.inputAt(*row), point.description};
    if (names[1].startsWith(point.description)) names.removeLast();
    names.removeAll(QString());
    title_->setText(names.join(" · "));
    value_->setText(isLive ? status.value : status.value + "  " + status.words);
    value_->setEnabled(isLive);
    value_->setVisible(point.isReadable());
    instruction_->setText(checkout_.instruction());
    rest_->setCurrentIndex(checkout_.isOnAtRest() ? 1 : 0);
    contactFields_->setVisible(proof == Proof::Contact);
    analogFields_->setVisible(proof == Proof::Analog);
    command_->setVisible(checkout_.canSendCommand());
    command_->setEnabled(board_.canControl());
    conclude_->setVisible(proof != Proof::Contact);
    conclude_->setEnabled(checkout_.canConclude());
    if (isNew) {
        complaint_.clear();
        injected_->clear();
        setKeyedText(fail_, proof == Proof::Contact ? tr("No response") : tr("Fail"), Qt::Key_F7);
        setKeyedText(conclude_, proof == Proof::Analog ? tr("Judge") : tr("It is right"), Qt::Key_F8);
        setFocusProxy(proof == Proof::Analog ? injected_ : nullptr);
    }
    warning_->say(Notice::Kind::Warning, complaint_.isEmpty() ? checkout_.warning() : complaint_);
}

}  // namespace puente::ui
