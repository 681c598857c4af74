#include "core/sim/simulator.h"

#include <QTimer>

#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/model/register_codec.h"
#include "core/sim/wire.h"

namespace puente {

using firmware::Port;

/// Lives and dies on the simulator's thread.
class Simulator::Host {
public:
    Result<void> start(const VirtualBoardOptions& options, const QString& port, const QString& devicePort) {
        Result<std::unique_ptr<VirtualBoard>> created = VirtualBoard::create(options, monotonicNow());
        PUENTE_TRY(created);
        board_ = std::move(*created);
        PUENTE_TRY(open(Port::Scada, port, WireRole::Listens));
        if (!devicePort.isEmpty()) {
            PUENTE_TRY(open(Port::Device, devicePort, WireRole::Connects));
        }
        board_->connect({[this](Port to, Bytes bytes) { wire(to)->send(bytes); },
                         [this](Port to, const LineFormat& format) {
                             if (wire(to)) wire(to)->configure(format);
                         }});
        // Whatever it sent to its device at power-up went nowhere, so it starts again now that it is wired.
        if (!devicePort.isEmpty()) board_->powerUp();
        timer_.setSingleShot(true);
        timer_.setTimerType(Qt::PreciseTimer);
        timer_.callOnTimeout([this] { wake(); });
        wake();
        return {};
    }

    void wake() {
        board_->advance(monotonicNow());
        timer_.start(millisecondsUntil(board_->deadline()));
    }

    VirtualBoard& board() { return *board_; }
    std::unique_ptr<Wire>& wire(Port port) { return wires_.at(static_cast<std::size_t>(port)); }

private:
    Result<void> open(Port port, const QString& name, WireRole role) {
        const Wire::Board end{[this, port](Bytes bytes) {
                                  board_->receive(port, bytes, monotonicNow());
                                  wake();
                              },
                              [this] { return board_->settings().slaveId; }};
        Result<std::unique_ptr<Wire>> opened = openWire(name, role, board_->format(port), end);
        PUENTE_TRY(opened);
        wire(port) = std::move(*opened);
        return {};
    }

    std::unique_ptr<VirtualBoard> board_;
    std::array<std::unique_ptr<Wire>, 2> wires_;
    QTimer timer_;
};

Simulator::Simulator() {
    context_.moveToThread(&thread_);
    thread_.start();
}

Simulator::~Simulator() {
    run([this] { host_.reset(); });
    thread_.quit();
    thread_.wait();
}

void Simulator::run(const std::function<void()>& job) {
    QMetaObject::invokeMethod(&context_, job, Qt::BlockingQueuedConnection);
}

Result<std::unique_ptr<Simulator>> Simulator::start(VirtualBoardOptions options, const QString& port,
                                                    const QString& devicePort) {
    if (!devicePort.isEmpty() && options.profile->family == config::Family::GensetAlarms) {
        return badInput(fill(Text::tr("%1 has contacts, and no device port."), options.profile->name));
    }
    options.simulatesDevice = devicePort.isEmpty();
    std::unique_ptr<Simulator> simulator(new Simulator);
    Result<void> started;
    simulator->run([&] {
        simulator->host_ = std::make_unique<Host>();
        Host& host = *simulator->host_;
        started = host.start(options, port, devicePort);
        if (!started) return;
        simulator->port_ = host.wire(Port::Scada)->name();
        if (!devicePort.isEmpty()) simulator->devicePort_ = host.wire(Port::Device)->name();
    });
    PUENTE_TRY(started);
    return simulator;
}

Result<void> Simulator::set(const QString& name, const QString& value) {
    Result<void> result;
    run([&] {
        result = host_->board().set(name, value, monotonicNow());
        if (result) worked_[name] = parseBit(value).value_or(false) ? 1 : value.toInt();
        host_->wake();
    });
    return result;
}

std::vector<Control> Simulator::controls() {
    std::vector<Control> list;
    run([&] {
        list = host_->board().controls();
        for (Control& control : list) {
            if (worked_.contains(control.name)) control.value = worked_.at(control.name);
        }
    });
    return list;
}

}  // namespace puente
