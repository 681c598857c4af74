#include "core/devices/force_client.h"

#include "core/base/text.h"
#include "core/devices/config_client.h"
#include "core/model/secrets.h"

namespace puente {
namespace {

using config::ForceAction;
using ForceState = config::ForceStatus::State;

class ForceSender {
public:
    ForceSender(Bus& bus, const BoardState& board, const ForceRequest& request)
        : bus_(bus), board_(board), request_(request) {}

    Result<config::ForceStatus> run(const Progress& progress) {
        const ForceAction action = request_.action;
        if (action != ForceAction::Release) {
            PUENTE_TRY(checkIsUnchanged());
        }
        PUENTE_TRY(readStatus());
        if (action == ForceAction::Force && status_.state > ForceState::Forced)
            return refused(Text::tr("The board is playing a pattern. Wait for its end, or release it."));
        if (action == ForceAction::Play && status_.state != ForceState::Idle)
            return refused(Text::tr("The board has forced points or a pattern already. Release them first."));
        // For a pattern, this drops any part of an earlier one that was never played.
        if (action != ForceAction::Force) {
            PUENTE_TRY(send({.action = ForceAction::Release}));
        }
        PUENTE_TRY(sendEntries(progress));
        if (action == ForceAction::Play) {
            PUENTE_TRY(send({.action = action,
                             .time = request_.time,
                             .step = request_.step,
                             .steps = request_.steps,
                             .loadedPoints = static_cast<u16>(request_.entries.size())}));
        }
        const Uninterrupted guard(bus_.link);
        if (const Result<void> read = readStatus(); !read) return inDoubt(read.error());
        if ((status_.state == ForceState::Idle) == (action == ForceAction::Release)) return status_;
        return refused(Text::tr("Not verified: the board took the order, but does not show it."));
    }

private:
    Result<void> checkIsUnchanged() {
        const Result<config::Identity> now = readIdentity(bus_, board_.slave);
        PUENTE_TRY(now);
        if (now->serialNumber == board_.identity.serialNumber &&
            now->imageChecksum == board_.identity.imageChecksum)
            return {};
        return refused(Text::tr("Nothing was sent: the board or its map has changed."));
    }

    Result<void> readStatus() {
        return readForces(bus_, board_.slave).map([this](const config::ForceStatus& read) {
            status_ = read;
        });
    }

    Result<void> sendEntries(const Progress& progress) {
        const std::vector<config::ForceEntry>& entries = request_.entries;
        const bool isPattern = request_.action == ForceAction::Play;
        for (std::size_t first = 0; first < entries.size(); first += config::kMostForceEntries) {
            if (isPattern)
                report(progress, Text::tr("Loading the pattern"),
                       static_cast<int>(100 * first / entries.size()));
            config::ForceOrder order{.action = isPattern ? ForceAction::Load : ForceAction::Force,
                                     .time = request_.time};
            order.entryCount = static_cast<u8>(std::min(config::kMostForceEntries, entries.size() - first));
            std::ranges::copy(std::span(entries).subspan(first, order.entryCount), order.entries.begin());
            const Result<void> sent = send(order);
            if (!sent) return first > 0 && !isPattern ? inDoubt(sent.error()) : sent;
        }
        return {};
    }

    static Failure inDoubt(const Error& error) {
        return Failure(
            {error.kind, join({error.message, Text::tr("Points may be forced now. Read the board, or "
                                                       "release them.")})
                             .withCode(code::kMayBeForced)});
    }

    Result<void> send(config::ForceOrder order) {
        PUENTE_TRY(bus_.link.checkInterrupt());
        order.sequence = ++status_.sequence;
        order.imageChecksum = board_.identity.imageChecksum;
        Buffer<std::size_t{2} * config::kForceOrderBlock.count> block;
        config::encode(order, block);
        if (board_.identity.hasKey && order.action != ForceAction::Release) {
            const Result<Digest> proof =
                prover_.prove(bus_, board_.slave, config::proofOfForceOrder, block.bytes());
            PUENTE_TRY(proof);
            block.put(*proof);
        }
        const Committed guard(bus_.link);
        // Now and then, spending a challenge takes an erase.
        const auto write = [&, address = config::kForceOrderBlock.address] {
            return board_.identity.hasKey
                       ? writeErasingOrder(bus_, board_.slave, board_.identity, address, block.bytes())
                       : Slave(bus_, board_.slave).writeBytes(address, block.bytes());
        };
        Result<Reply> reply = write();
        // The board acts once on an order that is repeated. It counts every Release, though.
        for (unsigned retry = 0;
             retry < bus_.link.options().retries && failedWith(reply, Error::Kind::NoAnswer); ++retry)
            reply = write();
        if (!reply) return inDoubt(reply.error());
        if (!reply->ok()) return refusal();
        return order.action == ForceAction::Release ? readStatus() : Result<void>{};
    }

    Failure refusal() {
        const config::Verdict verdict =
            readIdentity(bus_, board_.slave).value_or(config::Identity{}).lastWrite.verdict;
        if (verdict == config::Verdict::WrongKey) return needsAccessKey();
        if (verdict == config::Verdict::NeedsKey)
            return refused(Text::tr("The board forces nothing over the network until it has an access key."));
        return refused(
            Text::tr("The board refused the order. Somebody else may be changing or forcing it. Try again."));
    }

    Bus& bus_;
    const BoardState& board_;
    const ForceRequest& request_;
    config::ForceStatus status_;
    Prover prover_{request_.key};
};

}  // namespace

Result<config::ForceStatus> readForces(Bus& bus, u8 slave) {
    const Result<Reply> reply = Slave(bus, slave).readAfresh(config::kForceStatusBlock);
    PUENTE_TRY(reply);
    if (!reply->ok()) return refused(Text::tr("This board's firmware is older, and cannot force a point."));
    return config::decodeForceStatus(reply->values().data);
}

Result<config::ForceStatus> sendForce(Bus& bus, const BoardState& board, const ForceRequest& request,
                                      const Progress& progress) {
    PUENTE_TRY(checkCanForce(board));
    return ForceSender(bus, board, request).run(progress);
}

Message forceOutcomeText(const config::ForceStatus& status) {
    const QString end = lengthText(std::chrono::seconds(status.secondsToEnd));
    if (status.state == ForceState::Idle)
        return Text::tr("Nothing is forced. The board reports real values.");
    if (status.state == ForceState::Forced)
        return fill(
            Text::tr("%n point(s) forced, for %1 more.", nullptr, static_cast<int>(status.points.count())),
            end);
    if (status.state == ForceState::Playing)
        return fill(Text::tr("The board is playing a pattern, which ends in %1."), end);
    return fill(Text::tr("The board starts a pattern in %1, and ends it in %2."),
                lengthText(std::chrono::seconds(status.secondsToStart)), end);
}

}  // namespace puente
