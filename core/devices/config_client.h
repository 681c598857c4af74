#pragma once

#include "core/base/progress.h"
#include "core/masters/slave.h"
#include "core/plans/plan.h"

/// The tool's end of the config channel (docs/config-channel.md).
namespace puente {

/// Fails if the slave answers with anything but an identity.
Result<config::Identity> readIdentity(Bus& bus, u8 slave);

/// Proves orders with a board's access key. Deriving the key is slow, so it is done once.
class Prover {
public:
    using ProofOf = Digest (*)(const config::Key&, const config::Challenge&, Bytes order);

    explicit Prover(QString typedKey) : typedKey_(std::move(typedKey)) {}

    /// Reads the board's challenge, which the proof then spends.
    Result<Digest> prove(Bus& bus, u8 slave, ProofOf proofOf, Bytes order);

private:
    QString typedKey_;
    std::optional<config::Key> key_;
};

/// Writes an order that may make the board erase its flash. It allows the time for that, and waits while the
/// board puts the order off for a command that is running.
Result<Reply> writeErasingOrder(Bus& bus, u8 slave, const config::Identity& identity, u16 address,
                                Bytes bytes);

/// Reads the image that `identity` describes, and checks it against that checksum.
Result<BoardState> readStoredSettings(Bus& bus, u8 slave, const config::Identity& identity,
                                      const Progress& progress);

/// Stages, commits, confirms and reads back. It succeeds only if the board then holds exactly what was
/// planned, for good; otherwise the error says which settings the board has. The link is left in that board's
/// format.
Result<BoardState> writeStoredSettings(Bus& bus, const Plan& plan, const Progress& progress);

}  // namespace puente
