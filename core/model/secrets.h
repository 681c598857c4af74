#pragma once

#include <optional>

#include "core/base/result.h"
#include "protocols/config/access.h"

/// What is written to a board and never read back. None of it may be shown, logged or saved, so no error here
/// quotes it.
namespace puente {

inline constexpr int kShortestKey = 12;

/// An access key is typed twice, since a mistyped one locks everybody out.
struct TypedKey {
    QString text;
    QString again;
};

struct NewSecrets {
    std::optional<u16> relayPassword{};
    std::optional<QString> key{};
    bool removesKey = false;
    std::optional<u16> tripPassword{};
    bool removesTripPassword = false;  ///< The relay's password then serves for trip and close too.

    bool changesTripPassword() const { return tripPassword || removesTripPassword; }
    bool hasPassword() const { return relayPassword || tripPassword; }
    bool isEmpty() const { return !relayPassword && !key && !removesKey && !changesTripPassword(); }
    /// With a new salt each time.
    config::Secrets forBoard() const;
};

/// What is typed in place of a trip password, to remove it.
inline constexpr const char* kNoTripPassword = "none";

/// Returns whether a key names one of the relay's two passwords.
bool isPasswordKey(const QString& key);
/// `key` is the field of the error.
Result<u16> parseRelayPassword(const QString& text, const QString& key);
Result<QString> parseKey(const TypedKey& typed);

/// What the board holds for a key as people type it. It is slow on purpose, to make guessing slow.
config::Key deriveKey(const QString& key, const config::Salt& salt);

/// The refusal of an order that lacks the proof of the board's access key.
Failure needsAccessKey();

}  // namespace puente
