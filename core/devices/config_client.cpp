#include "core/devices/config_client.h"

#include <algorithm>

#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/files/profiles.h"
#include "core/model/names.h"
#include "protocols/base/checksum.h"

namespace puente {
namespace {

using config::Verdict;

constexpr qsizetype kChunkBytes = 240;
/// For the board to finish its reply and change its port's format.
constexpr Duration kSwitchTime = 50ms;
/// A pulse lasts a minute at most.
constexpr Duration kLongestCommand = 65s;
constexpr Duration kBusyWait = 250ms;

int percentOf(qsizetype done, qsizetype total) {
    return static_cast<int>(done * 100 / total);
}

u16 imageAddress(qsizetype imageSize, qsizetype offset) {
    return static_cast<u16>(config::windowFor(static_cast<std::size_t>(imageSize)).address + offset / 2);
}

Message verdictText(const config::Judgement& judgement, const BoardState& wanted) {
    switch (judgement.verdict) {
        case Verdict::TooLarge: return Text::tr("they do not fit in its memory");
        case Verdict::BadChecksum: return Text::tr("they arrived damaged");
        case Verdict::ChangedMeanwhile: return Text::tr("its settings have changed since they were read");
        case Verdict::BadImage: return Text::tr("its firmware does not know their format");
        case Verdict::StorageFailed: return Text::tr("its memory could not be written");
        case Verdict::OnProbation: return Text::tr("an earlier change is not confirmed yet; wait 10 s");
        case Verdict::OnTrial: return Text::tr("its new firmware is not confirmed yet; wait a minute");
        case Verdict::NeedsKey:
            return Text::tr(
                "it takes none over the network until it has an access key. Set one over a serial "
                "cable, or on that computer itself");
        case Verdict::WrongHardware:
            return Text::tr("it runs on a computer, which has no inputs for that kind of board");
        case Verdict::BadSetting: {
            const std::vector<SettingSpec>& specs = wanted.profile->settings;
            const auto spec = std::ranges::find(specs, std::optional(judgement.detail), &SettingSpec::id);
            return fill(Text::tr("it does not take that value for %1"),
                        spec != specs.end() ? spec->key : asText(judgement.detail));
        }
        case Verdict::BadPoint:
            return fill(Text::tr("it cannot serve the point with IOA %1"),
                        judgement.detail < wanted.table.size() ? wanted.table[judgement.detail].ioa : 0);
        default: return Text::tr("the transfer was interrupted");
    }
}

class Change {
public:
    Change(Bus& bus, const Plan& plan, const Progress& progress)
        : bus_(bus),
          plan_(plan),
          before_(plan.before),
          wanted_(plan.after),
          progress_(progress),
          image_(encodeImage(wanted_)),
          checksum_(crc32(asBytes(image_))),
          oldLine_(bus.link.options().line) {}

    Result<BoardState> run() {
        if (const Result<void> staged = stage(); !staged) return unchanged(staged.error());
        const Committed guard(bus_.link);
        report(progress_, Text::tr("Committing"));
        // A lost reply does not mean a lost commit, so the board itself is asked what came of it.
        const Result<void> committed = control(before_.slave, config::Action::Commit);
        if (!committed && !failedWith(committed, Error::Kind::NoAnswer)) return unverified(committed.error());
        const Instant probationEnd = bus_.link.now() + config::kProbation;

        const Result<config::Identity> identity = confirm();
        if (identity) return readBack(*identity);
        if (identity.error().kind == Error::Kind::PortFailed) return unverified(identity.error());
        return findBoard(probationEnd);
    }

private:
    LineFormat newLine() const {
        const bool changes = lineOf(wanted_.settings, {}) != lineOf(before_.settings, {});
        return changes ? lineOf(wanted_.settings, {}) : oldLine_;
    }

    Failure unchanged(const Error& error) const {
        if (error.kind != Error::Kind::NoAnswer) return Failure(error);
        return noAnswer(
            fill(Text::tr("Not configured: the board keeps its old settings, as slave %1 at %2. %3"),
                 before_.slave, lineText(oldLine_), error.message));
    }

