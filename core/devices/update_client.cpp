#include "core/devices/update_client.h"

#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/devices/config_client.h"
#include "core/model/board_text.h"
#include "core/model/secrets.h"
#include "protocols/modbus/framing.h"

namespace puente {
namespace {

using config::UpdateAction;
using UpdateState = config::UpdateStatus::State;

/// So many failures in a row end an upload.
constexpr int kMostFailures = 12;
constexpr Duration kLookPeriod = 250ms;
/// New firmware must keep answering for this long before it is confirmed.
constexpr Duration kProofOfLife = 3s;
/// Beyond the trial: for a watchdog, two restarts and a command that holds one back.
constexpr Duration kReturnTime = 20s;

/// Returns the order's registers, under a mask that leaves no FF in their frame.
QByteArray maskedOrder(const config::UpdateOrder& order, u8 slave) {
    config::UpdateOrderBuffer block;
    for (u8 mask = 0; mask < 0xFF; ++mask) {
        block.clear();
        config::encode(order, mask, block);
        Buffer<modbus::kMaxPdu> pdu;
        pdu.byte(static_cast<u8>(modbus::Function::WriteRegisters));
        pdu.big16(config::kUpdateOrderBlock.address);
        pdu.big16(static_cast<u32>(block.size() / 2));
        pdu.byte(static_cast<u32>(block.size()));
        pdu.put(block.bytes());
        Buffer<modbus::kMaxRtuFrame> frame;
        modbus::encodeRtu({slave, pdu.bytes()}, frame);
        if (std::ranges::count(frame.bytes(), 0xFF) == 0) break;
    }
    return toByteArray(block.bytes());
}

/// Returns whether trying again may mend it.
template <typename T>
bool isPassing(const Result<T>& result) {
    return failedWith(result, Error::Kind::NoAnswer) || failedWith(result, Error::Kind::PortFailed);
}

class Updater {
public:
    Updater(Bus& bus, const UpdatePlan& plan, const Progress& progress)
        : bus_(bus), plan_(plan), progress_(progress), slave_(plan.board.slave), header_(plan.image.header) {}

    Result<BoardState> run() {
        PUENTE_TRY(persist([this] { return noteBoard(); }));
        if (status_.running != header_) {
            Result<void> ready = uploadAndStart();
            // What an earlier upload left may have been damaged by a power cut. The board has now dropped it.
            if (!ready && hasResumed_ && isDamaged_) ready = uploadAndStart();
            PUENTE_TRY(ready);
        }
        const Committed guard(bus_.link);
        PUENTE_TRY(superviseTrial());
        std::optional<BoardState> after;
        const Result<void> read = persist([&] {
            return readIdentity(bus_, slave_)
                .and_then([this](const config::Identity& identity) {
                    return readStoredSettings(bus_, slave_, identity, progress_);
                })
                .map([&](const BoardState& board) { after = board; });
        });
        if (after) return *after;
        return Failure(
            {read.error().kind,
             join({Text::tr("The firmware was updated, but the board could not be read afterwards."),
                   read.error().message})});
    }

private:
    template <typename Step>
    Result<void> persist(const Step& step) {
        Result<void> done = step();
        for (int failures = 1; failures < kMostFailures && isPassing(done); ++failures) {
            if (failedWith(done, Error::Kind::PortFailed)) bus_.link.pause(kLookPeriod);
            done = step();
        }
        return done;
    }

    Result<void> readStatus() {
        return readUpdateStatus(bus_, slave_).map([this](const config::UpdateStatus& read) {
            status_ = read;
        });
    }

    /// Keeps what the new firmware must still have.
    Result<void> noteBoard() {
        const Result<config::Identity> identity = readIdentity(bus_, slave_);
        PUENTE_TRY(identity);
        before_ = *identity;
        PUENTE_TRY(readStatus());
        if (before_.serialNumber == plan_.board.identity.serialNumber &&
            (status_.running == plan_.status.running || status_.running == header_))
            return {};
        return refused(Text::tr("Not updated: the board or its firmware has changed since it was read."));
    }

    Result<void> give(UpdateAction action) {
        const config::ProgramHeaderBlock header = config::encode(header_);
        config::UpdateOrder order{.action = action, .content = header};
        const Result<Digest> proof = before_.hasKey ? prover_.prove(bus_, slave_, config::proofOfUpdateOrder,
                                                                    config::provedPartOf(order))
                                                    : Digest{};
        PUENTE_TRY(proof);
        if (before_.hasKey) order.proof = *proof;
        const QByteArray block = maskedOrder(order, slave_);
        const Result<Reply> reply =
            writeErasingOrder(bus_, slave_, before_, config::kUpdateOrderBlock.address, asBytes(block));
        PUENTE_TRY(reply);
        if (reply->ok()) return {};
        if (reply->exception == modbus::Exception::Busy)
            return refused(
                Text::tr("Not updated: the board is still carrying out a command. Check that the devices "
                         "behind it answer."));
        PUENTE_TRY(readStatus());
        return refusal();
    }

    Failure refusal() {
        using config::Verdict;
        switch (status_.verdict) {
            case Verdict::WrongKey: return needsAccessKey();
            case Verdict::NeedsKey:
                return refused(Text::tr(
                    "Not updated: the board takes no firmware over the network until it has an access key."));
            case Verdict::BadChecksum:
                isDamaged_ = true;
                return refused(Text::tr(
                    "Not updated: the image arrived damaged. The board keeps its firmware. Try again."));
            case Verdict::StorageFailed:
                isDamaged_ = true;
                return refused(
                    Text::tr("Not updated: the board could not write its flash. It keeps its firmware."));
            default:
                return refused(
                    Text::tr("Not updated: the board refused the order. Somebody else may be changing it. "
                             "Try again."));
        }
    }

