#include "ui/registers/registers_page.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QSpinBox>
#include <QTableView>

#include "core/base/text.h"
#include "core/maps/meanings.h"
#include "core/maps/served_device.h"
#include "core/maps/spellings.h"
#include "core/model/names.h"
#include "ui/control/write_dialog.h"
#include "ui/registers/register_model.h"
#include "ui/registers/search_dialog.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"

namespace puente::ui {
namespace {

constexpr u32 kUsualCount = 20;
constexpr u32 kMostShown = 500;

/// Returns the addresses of the map's first point and of those that follow it with no gap.
AddressSpan firstBlockOf(const PointMap& map) {
    std::optional<AddressSpan> span;
    for (const Point& point : map.points) {
        if (!point.modbus) continue;
        const modbus::Range range = point.modbus->range();
        if (!span) span = {range.table, range.address, range.address};
        if (range.table != span->table || range.address > span->last + 1 || span->count() >= kUsualCount)
            break;
        span->last = std::max(span->last, static_cast<u16>(range.address + range.count - 1));
    }
    return span.value_or(AddressSpan{modbus::Table::HoldingRegister, 0, kUsualCount - 1});
}

u8 firstDeviceOf(const LiveBoard& gateway) {
    for (const Point& point : gateway.map().points) {
        if (point.modbus) return point.modbus->slave.value_or(gateway.usualDevice());
    }
    return gateway.usualDevice();
}

}  // namespace

RegistersPage::RegistersPage(LiveBoard& board)
    : board_(board),
      model_(new RegisterModel(this)),
      table_(named<QComboBox>("registerTable")),
      first_(named<QLineEdit>("firstRegister")),
      count_(named<QLineEdit>("registerCount")),
      grid_(makeTable("registers", tr("Registers"))),
      fault_(new Notice("registersFault")),
      notice_(new Notice("registersNotice")),
      hint_(makeElidedLabel("muted")),
      search_(makeButton(tr("Find its registers…"), "findRegisters")),
      write_(makeButton(tr("Write…"), "writeRegister")),
      add_(makeButton(tr("Add to map"), "addToMap")) {
    grid_->setModel(model_);
    grid_->setSelectionBehavior(QAbstractItemView::SelectItems);
    fitColumns(grid_);
    hint_->setText(tr("Choose the cells that show sensible values, and add them to the map."));
    auto* bottom = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    bottom->addWidget(hint_, 1);
    bottom->addWidget(notice_, 1);
    bottom->addWidget(write_);
    bottom->addWidget(add_);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addLayout(makeChoice());
    layout->addWidget(fault_);
    layout->addWidget(grid_, 1);
    layout->addLayout(bottom);

    device_ != nullptr ? showDevice(firstDeviceOf(board)) : showSpan(firstBlockOf(board.map()));
    write_->setVisible(device_ == nullptr);

    ageing_.callOnTimeout(this, &RegistersPage::refresh);
    connect(&board, &LiveBoard::updated, this, &RegistersPage::refresh);
    connect(&board, &LiveBoard::entryChanged, this, &RegistersPage::restart);
    connect(grid_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &RegistersPage::refresh);
    connect(search_, &QPushButton::clicked, this, &RegistersPage::search);
    connect(write_, &QPushButton::clicked, this, &RegistersPage::write);
    connect(add_, &QPushButton::clicked, this,
            [this] { addToMap(model_->pointsAt(grid_->selectionModel()->selectedIndexes())); });
}

QLayout* RegistersPage::makeChoice() {
    for (const QString& name : namesOf<modbus::Table>()) table_->addItem(meaningOf(Column::Table, name));
    first_->setToolTip(plainTip(tr("The wire address, from 0, in decimal or as 0x0BB7.")));
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 6);
    if (board_.can().hasDevices) {
        device_ = named<QSpinBox>("deviceSlave");
        device_->setRange(1, modbus::kLastSlave);
        device_->setKeyboardTracking(false);
        device_->setToolTip(plainTip(
            tr("The gateway reads this device between its own polls. Nothing can be written this way.")));
        connect(device_, &QSpinBox::valueChanged, this, &RegistersPage::restart);
        addLabelled(*row, Text::tr("Slave ID"), device_);
    }
    addLabelled(*row, titleOf(Column::Table), table_);
    addLabelled(*row, tr("First address"), first_);
    addLabelled(*row, Text::tr("Count"), count_);
    for (QLineEdit* field : {first_, count_}) {
        field->setFixedWidth(9 * fontMetrics().horizontalAdvance(u'0'));
        connect(field, &QLineEdit::editingFinished, this, &RegistersPage::restart);
    }
    connect(table_, &QComboBox::activated, this, &RegistersPage::restart);
    auto* wide = named<QComboBox>("wideType");
    constexpr std::array kWideTypes{DataType::Float32, DataType::UInt32, DataType::Int32};
    for (const DataType type : kWideTypes) wide->addItem(meaningOf(Column::Type, nameOf(type)));
    connect(wide, &QComboBox::currentIndexChanged, this, [this, kWideTypes](int index) {
        model_->setWideType(kWideTypes.at(static_cast<std::size_t>(index)));
    });
    addLabelled(*row, tr("Pairs as"), wide);
    row->addStretch();
    row->addWidget(search_);
    return row;
}

