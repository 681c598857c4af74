// Qt SerialBus as a Modbus master, for the benchmark. Usage: serialbus_peer PORT BAUD COUNT.
// It reads 15 input registers of slave 1, COUNT times, and fails at the first wrong answer.

#include <QCoreApplication>
#include <QModbusRtuSerialClient>
#include <QSerialPort>
#include <QVariant>

namespace {

void poll(QModbusClient& client, int remaining) {
    QModbusReply* reply = client.sendReadRequest({QModbusDataUnit::InputRegisters, 0, 15}, 1);
    QObject::connect(reply, &QModbusReply::finished, &client, [&client, reply, remaining] {
        reply->deleteLater();
        const bool isRight = reply->error() == QModbusDevice::NoError && reply->result().value(14) == 14;
        if (isRight && remaining > 1) {
            poll(client, remaining - 1);
        } else {
            QCoreApplication::exit(isRight ? 0 : 1);
        }
    });
}

}  // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList words = QCoreApplication::arguments();
    QModbusRtuSerialClient client;
    client.setConnectionParameter(QModbusDevice::SerialPortNameParameter, words.value(1));
    client.setConnectionParameter(QModbusDevice::SerialBaudRateParameter, words.value(2).toInt());
    client.setConnectionParameter(QModbusDevice::SerialParityParameter, QSerialPort::NoParity);
    if (!client.connectDevice()) return 2;
    poll(client, words.value(3).toInt());
    return QCoreApplication::exec();
}
