#include "ui/plan/board_dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLineEdit>

#include "core/base/text.h"
#include "core/model/board_text.h"
#include "core/model/names.h"
#include "core/report/board_record.h"
#include "core/site/arrival.h"
#include "core/site/board_list.h"
#include "core/site/planned_board.h"
#include "ui/connect/board_name.h"
#include "ui/plan/form_dialog.h"
#include "ui/plan/line_dialog.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

constexpr int kMostAtOnce = 250;

class BoardsDialog final : public FormDialog {
public:
    enum class Job : u8 { Add, Duplicate, Edit };

    /// `model` is null when boards are added.
    BoardsDialog(Workspace& workspace, Job job, LiveBoard* model, const QString& line, QWidget* parent)
        : FormDialog(titleOf(job, model),
                     job == Job::Edit ? Text::tr("Keep in the plan") : Text::tr("Add to the plan"), parent),
          workspace_(workspace),
          job_(job),
          model_(model) {
        for (const Profile& profile : profiles()) kind_->addItem(profile.title);
        isOld_->setText(Text::tr("It has its original firmware"));
        line_->setEditable(true);
        line_->setCompleter(nullptr);
        line_->setInsertPolicy(QComboBox::NoInsert);
        line_->setToolTip(plainTip(Text::tr("Type another name to make a new line.")));
        for (const SiteLine& each : workspace.runtime().lines()) line_->addItem(each.name);
        if (!line.isEmpty() || line_->count() == 0)
            line_->setEditText(line.isEmpty() ? freeLineName(workspace) : line);
        count_->setText("1");
        if (model != nullptr) copied_ = model->entry();
        if (job == Job::Duplicate) prepareCopy();
        name_->setText(job == Job::Edit ? copied_.name : freeName());
        slave_->setText(asText(copied_.slave));
        suggestSlave();
        connect(line_, &QComboBox::currentTextChanged, this, [this] { suggestSlave(); });
        addField(Text::tr("Kind of board"), kind_);
        addField({}, isOld_);
        addField(Text::tr("Line"), line_);
        addField(Text::tr("How many"), count_);
        addField(job == Job::Edit ? Text::tr("Name") : Text::tr("First name"), name_);
        addField(job == Job::Edit ? Text::tr("Slave ID") : Text::tr("First slave ID"), slave_);
        showField(kind_, job == Job::Add);
        showField(isOld_, job == Job::Add);
        showField(count_, job != Job::Edit);
        QWidget* first = std::array<QWidget*, 3>{kind_, count_, name_}.at(static_cast<std::size_t>(job));
        first->setFocus();
        count_->selectAll();
        check();
    }

private:
    static QString titleOf(Job job, const LiveBoard* model) {
        if (model == nullptr) return Text::tr("Add boards to the plan");
        return fill(job == Job::Edit ? Text::tr("Planned board: %1") : Text::tr("Duplicate %1"),
                    model->entry().name);
    }

    void prepareCopy() {
        makeMapShareable(copied_);
        shared_ = copied_;
        const auto board = model_->describedBoard();
        if (!copied_.isPlanned && board && board->profile != nullptr && board->profile == copied_.profile())
            copied_ = withSettingsRead(copied_, *board);
    }

    QString freeName() const {
        if (model_ == nullptr) return freeBoardName(workspace_);
        for (int steps = 1;; ++steps) {
            QString name = countedName(copied_.name, steps);
            if (workspace_.find(name) == nullptr) return name;
        }
    }

    void suggestSlave() {
        if (job_ != Job::Edit && !slave_->isModified())
            slave_->setText(
                asText(nextSlaveOn(workspace_.runtime().entries(), line_->currentText().trimmed())));
    }

    Result<std::vector<SiteBoard>> entries() {
        const Profile& profile = profiles().at(static_cast<std::size_t>(kind_->currentIndex()));
        SiteBoard first = model_ != nullptr ? copied_ : newPlannedBoard(profile, isOld_->isChecked());
        first.name = name_->text().trimmed();
        first.lineName = line_->currentText().trimmed();
        first.port.clear();
        first.virtualFirmware.reset();
        const bool hasSlaveId = capabilitiesOf(first).hasSlaveId;
        showField(slave_, hasSlaveId);
        if (first.name.isEmpty()) return badInput(Text::tr("Give the board a name."));
        if (first.lineName.isEmpty()) return badInput(Text::tr("Give the line a name."));
        const Result<i32> count = parseWholeNumber(count_->accessibleName(), count_->text(), 1, kMostAtOnce);
        PUENTE_TRY(count);
        const Result<i32> slave =
            hasSlaveId ? parseWholeNumber(Text::tr("Slave ID"), slave_->text(), 1, kMaxSlave) : 1;
        PUENTE_TRY(slave);
        first.slave = static_cast<u8>(*slave);
        first.settings.erase(key::kSlaveId);
        if (job_ != Job::Edit) giveNextLinkAddress(first, workspace_.runtime().entries());
        if (*count > 1) makeMapShareable(first);
        std::vector<SiteBoard> all;
        for (int i = 0; i < *count; ++i) {
            PUENTE_TRY((job_ == Job::Edit ? Result<SiteBoard>(first) : countedUp(first, i))
                           .map([&all](const SiteBoard& each) { all.push_back(each); }));
        }
        return all;
    }

