#include "ui/plan/setting_dialog.h"

#include <QComboBox>
#include <QLineEdit>

#include "core/base/text.h"
#include "core/model/board_text.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/site/bulk_edit.h"
#include "core/site/planned_board.h"
#include "core/site/shared_maps.h"
#include "ui/plan/form_dialog.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

class SettingDialog final : public FormDialog {
public:
    SettingDialog(Workspace& workspace, std::vector<SiteMember*> members, QWidget* parent)
        : FormDialog(Text::tr("One setting for %n board(s)", nullptr, static_cast<int>(members.size())),
                     Text::tr("Keep in the plan"), parent),
          workspace_(workspace),
          members_(std::move(members)),
          settings_(commonSettings(members_)) {
        for (const auto& [spec, label] : settings_)
            setting_->addItem(spec.unit.isEmpty() ? label : fill("%1 (%2)", label, spec.unit));
        setting_->setMaxVisibleItems(20);
        step_->setPlaceholderText("0");
        connect(setting_, &QComboBox::currentIndexChanged, this, [this] { showEditor(); });
        addField(Text::tr("Setting"), setting_);
        addField(Text::tr("New value"), value_);
        addField(Text::tr("New value"), choice_);
        addField(Text::tr("Count up by"), step_);
        showEditor();
        setting_->setFocus();
        check();
    }

private:
    const SettingSpec& spec() const {
        return settings_.at(static_cast<std::size_t>(setting_->currentIndex())).first;
    }

    void showEditor() {
        const QSignalBlocker blocker(choice_);
        const Settings held = plannedBoard(members_.front()->entry()).settings;
        const QString present = spec().text(held.contains(spec().key) ? held.at(spec().key) : spec().factory);
        choice_->clear();
        for (const SettingSpec::Choice& each : spec().choices) choice_->addItem(each.text, each.text);
        if (spec().kind == SettingSpec::Kind::Flag) {
            for (const char* word : {"true", "false"}) choice_->addItem(inWords(word), word);
        }
        choice_->setCurrentIndex(std::max(0, choice_->findData(present)));
        value_->setText(present == u"off" ? QString() : present);
        value_->setPlaceholderText(spec().kind == SettingSpec::Kind::Limit ? inWords("off") : QString());
        const bool counts = choice_->count() == 0 && !isLimitKey(spec().key) && members_.size() > 1;
        const bool isAddress = isBoardAddressKey(spec().key);
        step_->setText(counts && isAddress ? "1" : "");
        showField(choice_, choice_->count() > 0);
        showField(value_, choice_->count() == 0);
        showField(step_, counts);
    }

    Result<std::vector<SiteBoard>> entries() const {
        QString text = choice_->count() > 0 ? choice_->currentData().toString() : value_->text().trimmed();
        if (text.isEmpty() && spec().kind == SettingSpec::Kind::Limit) text = "off";
        const Result<i32> step =
            step_->text().isEmpty() ? 0 : parseWholeNumber(step_->accessibleName(), step_->text(), 0, 65535);
        PUENTE_TRY(step);
        return withSettingForAll(workspace_.runtime(), members_, {spec().key, spec().withDecimalPoint(text)},
                                 *step);
    }

    Result<QString> preview() override {
        const Result<std::vector<SiteBoard>> all = entries();
        PUENTE_TRY(all);
        QStringList names;
        for (const SiteBoard& entry : *all) names << entry.name;
        QStringList words{spec().help, fill(Text::tr("For %1."), firstFew(names))};
        if (spec().key == QLatin1String(key::kRegisterBase))
            words << all->front().name + ": " +
                         spec().parse(value_->text()).map(registerSpanText).value_or(Message()) + u'.';
        if (isLimitKey(spec().key)) words << unlikeInputsText(members_, spec().row);
        if (!std::ranges::all_of(*all, &SiteBoard::isPlanned))
            words << Text::tr(
                "This changes only the plan. A board that is already commissioned shows drift until you "
                "correct it.");
        return words.join(u' ');
    }

    Result<void> carryOut() override {
        return entries().map([this](std::vector<SiteBoard> all) { editEntries(members_, std::move(all)); });
    }

    Workspace& workspace_;
    std::vector<SiteMember*> members_;
    std::vector<std::pair<SettingSpec, QString>> settings_;
    QComboBox* setting_ = named<QComboBox>("setting");
    QLineEdit* value_ = named<QLineEdit>("settingValue");
    QComboBox* choice_ = named<QComboBox>("settingChoice");
    QLineEdit* step_ = named<QLineEdit>("settingStep");
};

}  // namespace

void editSettingOf(Workspace& workspace, const std::vector<LiveBoard*>& boards, QWidget* parent) {
    std::vector<SiteMember*> members(boards.size());
    std::ranges::transform(boards, members.begin(), [](LiveBoard* board) { return &board->member(); });
    if (commonSettings(members).empty()) {
        showError(parent, Text::tr("These boards have no setting in common."),
                  Text::tr("Choose boards that have a profile."));
        return;
    }
    (new SettingDialog(workspace, std::move(members), parent))->open();
}

}  // namespace puente::ui
