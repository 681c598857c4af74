#include "ui/checkout/checkout_page.h"

#include <ranges>

#include <QCheckBox>
#include <QCoreApplication>
#include <QKeyEvent>
#include <QPushButton>
#include <QSettings>
#include <QTableView>

#include "core/base/text.h"
#include "ui/checkout/check_steps.h"
#include "ui/checkout/chime.h"
#include "ui/checkout/trial_panel.h"
#include "ui/settings/wiring_diagram.h"
#include "ui/site/user_name.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {
namespace {

enum CheckColumn : u8 { PointName, Description, Input, Status, When, Who, Details };

QStringList checkHeadings() {
    return {CheckoutPage::tr("Point"),  CheckoutPage::tr("Description"), CheckoutPage::tr("Input"),
            CheckoutPage::tr("Result"), CheckoutPage::tr("Time"),        CheckoutPage::tr("Who"),
            CheckoutPage::tr("Details")};
}

}  // namespace

CheckoutPage::CheckoutPage(LiveBoard& board, Workspace& workspace)
    : board_(board),
      workspace_(workspace),
      checkout_(board, workspace.log()),
      trial_(new TrialPanel(checkout_, board)),
      result_(new Notice("checkResult")),
      model_(new RowsModel(checkHeadings(), this)),
      table_(makeTable("checks", tr("Checkout"))),
      progress_(makeElidedLabel()),
      sound_(named<QCheckBox>("sound")),
      ignore_(makeButton({}, "ignoreOthers")),
      skip_(makeButton({}, "skipPoint")),
      start_(makeButton({}, "startCheckout", "primary")) {
    model_->setColors([this](std::size_t row, int column) {
        return column == Status ? colorOfStanding(checkout_.rows()[row].standing()) : QColor();
    });
    table_->setModel(model_);
    fitColumns(table_);
    progress_->setObjectName("checkProgress");
    sound_->setText(tr("Sound"));
    sound_->setChecked(QSettings().value("sound", true).toBool());
    setKeyedText(skip_, tr("Skip…"), Qt::Key_F6);
    ignore_->setText(tr("&Ignore that and retest"));
    ignore_->setToolTip(
        plainTip(tr("For a point that is meant to move with this one, or that moves by itself. The result "
                    "will say what was ignored.")));
    ignore_->hide();
    trial_->installEventFilter(this);
    auto* middle = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    middle->addWidget(result_, 1);
    middle->addWidget(ignore_);
    auto* bottom = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    bottom->addWidget(progress_, 1);
    if (board.entry().profile() != nullptr &&
        capabilitiesOf(Device::board(*board.entry().profile())).hasWiringDiagram)
        bottom->addWidget(makeWiringButton());
    for (QWidget* widget :
         std::initializer_list<QWidget*>{sound_, makeUserNameButton(workspace.journal()), skip_, start_})
        bottom->addWidget(widget);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addWidget(table_, 1);
    layout->addLayout(middle);
    layout->addWidget(trial_);
    layout->addLayout(bottom);
    setFocusProxy(table_);

    connect(&checkout_, &Checkout::listed, this, &CheckoutPage::list);
    connect(&checkout_, &Checkout::changed, this, &CheckoutPage::refresh);
    connect(&checkout_, &Checkout::judged, this, &CheckoutPage::announce);
    connect(start_, &QPushButton::clicked, this, &CheckoutPage::toggle);
    connect(skip_, &QPushButton::clicked, this, &CheckoutPage::skip);
    connect(ignore_, &QPushButton::clicked, this, [this] {
        checkout_.retestIgnoringOthers(described_);
        ignore_->hide();
    });
    connect(sound_, &QCheckBox::toggled, this, [](bool isOn) { QSettings().setValue("sound", isOn); });
    connect(table_, &QTableView::activated, this, [this] {
        if (!checkout_.current()) toggle();
    });
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                const auto row = static_cast<std::size_t>(index.row());
                if (!index.isValid() || checkout_.current() == row) return;
                describe(row);
                if (checkout_.current()) checkout_.begin(row);
            });
    list();
}

QString CheckoutPage::cell(std::size_t row, int column) const {
    const CheckRow& check = checkout_.rows()[row];
    const Point& point = checkout_.pointAt(row);
    switch (column) {
        case PointName: return point.name;
        case Description:
            return checkout_.inputAt(row).startsWith(point.description) ? QString() : point.description;
        case Input: return checkout_.inputAt(row);
        case Status: return check.statusText();
        case When: return check.result ? minuteText(check.result->time) : QString();
        case Who: return check.result ? check.result->user : QString();
        default: return check.details(point);
    }
}

