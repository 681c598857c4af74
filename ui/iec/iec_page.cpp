#include "ui/iec/iec_page.h"

#include <QCheckBox>
#include <QDir>
#include <QMenu>
#include <QPointer>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/iec/interoperability.h"
#include "core/plans/station.h"
#include "ui/control/control_button.h"
#include "ui/iec/messages_model.h"
#include "ui/iec/request_dialog.h"
#include "ui/iec/request_form.h"
#include "ui/iec/values_model.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

bool operates(IecUse use) {
    return use == IecUse::Command || use == IecUse::SetPoint;
}

}  // namespace

IecPage::IecPage(LiveBoard& board)
    : board_(board),
      values_(new IecValuesModel(board, this)),
      table_(makeTable("iecValues", tr("Values"))),
      notice_(new Notice("iecNotice")),
      detect_(makeButton({}, "detect")),
      useDetected_(makeButton(tr("Use these"), "useDetected")),
      list_(makeButton(tr("Interoperability list…"), "interoperability")) {
    QTableView* messages = makeTable("iecMessages", tr("Messages"));
    table_->setModel(values_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* log = new IecMessagesModel(board, this);
    messages->setModel(log);
    auto* measurements = new QCheckBox(tr("List measurements too"));
    fitColumns(table_);
    fitColumns(messages);
    auto* views = new QStackedWidget;
    auto* tabs = named<QTabBar>("iecViews");
    tabs->setAccessibleName(tr("View"));
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    for (QTableView* view : {table_, messages}) {
        views->addWidget(view);
        tabs->addTab(view->accessibleName());
    }

    auto* bottom = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    bottom->addWidget(tabs);
    bottom->addWidget(measurements);
    measurements->hide();
    bottom->addStretch();
    bottom->addLayout(makeTools());
    auto* news = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    news->addWidget(notice_, 1);
    news->addWidget(useDetected_);
    useDetected_->hide();
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(makeActions());
    layout->addWidget(views, 1);
    layout->addLayout(news);
    layout->addLayout(bottom);

    connect(tabs, &QTabBar::currentChanged, views, &QStackedWidget::setCurrentIndex);
    connect(tabs, &QTabBar::currentChanged, measurements,
            [measurements](int tab) { measurements->setVisible(tab != 0); });
    connect(measurements, &QCheckBox::toggled, log, &IecMessagesModel::listMeasurements);
    connect(table_, &QTableView::activated, this, [this](const QModelIndex& index) {
        const iec::TypeId type = values_->rowAt(index.row()).type;
        for (const IecUse use : {IecUse::Command, IecUse::SetPoint, IecUse::Read}) {
            if (suits(use, type) && requests_.front()->isEnabled()) openForm(use);
        }
    });
    connect(&board, &LiveBoard::updated, this, &IecPage::refresh);
    connect(&board, &LiveBoard::progressed, this, [this] {
        if (isDetecting_) notice_->say(Notice::Kind::Info, board_.activity());
    });
    refresh();
}

void IecPage::addRequest(QMenu* menu, const QString& text, const IecRequest& request) {
    menu->addAction(request.changesSomething() ? text + u'…' : text, this,
                    [this, request] { send(request); });
}

QMenu* IecPage::makeCounterMenu() {
    auto* menu = new QMenu(this);
    for (const bool freezes : {false, true}) {
        menu->addSeparator();
        for (u8 group = 0; group <= 4; ++group)
            addRequest(menu, counterRequest(group, freezes).summary, counterRequest(group, freezes));
    }
    return menu;
}

QMenu* IecPage::makeStationMenu() {
    auto* menu = new QMenu(this);
    for (const IecRequest& request : {testRequest(), clockRequest(Qt::LocalTime), clockRequest(Qt::UTC),
                                      resetRequest(true), resetRequest(false)})
        addRequest(menu, request.summary, request);
    return menu;
}

QLayout* IecPage::makeActions() {
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 6);
    const auto add = [&](const QString& text, const char* name) {
        QPushButton* button = makeButton(text, name);
        row->addWidget(button);
        requests_.push_back(button);
        return button;
    };
    const auto addForm = [&](const QString& text, const char* name, IecUse use) {
        QPushButton* button = add(text, name);
        connect(button, &QPushButton::clicked, this, [this, use] { openForm(use); });
        if (!operates(use)) return;
        requests_.pop_back();
        markOperating(button);
        requireControl(button, board_);
    };
    connect(add(tr("Interrogate"), "interrogate"), &QPushButton::clicked, this,
            [this] { send(interrogationRequest()); });
    auto* groups = new QMenu(this);
    for (u8 group = 1; group <= iec::kGroups; ++group)
        addRequest(groups, interrogationRequest(group).summary, interrogationRequest(group));
    add(tr("Group"), "group")->setMenu(groups);
    add(tr("Counters"), "counters")->setMenu(makeCounterMenu());
    addForm(tr("Read…"), "read", IecUse::Read);
    row->addSpacing(14);
    addForm(tr("Command…"), "command", IecUse::Command);
    addForm(tr("Set point…"), "setPoint", IecUse::SetPoint);
    addForm(tr("Threshold…"), "threshold", IecUse::Threshold);
    row->addSpacing(14);
    add(tr("Clock, test, reset"), "station")->setMenu(makeStationMenu());
    row->addStretch();
    return row;
}

