#pragma once

#include "core/model/point.h"
#include "core/sim/equipment.h"
#include "protocols/modbus/server.h"

namespace puente {

/// A substation RTU that answers at every slave ID and address. Its registers drift around a bus voltage, a
/// current, a power and a battery voltage, in turn. Discrete inputs 0 and 1 are breakers, which coils 0 and 1
/// work, and holding register 100 counts energy. A point is set by its name in `map`, in its units, or as
/// TABLE:ADDRESS, in raw counts.
class RemoteUnit final : public Equipment, private modbus::Device {
public:
    explicit RemoteUnit(const PointMap& map);

    void advance(Instant now) override { clock_ = secondsOf(now.time_since_epoch()); }
    QByteArray receive(Bytes bytes) override;
    std::vector<Control> controls() const override;

private:
    void declareOnDemand(const QString& name) override;
    void changed(const QString& name) override;

    bool supports(modbus::Function /*function*/) const override { return true; }
    modbus::Exception checkRead(const modbus::Range& /*range*/) override { return modbus::Exception::None; }
    u16 valueAt(modbus::Table table, u16 address) override;
    modbus::Exception write(const modbus::Request& request) override;

    PointMap map_;
    std::map<std::pair<modbus::Table, u16>, u16> fixed_;
    double clock_ = 0;
};

}  // namespace puente