    /// Learns from the board where to go on. A board that has restarted needs a Begin again.
    Result<void> findPlace() {
        PUENTE_TRY(readStatus());
        if (status_.state != UpdateState::Receiving && status_.verdict == config::Verdict::StorageFailed)
            return refusal();
        return status_.state == UpdateState::Receiving ? Result<void>{} : begin();
    }

    Result<void> begin() {
        PUENTE_TRY(give(UpdateAction::Begin));
        PUENTE_TRY(readStatus());
        hasResumed_ = hasResumed_ || status_.received > 0;
        return {};
    }

    Result<void> sendPart() {
        const u32 offset = status_.received;
        const Bytes rest = asBytes(plan_.image.program).subspan(offset);
        const Bytes part = rest.first(std::min(rest.size(), config::kLargestUpdatePart));
        const QByteArray block = maskedOrder({UpdateAction::Part, offset, part}, slave_);
        const Result<Reply> reply =
            Slave(bus_, slave_).writePart(config::kUpdateOrderBlock.address, asBytes(block));
        PUENTE_TRY(reply);
        if (reply->ok()) {
            status_.received += static_cast<u32>(part.size());
            return {};
        }
        PUENTE_TRY(findPlace());
        return ++refusedParts_ > header_.size / config::kLargestUpdatePart + kMostFailures ? refusal()
                                                                                           : Result<void>{};
    }

    Result<void> upload() {
        report(progress_, Text::tr("Preparing the board's flash"));
        PUENTE_TRY(persist([this] { return begin(); }));
        while (status_.received < header_.size) {
            report(progress_, Text::tr("Sending the firmware"),
                   static_cast<int>(std::uint64_t{100} * status_.received / header_.size));
            PUENTE_TRY(persist([this] { return sendPart(); }));
            if (status_.received < header_.size) continue;
            // The last acknowledgement may have been a copy of the one before.
            PUENTE_TRY(persist([this] { return findPlace(); }));
        }
        return persist([this] { return noteBoard(); });
    }

    Result<void> uploadAndStart() {
        if (Result<void> sent = upload(); !sent) {
            if (sent.error().kind == Error::Kind::Refused) return sent;
            const Message advice = Text::tr(
                "The board keeps its firmware. The next update goes on from where this one stopped.");
            return Failure({sent.error().kind, join({sent.error().message, advice})});
        }
        report(progress_, Text::tr("Restarting the board"));
        PUENTE_TRY(bus_.link.checkInterrupt());
        const Committed guard(bus_.link);
        // If the reply is lost, superviseTrial() finds out whether the order was.
        const Result<void> started = give(UpdateAction::Start);
        return isPassing(started) ? Result<void>{} : started;
    }

    /// Confirms new firmware that has kept answering, as the same board with the same settings and key.
    Result<void> judgeNewFirmware() {
        report(progress_, Text::tr("Checking the new firmware"));
        aliveSince_ = earliest(aliveSince_, bus_.link.now());
        if (bus_.link.now() - aliveSince_ < kProofOfLife || isUnfit_) return {};
        const Result<config::Identity> now = readIdentity(bus_, slave_);
        PUENTE_TRY(now);
        isUnfit_ = now->serialNumber != before_.serialNumber || now->imageChecksum != before_.imageChecksum ||
                   now->hasKey != before_.hasKey;
        return isUnfit_ ? Result<void>{} : give(UpdateAction::Confirm);
    }

    Result<void> superviseTrial() {
        Result<void> step;
        for (Instant end = bus_.link.now() + config::kTrialTime + kReturnTime; bus_.link.now() < end;
             bus_.link.pause(kLookPeriod)) {
            step = readStatus();
            if (!step) continue;
            const bool isNew = status_.running == header_;
            if (isNew && status_.state != UpdateState::OnTrial) return {};
            if (status_.state == UpdateState::Idle) return rolledBack();
            if (status_.state == UpdateState::OnTrial && isNew) step = judgeNewFirmware();
            if (status_.state == UpdateState::Receiving && ++starts_ < kMostFailures) {
                step = give(UpdateAction::Start);
                end = bus_.link.now() + config::kTrialTime + kReturnTime;
            }
            if (!step && !isPassing(step)) return step;
        }
        return noAnswer(
            join({Text::tr("Not verified: the board has not come back. Firmware that is not confirmed gives "
                           "way to the old by itself. If it stays silent, turn it off and on."),
                  step ? Message() : step.error().message})
                .withCode(code::kNotBack));
    }

    Failure rolledBack() const {
        const Message text =
            isUnfit_
                ? Text::tr(
                      "Not updated: firmware %1 did not keep the board's settings. The board is back on %2.")
                : Text::tr(
                      "Not updated: firmware %1 did not keep running. The board is back on %2, with its "
                      "settings.");
        return refused(fill(text, versionText(header_.version), versionText(status_.running.version))
                           .withCode(code::kRolledBack));
    }

    Bus& bus_;
    const UpdatePlan& plan_;
    const Progress& progress_;
    u8 slave_;
    const config::ProgramHeader& header_;
    config::Identity before_;
    config::UpdateStatus status_;
    Prover prover_{plan_.key};
    Instant aliveSince_ = kNever;
    std::size_t refusedParts_ = 0;
    int starts_ = 0;
    bool hasResumed_ = false;
    bool isDamaged_ = false;
    bool isUnfit_ = false;
};

}  // namespace

Result<BoardState> updateFirmware(Bus& bus, const UpdatePlan& plan, const Progress& progress) {
    return Updater(bus, plan, progress).run();
}

Message updatedText(const BoardState& board) {
    return fill(Text::tr("Updated and verified: %1."), firmwareText(board));
}

}  // namespace puente
