#include "ui/settings/settings_transfer.h"

#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QRadioButton>

#include "core/base/text.h"
#include "core/files/settings_file.h"
#include "core/model/board_text.h"
#include "core/plans/restore.h"
#include "core/site/planned_board.h"
#include "core/site/shared_maps.h"
#include "ui/plan/commission.h"
#include "ui/settings/review_dialog.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

Result<SiteBoard> plannedAs(const LiveBoard& board, Workspace& workspace, const BoardState& model,
                            const Assignments& over) {
    QStringList lacking;
    const Result<Proposal> proposal = proposalToMatch(model, *board.describedBoard(), over, lacking);
    PUENTE_TRY(proposal);
    Result<SiteBoard> entry = replan(board.entry(), *proposal).map_error(joined);
    PUENTE_TRY(entry);
    const std::vector<Clash> clashes = workspace.runtime().clashesOf({*entry}, {entry->name});
    return clashes.empty() ? entry : badInput(clashes.front().text);
}

/// Returns why the board cannot be given the model's settings. With `parent`, it also gives them, or previews
/// them.
Result<void> match(LiveBoard& board, Workspace& workspace, const BoardState& model, const Assignments& over,
                   QWidget* parent) {
    if (board.entry().isPlanned) {
        return plannedAs(board, workspace, model, over).map([&](const SiteBoard& entry) {
            if (parent != nullptr) editEntries({&board.member()}, {entry});
        });
    }
    return board.planToMatch(model, over).map([&](const Plan& plan) {
        if (parent != nullptr) ReviewDialog::openFor(board, plan, parent);
    });
}

/// Asks which addresses a board is to have with the settings of a file.
class LoadDialog final : public QDialog {
public:
    LoadDialog(LiveBoard& board, Workspace& workspace, BoardState saved, QWidget* parent)
        : QDialog(parent), board_(board), workspace_(workspace), saved_(std::move(saved)) {
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Text::tr("Load settings"));
        replacement_->setText(Text::tr("As a replacement: it takes the file's addresses"));
        copy_->setText(Text::tr("As a copy: it has addresses of its own"));
        auto* layout = makeLayout<QVBoxLayout>(this, 16, 10);
        layout->setSizeConstraint(QLayout::SetFixedSize);
        layout->addStrut(480);
        layout->addWidget(replacement_);
        layout->addWidget(copy_);
        layout->addLayout(makeFields());
        layout->addWidget(notice_);
        QPushButton* cancel = makeButton(Text::tr("Cancel"), "cancel");
        layout->addLayout(makeButtonRow({cancel, next_}));
        next_->setDefault(true);
        connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
        connect(copy_, &QRadioButton::toggled, this, [this] { fillIn(); });
        connect(next_, &QPushButton::clicked, this, [this] {
            if (tell(match(board_, workspace_, saved_, addresses(), parentWidget()))) accept();
        });
        replacement_->setChecked(true);
        fillIn();
    }

private:
    QLayout* makeFields() {
        auto* form = makeLayout<QFormLayout>(nullptr, 0, 6);
        for (const Assignment& each : addressesOf(*board_.describedBoard())) {
            if (each.key != key::kSlaveId && !saved_.servesIec()) continue;
            auto* field = fields_[each.key] = named<QLineEdit>(qPrintable("load." + each.key));
            field->setAccessibleName(saved_.profile->setting(each.key)->label);
            form->addRow(field->accessibleName(), field);
            connect(field, &QLineEdit::textEdited, this, [this] { check(); });
        }
        return form;
    }

    void fillIn() {
        for (const Assignment& each : addressesOf(copy_->isChecked() ? *board_.describedBoard() : saved_)) {
            if (fields_.contains(each.key)) fields_[each.key]->setText(each.value);
        }
        for (const auto& each : fields_) each.second->setEnabled(copy_->isChecked());
        check();
    }

    Assignments addresses() const {
        Assignments values;
        for (const auto& [key, field] : fields_) {
            if (copy_->isChecked()) values.push_back({key, field->text()});
        }
        return values;
    }

    /// Returns whether another board of the line is in service at the file's slave ID.
    bool hasNamesake() const {
        return std::ranges::any_of(workspace_.boards(), [this](const LiveBoard* other) {
            return other != &board_ && other->line() == board_.line() &&
                   other->entry().slave == saved_.slave && canBeReplaced(other->entry());
        });
    }

    bool tell(const Result<void>& outcome) {
        QString why = outcome ? QString() : inFormWords(outcome.error().message, *saved_.profile);
        if (!outcome && replacement_->isChecked() && hasNamesake())
            why += u' ' +
                   Text::tr(
                       "To replace that board, cancel, choose it in the list, and choose Replace the board.");
        notice_->say(Notice::Kind::Error, why);
        return outcome.has_value();
    }

    void check() { next_->setEnabled(tell(match(board_, workspace_, saved_, addresses(), nullptr))); }

    LiveBoard& board_;
    Workspace& workspace_;
    BoardState saved_;
    std::map<QString, QLineEdit*> fields_;
    QRadioButton* replacement_ = named<QRadioButton>("asReplacement");
    QRadioButton* copy_ = named<QRadioButton>("asCopy");
    Notice* notice_ = new Notice("loadNotice");
    QPushButton* next_ = makeButton(
        board_.entry().isPlanned ? Text::tr("Keep in the plan") : Text::tr("Review…"), "loadNext", "primary");
};

