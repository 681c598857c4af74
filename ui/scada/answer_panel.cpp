#include "ui/scada/answer_panel.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLineEdit>
#include <QPushButton>

#include "core/base/text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"

namespace puente::ui {

AnswerPanel::AnswerPanel(ScadaCheck& check)
    : check_(check),
      title_(makeLabel({}, "title")),
      instruction_(makeParagraph()),
      warning_(new Notice("scadaWarning")),
      appliedField_(new QWidget),
      shownField_(new QWidget),
      applied_(named<QLineEdit>("scadaApplied")),
      shown_(named<QLineEdit>("scadaShows")),
      right_(makeButton({}, "scadaRight")),
      opposite_(makeButton(tr("The opposite"), "scadaOpposite")),
      elsewhere_(makeButton(tr("Another point changed…"), "scadaElsewhere")),
      nothing_(makeButton({}, "scadaNothing")) {
    setRole(this, "card");
    title_->setObjectName("scadaPoint");
    title_->setMaximumWidth(420);
    instruction_->setObjectName("scadaInstruction");
    addLabelled(*makeLayout<QHBoxLayout>(appliedField_, 0, 6), tr("Injected"), applied_);
    addLabelled(*makeLayout<QHBoxLayout>(shownField_, 0, 6), tr("SCADA shows"), shown_);
    for (QLineEdit* field : {applied_, shown_}) field->setFixedWidth(13 * fontMetrics().averageCharWidth());
    for (QWidget* field : {appliedField_, shownField_})
        field->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setKeyedText(nothing_, tr("No change"), Qt::Key_F7);
    auto* top = makeLayout<QHBoxLayout>(nullptr, 0, 16);
    top->addWidget(title_);
    top->addWidget(instruction_, 1);
    auto* layout = makeLayout<QVBoxLayout>(this, 8, 4);
    layout->addLayout(top);
    layout->addLayout(makeButtonRow({appliedField_, shownField_, right_, opposite_, elsewhere_, nothing_}));
    layout->addWidget(warning_);

    connect(&check, &ScadaCheck::changed, this, &AnswerPanel::refresh);
    connect(shown_, &QLineEdit::returnPressed, right_, &QPushButton::click);
    connect(right_, &QPushButton::clicked, this, [this] {
        complain(shownField_->isVisible() ? check_.answerValue(applied_->text(), shown_->text())
                                          : check_.answer(Finding::Pass));
    });
    connect(opposite_, &QPushButton::clicked, this, [this] { complain(check_.answer(Finding::Inverted)); });
    connect(nothing_, &QPushButton::clicked, this, [this] { complain(check_.answer(Finding::Missing)); });
    connect(elsewhere_, &QPushButton::clicked, this, &AnswerPanel::askWhichPoint);
    refresh();
}

void AnswerPanel::askWhichPoint() {
    QStringList names;
    for (std::size_t row = 0; row < check_.rows().size(); ++row) {
        if (row != row_) names << check_.pointAt(row).name;
    }
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title_->text());
    dialog->setLabelText(tr("Which point changed in SCADA?"));
    dialog->setComboBoxEditable(true);  // It may be another board's.
    dialog->setComboBoxItems(names);
    dialog->findChild<QComboBox*>()->setObjectName("scadaOther");
    connect(dialog, &QInputDialog::textValueSelected, this, [this, row = row_](const QString& name) {
        if (row == row_ && !name.trimmed().isEmpty())
            complain(check_.answer(Finding::Crossed, name.trimmed()));
    });
    dialog->open();
}

void AnswerPanel::complain(const Result<void>& outcome) {
    complaint_ = outcome ? QString() : outcome.error().message;
    refresh();
}

void AnswerPanel::refresh() {
    const std::optional<std::size_t> row = check_.current();
    if (std::exchange(row_, row) != row) {
        complaint_.clear();
        applied_->clear();
        shown_->clear();
    }
    setVisible(row.has_value());
    if (!row) return;
    const Point& point = check_.pointAt(*row);
    const std::optional<Value>& forced = check_.forcedValue();
    const Proof proof = check_.proof();
    title_->setText(point.name);
    instruction_->setText(check_.instruction());
    appliedField_->setVisible(proof == Proof::Analog && !forced && check_.isAsking());
    shownField_->setVisible(proof == Proof::Analog);
    opposite_->setVisible(proof == Proof::Contact);
    QString right = proof == Proof::Output ? tr("It obeys") : tr("It is right");
    if (forced) right = fill(tr("It shows %1"), withoutShortcut(forcedValueText(point, *forced)));
    setKeyedText(right_, proof == Proof::Analog ? tr("Judge") : right, Qt::Key_F8);
    for (QPushButton* button : {right_, opposite_, elsewhere_, nothing_})
        button->setEnabled(check_.isAsking());
    if (proof == Proof::Analog && check_.isAsking() && !applied_->hasFocus()) shown_->setFocus();
    warning_->say(Notice::Kind::Warning, complaint_.isEmpty() ? check_.trouble() : complaint_);
}

}  // namespace puente::ui