    static Failure unverified(const Error& error) {
        if (error.kind == Error::Kind::Refused) return Failure(error);
        return Failure(
            {error.kind, fill(Text::tr("Not verified: read the board again to see which settings it has. %1"),
                              error.message)});
    }

    /// Every write to the channel may be repeated: the board acts on it once.
    template <typename Step>
    Result<void> repeated(const Step& step) {
        Result<void> done = step();
        for (unsigned retry = 0;
             retry < bus_.link.options().retries && failedWith(done, Error::Kind::NoAnswer); ++retry)
            done = step();
        return done;
    }

    Result<void> write(u8 id, u16 address, Bytes bytes) {
        return repeated([&] { return writeOnce(id, address, bytes); });
    }

    Result<void> writeOnce(u8 id, u16 address, Bytes bytes, bool mayErase = false) {
        const Result<Reply> reply = mayErase ? writeErasingOrder(bus_, id, before_.identity, address, bytes)
                                             : Slave(bus_, id).writeBytes(address, bytes);
        PUENTE_TRY(reply);
        if (reply->ok()) return {};
        if (address == config::kTripSecretsBlock.address &&
            reply->exception == modbus::Exception::IllegalAddress)
            return refused(
                Text::tr("Not configured: this card's firmware is older, and keeps only one password."));
        const Result<config::Identity> identity = readIdentity(bus_, id);
        if (identity && identity->lastWrite.verdict == Verdict::WrongKey) return wrongKey();
        const bool explained =
            identity && !identity->lastWrite.accepted() && reply->exception != modbus::Exception::Busy;
        return refused(
            fill(Text::tr("Not configured: the board refused the settings: %1."),
                 explained ? verdictText(identity->lastWrite, wanted_) : exceptionText(reply->exception)));
    }

    static Failure keyChanged() {
        return refused(
            Text::tr("Not configured: the board's access key was set or cleared meanwhile. Try again."));
    }

    static Failure wrongKey() {
        return Failure({Error::Kind::Refused,
                        Text::tr("Not configured: that is not this board's access key."), key::kAccessKey});
    }

    Result<void> controlOnce(u8 slave, config::Action action) {
        const config::Control control{action, static_cast<u16>(image_.size()), checksum_,
                                      before_.identity.imageChecksum};
        Buffer<std::size_t{2} * config::kSignedControlBlock.count> block;
        config::encode(control, block);
        if (key_) block.put(config::proofOf(*key_, challenge_, control, asBytes(image_), asBytes(secrets_)));
        return writeOnce(slave, (key_ ? config::kSignedControlBlock : config::kControlBlock).address,
                         block.bytes(), action == config::Action::Begin || !plan_.secrets.isEmpty());
    }

    Result<void> control(u8 slave, config::Action action) {
        return repeated([&] { return controlOnce(slave, action); });
    }

    Result<void> readChallenge() {
        const Result<Reply> reply = Slave(bus_, before_.slave).read(config::kChallengeBlock);
        PUENTE_TRY(reply);
        const std::optional<config::Challenge> challenge = config::decodeChallenge(reply->values().data);
        if (!reply->ok() || !challenge) return keyChanged();
        challenge_ = *challenge;
        return {};
    }

    /// A Begin spends its challenge even if its reply is lost, and the rest is proved under the next.
    Result<void> beginWithKey() {
        if (plan_.key.isEmpty()) return wrongKey();
        PUENTE_TRY(repeated([this]() -> Result<void> {
            PUENTE_TRY(readChallenge());
            if (!key_) key_ = deriveKey(plan_.key, challenge_.salt);
            return controlOnce(before_.slave, config::Action::Begin);
        }));
        return readChallenge();
    }