/// The board is planned again once it has been written, and its preview has been closed.
void resetKeepingPlan(LiveBoard& board, Workspace& workspace, QWidget* parent) {
    const Result<Plan> plan = board.planToMatch(factoryStateOf(*board.describedBoard()), {});
    if (!plan) {
        showError(parent, Text::tr("Nothing was restored."), plan.error().message);
        return;
    }
    ReviewDialog* dialog = ReviewDialog::openFor(board, *plan, parent);
    const auto replan = [&workspace, old = QPointer(&board), kept = board.asPlan(),
                         window = parent->window()] {
        if (old) planAgain(workspace, *old, kept, window);
    };
    QObject::connect(dialog, &ReviewDialog::written, &workspace, [dialog, &workspace, replan] {
        QObject::connect(dialog, &QDialog::finished, &workspace, replan, Qt::QueuedConnection);
    });
}

void askWhatSiteKeeps(LiveBoard& board, Workspace& workspace, QWidget* parent,
                      const std::function<void()>& forget) {
    QMessageBox* box =
        makeMessage(parent, QMessageBox::Question,
                    fill(Text::tr("Keep the present settings of %1 as its plan?"), board.entry().name),
                    Text::tr("If you keep them, the board becomes planned again, and you can commission it "
                             "with them later. If not, the site takes the factory settings too. You will see "
                             "a preview before anything is written."));
    QPushButton* keep = box->addButton(Text::tr("Keep them as its plan"), QMessageBox::AcceptRole);
    QPushButton* drop = box->addButton(Text::tr("Forget them"), QMessageBox::DestructiveRole);
    box->addButton(QMessageBox::Cancel);
    keep->setObjectName("keepPlan");
    drop->setObjectName("forgetPlan");
    QObject::connect(keep, &QPushButton::clicked, parent,
                     [&board, &workspace, parent] { resetKeepingPlan(board, workspace, parent); });
    QObject::connect(drop, &QPushButton::clicked, parent, forget);
    box->open();
}

}  // namespace

void saveSettings(LiveBoard& board, Workspace& workspace, QWidget* parent) {
    const QString name = board.entry().name;
    const auto save = [&workspace, parent, name, state = board.describedBoard()](const QString& path) {
        if (const Result<void> saved = saveSettingsFile(*state, path); !saved) {
            showError(parent, Text::tr("The settings were not saved."), saved.error().message);
            return;
        }
        workspace.log().note(name, {},
                             fill(Text::tr("Settings saved to %1"), QDir::toNativeSeparators(path)));
    };
    chooseJsonToSave(parent, fill(Text::tr("Save the settings of %1"), name), name + ".settings.json", save);
}

void loadSettings(LiveBoard& board, Workspace& workspace, QWidget* parent) {
    chooseJsonToOpen(parent, fill(Text::tr("Load settings for %1"), board.entry().name),
                     [&board, &workspace, parent](const QString& path) {
                         const Result<BoardState> saved = loadSettingsFile(path);
                         QStringList lacking;
                         const Result<Proposal> fits = saved.and_then([&](const BoardState& model) {
                             return proposalToMatch(model, *board.describedBoard(), {}, lacking);
                         });
                         if (fits) {
                             (new LoadDialog(board, workspace, *saved, parent))->open();
                         } else {
                             showError(parent, Text::tr("The settings were not loaded."),
                                       fits.error().message);
                         }
                     });
}

void restoreFactorySettings(LiveBoard& board, Workspace& workspace, QWidget* parent) {
    const auto restore = [&board, &workspace, parent](const Assignments& kept) {
        const Result<void> done =
            match(board, workspace, factoryStateOf(*board.describedBoard()), kept, parent);
        if (!done) showError(parent, Text::tr("Nothing was restored."), done.error().message);
    };
    if (canBeReplaced(board.entry())) {
        askWhatSiteKeeps(board, workspace, parent, [restore] { restore({}); });
        return;
    }
    if (!board.entry().isPlanned) {
        restore({});
        return;
    }
    confirm(parent, fill(Text::tr("Plan %1 with its factory settings?"), board.entry().name),
            Text::tr("It keeps its addresses. Its other settings and its limits are lost."),
            [restore, &board] { restore(addressesOf(*board.describedBoard())); });
}

}  // namespace puente::ui
