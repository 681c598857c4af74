#include "ui/settings/setting_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

#include "core/base/text.h"
#include "protocols/config/image.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"

namespace puente::ui {

SettingField::SettingField(const SettingSpec& spec, const QString& accessibleName, QObject* parent)
    : QObject(parent), spec_(spec), editor_(makeEditor()), boardLabel_(makeLabel({}, "muted")) {
    const bool isTyped = spec.kind == SettingSpec::Kind::Number || spec.kind == SettingSpec::Kind::Limit;
    const QString help = isTyped ? spec.help + u'\n' + fill(tr("From %1."), spec.rangeText()) : spec.help;
    editor_->setObjectName(spec.key);
    editor_->setAccessibleName(accessibleName);
    editor_->setAccessibleDescription(help);
    editor_->setToolTip(plainTip(help));
    if (spec.kind != SettingSpec::Kind::Flag)
        editor_->setFixedWidth((spec.row.isEmpty() ? 13 : 10) *
                               editor_->fontMetrics().horizontalAdvance(u'0'));
    boardLabel_->setObjectName("board." + spec.key);
}

QWidget* SettingField::makeEditor() {
    if (spec_.kind == SettingSpec::Kind::Flag) {
        auto* box = new QCheckBox;
        connect(box, &QCheckBox::clicked, this, &SettingField::edited);
        return box;
    }
    if (spec_.kind == SettingSpec::Kind::Choice) {
        QComboBox* box = makeSteadyComboBox();
        for (const SettingSpec::Choice& choice : spec_.choices) box->addItem(choice.text);
        connect(box, &QComboBox::activated, this, &SettingField::edited);
        return box;
    }
    auto* edit = new QLineEdit;
    if (spec_.kind == SettingSpec::Kind::Limit) edit->setPlaceholderText(tr("off"));
    connect(edit, &QLineEdit::textEdited, this, &SettingField::edited);
    return edit;
}

void SettingField::setBoardValue(i32 value, bool isOnBoard, bool isPlanned) {
    // In a grid it would have no heading, and would only repeat the field beside it.
    showsUnchanged_ = !isPlanned && (spec_.row.isEmpty() || !isOnBoard);
    const bool follows = !boardValue_ || !isChanged();
    boardValue_ = value;
    if (follows) revert();
    QString shown = spec_.wordsFor(value);
    if (!spec_.row.isEmpty() && shown.endsWith(u' ' + spec_.unit))
        shown = inWords(spec_.text(value));  // The heading has the unit.
    boardText_ = isOnBoard ? shown : "—";
    boardLabel_->setAccessibleDescription(isPlanned ? QString() : boardText_);
}

void SettingField::revert() {
    show(boardValue_.value_or(spec_.factory));
}

void SettingField::show(i32 value) {
    if (auto* flag = qobject_cast<QCheckBox*>(editor_)) {
        flag->setChecked(value != 0);
    } else if (auto* choice = qobject_cast<QComboBox*>(editor_)) {
        if (choice->findText(spec_.text(value)) < 0) choice->addItem(spec_.text(value));
        choice->setCurrentText(spec_.text(value));
    } else if (auto* edit = qobject_cast<QLineEdit*>(editor_)) {
        edit->setText(value == config::kLimitOff ? QString() : withDecimalMark(spec_.text(value)));
    }
}

QString SettingField::text() const {
    if (const auto* flag = qobject_cast<QCheckBox*>(editor_)) return spec_.text(flag->isChecked() ? 1 : 0);
    if (const auto* choice = qobject_cast<QComboBox*>(editor_)) return choice->currentText();
    const QString typed = spec_.withDecimalPoint(editor_->property("text").toString().trimmed());
    return typed.isEmpty() && spec_.kind == SettingSpec::Kind::Limit ? spec_.text(config::kLimitOff) : typed;
}

bool SettingField::isChanged() const {
    if (!boardValue_ || text() == spec_.text(*boardValue_)) return false;
    const Result<i32> value = spec_.parse(text());
    return !value || *value != *boardValue_;
}

void SettingField::mark(bool hasError) {
    const char* role = isChanged() ? "changed" : "";
    setRole(editor_, hasError ? "error" : role);
    setRole(boardLabel_, isChanged() ? "changed" : "muted");
    const QString unchanged = showsUnchanged_ ? boardText_ : QString();
    boardLabel_->setText(isChanged() ? boardText_ + " →" : unchanged);
}

}  // namespace puente::ui