    Result<void> stageBlock(const modbus::Range& place, const NewSecrets& secrets) {
        const config::SecretsBlock block = config::encode(secrets.forBoard());
        const QByteArray sent = toByteArray(key_ ? config::veil(block, *key_, challenge_) : block);
        secrets_ += sent;
        return write(before_.slave, place.address, asBytes(sent));
    }

    Result<void> stageSecrets() {
        if (plan_.secrets.isEmpty()) return {};
        PUENTE_TRY(stageBlock(config::kSecretsBlock, plan_.secrets));
        if (!plan_.secrets.changesTripPassword()) return {};
        return stageBlock(config::kTripSecretsBlock, {.relayPassword = plan_.secrets.tripPassword});
    }

    Result<void> stage() {
        const Result<config::Identity> identity = readIdentity(bus_, before_.slave);
        PUENTE_TRY(identity);
        if (identity->serialNumber != before_.identity.serialNumber) {
            return refused(
                Text::tr("Not configured: another board now answers in place of the one that was read."));
        }
        // The preview said whether secrets would cross the line unprotected, so that must still hold.
        if (identity->hasKey != before_.identity.hasKey) return keyChanged();
        PUENTE_TRY(identity->hasKey ? beginWithKey() : control(before_.slave, config::Action::Begin));
        for (qsizetype offset = 0; offset < image_.size(); offset += kChunkBytes) {
            report(progress_, Text::tr("Sending the settings"), percentOf(offset, image_.size()));
            PUENTE_TRY(write(before_.slave, imageAddress(image_.size(), offset),
                             asBytes(image_.mid(offset, kChunkBytes))));
        }
        return stageSecrets();
    }

    bool holds(const Result<config::Identity>& identity, u32 checksum) const {
        return identity && identity->serialNumber == before_.identity.serialNumber &&
               identity->imageChecksum == checksum;
    }

    /// Gives the identity of a board that holds the new settings for good.
    Result<config::Identity> confirm() {
        PUENTE_TRY(bus_.link.wait(kSwitchTime));
        bus_.link.setLine(newLine());
        Result<config::Identity> identity = readIdentity(bus_, wanted_.slave);
        if (holds(identity, checksum_) && identity->onProbation) {
            report(progress_, Text::tr("Confirming on the new link settings"));
            (void)control(wanted_.slave, config::Action::Confirm);  // The identity tells whether it took.
            identity = readIdentity(bus_, wanted_.slave);
        }
        PUENTE_TRY(identity);
        if (!holds(identity, checksum_) || identity->onProbation) return refused({});
        return identity;
    }

    Result<BoardState> readBack(const config::Identity& identity) {
        if ((plan_.secrets.key || plan_.secrets.removesKey) && identity.hasKey != wanted_.identity.hasKey)
            return refused(
                Text::tr("Not verified: the board took the change, but not that of its access key."));
        Result<BoardState> after = readStoredSettings(bus_, wanted_.slave, identity, progress_);
        if (after || failedWith(after, Error::Kind::Refused)) return after;
        return Failure(
            {after.error().kind,
             fill(Text::tr(
                      "Not verified: the board took the change as slave %1, but could not be read back. %2"),
                  wanted_.slave, after.error().message)});
    }

    /// After a change that could not be confirmed: once probation is over, the board is at one of two places.
    Result<BoardState> findBoard(Instant probationEnd) {
        for (const bool afterProbation : {false, true}) {
            bus_.link.setLine(oldLine_);
            if (afterProbation) {
                report(progress_, Text::tr("Waiting for the board to return to its old settings"));
                if (const Result<void> waited = bus_.link.wait(probationEnd + 500ms - bus_.link.now());
                    !waited)
                    return unverified(waited.error());
            }
            if (holds(readIdentity(bus_, before_.slave), before_.identity.imageChecksum)) {
                return refused(
                    fill(Text::tr("Not configured: the change did not take. The board has its old settings, "
                                  "and answers as slave %1 at %2."),
                         before_.slave, lineText(oldLine_)));
            }
            if (const Result<config::Identity> identity = confirm()) return readBack(*identity);
        }
        bus_.link.setLine(oldLine_);
        return noAnswer(
            fill(Text::tr("Not verified: the board answers neither as slave %1 at %2 nor as slave %3 at %4. "
                          "Check the cable: it has one of those two settings."),
                 before_.slave, lineText(oldLine_), wanted_.slave, lineText(newLine())));
    }

