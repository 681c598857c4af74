#include "ui/gateway/devices_page.h"

#include <QPushButton>
#include <QTableView>

#include "core/base/text.h"
#include "core/live/live_board.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {
namespace {

constexpr int kStateColumn = 1;

}  // namespace

DevicesPage::DevicesPage(LiveBoard& gateway)
    : gateway_(gateway),
      rows_(new RowsModel(deviceRows({}).front() << tr("Last error"), this)),
      table_(makeTable("devices", tr("Devices"))),
      fault_(new Notice("devicesFault")),
      detail_(new Notice("deviceError")),
      registers_(makeButton(tr("Show its registers"), "deviceRegisters")) {
    table_->setModel(rows_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    fitColumns(table_);
    rows_->setColors([this](std::size_t row, int column) { return colorOf(row, column); });
    QLabel* hint = makeElidedLabel("muted");
    hint->setText(tr("The counts are of requests, since the gateway started or its points changed."));
    auto* bottom = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    bottom->addWidget(hint, 1);
    bottom->addWidget(registers_);
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 6);
    layout->addWidget(fault_);
    layout->addWidget(table_, 1);
    layout->addWidget(detail_);
    layout->addLayout(bottom);

    const auto showRegisters = [this] {
        if (const config::DeviceStatus* device = chosen()) Q_EMIT registersWanted(device->slave);
    };
    connect(registers_, &QPushButton::clicked, this, showRegisters);
    connect(table_, &QTableView::activated, this, showRegisters);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &DevicesPage::refresh);
    connect(&gateway, &LiveBoard::updated, this, &DevicesPage::restart);
}

void DevicesPage::showEvent(QShowEvent* /*event*/) {
    restart();
}

void DevicesPage::hideEvent(QHideEvent* /*event*/) {
    watch_.reset();
    isCurrent_ = false;
}

void DevicesPage::restart() {
    const bool polls =
        isVisible() && gateway_.state() == LiveBoard::State::Online && !gateway_.line()->isListening();
    if (!polls || watchedSlave_ != gateway_.entry().slave) {
        watch_.reset();
        isCurrent_ = false;
    }
    if (polls && !watch_) {
        watchedSlave_ = gateway_.entry().slave;
        watch_ = std::make_unique<DeviceWatch>(gateway_);
        connect(watch_.get(), &DeviceWatch::updated, this, &DevicesPage::take);
        connect(watch_.get(), &DeviceWatch::failed, this, [this](const Message& why) {
            isCurrent_ = false;
            fault_->say(Notice::Kind::Error, why);
            refresh();
        });
    }
    if (!polls) fault_->dismiss();  // A fault of the gateway stands above the page already.
    refresh();
}

void DevicesPage::take(const std::vector<config::DeviceStatus>& devices) {
    const bool isNewList = devices.size() != devices_.size();
    devices_ = devices;
    cells_ = deviceRows(devices);
    cells_.erase(cells_.begin());
    for (std::size_t row = 0; row < devices.size(); ++row) {
        if (isSilent(devices[row])) cells_[row][kStateColumn].prepend("▲ ");
        cells_[row] << lastErrorText(devices[row]);
    }
    isCurrent_ = true;
    fault_->say(
        Notice::Kind::Info,
        devices.empty()
            ? tr("The gateway has no points yet, so it polls no device. Look for one under Registers.")
            : QString());
    if (isNewList) {
        rows_->setRows(devices.size(), [this](std::size_t row, int column) {
            return column == kStateColumn && !isCurrent_ ? tr("Not known") : cells_.at(row).value(column);
        });
        const auto silent = std::ranges::find_if(devices, config::isSilent);
        table_->selectRow(silent == devices.end() ? 0 : static_cast<int>(silent - devices.begin()));
    }
    refresh();
}

QColor DevicesPage::colorOf(std::size_t row, int column) const {
    if (!isCurrent_) return colors().muted;
    return column == kStateColumn && isSilent(devices_.at(row)) ? colors().warning : QColor();
}

const config::DeviceStatus* DevicesPage::chosen() const {
    const int row = table_->selectionModel()->selectedRows().value(0).row();
    return row >= 0 && std::cmp_less(row, devices_.size()) ? &devices_[static_cast<std::size_t>(row)]
                                                           : nullptr;
}

void DevicesPage::refresh() {
    if (!isVisible()) return;
    rows_->touch();
    const config::DeviceStatus* device = chosen();
    const Message error = device != nullptr && isCurrent_ ? lastErrorText(*device) : Message();
    detail_->say(
        device != nullptr && isSilent(*device) ? Notice::Kind::Warning : Notice::Kind::Info,
        error.isEmpty() ? error : fill(Text::tr("Last error of slave %1. %2"), device->slave, error));
    registers_->setEnabled(device != nullptr);
}

}  // namespace puente::ui
