#include "ui/gateway/serve_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QTableView>

#include "core/base/text.h"
#include "core/maps/assign.h"
#include "core/maps/served_device.h"
#include "core/model/board_text.h"
#include "core/model/names.h"
#include "ui/plan/form_dialog.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {
namespace {

/// Returns 1 if no point has an IOA.
u32 lowestIoaOf(const PointMap& map) {
    std::optional<u32> lowest;
    for (const Point& point : map.points) {
        if (point.iec) lowest = std::min(point.iec->ioa, lowest.value_or(point.iec->ioa));
    }
    return std::max(lowest.value_or(1), 1U);
}

class ServeDialog final : public FormDialog {
public:
    ServeDialog(LiveBoard& device, std::vector<LiveBoard*> gateways, QWidget* parent,
                std::function<void(LiveBoard&)> added)
        : FormDialog(fill(Text::tr("Serve %1 to SCADA"), device.entry().name),
                     device.entry().servedBy ? Text::tr("Review…") : Text::tr("Add to the gateway…"), parent),
          device_(device),
          gateways_(std::move(gateways)),
          added_(std::move(added)) {
        for (const LiveBoard* gateway : gateways_) gateway_->addItem(gateway->entry().name);
        slave_->setText(asText(device.entry().slave));
        firstIoa_->setText("1");
        if (const std::optional<Serving>& serving = device.entry().servedBy) {
            gateway_->setCurrentText(serving->gateway);
            slave_->setText(asText(serving->slave));
            firstIoa_->setText(asText(lowestIoaOf(pointsOfDevice(gateway().map(), 0, serving->slave))));
        }
        pause_->setText(Text::tr("Pause the device in this site, so that only the gateway polls it"));
        pause_->setChecked(!isGatewayItself() && !device.entry().isPlanned &&
                           !device.entry().virtualFirmware);
        for (const Point& point : device.map().points) {
            if (point.access != Access::ReadWrite || !point.modbus) continue;
            writable_.push_back({point});
            (new QListWidgetItem(point.name, commands_))->setCheckState(Qt::Unchecked);
        }
        commands_->setFixedHeight(std::min(commands_->count(), 4) * (commands_->sizeHintForRow(0) + 1) + 8);
        connect(commands_, &QListWidget::itemChanged, this, [this] { check(); });
        health_->setText(Text::tr("Add a point for each device, which is on while it answers"));
        health_->setChecked(true);
        replace_->setText(Text::tr("Remove the sample points of the gateway's factory settings"));
        replace_->setChecked(true);
        QTableView* table = makeTable("servedPoints", Text::tr("SCADA gets"));
        table->setModel(rows_);
        table->setFixedSize(640, 210);
        fitColumns(table);
        addField(Text::tr("Gateway"), gateway_);
        addField(Text::tr("Slave ID behind it"), slave_);
        addField(Text::tr("First IOA"), firstIoa_);
        addField(Text::tr("SCADA may write"), commands_);
        addField({}, health_);
        addField({}, replace_);
        addField({}, pause_);
        addField({}, table);
        showField(commands_, !writable_.empty());
        showField(pause_, pause_->isChecked());
        for (QLineEdit* number : {slave_, firstIoa_})
            number->setFixedWidth(10 * fontMetrics().horizontalAdvance(u'0'));
        showField(gateway_, !isGatewayItself());
        showField(slave_, !isGatewayItself());
        check();
    }

private:
    struct Writable {
        Point point;
        bool hadCommand = false;
    };

    LiveBoard& gateway() const { return *gateways_.at(static_cast<std::size_t>(gateway_->currentIndex())); }
    bool isGatewayItself() const { return gateways_.front() == &device_; }

    bool hasSamplePoints() const {
        const std::shared_ptr<const BoardState> board = gateway().describedBoard();
        return !isGatewayItself() && !gateway().entry().map && board && hasFactoryPoints(*board);
    }

    /// Returns the gateway's map with the device's points, of which the new ones have no IOA yet.
    PointMap merged(u8 slave) const {
        if (isGatewayItself()) return device_.map();
        PointMap present = gateway().map();
        if (replace_->isChecked() && hasSamplePoints()) present.points.clear();
        return withDevice(present, gateway().usualDevice(), device_.map(), device_.entry().name, slave);
    }

    /// Ticks the points that have a command already, in the gateway and at the slave that are chosen now.
    void showPresentCommands() {
        const u8 slave = isGatewayItself() ? u8{0} : static_cast<u8>(slave_->text().toUInt());
        std::vector<Point> commands = merged(slave).points;
        std::erase_if(commands, [](const Point& point) { return point.isReadable() || !point.iec; });
        const QSignalBlocker quiet(commands_);
        for (int row = 0; Writable & each : writable_) {
            const bool hasCommand = std::ranges::any_of(commands, isAmong({each.point}, slave));
            if (std::exchange(each.hadCommand, hasCommand) != hasCommand)
                commands_->item(row)->setCheckState(hasCommand ? Qt::Checked : Qt::Unchecked);
            ++row;
        }
    }

