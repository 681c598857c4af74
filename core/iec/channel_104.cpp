#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/iec/channel.h"
#include "protocols/iec104/client.h"

namespace puente {
namespace {

using iec104::Client;

/// A server that has said nothing for this long has nothing more for now.
constexpr Duration kQuiet = 20ms;
/// An attempt to connect that fails sooner was refused, and another would be too.
constexpr Duration kSlowAttempt = 1s;

}  // namespace

class Iec104Connection {
public:
    struct Inbox {
        IecChannel::Asdus asdus;
        std::optional<Error> loss;  ///< Of the connection, since the owner last looked.
    };

    std::shared_ptr<Inbox> subscribe() {
        auto inbox = std::make_shared<Inbox>();
        std::erase_if(inboxes_, [](const std::weak_ptr<Inbox>& each) { return each.expired(); });
        inboxes_.push_back(inbox);
        return inbox;
    }

    Client& client() { return client_; }

    Result<void> start(Link& link) {
        if (client_.state() == Client::State::Closed) {
            Client::Timeouts timeouts;
            if (const std::optional<Duration> chosen = link.options().timeout)
                timeouts.t0 = timeouts.t1 = *chosen;
            client_.open(timeouts, link.now());
        }
        while (client_.state() == Client::State::Connecting) {
            PUENTE_TRY(connect(link));
        }
        while (client_.state() != Client::State::Running) {
            PUENTE_TRY(pump(link));
        }
        return {};
    }

    /// Sends what is due, and listens briefly. Returns whether anything came.
    Result<bool> pump(Link& link) {
        Result<bool> heard = transfer(link);
        if (heard || failedWith(heard, Error::Kind::Cancelled)) return heard;
        client_.close();
        link.close();
        forEachInbox([&](Inbox& inbox) { inbox.loss = heard.error(); });
        return heard;
    }

private:
    template <typename Act>
    void forEachInbox(const Act& act) {
        for (const std::weak_ptr<Inbox>& each : inboxes_) {
            if (const std::shared_ptr<Inbox> inbox = each.lock()) act(*inbox);
        }
    }

    Result<void> connect(Link& link) {
        const Instant start = link.now();
        Result<void> opened = link.checkInterrupt().and_then([&] { return link.open(); });
        if (opened) {
            client_.connected(link.now());
            return {};
        }
        client_.poll(link.now());
        if (client_.state() == Client::State::Connecting && link.now() - start >= kSlowAttempt) return {};
        client_.close();
        return opened;
    }

    Result<void> flush(Link& link) {
        const Bytes frames = client_.poll(link.now());
        if (client_.state() == Client::State::Closed) return faultOf(link.options().endpoint.text());
        return frames.empty() ? Result<void>{} : link.transmit(frames);
    }

    Result<bool> transfer(Link& link) {
        // What arrived before a timeout counts, however late this runs.
        if (link.now() < client_.deadline()) {
            PUENTE_TRY(flush(link));
        }
        const Result<QByteArray> bytes = link.listen(kQuiet);
        PUENTE_TRY(bytes);
        for (const u8 byte : asBytes(*bytes)) {
            const Bytes asdu = client_.receive(byte, link.now());
            if (!asdu.empty()) forEachInbox([&](Inbox& inbox) { inbox.asdus.push_back(toByteArray(asdu)); });
        }
        // A server sends again, on the next connection, what is unacknowledged when this one ends.
        client_.acknowledge();
        PUENTE_TRY(flush(link));
        return !bytes->isEmpty();
    }

    Failure faultOf(const QString& port) const {
        switch (client_.fault()) {
            case Client::Fault::NotStarted:
                return noAnswer(
                    fill(Text::tr("%1 took the connection, but did not start IEC 104 (STARTDT). Check "
                                  "the port number, and that no other master is connected."),
                         port));
            case Client::Fault::BadFrame:
                return noAnswer(fill(Text::tr("%1 sent something that is not IEC 104. For IEC 101 through a "
                                              "terminal server, use raw://."),
                                     port));
            case Client::Fault::OutOfSequence:
                return noAnswer(
                    fill(Text::tr("%1 sent a frame out of sequence, so the connection was closed."), port));
            default:
                return noAnswer(
                    fill(Text::tr("%1 has stopped acknowledging, so the connection was closed. Check "
                                  "the network."),
                         port));
        }
    }

    Client client_;
    std::vector<std::weak_ptr<Inbox>> inboxes_;
};

namespace {

class Iec104Channel final : public IecChannel {
public:
    explicit Iec104Channel(std::shared_ptr<Iec104Connection> connection)
        : connection_(std::move(connection)), inbox_(connection_->subscribe()) {}

    void queue(Bytes asdu) override { queued_ = toByteArray(asdu); }
    bool isQueued() const override { return !queued_.isEmpty(); }
    bool withdraw() override { return !std::exchange(queued_, {}).isEmpty(); }
    bool isDrained() const override { return isQuiet_ && !isQueued(); }
    bool isStream() const override { return true; }

    Result<Asdus> exchange(Link& link) override {
        isQuiet_ = false;
        const std::optional<Error> loss = inbox_->loss;
        const Result<void> moved = loss ? Failure(*loss) : move(link);
        // What came before a loss is still handed over, and the loss is told next time.
        if (!inbox_->asdus.empty()) return std::exchange(inbox_->asdus, {});
        inbox_->loss.reset();
        return moved.map([] { return Asdus{}; });
    }

private:
    Result<void> move(Link& link) {
        PUENTE_TRY(connection_->start(link));
        PUENTE_TRY(link.checkInterrupt());
        if (isQueued() && connection_->client().send(asBytes(queued_), link.now())) queued_.clear();
        return connection_->pump(link).map([this](bool heard) { isQuiet_ = !heard; });
    }

    std::shared_ptr<Iec104Connection> connection_;
    std::shared_ptr<Iec104Connection::Inbox> inbox_;
    QByteArray queued_;
    bool isQuiet_ = false;
};

}  // namespace

std::unique_ptr<IecChannel> makeIec104Channel(Link& link) {
    std::shared_ptr<Iec104Connection>& connection = link.iec104();
    if (!connection) connection = std::make_shared<Iec104Connection>();
    return std::make_unique<Iec104Channel>(connection);
}

}  // namespace puente
