#include "core/relay/catalogue.h"

#include "core/base/text.h"
#include "core/files/profiles.h"
#include "protocols/relay/console.h"

namespace puente {
namespace {

using Effect = RelayCommand::Effect;

constexpr const char* kTripRecord = "Db11";

QString commandText(std::string_view text) {
    return QLatin1String(QByteArrayView(text));
}

std::vector<RelayCommand> listCommands() {
    std::vector<RelayCommand> all{
        {kShowSettings, "5678", Effect::Shows, Text::tr("The protection settings")},
        {"EVENT", "EVENT", Effect::Shows, Text::tr("The whole event record")},
        {kTripRecord, kTripRecord, Effect::Shows, Text::tr("A trip record: Dbmn is trip n of event m")},
        {"PEAKT", "45", Effect::Shows, Text::tr("The times of the peaks")},
        {"PFLDTA", "30", Effect::Shows, Text::tr("The last power failure")},
        {"IABC", "D123", Effect::Shows, Text::tr("The phase currents")},
        {"ALL", "33", Effect::Shows, Text::tr("Present, demand and peak currents")},
        {"CT", "9A", Effect::Shows, Text::tr("The CT ratios")},
        {"TIME", "89AB", Effect::Shows, Text::tr("The relay's clock")},
        {"VER", "D99", Effect::Shows, Text::tr("The relay's version")},
        {"ID", "ID", Effect::Shows, Text::tr("The relay's identification")},
        {"BAUD", "BAUD", Effect::Shows, Text::tr("The speed of the relay's port")},
        {"EDIT", "FF", Effect::Converses, Text::tr("Change the protection settings")},
        {"NEWT", "4567", Effect::Converses, Text::tr("Set the relay's clock")},
        {"SETID", "SETID", Effect::Converses, Text::tr("Change the relay's identification")},
        {"5B", "5B", Effect::Converses, Text::tr("Change the speed of the relay's port")},
        {"PASS", "A1", Effect::SetsPassword, Text::tr("Change the password for editing")},
        {"TCPWD", "A3", Effect::SetsPassword, Text::tr("Change the password for trip and close")},
        {"TEST", "8", Effect::Converses, Text::tr("Test the lamps or the printer")},
        {"SYSCAL", "0347", Effect::Converses, Text::tr("Calibrate the relay")},
    };
    const auto add = [&all](const relay::Command& command, Effect effect, const Message& meaning) {
        all.push_back({commandText(command.name), commandText(command.code), effect, meaning});
    };
    const Profile& card = *profileOf(config::Family::DpuModbus);
    const auto addPoints = [&](std::span<const relay::Command> commands, Effect effect) {
        for (const relay::Command& command : commands) {
            const auto own = std::ranges::find(card.points, commandText(command.name),
                                               [](const ProfilePoint& each) { return each.point.name; });
            add(command, effect, own->point.factoryDescription);
        }
    };
    add(relay::kTrip, Effect::Operates, card.action("TRIP")->label);
    add(relay::kClose, Effect::Operates, card.action("CLOSE")->label);
    addPoints(relay::kResets, Effect::Acts);
    add(relay::kClearPeaks, Effect::Acts, Text::tr("Clear all peaks"));
    add(relay::kBreakerStatus, Effect::Shows, Text::tr("The breaker's status"));
    add(relay::kContacts, Effect::Shows, Text::tr("The contacts"));
    add(relay::kSelfCheck, Effect::Shows, Text::tr("The self-check"));
    addPoints(relay::kMeasurements, Effect::Shows);
    addPoints(relay::kSwitches, Effect::Shows);
    addPoints(relay::kParameters, Effect::Shows);
    return all;
}

}  // namespace

const std::vector<RelayCommand>& relayCommands() {
    static const std::vector<RelayCommand> all = listCommands();
    return all;
}

const RelayCommand* findRelayCommand(const QString& typed) {
    const QString upper = typed.toUpper();
    const bool isTripRecord = upper.startsWith(u"DB") && relay::onlyShows(upper.toStdString());
    const QString wanted = isTripRecord ? QString(kTripRecord).toUpper() : upper;
    const auto found = std::ranges::find_if(relayCommands(), [&wanted](const RelayCommand& each) {
        return each.name.toUpper() == wanted || each.code == wanted;
    });
    return found == relayCommands().end() ? nullptr : &*found;
}

Message effectText(Effect effect) {
    if (effect == Effect::Shows) return Text::tr("Only shows");
    return effect == Effect::Operates ? Text::tr("Operates the breaker") : Text::tr("Changes the relay");
}

std::vector<ProtectionSetting> protectionSettings() {
    const auto between = [](double least, double most) { return fill(Text::tr("%1 to %2"), least, most); };
    const auto stepped = [](const Message& range, double step) {
        return fill(Text::tr("%1, in steps of %2"), range, step);
    };
    const auto orLetter = [](const Message& range, const QString& letter) {
        return fill(Text::tr("%1; or %2"), range, letter);
    };
    const Message multiple = orLetter(stepped(between(0.5, 20) + " X", 0.1), "F");
    std::vector<ProtectionSetting> all{{Text::tr("Phase CT ratio"), between(1, 999)},
                                       {Text::tr("Ground CT ratio"), between(1, 999)}};
    const auto add = [&all](const QString& element, const Message& pattern, const Message& range) {
        all.push_back({fill(pattern, element), range});
    };
    for (const QString ground : {"", "N"}) {
        add("51" + ground, Text::tr("%1 curve"), between(0, 7));
        add("51" + ground, Text::tr("%1 pickup"), stepped(between(1, 12), 0.1));
        add("51" + ground, Text::tr("%1 alternate pickup (B2)"), stepped(between(0.2, 2.4), 0.02));
        add("51" + ground, Text::tr("%1 time dial"), orLetter(stepped(between(1, 10), 0.1), "F"));
        add("50" + ground, Text::tr("%1 curve"), between(0, 2));
        add("50" + ground, Text::tr("%1 pickup"), multiple);
        add("50" + ground, Text::tr("%1 time delay"), stepped(between(0, 1), 0.01));
        add("50" + ground + u'H', Text::tr("%1 pickup"), multiple);
    }
    add("79-0", Text::tr("%1 reset time"), between(4, 200));
    for (int shot = 1; shot <= 5; ++shot) {
        add(fill("79-%1", shot), Text::tr("%1 pickup"), between(0, 4));
        add(fill("79-%1", shot), Text::tr("%1 time delay"),
            shot < 5 ? orLetter(stepped(between(0.1, 200), 0.1), "L") : asMessage("L"));
    }
    return all;
}

std::vector<QStringList> relayCommandRows() {
    std::vector<QStringList> rows{
        {Text::tr("Name"), Text::tr("Code"), Text::tr("Effect"), Text::tr("Meaning")}};
    for (const RelayCommand& each : relayCommands())
        rows.push_back({each.name, each.code, effectText(each.effect), each.meaning});
    return rows;
}

std::vector<QStringList> protectionSettingRows() {
    std::vector<QStringList> rows{{Text::tr("Protection setting"), Text::tr("Range (step)")}};
    for (const ProtectionSetting& each : protectionSettings()) rows.push_back({each.name, each.range});
    return rows;
}

}  // namespace puente