void CheckoutPage::list() {
    model_->setRows(checkout_.rows().size(),
                    [this](std::size_t row, int column) { return cell(row, column); });
    const auto places = std::views::iota(std::size_t{0}, checkout_.rows().size());
    table_->setColumnHidden(Input, std::ranges::all_of(places, [this](std::size_t row) {
                                return checkout_.inputAt(row).isEmpty();
                            }));
    progress_->setText(progressText(checkout_.rows()));
    ignore_->hide();
    result_->say(Notice::Kind::Info, tr("Choose a point and start. Puente watches every contact while you "
                                        "change one, and then moves on to the next."));
    isInviting_ = true;
    if (!checkout_.rows().empty()) table_->selectRow(static_cast<int>(checkout_.nextOpen(0).value_or(0)));
    refresh();
}

void CheckoutPage::toggle() {
    if (checkout_.current()) {
        checkout_.begin({});
        return;
    }
    prepareToRecord(this, workspace_, board_, [this] {
        if (checkout_.rows().empty()) return;
        result_->dismiss();
        ignore_->hide();
        checkout_.begin(static_cast<std::size_t>(std::max(table_->currentIndex().row(), 0)));
    });
}

void CheckoutPage::skip() {
    QSet<QString> chosen;
    for (const std::size_t row : selectedRowsOf(*table_)) chosen << checkout_.pointAt(row).name;
    if (chosen.isEmpty()) return;
    const auto skipChosen = [this, chosen](const QString& reason) {
        std::vector<std::size_t> rows;  // By name, since the map may have changed meanwhile.
        for (std::size_t row = 0; row < checkout_.rows().size(); ++row) {
            if (chosen.contains(checkout_.pointAt(row).name)) rows.push_back(row);
        }
        checkout_.skip(rows, reason);
    };
    prepareToRecord(this, workspace_, board_, [=, this] {
        askReasonToSkip(this, static_cast<int>(chosen.size()), result_, skipChosen);
    });
}

void CheckoutPage::announce(std::size_t row) {
    model_->touch();
    progress_->setText(progressText(checkout_.rows()));
    describe(row);
    const Standing standing = checkout_.rows()[row].standing();
    if (sound_->isChecked() && standing != Standing::Skipped) chime(standing == Standing::Passed);
}

void CheckoutPage::describe(std::size_t row) {
    const CheckRow& check = checkout_.rows()[row];
    if (!check.result) return;
    described_ = row;
    isInviting_ = false;
    const Point& point = checkout_.pointAt(row);
    describeCheck(*result_, check, point);
    ignore_->setVisible(point.isBit() && !check.result->others.isEmpty());
}

void CheckoutPage::refresh() {
    const std::optional<std::size_t> row = checkout_.current();
    setKeyedText(start_, row ? tr("Stop") : tr("Start"), Qt::Key_F5);
    start_->setEnabled(!checkout_.rows().empty());
    skip_->setEnabled(!checkout_.rows().empty());
    const std::pair now(row, checkout_.isOnAtRest());
    if (row && !checkout_.warning().isEmpty()) table_->scrollTo(model_->index(static_cast<int>(*row), 0));
    if (std::exchange(followed_, now) == now) return;
    if (row && std::exchange(isInviting_, false)) result_->dismiss();
    Q_EMIT testing(row ? &checkout_.pointAt(*row) : nullptr, now.second);
    if (!row) return;
    if (table_->currentIndex().row() != static_cast<int>(*row)) table_->selectRow(static_cast<int>(*row));
    layout()->activate();
    table_->scrollTo(model_->index(static_cast<int>(*row), 0));
    (trial_->focusProxy() != nullptr && selectedRowsOf(*table_).size() == 1 ? static_cast<QWidget*>(trial_)
                                                                            : table_)
        ->setFocus();
}

void CheckoutPage::hideEvent(QHideEvent* event) {
    // With another page or board in front, contacts are worked for other reasons.
    if (!event->spontaneous()) checkout_.begin({});
}

bool CheckoutPage::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    if (key == nullptr || (key->key() != Qt::Key_Up && key->key() != Qt::Key_Down)) return false;
    QKeyEvent copy(QEvent::KeyPress, key->key(), key->modifiers());
    return QCoreApplication::sendEvent(table_, &copy);
}

}  // namespace puente::ui
