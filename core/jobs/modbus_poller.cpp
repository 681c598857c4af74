#include "core/jobs/modbus_poller.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/jobs/identify.h"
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
        // Function 3 goes first: it is harmless, and gives a 2001 relay card away.
        return std::tuple(slaveOf(member), member.address.table != modbus::Table::HoldingRegister,
                          member.address.table, member.address.address, member.point);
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
    for (std::size_t i = 0; i < map_.points.size(); ++i) {
        if (!map_.points[i].modbus) readings[i].reject(Text::tr("the point has no Modbus address"));
    }
    Result<void> outcome;
    bool answered = false;
    for (std::size_t first = 0; first < runs_.size();) {
        const u8 slave = runs_[first].slave;
        const Result<void> polled = pollSlave(link, first, readings);
        if (!polled && !failedWith(polled, Error::Kind::NoAnswer)) return Failure(polled.error());
        answered = answered || polled.has_value();
        if (!polled) outcome = polled;
        for (; first < runs_.size() && runs_[first].slave == slave; ++first) {
            if (!polled) lose(runs_[first], readings);
        }
    }
    return answered ? Result<void>{} : outcome;
}

bool ModbusPoller::lose(const Run& run, std::vector<Reading>& readings) {
    bool wasGood = false;
    for (const Member& member : run.members) {
        wasGood = wasGood || readings[member.point].isGood();
        readings[member.point].lose(Text::tr("no answer"));
    }
    return wasGood;
}

Result<void> ModbusPoller::pollSlave(Link& link, std::size_t first, std::vector<Reading>& readings) {
    using modbus::Exception;
    Slave slave(link, runs_[first].slave, options_.original);
    Result<void> silence;
    bool answered = false;
    int silentRuns = 0;
    for (std::size_t i = first;
         i < runs_.size() && runs_[i].slave == slave.id() && silentRuns < kSilentRuns;) {
        const Result<Reply> reply = slave.read(runs_[i].range());
        if (failedWith(reply, Error::Kind::NoAnswer)) {
            silence = Failure(reply.error());
            // A run that had no answer last time either says nothing new of a device that answers for others.
            if (lose(runs_[i++], readings) || !answered) ++silentRuns;
            continue;
        }
        PUENTE_TRY(reply);
        if (options_.isUnknownDevice && reply->exception == Exception::IllegalValue &&
            !vetted_.contains(slave.id())) {
            PUENTE_TRY(checkIsNoDirectCard(link, slave.id()));
        }
        vetted_.insert(slave.id());
        silentRuns = 0;
        answered = true;
        const bool isRefused =
            reply->exception == Exception::IllegalAddress || reply->exception == Exception::IllegalValue;
        if (isRefused && options_.allOrNothing)
            return refused(Text::tr("The board's registers have moved. Puente is looking for them."));
        if (!isRefused || !split(i)) store(runs_[i++], *reply, link.now(), readings);
    }
    return answered && silentRuns < kSilentRuns ? Result<void>{} : silence;
}

}  // namespace puente