    Bus& bus_;
    const Plan& plan_;
    const BoardState& before_;
    const BoardState& wanted_;
    const Progress& progress_;
    QByteArray image_;
    u32 checksum_;
    LineFormat oldLine_;
    std::optional<config::Key> key_;  ///< If the board has one.
    config::Challenge challenge_;
    QByteArray secrets_;  ///< As they were sent.
};

}  // namespace

Result<config::Identity> readIdentity(Bus& bus, u8 slave) {
    const Result<Reply> reply = Slave(bus, slave).read(config::kIdentityBlock);
    PUENTE_TRY(reply);
    const std::optional<config::Identity> identity = config::decodeIdentity(reply->values().data);
    if (!reply->ok() || !identity)
        return refused(fill(Text::tr("Slave %1 no longer answers as Puente firmware does."), slave));
    return *identity;
}

Result<Digest> Prover::prove(Bus& bus, u8 slave, ProofOf proofOf, Bytes order) {
    if (typedKey_.isEmpty()) return needsAccessKey();
    const Result<Reply> reply = Slave(bus, slave).readAfresh(config::kChallengeBlock);
    PUENTE_TRY(reply);
    const std::optional<config::Challenge> challenge = config::decodeChallenge(reply->values().data);
    if (!reply->ok() || !challenge) return needsAccessKey();
    if (!key_) key_ = deriveKey(typedKey_, challenge->salt);
    return proofOf(*key_, *challenge, order);
}

Result<Reply> writeErasingOrder(Bus& bus, u8 slave, const config::Identity& identity, u16 address,
                                Bytes bytes) {
    const Duration patience = identity.stallsToErase ? config::kEraseTime : Duration();
    for (const Instant end = bus.link.now() + kLongestCommand;;) {
        Result<Reply> reply = Slave(bus, slave).writeBytes(address, bytes, patience);
        if (!reply || reply->exception != modbus::Exception::Busy || bus.link.now() >= end) return reply;
        PUENTE_TRY(bus.link.wait(kBusyWait));
    }
}

Result<BoardState> readStoredSettings(Bus& bus, u8 slave, const config::Identity& identity,
                                      const Progress& progress) {
    BoardState board{.slave = slave,
                     .profile = profileOf(identity.family),
                     .firmware = Firmware::Puente,
                     .identity = identity};
    const Failure tooNew = refused(
        fill(Text::tr("Slave %1 has firmware that is newer than this program. Update Puente."), slave));
    if (board.profile == nullptr || identity.channelVersion > config::kChannelVersion2) return tooNew;

    QByteArray bytes;
    const qsizetype size = qsizetype{identity.imageSize / 2} * 2;
    while (bytes.size() < size) {
        report(progress, Text::tr("Reading the settings"), percentOf(bytes.size(), size));
        const auto count = static_cast<u16>(std::min(size - bytes.size(), kChunkBytes) / 2);
        const Result<Reply> reply =
            Slave(bus, slave).read({modbus::Table::HoldingRegister, imageAddress(size, bytes.size()), count});
        PUENTE_TRY(reply);
        if (!reply->ok()) break;
        bytes += toByteArray(reply->values().data);
    }
    if (crc32(asBytes(bytes)) != identity.imageChecksum) {
        return refused(
            fill(Text::tr("The settings of slave %1 changed while they were being read. Try again."), slave));
    }
    const std::optional<config::Image> image = config::Image::decode(asBytes(bytes));
    if (!image) return tooNew;
    decodeImage(*image, board);
    return board;
}

Result<BoardState> writeStoredSettings(Bus& bus, const Plan& plan, const Progress& progress) {
    return Change(bus, plan, progress).run();
}

}  // namespace puente
