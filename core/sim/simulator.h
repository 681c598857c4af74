#pragma once

#include <QThread>

#include "core/sim/virtual_board.h"

namespace puente {

/// A virtual board on real ports, in real time, on a thread of its own. Any thread may call it.
class Simulator {
public:
    /// `port` and `devicePort` are "pty" or endpoints. Without a device port, the equipment is simulated.
    static Result<std::unique_ptr<Simulator>> start(VirtualBoardOptions options, const QString& port,
                                                    const QString& devicePort = {});
    ~Simulator();
    Simulator(const Simulator&) = delete;
    Simulator& operator=(const Simulator&) = delete;

    const QString& port() const { return port_; }
    const QString& devicePort() const { return devicePort_; }

    Result<void> set(const QString& name, const QString& value);
    /// With the values that set() last gave them.
    std::vector<Control> controls();

private:
    class Host;

    Simulator();
    void run(const std::function<void()>& job);

    QThread thread_;
    QObject context_;
    std::unique_ptr<Host> host_;
    std::map<QString, int> worked_;
    QString port_;
    QString devicePort_;
};

}  // namespace puente