std::optional<u8> RegistersPage::behind() const {
    return device_ != nullptr ? std::optional(static_cast<u8>(device_->value())) : std::nullopt;
}

void RegistersPage::showDevice(u8 slave) {
    if (device_ == nullptr) return;
    device_->setValue(slave);
    showSpan(firstBlockOf(pointsOfDevice(board_.map(), board_.usualDevice(), slave)));
}

Result<AddressSpan> RegistersPage::chosenSpan() const {
    const Result<u32> first = readWhole(first_->text().trimmed(), 0, 0xFFFF);
    if (!first) return badInput(first_->accessibleName() + ": " + first.error().message);
    const Result<u32> count = readWhole(count_->text().trimmed(), 1, kMostShown);
    if (!count) return badInput(count_->accessibleName() + ": " + count.error().message);
    return AddressSpan{static_cast<modbus::Table>(table_->currentIndex() + 1), static_cast<u16>(*first),
                       static_cast<u16>(std::min<u32>(*first + *count - 1, 0xFFFF))};
}

void RegistersPage::showSpan(const AddressSpan& span) {
    table_->setCurrentIndex(static_cast<int>(span.table) - 1);
    first_->setText(asText(span.first));
    count_->setText(asText(std::min(span.count(), kMostShown)));
    restart();
}

void RegistersPage::restart() {
    const Result<AddressSpan> span = chosenSpan();
    const bool polls = span && isVisible() && board_.isPolled();
    if (!polls || !watch_ || watch_->span() != *span ||
        watch_->slave() != behind().value_or(board_.entry().slave)) {
        watch_ = polls ? std::make_unique<RegisterWatch>(board_, *span, behind()) : nullptr;
        if (watch_) connect(watch_.get(), &RegisterWatch::updated, this, &RegistersPage::refresh);
        const AddressSpan shown = span.value_or(AddressSpan{});
        model_->setSpan(shown);
        for (int column = RegisterModel::Hex; column < RegisterModel::Remark; ++column)
            grid_->setColumnHidden(column,
                                   modbus::holdsBits(shown.table) && column != RegisterModel::Unsigned);
        notice_->dismiss();
    }
    refresh();
}

void RegistersPage::showEvent(QShowEvent* /*event*/) {
    ageing_.start(1s);
    restart();
}

void RegistersPage::hideEvent(QHideEvent* /*event*/) {
    ageing_.stop();
    watch_.reset();
}

void RegistersPage::refresh() {
    if (!isVisible()) return;
    if (watch_ && device_ != nullptr) {
        model_->setReadings(watch_->readings(),
                            pointsOfDevice(board_.map(), board_.usualDevice(), watch_->slave()));
    } else if (watch_) {
        model_->setReadings(watch_->readings(), board_.map());
    }
    // A fault of the whole device stands above the page already.
    const Message silence = watch_ && !board_.snapshot().fault ? watch_->fault() : Message();
    const Result<AddressSpan> span = chosenSpan();
    fault_->say(Notice::Kind::Error,
                span || first_->hasFocus() || count_->hasFocus() ? silence : span.error().message);
    const std::vector<Point> chosen = model_->pointsAt(grid_->selectionModel()->selectedIndexes());
    add_->setEnabled(watch_ && !chosen.empty());
    write_->setEnabled(watch_ && chosen.size() == 1 && chosen.front().isWritable() && board_.canControl());
    write_->setToolTip(board_.canControl() ? QString() : plainTip(LiveBoard::readOnlyText()));
    search_->setEnabled(board_.isPolled());
    hint_->setVisible(notice_->isHidden());
}

void RegistersPage::addToMap(const std::vector<Point>& points) {
    PointMap map = board_.map();
    const int added = addFoundPoints(map, board_.usualDevice(), behind(), points);
    if (added > 0) board_.editMap(map);
    notice_->say(added > 0 ? Notice::Kind::Good : Notice::Kind::Info,
                 added > 0 ? tr("%n point(s) added. Name and scale them on the Points page.", nullptr, added)
                           : tr("The map already has these points."));
    refresh();
}

void RegistersPage::write() {
    const QModelIndexList cells = grid_->selectionModel()->selectedIndexes();
    const std::vector<Point> chosen = model_->pointsAt(cells);
    if (chosen.size() == 1)
        WriteDialog::openForAddress(
            board_, chosen.front(),
            [model = QPointer(model_), cell = QPersistentModelIndex(cells.front())] {
                return model ? model->describe(cell) : QString();
            },
            this);
}

void RegistersPage::search() {
    auto* dialog = new SearchDialog(board_, behind(), this);
    connect(dialog, &SearchDialog::shown, this, &RegistersPage::showSpan);
    connect(dialog, &SearchDialog::drafted, this, [this](const PointMap& draft) { addToMap(draft.points); });
    dialog->open();
}

}  // namespace puente::ui