QLayout* IecPage::makeTools() {
    detect_->setToolTip(plainTip(
        tr("Finds the addresses and field sizes of an outstation on this line. It operates nothing.")));
    connect(detect_, &QPushButton::clicked, this, &IecPage::detect);
    connect(list_, &QPushButton::clicked, this, &IecPage::exportList);
    connect(useDetected_, &QPushButton::clicked, this, [this] {
        if (detected_) board_.setStation(*detected_);
        useDetected_->hide();
        notice_->dismiss();
    });
    return makeButtonRow({detect_, list_});
}

void IecPage::refresh() {
    const bool isReady = board_.state() == LiveBoard::State::Online && board_.snapshot().station;
    for (QWidget* button : requests_) button->setEnabled(isReady && !isDetecting_);
    detect_->setText(isDetecting_ ? tr("Stop detecting") : tr("Detect"));
    list_->setVisible(board_.entry().profile() != nullptr);
    list_->setEnabled(board_.snapshot().board != nullptr);
}

void IecPage::send(const IecRequest& request) {
    if (request.changesSomething()) {
        (new RequestDialog(board_, request, this))->open();
        return;
    }
    if (std::exchange(isAsking_, true)) return;
    useDetected_->hide();
    notice_->say(Notice::Kind::Info, request.summary + u'…');
    board_.ask(
        request, [](IecStage /*stage*/) {},
        [self = QPointer(this), request](const IecOutcome& outcome) {
            if (!self) return;
            self->isAsking_ = false;
            QString text = outcome.error ? outcome.error->message : stageText(outcome.stage);
            if (outcome.stage == IecStage::Terminated)
                text += ", " + tr("%n point(s)", nullptr, static_cast<int>(outcome.values.size()));
            self->notice_->say(outcome.error ? Notice::Kind::Error : Notice::Kind::Good,
                               request.summary + ": " + text);
        });
}

void IecPage::openForm(IecUse use) {
    if (operates(use) && !board_.canControl()) {
        notice_->say(Notice::Kind::Info, LiveBoard::readOnlyText());
        return;
    }
    auto* form = new RequestForm(use, board_.snapshot().map);
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        const IecValuesModel::Row& row = values_->rowAt(index.row());
        form->choose(row.ioa, row.type);
    }
    const QString title =
        QStringList{tr("Read request"), tr("Command"), tr("Set point"), tr("Threshold")}.value(
            static_cast<int>(use));
    notice_->dismiss();
    useDetected_->hide();
    (new RequestDialog(board_, title, form, operates(use), this))->open();
}

void IecPage::detect() {
    if (std::exchange(isDetecting_, true)) {
        board_.stopDetecting();
        return;
    }
    useDetected_->hide();
    board_.detect([self = QPointer(this)](const Result<iec::Station>& found) {
        if (self) self->showDetected(found);
    });
    refresh();
}

void IecPage::showDetected(const Result<iec::Station>& found) {
    isDetecting_ = false;
    refresh();
    if (!found) {
        notice_->say(Notice::Kind::Error,
                     failedWith(found, Error::Kind::Cancelled) ? QString() : found.error().message);
        return;
    }
    detected_ = *found;
    const bool isKnown = detected_ == board_.snapshot().station;
    notice_->say(
        isKnown ? Notice::Kind::Good : Notice::Kind::Warning,
        fill(isKnown ? tr("Found %1, as expected.") : tr("Found %1, which is not what Puente is using."),
             stationText(*found, board_.endpoint().carrier.iec)));
    useDetected_->setVisible(!isKnown && board_.entry().station());
}

void IecPage::exportList() {
    const QString name = board_.entry().name;
    chooseFileToSave(
        this, tr("Save the interoperability list"), name + ".html", tr("Web pages (*.html)"),
        [this, name](const QString& path) {
            const Snapshot& snapshot = board_.snapshot();
            if (!snapshot.board) return;
            const Result<void> saved =
                interoperabilityList(
                    *snapshot.board, name, snapshot.map.get(),
                    snapshot.board->identity.isService ? board_.endpoint().carrier.iec : IecFraming::Ft12)
                    .and_then([&](const Document& list) { return writeFile(path, htmlOf(list)); });
            notice_->say(
                saved ? Notice::Kind::Good : Notice::Kind::Error,
                saved ? fill(tr("Saved the interoperability list to %1"), QDir::toNativeSeparators(path))
                      : saved.error().message);
        });
}

}  // namespace puente::ui
