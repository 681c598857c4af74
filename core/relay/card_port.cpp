#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/masters/slave.h"
#include "core/model/secrets.h"
#include "core/relay/port.h"
#include "protocols/config/console.h"

namespace puente {
namespace {

using config::ConsoleStatus;
using config::kConsoleTextSize;
using modbus::Exception;

/// The card gives up a line after 10 s. Its probes of a slow relay take longer.
constexpr Duration kLongestBusy = 30s;
constexpr Duration kStatusPause = 50ms;
/// Between two looks at the status. More would let the ring overrun unseen for longer.
constexpr u32 kMostTextAtOnce = 4 * 2 * modbus::kMaxReadRegisters;
constexpr u32 kLongestPrompt = 80;

class CardRelayPort final : public RelayPort {
public:
    explicit CardRelayPort(u8 slave) : slave_(slave) {}

    Result<Heard> open(Bus& bus) override {
        PUENTE_TRY(awaitIdle(bus));
        position_ = status_.end;
        if (!status_.isAtPrompt) return heard({});
        const Concealed guard(bus.link);  // The echo of a password may stand before it.
        return readText(bus, status_.end - std::min(status_.end - status_.start, kLongestPrompt), status_.end)
            .map([this](const QByteArray& text) { return heard(text); });
    }

    Result<void> type(Bus& bus, const RelayLine& line, const QString& key) override {
        PUENTE_TRY(order(bus, {.line = std::string_view(line.sent.constData(), asBytes(line.sent).size())},
                         line.needsControl(), key));
        if (const Result<void> idle = awaitIdle(bus); !idle) return inDoubt(idle.error());
        position_ = status_.start;
        if (!status_.wasNotSent) return {};
        return noAnswer(Text::tr("The card's relay does not answer. Check its cable, and relay.baud."));
    }

    Result<Heard> hear(Bus& bus) override {
        if (position_ == status_.end) {
            PUENTE_TRY(bus.link.wait(kStatusPause));
            PUENTE_TRY(readStatus(bus));
        }
        // The card has closed its console, or has been restarted.
        if (!status_.isOpen || status_.end < position_) {
            position_ = status_.end;
            if (!std::exchange(isTaken_, false)) return heard({});
            return refused(Text::tr("The card has left the console, and polls its relay again."));
        }
        const u32 first = std::max(position_, oldest());
        const u32 end = std::min(status_.end, first + kMostTextAtOnce);
        const Result<QByteArray> text = readText(bus, first, end);
        PUENTE_TRY(text);
        if (first != end) {
            PUENTE_TRY(readStatus(bus));
        }
        // What the card has written over meanwhile may have been read in its place.
        const u32 whole = std::clamp(oldest(), first, end);
        Heard result = heard(text->mid(whole - first));
        result.lost = whole - std::exchange(position_, end);
        return result;
    }

    Result<void> resume(Bus& bus, const QString& key) override {
        PUENTE_TRY(awaitIdle(bus));
        isTaken_ = false;
        if (!status_.isOpen) return {};
        return order(bus, {.resumesPolling = true}, status_.isInDialogue, key).and_then([&] {
            return awaitIdle(bus);
        });
    }

private:
    Heard heard(const QByteArray& text) const { return {text, 0, status_.isInDialogue, status_.isAtPrompt}; }
    u32 oldest() const { return std::max(status_.end, kConsoleTextSize) - kConsoleTextSize; }

    static Failure inDoubt(Error error) {
        error.message = error.message.withCode(code::kMayHaveBeenSent);
        return Failure(error);
    }

    Result<void> readStatus(Bus& bus) {
        const Result<Reply> reply = Slave(bus, slave_).read(config::kConsoleStatusBlock);
        PUENTE_TRY(reply);
        if (!reply->ok())
            return refused(
                Text::tr("This card's firmware has no console. Connect to the relay's own port instead."));
        status_ = config::decodeConsoleStatus(reply->values().data);
        return {};
    }

