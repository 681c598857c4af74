#include "core/journal/settings_history.h"

#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/files/profiles.h"
#include "core/journal/data.h"
#include "core/model/board_text.h"

namespace puente {
namespace {

Json stateJson(const BoardState& state) {
    Json object{{"profile", state.profile->name.toStdString()},
                {"firmware", firmwareName(state.firmware).toStdString()},
                {"slave", state.slave},
                {"settings", settingsJson(*state.profile, state.settings)}};
    if (state.firmware == Firmware::Puente) {
        const config::FirmwareVersion& version = state.identity.firmware;
        object["version"] = {version.major, version.minor, version.patch};
        object["serial_number"] = state.identity.serialNumber;
    }
    if (state.identity.hasKey) object["has_key"] = true;
    if (state.identity.isVirtual) object["virtual"] = true;
    if (state.firstCoil) object["first_wire_address"] = *state.firstCoil;
    if (state.isGateway()) object["image"] = encodeImage(state).toHex().toStdString();
    return object;
}

std::optional<BoardState> stateFrom(const Json& object) {
    const Result<const Profile*> profile = findProfile(textAt(object, "profile"));
    if (!profile) return std::nullopt;
    BoardState state{.slave = wholeOf<u8>(object.at("slave")),
                     .profile = *profile,
                     .firmware = object.at("firmware") == "puente" ? Firmware::Puente : Firmware::Original};
    const QByteArray image = QByteArray::fromHex(textAt(object, "image").toLatin1());
    if (const std::optional<config::Image> decoded = config::Image::decode(asBytes(image))) {
        decodeImage(*decoded, state);  // For its table.
        state.settings.clear();
    }
    for (const auto& [name, value] : object.at("settings").items()) {
        const QString key = QString::fromStdString(name);
        const Result<i32> parsed =
            state.profile->parse(Assignment{key, value.is_null() ? "off" : plainText(value)});
        if (parsed) state.settings[key] = *parsed;
    }
    if (object.contains("version")) {
        const Json& version = object["version"];
        state.identity.firmware = {wholeOf<u8>(version.at(0)), wholeOf<u8>(version.at(1)),
                                   wholeOf<u16>(version.at(2))};
    }
    state.identity.serialNumber = wholeOf<u32>(object.value("serial_number", Json(0U)));
    state.identity.isVirtual = object.value("virtual", false);
    state.identity.hasKey = object.value("has_key", false);
    if (object.contains("first_wire_address")) state.firstCoil = wholeOf<u16>(object["first_wire_address"]);
    return state;
}

/// `state` is null where the board's settings are not known.
JournalEntry settingsEntry(const QString& board, const QString& pattern, const Plan& plan,
                           const BoardState* state) {
    Json data = Json::object();
    QStringList changes;
    for (const Difference& each : plan.differences) {
        changes << fill("%1 %2 → %3", each.label, inWords(each.before), inWords(each.after));
        data["changes"].push_back({{"key", each.key.toStdString()},
                                   {"before", each.before.toStdString()},
                                   {"after", each.after.toStdString()}});
    }
    if (state != nullptr) data["state"] = stateJson(*state);
    return {JournalEntry::Kind::Settings, board, {}, fill(pattern, changes.join("; ")), dataOf(data)};
}

}  // namespace

std::optional<BoardState> settingsIn(const JournalEntry& entry) {
    if (entry.kind != JournalEntry::Kind::Settings) return std::nullopt;
    return readData<BoardState>(entry, [](const Json& data) { return stateFrom(data.at("state")); });
}

std::optional<JournalEntry> lastSettings(Journal& journal, const QString& board) {
    // A change that failed holds none, but the entry that began it does.
    std::vector<JournalEntry> entries = journal.find({{}, JournalEntry::Kind::Settings, board, 4});
    std::erase_if(entries, [](const JournalEntry& entry) { return !settingsIn(entry); });
    return entries.empty() ? std::nullopt : std::optional(entries.back());
}

void recordSettingsRead(Journal& journal, const QString& board, const BoardState& state) {
    if (state.profile == nullptr || state.isAssumed || state.identity.onProbation) return;
    const std::optional<BoardState> last = lastBoardState(journal, board);
    if (last && stateJson(*last) == stateJson(state)) return;
    const QString text = last ? Text::tr("Found with other settings than the last recorded (%1)")
                              : Text::tr("Settings as first read (%1)");
    QStringList changes;
    if (last && last->identity.hasKey && !state.identity.hasKey)
        changes << Text::tr("its access key is gone");
    if (last && last->firmware == state.firmware && last->identity.firmware != state.identity.firmware)
        changes << fill("%1 %2 → %3", Text::tr("Firmware"), firmwareVersion(*last), firmwareVersion(state));
    if (last && last->profile == state.profile) {
        for (const auto& [label, was, is] : changedSettings(last->settings, state))
            changes << fill("%1 %2 → %3", label, was, is);
    }
    journal.recordSoon(
        {JournalEntry::Kind::Settings,
         board,
         {},
         fill(text, identityText(state)) + (changes.isEmpty() ? "" : ": " + changes.join("; ")),
         dataOf({{"state", stateJson(state)}})});
}

Result<void> recordUpdate(Journal& journal, const QString& name, const QString& text,
                          const BoardState& board) {
    return journal.record(
        {JournalEntry::Kind::Settings, name, {}, text, dataOf({{"state", stateJson(board)}})});
}

Result<void> recordChangeBegun(Journal& journal, const QString& board, const Plan& plan) {
    return journal.record(settingsEntry(board, Text::tr("Settings before this change: %1"), plan,
                                        plan.before.isAssumed ? nullptr : &plan.before));
}

Result<void> recordChangeEnded(Journal& journal, const QString& board, const Plan& plan,
                               const Result<BoardState>& after) {
    if (!after) {
        JournalEntry entry = settingsEntry(board, Text::tr("Change failed: %1."), plan, nullptr);
        entry.text += u' ' + after.error().message;
        return journal.record(entry);
    }
    const QString pattern =
        after->isAssumed ? Text::tr("Written and partly verified: %1") : Text::tr("Written and verified: %1");
    return journal.record(settingsEntry(board, pattern, plan, &*after));
}

std::optional<BoardState> lastBoardState(Journal& journal, const QString& board) {
    return settingsIn(lastSettings(journal, board).value_or(JournalEntry{}));
}

}  // namespace puente
