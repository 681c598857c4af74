#include "core/model/secrets.h"

#include <QPasswordDigestor>
#include <QRandomGenerator>
#include <QRegularExpression>

#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/model/setting.h"

namespace puente {

config::Secrets NewSecrets::forBoard() const {
    config::Secrets secrets{
        .relayPassword = relayPassword, .removesKey = removesKey, .tripPassword = tripPassword};
    for (u8& byte : secrets.salt) byte = static_cast<u8>(QRandomGenerator::system()->generate());
    if (key) secrets.key = deriveKey(*key, secrets.salt);
    return secrets;
}

bool isPasswordKey(const QString& key) {
    return key == QLatin1String(key::kRelayPassword) || key == QLatin1String(key::kTripPassword);
}

Result<u16> parseRelayPassword(const QString& text, const QString& key) {
    static const QRegularExpression digits("^[0-9]{1,4}$");
    if (digits.match(text.trimmed()).hasMatch()) return text.toUShort();
    return badInput(Text::tr("The relay's password must be one to four digits."), key);
}

Result<QString> parseKey(const TypedKey& typed) {
    if (typed.text.trimmed().size() < kShortestKey) {
        return badInput(
            fill(Text::tr("An access key needs at least %1 characters. Several words make a good one."),
                 kShortestKey),
            key::kAccessKey);
    }
    if (typed.text != typed.again)
        return badInput(Text::tr("The two keys that you typed are not the same."), key::kAccessKey);
    return typed.text;
}

config::Key deriveKey(const QString& key, const config::Salt& salt) {
    constexpr int kIterations = 100'000;
    config::Key derived{};
    // An accent must be the same bytes from every keyboard.
    const QByteArray text = key.trimmed().normalized(QString::NormalizationForm_C).toUtf8();
    Writer(derived).put(asBytes(QPasswordDigestor::deriveKeyPbkdf2(
        QCryptographicHash::Sha256, text, toByteArray(salt), kIterations, derived.size())));
    return derived;
}

Failure needsAccessKey() {
    return Failure({Error::Kind::Refused,
                    Text::tr("That needs this board's access key. It was not given, or it is wrong."),
                    key::kAccessKey});
}

}  // namespace puente