    Result<QString> preview() override {
        const Result<std::vector<SiteBoard>> all = entries();
        PUENTE_TRY(all);
        Messages problems;
        for (const Clash& clash : workspace_.runtime().clashesOf(
                 *all, job_ == Job::Edit ? QStringList{copied_.name} : QStringList()))
            problems.push_back(clash.text);
        // The last has the highest addresses. A problem that the model has too is not the dialog's to solve.
        for (const Error& problem : checkPlanned(all->back())) {
            if (isBoardAddressKey(problem.field))
                problems.push_back(asMessage(all->back().name + ": " +
                                             inFormWords(problem.message, *all->back().profile())));
        }
        if (!problems.empty()) return badInput(join(problems, "\n"));
        const auto named = [](const SiteBoard& entry) {
            return fill("%1 (%2)", entry.name, addressText(entry));
        };
        QStringList words{all->size() == 1
                              ? named(all->front()) + u'.'
                              : fill(Text::tr("%1 to %2."), named(all->front()), named(all->back()))};
        if (job_ != Job::Edit && !all->front().mapKey.isEmpty())
            words << Text::tr("The point map is shared.");
        if (all->front().slave == kFactorySlave && capabilitiesOf(all->front()).hasSlaveId)
            words << Text::tr("New boards have slave ID 1 too, so commission that one last.");
        return words.join(u' ');
    }

    Result<void> carryOut() override {
        Result<std::vector<SiteBoard>> all = entries();
        PUENTE_TRY(all);
        if (job_ == Job::Edit) return workspace_.add(all->front(), model_).map([](LiveBoard* /*board*/) {});
        if (job_ == Job::Duplicate && shared_.mapKey != model_->entry().mapKey)
            model_->member().redescribe([this](SiteBoard& entry) { entry = shared_; });
        return workspace_.addPlanned(std::move(*all)).map([](const std::vector<LiveBoard*>& /*boards*/) {});
    }

    Workspace& workspace_;
    Job job_;
    LiveBoard* model_;
    SiteBoard copied_;
    SiteBoard shared_;  ///< The model, as it is once its copies share its map.
    QComboBox* kind_ = named<QComboBox>("kind");
    QCheckBox* isOld_ = named<QCheckBox>("hasOriginalFirmware");
    QComboBox* line_ = named<QComboBox>("line");
    QLineEdit* count_ = named<QLineEdit>("count");
    QLineEdit* name_ = named<QLineEdit>("name");
    QLineEdit* slave_ = named<QLineEdit>("slave");
};

}  // namespace

void planBoards(Workspace& workspace, const QString& line, QWidget* parent) {
    (new BoardsDialog(workspace, BoardsDialog::Job::Add, nullptr, line, parent))->open();
}

void duplicateBoard(Workspace& workspace, LiveBoard& model, QWidget* parent) {
    (new BoardsDialog(workspace, BoardsDialog::Job::Duplicate, &model, model.entry().lineName, parent))
        ->open();
}

void editPlannedBoard(Workspace& workspace, LiveBoard& board, QWidget* parent) {
    (new BoardsDialog(workspace, BoardsDialog::Job::Edit, &board, board.entry().lineName, parent))->open();
}

void importBoardList(Workspace& workspace, QWidget* parent) {
    const auto refuse = [parent](const QString& path, const Error& why) {
        // Each line starts with the file's path, which the user has just chosen.
        showError(parent,
                  fill(Text::tr("%1 was not imported. Nothing has changed."), QFileInfo(path).fileName()),
                  why.message.text().remove(path + ": "));
    };
    const auto read = [&workspace, parent, refuse](const QString& path) {
        const Result<ListedBoards> list = readBoardList(path, workspace.site());
        if (!list) {
            refuse(path, list.error());
            return;
        }
        QStringList names;
        QStringList replaced;
        for (const SiteBoard& entry : list->boards)
            (workspace.find(entry.name) != nullptr ? replaced : names) << entry.name;
        QStringList details;
        if (!names.isEmpty()) details << fill(Text::tr("New: %1."), firstFew(names));
        if (!replaced.isEmpty())
            details << fill(Text::tr("These planned boards have the same names, and will be replaced: %1."),
                            firstFew(replaced));
        confirm(parent,
                Text::tr("Add %n board(s) to the plan?", nullptr, static_cast<int>(list->boards.size())),
                (details + list->warnings).join(u'\n'), [&workspace, list = *list, path, refuse] {
                    if (const auto added = workspace.addPlanned(list.boards, list.lines); !added)
                        refuse(path, added.error());
                });
    };
    chooseFileToOpen(parent, Text::tr("Import a list of boards"),
                     Text::tr("Lists (*.xlsx *.csv *.tsv *.txt);;All files (*)"), read);
}

}  // namespace puente::ui
