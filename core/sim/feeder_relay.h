#pragma once

#include "core/sim/equipment.h"
#include "protocols/relay/commands.h"

namespace puente {

/// A DPU relay on a feeder whose load moves. It trips on an inverse-time curve above 550 A. Its wording is
/// our own, as the real relay's is not documented.
class FeederRelay final : public Equipment {
public:
    FeederRelay();

    void advance(Instant now) override;
    QByteArray receive(Bytes bytes) override;
    std::vector<Control> controls() const override;

private:
    void changed(const QString& name) override;
    QString answer(const QString& line);
    QString show(const relay::Command& command) const;
    QString carryOut(const QString& line);
    QString operate(bool close);
    void protect(double seconds);
    double value(const QString& name) const;

    std::map<QString, double> own_;
    std::optional<Instant> stepped_;
    QString typed_;
    QString awaitingPassword_;
    double heat_ = 0;
    bool isAwake_ = false;
    bool isClosed_ = true;
    bool isDirty_ = true;
};

}  // namespace puente
