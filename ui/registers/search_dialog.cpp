#include "ui/registers/search_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTableView>

#include "core/base/text.h"
#include "core/live/live_board.h"
#include "core/maps/meanings.h"
#include "core/maps/served_device.h"
#include "core/model/names.h"
#include "core/model/raw_points.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {
namespace {

/// "12 × float32 CDAB, 3 × uint16".
QString guessesIn(const AddressSpan& span, const PointMap& draft) {
    std::map<QString, int> counts;
    for (const Point& point : draft.points) {
        const ModbusAddress address = point.modbus.value_or(ModbusAddress{});
        if (address.table == span.table && span.contains(address.address))
            ++counts[typeAndOrderText(address)];
    }
    QStringList parts;
    for (const auto& [type, count] : counts) parts << fill("%1 × %2", count, type);
    return parts.isEmpty() ? SearchDialog::tr("all zero") : parts.join(", ");
}

}  // namespace

SearchDialog::SearchDialog(const LiveBoard& board, std::optional<u8> behind, QWidget* parent)
    : QDialog(parent),
      board_(board),
      behind_(behind),
      table_(named<QComboBox>("searchTable")),
      addresses_(named<QLineEdit>("searchAddresses")),
      start_(makeButton({}, "searchRegisters")),
      progress_(named<QProgressBar>("searchProgress")),
      identity_(makeParagraph()),
      rows_(new RowsModel(
          {titleOf(Column::Table), tr("Addresses"), Text::tr("Register numbers"), tr("They seem to hold")},
          this)),
      list_(makeTable("ranges", tr("Addresses that answer"))),
      notice_(new Notice("searchNotice")),
      show_(makeButton(tr("Show these registers"), "showRange")),
      add_(makeButton({}, "addGuesses", "primary")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(behind ? fill(tr("Find the registers of slave %1, behind %2"), *behind, board.entry().name)
                          : fill(tr("Find the registers of %1"), board.entry().name));
    table_->addItem(tr("All tables"));
    for (const QString& name : namesOf<modbus::Table>()) table_->addItem(meaningOf(Column::Table, name));
    addresses_->setPlaceholderText("0-65535");
    identity_->setObjectName("deviceIdentity");
    progress_->setAccessibleName(tr("Progress"));
    list_->setModel(rows_);
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    fitColumns(list_);
    QPushButton* close = makeButton(Text::tr("Close"), "close");
    auto* where = makeLayout<QHBoxLayout>(nullptr, 0, 6);
    addLabelled(*where, titleOf(Column::Table), table_);
    addLabelled(*where, tr("Addresses"), addresses_);
    where->addWidget(start_);
    auto* layout = makeLayout<QVBoxLayout>(this, 16, 10);
    layout->addWidget(makeParagraph(behind ? tr("The search only reads. It can take some minutes, and "
                                                "SCADA's values come less often meanwhile.")
                                           : tr("The search only reads. It can take three minutes, and the "
                                                "line's other devices wait meanwhile."),
                                    "muted"));
    layout->addLayout(where);
    for (QWidget* widget : std::initializer_list<QWidget*>{progress_, identity_, list_, notice_})
        layout->addWidget(widget);
    layout->setStretchFactor(list_, 1);
    layout->addLayout(makeButtonRow({close, show_, add_}));
    start_->setDefault(true);
    resize(820, 500);

    connect(this, &QDialog::finished, this, [this] { search_.reset(); });
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(start_, &QPushButton::clicked, this, [this] { search_ ? search_->stop() : start(); });
    connect(show_, &QPushButton::clicked, this, &SearchDialog::showChosen);
    connect(list_, &QTableView::doubleClicked, this, &SearchDialog::showChosen);
    connect(add_, &QPushButton::clicked, this, [this] {
        showChosen();
        Q_EMIT drafted(draft_);
    });
    start();
}

Result<std::vector<AddressSpan>> SearchDialog::spans() const {
    const QString addresses = addresses_->text().remove(u' ');
    std::vector<AddressSpan> spans;
    if (addresses.isEmpty() && table_->currentIndex() == 0) return spans;
    for (int place = 1; place < table_->count(); ++place) {
        if (table_->currentIndex() != 0 && table_->currentIndex() != place) continue;
        const QString text = nameOf(static_cast<modbus::Table>(place)) + u':' +
                             (addresses.isEmpty() ? addresses_->placeholderText() : addresses);
        PUENTE_TRY(parseSpan(text).map([&spans](const AddressSpan& span) { spans.push_back(span); }));
    }
    return spans;
}

void SearchDialog::start() {
    const Result<std::vector<AddressSpan>> wanted = spans();
    notice_->say(Notice::Kind::Error, wanted ? Message() : wanted.error().message);
    if (!wanted) return;
    search_ = std::make_unique<RegisterSearch>(board_, *wanted, behind_);
    progress_->reset();
    connect(search_.get(), &RegisterSearch::progressed, this, [this](const QString& step, int percent) {
        progress_->setFormat(step + u'…');
        progress_->setValue(std::max(percent, 0));
    });
    connect(search_.get(), &RegisterSearch::found, this, &SearchDialog::take);
    connect(search_.get(), &RegisterSearch::failed, this, [this](const Message& why) {
        notice_->say(Notice::Kind::Error, why);
        end();
    });
    refresh();
}

void SearchDialog::take(const Exploration& found) {
    draft_ = draftMap(found.ranges);
    ranges_.clear();
    std::vector<QStringList> cells;
    for (const FoundRange& each : found.ranges) {
        const AddressSpan& span = ranges_.emplace_back(each.span);
        cells.push_back({meaningOf(Column::Table, nameOf(span.table)), fill("%1-%2", span.first, span.last),
                         span.registerNumbers(), guessesIn(span, draft_)});
    }
    rows_->setRows(cells);
    list_->selectRow(0);
    QStringList said;
    for (const auto& [name, value] : found.identification) said << fill("%1: %2", name, value);
    identity_->setText(said.join("  ·  "));
    Messages words = found.missed;
    const std::optional<Error>& error = found.interruption;
    if (error && error->kind != Error::Kind::Cancelled) words.insert(words.begin(), error->message);
    if (ranges_.empty()) words.insert(words.begin(), Text::tr("No address answered."));
    notice_->say(error || ranges_.empty() ? Notice::Kind::Warning : Notice::Kind::Info, join(words));
    end();
}

void SearchDialog::end() {
    search_.release()->deleteLater();  // This is its own signal.
    refresh();
}

void SearchDialog::refresh() {
    for (QWidget* field : std::initializer_list<QWidget*>{table_, addresses_}) field->setEnabled(!search_);
    start_->setText(search_ ? tr("Stop") : tr("Search"));
    progress_->setVisible(search_ != nullptr);
    identity_->setHidden(identity_->text().isEmpty());
    show_->setEnabled(!search_ && !ranges_.empty());
    PointMap map = board_.map();
    const int fresh = addFoundPoints(map, board_.usualDevice(), behind_, draft_.points);
    add_->setEnabled(!search_ && fresh > 0);
    add_->setText(fresh == 0 ? tr("Add the guesses to the map")
                             : tr("Add %n guessed point(s) to the map", nullptr, fresh));
}

void SearchDialog::showChosen() {
    if (search_ || ranges_.empty()) return;
    Q_EMIT shown(ranges_.at(static_cast<std::size_t>(std::max(0, list_->currentIndex().row()))));
    accept();
}

}  // namespace puente::ui
