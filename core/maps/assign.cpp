#include "core/maps/assign.h"

#include <set>

#include <QRegularExpression>

#include "core/base/sorting.h"
#include "core/base/text.h"
#include "core/files/json.h"
#include "core/model/board_state.h"
#include "core/model/gateway_table.h"
#include "core/model/names.h"

namespace puente {
namespace {

constexpr u32 kBlockSize = 1000;

enum class IoaBlock : u8 { States, Measurements, Counters, Commands, SetPoints };

/// A float has seven digits, and a meter's energy soon has more.
bool suitsCounter(const Point& point) {
    static const QRegularExpression energy("^[kMG]?(W|VAr?|A)[ .·]?h$",
                                           QRegularExpression::CaseInsensitiveOption);
    const DataType type = point.modbus.value_or(ModbusAddress{}).type;
    return (type == DataType::UInt32 || type == DataType::Int32) && !point.isBit() && !point.isScaled() &&
           point.isReadable() && energy.match(point.unit).hasMatch();
}

IoaBlock blockOf(const Point& point) {
    if (!point.isReadable()) return point.isBit() ? IoaBlock::Commands : IoaBlock::SetPoints;
    if (point.isBit()) return IoaBlock::States;
    return suitsCounter(point) ? IoaBlock::Counters : IoaBlock::Measurements;
}

/// A list's deadband waits beside a point until that has an IOA.
void takeListedDeadband(Point& point) {
    Json members = objectFrom(point.origin);
    const auto listed = members.find("deadband");
    if (listed == members.end() || !listed->is_number() || !point.iec ||
        blockOf(point) != IoaBlock::Measurements)
        return;
    point.iec->deadband = std::abs(listed->get<double>());
    members.erase(listed);
    point.origin = std::make_shared<JsonOrigin>(JsonOrigin{std::move(members)});
}

class Assigner {
public:
    Assigner(PointMap map, const AssignOptions& options) : options_(options) { result_.map = std::move(map); }

    Result<Assigned> run() {
        for (const Point& point : points()) {
            if (point.iec) taken_.insert(point.iec->ioa);
        }
        if (options_.addsHealth) addHealthPoints();
        for (std::size_t i = 0, own = points().size(); i < own; ++i) consider(i);
        PUENTE_TRY(numberBlocks());
        addNotes();
        if (taken_.empty())
            return badInput(
                join({Text::tr("A gateway can serve none of these points."), join(result_.notes)}));
        return std::move(result_);
    }

private:
    std::vector<Point>& points() { return result_.map.points; }

    bool hasRoom() const { return taken_.size() + waiting_.size() < config::kMaxPoints; }

    void addHealthPoints() {
        std::set<u8> slaves;
        for (const Point& point : points()) {
            if (point.modbus && point.isReadable()) slaves.insert(point.modbus->slave.value_or(0));
        }
        for (const Point& point : points()) {
            if (point.iec && point.iec->healthOf) slaves.erase(*point.iec->healthOf);
        }
        for (const u8 slave : slaves) {
            if (!hasRoom()) return;
            Point point;
            point.name = freePointName(result_.map, slave == 0 ? "DEVICE_OK" : fill("DEVICE%1_OK", slave));
            point.description = slave == 0 ? Text::tr("Communication with the device")
                                           : fill(Text::tr("Communication with slave %1"), slave);
            point.states = {{0, Text::tr("Lost", "communication")},
                            {1, Text::tr("Working", "communication")}};
            point.iec = {0, "M_SP_NA_1"};
            point.iec->healthOf = slave;
            point.alarm = AlarmRule{.when = false};
            waiting_.emplace_back(IoaBlock::States, points().size());
            points().push_back(point);
        }
    }

    void consider(std::size_t index) {
        Point point = points()[index];
        if (point.iec) {
            if (options_.addsCommands && point.access == Access::ReadWrite && !point.iec->isCommand())
                considerCommand(point);
            return;
        }
        point.iec = fittingIecAddress(point, 1);
        if (obstacleToServing(point)) {
            unfit_ << point.name;
        } else if (!hasRoom()) {
            surplus_ << point.name;
        } else {
            waiting_.emplace_back(blockOf(point), index);
            takeListedDeadband(point);
            if (blockOf(point) == IoaBlock::SetPoints && !point.writeRule.limitsValues())
                unlimited_ << point.name;
            points()[index] = point;
            if (point.access == Access::ReadWrite) considerCommand(point);
        }
    }

    void considerCommand(Point command) {
        const auto isItsCommand = [&](const Point& each) {
            return !each.isReadable() && each.modbus == command.modbus;
        };
        if (std::ranges::any_of(points(), isItsCommand)) return;
        if (!options_.addsCommands || (options_.wantsCommand && !options_.wantsCommand(command))) {
            if (!options_.addsCommands) readOnly_ << command.name;
            return;
        }
        command.name = freePointName(result_.map, command.name + "_SET");
        command.access = Access::Write;
        command.id.clear();
        command.alarm.reset();
        command.noValues.clear();
        command.origin.reset();
        points().push_back(command);
        points().back().iec.reset();
        consider(points().size() - 1);
    }

