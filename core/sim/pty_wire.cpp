#include "core/sim/pty_wire.h"

#include <fcntl.h>
#include <pty.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <QSocketNotifier>

#include "core/base/text.h"

namespace puente {
namespace {

class PtyWire final : public Wire {
public:
    /// The terminal's side stays open here too: otherwise ours would fail each time a client closed it.
    PtyWire(int ours, int terminal, const Board& board)
        : ours_(ours), terminal_(terminal), name_(ttyname(terminal)), readable_(ours, QSocketNotifier::Read) {
        QObject::connect(&readable_, &QSocketNotifier::activated, &readable_, [this, board] {
            std::array<u8, 512> bytes{};
            const ssize_t size = read(ours_, bytes.data(), bytes.size());
            if (size <= 0) return;
            // A real port forgets exclusive use at its last close. Here it would outlive a killed client.
            ioctl(terminal_, TIOCNXCL);
            board.receive(Bytes(bytes).first(static_cast<std::size_t>(size)));
        });
    }

    ~PtyWire() override {
        readable_.setEnabled(false);
        close(ours_);
        close(terminal_);
    }
    PtyWire(const PtyWire&) = delete;
    PtyWire& operator=(const PtyWire&) = delete;

    QString name() const override { return name_; }

    void send(Bytes bytes) override {
        // When nobody reads and the terminal is full, the bytes are lost, as on a real line.
        if (write(ours_, bytes.data(), bytes.size()) < 0) tcflush(terminal_, TCIFLUSH);
    }

private:
    int ours_;
    int terminal_;
    QString name_;
    QSocketNotifier readable_;
};

}  // namespace

Result<std::unique_ptr<Wire>> openPtyWire(const Wire::Board& board) {
    termios raw{};
    cfmakeraw(&raw);
    cfsetspeed(&raw, B9600);
    raw.c_cflag |= CREAD | CLOCAL;
    int ours = -1;
    int terminal = -1;
    if (openpty(&ours, &terminal, nullptr, &raw, nullptr) != 0) {
        return portFailed(fill(Text::tr("A pseudo-terminal cannot be made: %1."), qt_error_string()));
    }
    fcntl(ours, F_SETFL, O_NONBLOCK);
    return std::make_unique<PtyWire>(ours, terminal, board);
}

}  // namespace puente