    Result<Assigned> assigned() const {
        if (!gateway().describedBoard())
            return badInput(fill(Text::tr("%1 has not answered yet, so its points are not known."),
                                 gateway().entry().name));
        const Result<i32> slave =
            parseWholeNumber(slave_->accessibleName(), slave_->text(), 1, modbus::kLastSlave);
        PUENTE_TRY(slave);
        const Result<i32> first =
            parseWholeNumber(firstIoa_->accessibleName(), firstIoa_->text(), 1, iec::allOnes(3));
        PUENTE_TRY(first);
        std::vector<Point> ticked;
        std::vector<Point> withdrawn;
        for (int row = 0; row < commands_->count(); ++row) {
            const Writable& each = writable_.at(static_cast<std::size_t>(row));
            if (commands_->item(row)->checkState() == Qt::Checked) {
                ticked.push_back(each.point);
            } else if (each.hadCommand) {
                withdrawn.push_back(each.point);
            }
        }
        const u8 behind = isGatewayItself() ? u8{0} : static_cast<u8>(*slave);
        return assignIecAddresses(
            withoutCommands(merged(behind), isAmong(withdrawn, behind)),
            {static_cast<u32>(*first), true, health_->isChecked(), isAmong(ticked, behind)});
    }

    /// Returns what else must change before the gateway can reach the device.
    Message reachText() const {
        const std::shared_ptr<const BoardState> board = gateway().describedBoard();
        if (isGatewayItself() || !board || !device_.endpoint().carrier.setsSpeed()) return {};
        const LineFormat polled = deviceLineOf(board->settings);
        if (polled == device_.entry().line) return {};
        return fill(Text::tr("The gateway polls at %1, and the device is at %2. Change one of them."),
                    lineText(polled), lineText(device_.entry().line));
    }

    QStringList pointsLostIn(const PointMap& map) const {
        QStringList names;
        if (hasSamplePoints()) return names;
        for (const Point& point : gateway().map().points) {
            if (point.iec && map.withIoa(point.iec->ioa) == nullptr)
                names << fill("%1 (%2)", point.name, point.iec->ioa);
        }
        return names;
    }

    Result<QString> preview() override {
        showField(replace_, hasSamplePoints());
        showPresentCommands();
        const Result<Assigned> result = assigned();
        PointMap changed = result ? result->map : PointMap{};
        const PointMap& present = gateway().map();
        std::erase_if(changed.points, [&present](const Point& point) {
            return std::ranges::count(present.points, point) > 0;
        });
        const std::vector<QStringList> cells = servedRows(changed);
        rows_->setRows({cells.begin() + 1, cells.end()});
        PUENTE_TRY(result);
        Messages words{
            result->count == 0
                ? Text::tr("No point gets a new IOA. Nothing is written until you have reviewed it.")
                : Text::tr("%n point(s) get an IOA. Nothing is written until you have reviewed it.", nullptr,
                           static_cast<int>(result->count))};
        if (const QStringList lost = pointsLostIn(result->map); !lost.isEmpty())
            words.push_back(fill(Text::tr("SCADA loses these points: %1."), firstFew(lost)));
        words.insert(words.end(), result->notes.begin(), result->notes.end());
        if (const Message reach = reachText(); !reach.isEmpty()) words.push_back(reach);
        return join(words, "\n").text();
    }

    Result<void> carryOut() override {
        return assigned().map([this](const Assigned& result) {
            gateway().editMap(result.map);
            // A board that has settings of its own must still be compared with the site.
            const Serving serving{gateway().entry().name, static_cast<u8>(slave_->text().toUInt())};
            if (pause_->isChecked())
                device_.setPaused(
                    true, device_.entry().profile() == nullptr ? std::optional(serving) : std::nullopt);
            added_(gateway());
        });
    }

    LiveBoard& device_;
    std::vector<LiveBoard*> gateways_;
    std::function<void(LiveBoard&)> added_;
    QComboBox* gateway_ = named<QComboBox>("serveGateway");
    QLineEdit* slave_ = named<QLineEdit>("serveSlave");
    QLineEdit* firstIoa_ = named<QLineEdit>("firstIoa");
    std::vector<Writable> writable_;
    QListWidget* commands_ = named<QListWidget>("addCommands");
    QCheckBox* pause_ = named<QCheckBox>("pauseDevice");
    QCheckBox* health_ = named<QCheckBox>("addHealth");
    QCheckBox* replace_ = named<QCheckBox>("removeSamples");
    RowsModel* rows_ = new RowsModel(servedRows({}).front(), this);
};

}  // namespace

bool canBeServed(const LiveBoard& board) {
    return std::ranges::any_of(board.map().points,
                               [](const Point& point) { return point.modbus.has_value(); });
}

void serveThroughGateway(Workspace& workspace, LiveBoard& device, QWidget* parent,
                         const std::function<void(LiveBoard& gateway)>& added) {
    std::vector<LiveBoard*> gateways = device.can().hasPointTable ? std::vector{&device} : workspace.boards();
    std::erase_if(gateways, [](const LiveBoard* board) { return !board->can().hasPointTable; });
    if (gateways.empty()) {
        showError(parent, Text::tr("The site has no gateway."),
                  Text::tr("Connect one, or add one to the plan, and try again."));
        return;
    }
    (new ServeDialog(device, gateways, parent, added))->open();
}

}  // namespace puente::ui
