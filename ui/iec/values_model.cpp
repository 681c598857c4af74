#include "ui/iec/values_model.h"

#include "core/base/text.h"
#include "core/model/iec_values.h"
#include "core/model/names.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"

namespace puente::ui {

IecValuesModel::IecValuesModel(const LiveBoard& board, QObject* parent)
    : QAbstractTableModel(parent), board_(board) {
    connect(&board, &LiveBoard::updated, this, &IecValuesModel::refresh);
    refresh();
}

void IecValuesModel::refresh() {
    const Snapshot& snapshot = board_.snapshot();
    const std::shared_ptr<const IecTable> table = snapshot.iec ? snapshot.iec : std::make_shared<IecTable>();
    std::map<IecTable::Key, const Point*> points;
    for (const auto& entry : table->reports) points[entry.first] = nullptr;
    for (const Point& point : snapshot.map->points) {
        if (!point.iec) continue;
        const iec::TypeId type = typeOf(*point.iec);
        const IecReport* report = point.iec->isCommand() ? nullptr : table->find(point.iec->ioa, type);
        points[{point.iec->ioa, iec::withoutTime(report != nullptr ? report->header.type : type)}] = &point;
    }
    std::vector<Row> rows;
    rows.reserve(points.size());
    for (const auto& [key, point] : points) rows.push_back({static_cast<u32>(key.first), key.second, point});

    const bool isNew = rows != rows_;
    if (isNew) beginResetModel();
    rows_ = std::move(rows);
    map_ = snapshot.map;
    table_ = table;
    if (isNew) {
        endResetModel();
    } else if (!rows_.empty()) {
        Q_EMIT dataChanged(index(0, Type), index(static_cast<int>(rows_.size()) - 1, Time));
    }
}

int IecValuesModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int IecValuesModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString IecValuesModel::textOf(const Row& row, const IecReport* report, int column) {
    if (column == Ioa) return asText(row.ioa);
    if (column == Name) return row.point != nullptr ? row.point->name : QString();
    if (column == Type) return iecTypeName(report != nullptr ? report->header.type : row.type);
    if (iec::isCommand(row.type)) return column == Quality ? tr("Write only") : QString();
    if (report == nullptr)
        return QMap<int, QString>{{Value, valueText({})}, {Quality, tr("Not read")}}.value(column);
    switch (column) {
        case Value: return iecValueText(report->item(), row.point);
        case Raw: return valueText(iecRaw(report->item()), {});
        case Quality:
            if (!report->isCurrent)
                return fill(tr("%1, received at %2"), report->flaws(), report->time.toString("HH:mm:ss"));
            return report->flaws().isEmpty() ? tr("Good") : "▲ " + report->flaws();
        case Cause: return causeText(report->header);
        default: return timeTagText(report->item());
    }
}

QVariant IecValuesModel::data(const QModelIndex& index, int role) const {
    const Row& row = rowAt(index.row());
    const auto found = table_->reports.find({row.ioa, row.type});
    const IecReport* report = found == table_->reports.end() ? nullptr : &found->second;
    const int column = index.column();
    switch (role) {
        case Qt::DisplayRole: return textOf(row, report, column);
        case Qt::ToolTipRole:
            return plainTip(column == Name && row.point != nullptr ? row.point->title()
                                                                   : textOf(row, report, column));
        case Qt::TextAlignmentRole: return headerData(column, Qt::Horizontal, role);
        case Qt::ForegroundRole:
            if (column < Value || (report != nullptr && report->quality() == puente::Quality::Good))
                return colors().text;
            return column == Quality && report != nullptr && report->isCurrent ? colors().warning
                                                                               : colors().muted;
        default: return {};
    }
}

QVariant IecValuesModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole && (section == Ioa || section == Value || section == Raw))
        return {Qt::AlignRight | Qt::AlignVCenter};
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
    return QStringList{"IOA",     tr("Point"),   tr("Type"),  tr("Value"),
                       tr("Raw"), tr("Quality"), tr("Cause"), tr("Time tag")}
        .value(section);
}

}  // namespace puente::ui
