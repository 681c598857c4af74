#pragma once

#include "core/iec/table.h"
#include "core/model/board_state.h"

namespace puente {

/// Gives a map's points their readings from what an outstation has reported. So an analog value is the last
/// one reported, which may differ from the true one by less than the outstation's threshold.
class IecReadings {
public:
    /// `board` is null for an outstation that is none of ours. A board that has Modbus gives only the points
    /// that have no Modbus address. The map must outlive this.
    IecReadings(const PointMap& map, const BoardState* board);

    bool hasCounters() const { return hasCounters_; }
    /// A reading that may have come and gone between two cycles.
    struct Passed {
        std::size_t point = 0;
        Reading reading;
    };

    /// Takes the events since the last call, in order. Gives each state and each change of alarm among them.
    std::vector<Passed> replay(const std::vector<IecMessage>& events, Instant now,
                               std::vector<Reading>& readings) const;
    void apply(const IecTable& table, Instant now, std::vector<Reading>& readings) const;

private:
    struct Member {
        std::size_t point = 0;
        QString obstacle;  ///< Why it can have no value, if it cannot.
    };

    const PointMap& map_;
    std::vector<Member> members_;
    std::map<u32, std::size_t> pointsByIoa_;
    bool isGateway_;
    bool hasCounters_ = false;
};

/// Whether a gateway has that IOA on the register that the map names.
bool isServedAsMapped(const BoardState& gateway, const Point& point);

/// A point for each IOA that has been reported, for an outstation that has no map.
PointMap mapOfReports(const IecTable& table);

}  // namespace puente
