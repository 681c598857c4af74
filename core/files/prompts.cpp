#include "core/files/prompts.h"

#include <QFileInfo>
#include <QSet>
#include <QStandardPaths>

#include "core/base/text.h"
#include "core/files/json_document.h"
#include "core/files/profiles.h"

namespace puente {
namespace {

/// It is matched against bytes read as Latin-1.
QRegularExpression patternOf(QString text) {
    static const QRegularExpression ending(R"((\s|[?:]|\(S/N\))+$)",
                                           QRegularExpression::CaseInsensitiveOption);
    text = text.normalized(QString::NormalizationForm_C).simplified().remove(ending);
    if (text.startsWith(u'¿')) text.remove(0, 1);
    // Beyond ASCII, a character is a few bytes of UTF-8, or one of a code page, perhaps without its top bit.
    QString pattern = R"(^\s*(?:[\x80-\xff]{1,2}|[?(])?\s*)";
    for (const QChar c : text) {
        if (c.unicode() > 0x7F) {
            pattern += R"((?:[\x80-\xff]{2,3}|.)?)";
        } else {
            pattern += c == u' ' ? R"(\s+)" : QRegularExpression::escape(QString(c));
        }
    }
    return QRegularExpression(pattern + R"((?:\s|[?:]|\(S/N\))*$)",
                              QRegularExpression::CaseInsensitiveOption);
}

}  // namespace

QString Prompts::userPath() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/puente/prompts.json";
}

Result<Prompts> Prompts::load() {
    Prompts prompts;
    PUENTE_TRY(prompts.add(":/dialogues/trapo.json"));
    if (QFileInfo::exists(userPath())) {
        PUENTE_TRY(prompts.add(userPath()));
    }
    return prompts;
}

Result<void> Prompts::add(const QString& path) {
    Result<JsonDocument> document = JsonDocument::load(path);
    PUENTE_TRY(document);
    PUENTE_TRY(document->expectFormat("puente-dialogue", 1, Text::tr("a file of prompts")));
    QStringList meanings{kBanner, kShow, kDefaults, kSection, kLeave};
    for (const SettingSpec& spec : profileOf(config::Family::Iec101Gateway)->settingsOf(Firmware::Original))
        meanings << spec.key;
    const JsonNode root = document->root().required("prompts");
    for (const QString& meaning : root.keys()) {
        const JsonNode texts = root[meaning.toUtf8().constData()];
        if (!meanings.contains(meaning))
            texts.fail(fill(Text::tr("a prompt asks for one of %1"), meanings.join(", ")));
        for (const JsonNode& text : texts.items()) {
            const QString wording = text.text().value_or("?");
            if (wording.trimmed().isEmpty()) text.fail(Text::tr("a prompt cannot be empty"));
            patterns_.emplace_back(meaning, patternOf(wording));
        }
    }
    return document->check();
}

QString Prompts::meaningOf(const QByteArray& line) const {
    QSet<QString> meanings;
    for (const auto& [meaning, pattern] : patterns_) {
        if (pattern.match(QString::fromLatin1(line)).hasMatch()) meanings << meaning;
    }
    return meanings.size() == 1 ? *meanings.begin() : QString();
}

QString terminalText(const QByteArray& bytes) {
    QString text = bytes.isValidUtf8() ? QString::fromUtf8(bytes) : QString::fromLatin1(bytes);
    if (!bytes.isValidUtf8()) {
        const QByteArray dos("\xA0\x82\xA1\xA2\xA3\xA4\xA5\xA8");
        for (qsizetype i = 0; i < dos.size(); ++i)
            text.replace(QChar::fromLatin1(dos[i]), QStringView(u"áéíóúñÑ¿")[i]);
    }
    text.replace("\r\n", "\n").replace(u'\r', u'\n');
    return text.removeIf([](QChar c) { return c.category() == QChar::Other_Control && c != u'\n'; });
}

}  // namespace puente
