#include "core/link/transport.h"

#include <poll.h>
#include <sys/prctl.h>
#include <thread>

#include <QSerialPort>
#include <QTcpSocket>

#include "core/base/byte_array.h"
#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/link/serial_port.h"

namespace puente {
namespace {

constexpr int kConnectTimeoutMs = 3000;
constexpr int kWriteTimeoutMs = 3000;

/// A sleeping thread wakes up to this late, which at 115200 baud is a large part of the silence between
/// frames.
constexpr Duration kWakeUpTime = 300us;

/// To the microsecond, where Qt's waits take milliseconds. Returns false at the deadline.
bool awaitReadable(qintptr descriptor, Instant deadline) {
    [[maybe_unused]] thread_local const int kExact = prctl(PR_SET_TIMERSLACK, 1);
    pollfd watched{static_cast<int>(descriptor), POLLIN, 0};
    for (;;) {
        const Instant now = monotonicNow();
        const Duration sleep = deadline > now + kWakeUpTime ? deadline - now - kWakeUpTime : Duration();
        const timespec time{sleep / 1s, sleep % 1s / 1ns};
        if (ppoll(&watched, 1, &time, nullptr) > 0) return true;
        if (now >= deadline) return false;
    }
}

template <typename Device>
class DeviceTransport : public Transport {
public:
    explicit DeviceTransport(Endpoint endpoint) : endpoint_(std::move(endpoint)) {}

    void close() override { device_.reset(); }
    Instant now() const override { return monotonicNow(); }
    void sleepUntil(Instant time) override { std::this_thread::sleep_for(time - now()); }

    Result<void> send(Bytes bytes) override {
        if (device_->write(toByteArray(bytes)) < 0) return lost();
        while (device_->bytesToWrite() > 0) {
            if (!device_->waitForBytesWritten(kWriteTimeoutMs)) return lost();
        }
        return {};
    }

    Result<QByteArray> receive(Instant deadline) override {
        if (device_->bytesAvailable() == 0 && descriptor() < 0) return lost();
        if (device_->bytesAvailable() == 0 && awaitReadable(descriptor(), deadline) &&
            !device_->waitForReadyRead(1) && hasFailed()) {
            return lost();
        }
        return device_->readAll();
    }

protected:
    virtual qintptr descriptor() = 0;
    virtual bool hasFailed() = 0;
    virtual Failure lost() const = 0;

    const Endpoint& endpoint() const { return endpoint_; }
    Device& device() { return *device_; }
    Device& freshDevice() { return *(device_ = std::make_unique<Device>()); }
    bool isOpen() const { return device_ && device_->isOpen(); }

private:
    Endpoint endpoint_;
    std::unique_ptr<Device> device_;
};

class SerialTransport final : public DeviceTransport<QSerialPort> {
public:
    using DeviceTransport::DeviceTransport;

    Result<void> open(const LineFormat& format) override {
        close();
        return openSerialPort(freshDevice(), endpoint().address, format);
    }

private:
    qintptr descriptor() override { return device().handle(); }

    bool hasFailed() override {
        const QSerialPort::SerialPortError error = device().error();
        device().clearError();
        return error != QSerialPort::TimeoutError && error != QSerialPort::NoError;
    }

    Failure lost() const override {
        return portFailed(fill(Text::tr("%1 has stopped working. Check that the adapter is plugged in."),
                               endpoint().text()));
    }
};

class SocketTransport final : public DeviceTransport<QTcpSocket> {
public:
    using DeviceTransport::DeviceTransport;

    Result<void> open(const LineFormat& /*format*/) override {
        if (isOpen()) return {};
        QTcpSocket& socket = freshDevice();
        socket.connectToHost(endpoint().address, endpoint().port);
        if (socket.waitForConnected(kConnectTimeoutMs)) {
            socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
            return {};
        }
        const QString name = endpoint().text();
        switch (socket.error()) {
            case QAbstractSocket::ConnectionRefusedError:
                return portFailed(
                    fill(Text::tr("%1 refused the connection. Check the port number, and that no "
                                  "other program is connected."),
                         name));
            case QAbstractSocket::HostNotFoundError:
                return portFailed(
                    fill(Text::tr("%1: the host name is not known. Check it, or use its IP address."), name));
            default:
                return portFailed(
                    fill(Text::tr("%1 cannot be reached (%2). Check the address and the network cable."),
                         name, socket.errorString()));
        }
    }

private:
    qintptr descriptor() override { return device().socketDescriptor(); }
    bool hasFailed() override { return device().state() != QAbstractSocket::ConnectedState; }

    Failure lost() const override {
        return portFailed(
            fill(Text::tr("The connection to %1 was closed. Check the network, and that no other "
                          "program has taken it."),
                 endpoint().text()));
    }
};

}  // namespace

std::unique_ptr<Transport> makeTransport(const Endpoint& endpoint) {
    if (endpoint.kind == Endpoint::Kind::Serial) return std::make_unique<SerialTransport>(endpoint);
    return std::make_unique<SocketTransport>(endpoint);
}

}  // namespace puente