    /// A point that is added to a served device goes on from that device's points of its kind.
    void numberBesideTheirKind() {
        const auto kindOf = [](const Point& point) {
            return std::pair(point.modbus.value_or(ModbusAddress{}).slave, blockOf(point));
        };
        std::set<std::size_t> unnumbered;
        for (const auto& each : waiting_) unnumbered.insert(each.second);
        std::map<std::pair<std::optional<u8>, IoaBlock>, u32> highest;
        for (std::size_t i = 0; i < points().size(); ++i) {
            const Point& point = points()[i];
            if (!point.iec || point.iec->ioa < options_.firstIoa || unnumbered.contains(i)) continue;
            u32& ioa = highest[kindOf(point)];
            ioa = std::max(ioa, point.iec->ioa);
        }
        std::erase_if(waiting_, [&](const auto& each) {
            Point& point = points()[each.second];
            const auto last = highest.find(kindOf(point));
            if (last == highest.end() || !last->first.first || !point.iec) return false;
            while (taken_.contains(last->second)) ++last->second;
            if (last->second > iec::allOnes(3)) return false;
            taken_.insert(point.iec->ioa = last->second);
            return true;
        });
    }

    Result<void> numberBlocks() {
        result_.count = waiting_.size();
        numberBesideTheirKind();
        sortStably(waiting_, &std::pair<IoaBlock, std::size_t>::first);
        u32 ioa = options_.firstIoa;
        for (std::size_t i = 0; i < waiting_.size(); ++i) {
            if (i > 0 && waiting_[i].first != waiting_[i - 1].first)
                ioa += (kBlockSize - (ioa - options_.firstIoa) % kBlockSize) % kBlockSize;
            while (taken_.contains(ioa)) ++ioa;
            if (ioa > iec::allOnes(3))
                return badInput(fill(Text::tr("The last IOA would be above %1. Choose a lower first one."),
                                     iec::allOnes(3)));
            if (std::optional<IecAddress>& address = points()[waiting_[i].second].iec) address->ioa = ioa;
            taken_.insert(ioa++);
        }
        return {};
    }

    void addNotes() {
        const auto note = [this](const QStringList& names, const Message& text) {
            if (!names.isEmpty()) result_.notes.push_back(fill("%1: %2", firstFew(names), text));
        };
        note(unfit_, Text::tr("left out, since no IEC type fits."));
        note(surplus_,
             fill(Text::tr("left out, since a gateway holds at most %1 points."), config::kMaxPoints));
        note(readOnly_, Text::tr("can be written too, but SCADA only reads it unless commands are added."));
        note(unlimited_, Text::tr("SCADA can write any value that the register holds. To limit that, give it "
                                  "a write minimum and maximum."));
        if (!taken_.empty() && *taken_.rbegin() > iec::allOnes(2))
            result_.notes.push_back(Text::tr("An IOA above 65535 needs iec.ioa_size=3 on the gateway."));
    }

    const AssignOptions& options_;
    Assigned result_;
    std::set<u32> taken_;
    std::vector<std::pair<IoaBlock, std::size_t>> waiting_;  ///< The points that are to get an IOA.
    QStringList unfit_;
    QStringList surplus_;
    QStringList readOnly_;
    QStringList unlimited_;
};

}  // namespace

QString freePointName(const PointMap& map, QString name) {
    while (map.indexOf(name) || map.indexOfIdentity(name)) name += u'_';
    return name;
}

IecAddress fittingIecAddress(Point point, u32 ioa) {
    serveAt(point, ioa);
    IecAddress fitting = point.iec.value_or(IecAddress{});
    if (suitsCounter(point)) {
        fitting.type = "M_IT_NA_1";
        // A counter has a sign, so the upper half of a raw one would pass for negative.
        fitting.isEngineering = point.modbus.value_or(ModbusAddress{}).type == DataType::UInt32;
    }
    return fitting;
}

Result<Assigned> assignIecAddresses(PointMap map, const AssignOptions& options) {
    return Assigner(std::move(map), options).run();
}

bool hasFactoryPoints(const BoardState& gateway) {
    const Settings factory = gateway.profile->factorySettings(gateway.firmware);
    const std::optional<Settings> form = quickFormOf(gateway.table, *gateway.profile, factory);
    return !gateway.table.empty() && form && std::ranges::includes(factory, *form);
}

std::vector<QStringList> servedRows(const PointMap& map) {
    std::vector<const Point*> served;
    for (const Point& point : map.points) {
        if (point.iec) served.push_back(&point);
    }
    const auto addressOf = [](const Point* point) { return point->iec.value_or(IecAddress{}); };
    sortStably(served, [&](const Point* point) { return addressOf(point).ioa; });
    std::vector<QStringList> rows{{Text::tr("Point"), "IOA", Text::tr("Type"), Text::tr("SCADA gets")}};
    for (const Point* point : served)
        rows.push_back(
            {point->name, asText(addressOf(point).ioa), addressOf(point).type, sendingText(*point)});
    return rows;
}

}  // namespace puente