    Result<void> awaitIdle(Bus& bus) {
        for (const Instant end = bus.link.now() + kLongestBusy; bus.link.now() < end;) {
            PUENTE_TRY(readStatus(bus));
            if (!status_.isBusy) return {};
            PUENTE_TRY(bus.link.wait(kStatusPause));
        }
        return refused(Text::tr("The card stays busy with its relay. Try again."));
    }

    Result<QByteArray> readText(Bus& bus, u32 first, u32 end) const {
        QByteArray text;
        for (u32 at = first - first % 2; at < end && first != end;) {
            const u32 place = at % kConsoleTextSize / 2;
            const u32 count = std::min({(end - at + 1) / 2, u32{modbus::kMaxReadRegisters},
                                        config::kConsoleTextBlock.count - place});
            const Result<Reply> reply =
                Slave(bus, slave_)
                    .read({modbus::Table::HoldingRegister,
                           static_cast<u16>(config::kConsoleTextBlock.address + place),
                           static_cast<u16>(count)});
            PUENTE_TRY(reply);
            if (!reply->ok()) return refused(exceptionText(reply->exception));
            text += toByteArray(reply->values().data);
            at += 2 * count;
        }
        return text.mid(first % 2, end - first);
    }

    /// Returns nothing for a card that has no key.
    Result<QByteArray> proofFor(Bus& bus, Bytes block, const QString& key) {
        const Result<Reply> reply = Slave(bus, slave_).readAfresh(config::kChallengeBlock);
        PUENTE_TRY(reply);
        const std::optional<config::Challenge> challenge = config::decodeChallenge(reply->values().data);
        if (!reply->ok() || !challenge) return QByteArray();
        if (key.isEmpty()) return needsAccessKey();
        if (derivedFrom_ != std::pair(key, challenge->salt)) key_ = deriveKey(key, challenge->salt);
        derivedFrom_ = {key, challenge->salt};
        return toByteArray(config::proofOfConsoleOrder(key_, *challenge, block));
    }

    Result<void> order(Bus& bus, config::ConsoleOrder wanted, bool needsProof, const QString& key) {
        wanted.sequence = static_cast<u16>(status_.sequence + 1);
        const QByteArray block = toByteArray(config::encode(wanted));
        const Result<QByteArray> proof = needsProof ? proofFor(bus, asBytes(block), key) : QByteArray();
        PUENTE_TRY(proof);
        const QByteArray bytes = block + *proof;
        const u16 address =
            (proof->isEmpty() ? config::kConsoleOrderBlock : config::kSignedConsoleOrderBlock).address;
        const quint64 before = bus.link.counters().requests;
        // Now and then, spending a challenge takes an erase.
        const Result<Reply> reply =
            Slave(bus, slave_)
                .writeBytes(address, asBytes(bytes), proof->isEmpty() ? Duration() : config::kEraseTime);
        if (!reply && bus.link.counters().requests == before) return Failure(reply.error());
        if (reply && !reply->ok()) return refusal(reply->exception);
        // Without a reply, the status tells whether the card has the order. It is not sent again.
        if (!reply && !readStatus(bus)) return inDoubt(reply.error());
        if (!reply && status_.sequence != wanted.sequence) return Failure(reply.error());
        isTaken_ = !wanted.resumesPolling;
        return {};
    }

    static Failure refusal(Exception exception) {
        if (exception == Exception::IllegalValue) return needsAccessKey();
        if (exception == Exception::IllegalFunction) {
            return refused(
                Text::tr("This card refuses all commands (commands.refuse). Only those that show "
                         "something pass."));
        }
        return refused(exception == Exception::Busy ? Text::tr("Somebody else is using this card's console.")
                                                    : exceptionText(exception));
    }

    u8 slave_;
    ConsoleStatus status_;
    u32 position_ = 0;      ///< Of the next character to be read.
    bool isTaken_ = false;  ///< The card's console was opened from here.
    std::pair<QString, config::Salt> derivedFrom_;
    config::Key key_{};
};

}  // namespace

std::unique_ptr<RelayPort> makeCardRelayPort(u8 slave) {
    return std::make_unique<CardRelayPort>(slave);
}

}  // namespace puente
