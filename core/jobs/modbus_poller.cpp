#include "core/jobs/modbus_poller.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/model/register_codec.h"

namespace puente {
namespace {

/// One unanswered run may be a device that ignores an address. This many in a row is a silent device.
constexpr int kSilentRuns = 2;

}  // namespace

modbus::Range ModbusPoller::Run::range() const {
    modbus::Range whole = members.front().address.range();
    for (const Member& member : members) {
        whole.count = std::max(whole.count, static_cast<u16>(member.address.range().end() - whole.address));
    }
    return whole;
}

ModbusPoller::ModbusPoller(const PointMap& map, const Options& options) : map_(map), options_(options) {
    std::vector<Member> members;
    for (std::size_t i = 0; i < map.points.size(); ++i) {
        const Point& point = map.points[i];
        if (point.modbus && point.isReadable()) members.push_back({i, *point.modbus});
    }
    const auto slaveOf = [&](const Member& member) { return member.address.slave.value_or(options.slave); };
    std::ranges::sort(members, {}, [&](const Member& member) {
        return std::tuple(slaveOf(member), member.address.table, member.address.address, member.point);
    });

    modbus::Range open;
    for (const Member& member : members) {
        const modbus::Range range = member.address.range();
        const bool isSlow = options.original != nullptr && !modbus::holdsBits(range.table);
        const u16 longest = isSlow ? options.original->maxRegisters : modbus::maxReadCount(range.table);
        const bool joins = !runs_.empty() && runs_.back().slave == slaveOf(member) &&
                           open.table == range.table && (map.readGaps || range.address <= open.end()) &&
                           range.end() - open.address <= longest;
        if (!joins) {
            runs_.push_back({slaveOf(member), {}});
            open = range;
        }
        runs_.back().members.push_back(member);
        open.count = std::max(open.count, static_cast<u16>(range.end() - open.address));
    }
}

bool ModbusPoller::split(std::size_t index) {
    std::vector<Member>& members = runs_[index].members;
    if (members.size() < 2) return false;
    const auto middle = members.begin() + std::ssize(members) / 2;
    Run second{runs_[index].slave, {middle, members.end()}};
    members.erase(middle, members.end());
    runs_.insert(runs_.begin() + static_cast<std::ptrdiff_t>(index) + 1, std::move(second));
    return true;
}

void ModbusPoller::store(const Run& run, const Reply& reply, Instant now,
                         std::vector<Reading>& readings) const {
    const u16 first = run.range().address;
    for (const auto& [index, address] : run.members) {
        const Point& point = map_.points[index];
        const Result<Value> value =
            reply.ok() ? decodeValue(point, address, reply.words(address.address - first, address.width()))
                       : refused(exceptionText(reply.exception));
        if (value) {
            readings[index].update(point, *value, now);
        } else {
            readings[index].reject(value.error().message);
        }
    }
}

Result<void> ModbusPoller::poll(Link& link, std::vector<Reading>& readings) {
    using modbus::Exception;
    for (std::size_t i = 0; i < map_.points.size(); ++i) {
        if (!map_.points[i].modbus) readings[i].reject(Text::tr("the point has no Modbus address"));
    }
    std::map<u8, int> silentRuns;
    Result<void> outcome;
    bool answered = false;
    for (std::size_t i = 0; i < runs_.size();) {
        const Run& run = runs_[i];
        int& silent = silentRuns[run.slave];
        const Result<Reply> reply = silent < kSilentRuns
                                        ? Slave(link, run.slave, options_.original).read(run.range())
                                        : Failure(outcome.error());
        if (failedWith(reply, Error::Kind::NoAnswer)) {
            ++silent;
            outcome = Failure(reply.error());
            for (const Member& member : run.members) readings[member.point].lose(Text::tr("no answer"));
            ++i;
            continue;
        }
        PUENTE_TRY(reply);
        silent = 0;
        answered = true;
        if (reply->exception == Exception::IllegalAddress || reply->exception == Exception::IllegalValue) {
            if (options_.allOrNothing)
                return refused(Text::tr("The board's registers have moved. Puente is looking for them."));
            if (split(i)) continue;
        }
        store(run, *reply, link.now(), readings);
        ++i;
    }
    return answered ? Result<void>{} : outcome;
}

}  // namespace puente
