#include "ui/site/report_dialog.h"

#include <QApplication>
#include <QComboBox>
#include <QDesktopServices>
#include <QDir>
#include <QPushButton>
#include <QUrl>

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/live/workspace.h"
#include "core/report/site_report.h"
#include "ui/site/user_name.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {

ReportDialog::ReportDialog(Workspace& workspace, bool handsOver, QWidget* parent)
    : QDialog(parent),
      workspace_(workspace),
      language_(named<QComboBox>("reportLanguage")),
      outcome_(new Notice("outcome")),
      view_(makeButton(tr("Open it"), "viewReport")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(handsOver ? tr("Hand over") : tr("Report"));
    language_->addItem("English", "en");
    language_->addItem("Español", "es");
    language_->setCurrentIndex(language_->findData(language()));
    auto* open = new Notice("openItems");
    QPushButton* close = makeButton(tr("Close"), "close");
    QPushButton* go =
        makeButton(handsOver ? tr("Choose the folder…") : tr("Save the PDF…"), "saveReport", "primary");
    go->setDefault(true);
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    addLabelled(*row, tr("Language of the report"), language_);
    row->addStretch();
    row->addWidget(makeUserNameButton(workspace.journal()));
    auto* layout = makeLayout<QVBoxLayout>(this, 16, 10);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    layout->addStrut(520);
    layout->addWidget(makeParagraph(fill("%1: %2", windowTitle(), workspace.name()), "title"));
    layout->addWidget(makeParagraph(
        handsOver
            ? tr("One folder for the SCADA engineer: the report, a workbook of all points, the maps, the "
                 "exports for SCADA, a virtual copy of the site, and the journal.")
            : tr("A first page to sign, and both tests of each point. The client and the work order are "
                 "under Whole site, Report."),
        "muted"));
    layout->addWidget(open);
    layout->addLayout(row);
    layout->addWidget(outcome_);
    layout->addLayout(makeButtonRow({view_, close, go}));
    view_->hide();

    const Result<SiteReport> report =
        SiteReport::of(workspace.site(), workspace.audits(), workspace.journal());
    const QStringList items = report ? report->openItems() : QStringList{report.error().message};
    open->say(
        items.isEmpty() ? Notice::Kind::Good : Notice::Kind::Warning,
        items.isEmpty()
            ? Text::tr("Every point has passed both tests, and every board is as the site has it.").text()
            : items.join(u' '));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(view_, &QPushButton::clicked, this,
            [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(saved_)); });
    connect(go, &QPushButton::clicked, this, [this, handsOver] {
        if (handsOver) {
            chooseFolder(this, windowTitle(), [this](const QString& folder) {
                save([&](const SiteReport& made) { return made.handOver(folder); });
            });
            return;
        }
        chooseFileToSave(
            this, windowTitle(), workspace_.name() + ".pdf", tr("PDF files (*.pdf)"),
            [this](const QString& path) {
                save([&](const SiteReport& made) {
                    return made.savePdf(path).map([&] { return QDir::toNativeSeparators(path); });
                });
            });
    });
}

void ReportDialog::save(const std::function<Result<QString>(const SiteReport&)>& write) {
    QApplication::setOverrideCursor(Qt::WaitCursor);
    const Result<QString> saved = [&] {
        const LanguageScope scope(language_->currentData().toString());
        return SiteReport::of(workspace_.site(), workspace_.audits(), workspace_.journal()).and_then(write);
    }();
    QApplication::restoreOverrideCursor();
    saved_ = saved.value_or(QString());
    view_->setVisible(saved.has_value());
    setRole(findChild<QPushButton*>("saveReport"), saved ? "" : "primary");
    if (saved) findChild<QPushButton*>("close")->setFocus();
    outcome_->say(saved ? Notice::Kind::Good : Notice::Kind::Error,
                  saved ? fill(Text::tr("Saved to %1."), saved_) : saved.error().message);
    if (saved) workspace_.log().note({}, {}, asMessage(fill("%1: %2", windowTitle(), saved_)));
}

}  // namespace puente::ui
