#include "ui/points/points_model.h"

#include "core/base/text.h"
#include "core/model/gateway_point.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/point_status.h"

namespace puente::ui {
namespace {

QString modbusText(const ModbusAddress& address, int column) {
    if (column == PointsModel::Register) {
        const QString number = registerNumber(address.table, address.address);
        return address.slave ? fill(PointsModel::tr("%1, slave %2"), number, *address.slave) : number;
    }
    if (column == PointsModel::Wire) {
        return address.bit ? fill(PointsModel::tr("%1, bit %2"), address.address, *address.bit)
                           : asText(address.address);
    }
    return QStringList{PointsModel::tr("Coil"), PointsModel::tr("Discrete input"),
                       PointsModel::tr("Holding register"), PointsModel::tr("Input register")}
        .value(static_cast<int>(address.table) - 1);
}

QString fixedText(const Point& point, int column) {
    switch (column) {
        case PointsModel::Name: return point.name;
        case PointsModel::Description: return point.description;
        case PointsModel::Ioa:
            return point.iec ? fill("%1 (%2)", point.iec->ioa, point.iec->type) : QString();
        case PointsModel::Function:
            return point.direct ? QString::asprintf("0x%02X", static_cast<unsigned>(*point.direct))
                                : QString();
        default: return point.modbus ? modbusText(*point.modbus, column) : QString();
    }
}

}  // namespace

PointsModel::PointsModel(const LiveBoard& board, const EventLog& log, QObject* parent)
    : QAbstractTableModel(parent), board_(board), log_(log), map_(board.snapshot().map) {
    connect(&board, &LiveBoard::updated, this, &PointsModel::refresh);
}

void PointsModel::refresh() {
    if (map_ == board_.snapshot().map) return;
    beginResetModel();
    map_ = board_.snapshot().map;
    endResetModel();
}

int PointsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(map_->points.size());
}

int PointsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant PointsModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    if (index.column() == Value || index.column() == State) return liveData(row, index.column(), role);
    if (index.column() == Sent && (role == Qt::DisplayRole || role == Qt::ToolTipRole))
        return role == Qt::DisplayRole ? sentText(row) : plainTip(sentText(row));
    if (role == Qt::DisplayRole) return fixedText(map_->points[row], index.column());
    return role == Qt::ToolTipRole ? plainTip(fixedText(map_->points[row], index.column())) : QVariant();
}

QString PointsModel::sentText(std::size_t row) const {
    const Point& point = map_->points[row];
    const bool isGood = map_ == board_.snapshot().map && board_.snapshot().readings[row].isGood();
    const QString now = isGood ? sentValueText(point, board_.snapshot().readings[row].value) : QString();
    if (now.isEmpty()) return sendingText(point);
    return point.isBit() ? now : fill("%1 (%2)", now, sendingText(point));
}

QVariant PointsModel::liveData(std::size_t row, int column, int role) const {
    if (role == Qt::TextAlignmentRole)
        return column == Value ? QVariant(Qt::AlignRight | Qt::AlignVCenter) : QVariant();
    const bool isWanted = role == Qt::DisplayRole || role == Qt::ToolTipRole || role == Qt::ForegroundRole;
    if (!isWanted || map_ != board_.snapshot().map) return {};
    const Point& point = map_->points[row];
    if (!point.isReadable()) {
        if (role == Qt::ForegroundRole) return colors().muted;
        return column == State ? tr("Write only") : QString();
    }
    const PointStatus status = statusOf(point, board_.snapshot().readings[row],
                                        log_.isUnacknowledged(board_.entry().name, point.name));
    if (role == Qt::ForegroundRole) return status.color();
    QString text = status.words.isEmpty() ? tr("Good") : status.words;
    if (!status.reason.isEmpty() && !status.isForced) text += ": " + status.reason;
    if (column == Value) text = status.value;
    return role == Qt::ToolTipRole ? plainTip(text) : text;
}

QVariant PointsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole && section == Value) return {Qt::AlignRight | Qt::AlignVCenter};
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
    return QStringList{tr("Point"),    tr("Description"),     tr("Value"),        tr("State"),
                       tr("Table"),    tr("Register"),        tr("Wire address"), "IOA",
                       tr("Function"), Text::tr("SCADA gets")}
        .value(section);
}

}  // namespace puente::ui
