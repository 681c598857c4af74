#include "core/link/transport.h"

#include <thread>

#include <QNetworkProxy>
#include <QSerialPort>
#include <QTcpSocket>

#include "core/base/byte_array.h"
#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/link/adapter.h"
#include "core/link/serial_port.h"
#include "core/system/system.h"

namespace puente {
namespace {

constexpr int kConnectTimeoutMs = 3000;
constexpr int kWriteTimeoutMs = 3000;

/// A sleeping thread wakes up to this late, which at 115200 baud is a large part of the silence between
/// frames.
constexpr Duration kWakeUpTime = 300us;

template <typename Device>
class DeviceTransport : public Transport {
public:
    explicit DeviceTransport(Endpoint endpoint) : endpoint_(std::move(endpoint)) {}

    void close() override { device_.reset(); }
    Instant now() const override { return monotonicNow(); }
    void sleepUntil(Instant time) override { std::this_thread::sleep_for(time - now()); }

    Result<void> send(Bytes bytes) override {
        if (device_->write(toByteArray(bytes)) < 0) return lost();
        device_->flush();
        while (device_->bytesToWrite() > 0) {
            if (!device_->waitForBytesWritten(kWriteTimeoutMs)) return lost();
        }
        return {};
    }

    Result<QByteArray> receive(Instant deadline) override {
        if (device_->bytesAvailable() == 0 && (descriptor() == -1 || (!awaitBytes(deadline) && hasFailed())))
            return lost();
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
    bool awaitBytes(Instant deadline) {
        // A terminal server keeps the line's silences itself, so only a serial port is worth spinning for.
        const Duration spin = endpoint_.kind == Endpoint::Kind::Serial ? kWakeUpTime : Duration();
        for (;;) {
            const Instant time = now();
            const std::optional<bool> isReadable = system::awaitReadable(
                descriptor(), deadline > time + spin ? deadline - time - spin : Duration());
            if (isReadable.value_or(true))
                return device_->waitForReadyRead(isReadable ? 1 : millisecondsUntil(deadline));
            if (now() >= deadline) return false;
        }
    }

    Endpoint endpoint_;
    std::unique_ptr<Device> device_;
};

class SerialTransport final : public DeviceTransport<QSerialPort> {
public:
    SerialTransport(const Endpoint& endpoint, PortLister ports)
        : DeviceTransport(endpoint),
          ports_(std::move(ports)),
          follower_(endpoint.address, endpoint.adapter) {}

    Result<void> open(const LineFormat& format) override {
        if (isOpen()) return openSerialPort(device(), port_, format);
        port_ = follower_.locate(ports_());
        return openSerialPort(freshDevice(), port_, format);
    }

    QString movedTo() const override { return port_ == endpoint().address ? QString() : port_; }

private:
    qintptr descriptor() override { return qintptr(device().handle()); }  // An int, or on Windows a pointer.

    bool hasFailed() override {
        const QSerialPort::SerialPortError error = device().error();
        device().clearError();
        return error != QSerialPort::TimeoutError && error != QSerialPort::NoError;
    }

    Failure lost() const override {
        return portFailed(fill(Text::tr("%1 has stopped working. Check that the adapter is plugged in, and "
                                        "that no other program is using it."),
                               port_));
    }

    PortLister ports_;
    AdapterFollower follower_;
    QString port_;
};

class SocketTransport final : public DeviceTransport<QTcpSocket> {
public:
    using DeviceTransport::DeviceTransport;

    Result<void> open(const LineFormat& /*format*/) override {
        if (isOpen()) return {};
        QTcpSocket& socket = freshDevice();
        socket.setProxy(QNetworkProxy::NoProxy);  // A command to equipment never goes to a web proxy.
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

std::unique_ptr<Transport> makeTransport(const Endpoint& endpoint, const PortLister& ports) {
    if (endpoint.kind == Endpoint::Kind::Serial) return std::make_unique<SerialTransport>(endpoint, ports);
    return std::make_unique<SocketTransport>(endpoint);
}

}  // namespace puente
