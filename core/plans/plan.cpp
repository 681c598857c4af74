#include "core/plans/plan.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/model/board_text.h"
#include "core/model/limits.h"
#include "core/model/map_check.h"
#include "core/model/mapped_board.h"
#include "core/model/names.h"

namespace puente {
namespace {

Difference tableDifference(const GatewayTable& before, const GatewayTable& after) {
    QStringList added;
    QStringList changed;
    QStringList removed;
    for (const config::ConvertedPoint& point : after) {
        const auto old = std::ranges::find(before, point.ioa, &config::PointRecord::ioa);
        if (old == before.end() || *old != point)
            (old == before.end() ? added : changed) << asText(point.ioa);
    }
    for (const config::PointRecord& point : before) {
        if (std::ranges::count(after, point.ioa, &config::PointRecord::ioa) == 0)
            removed << asText(point.ioa);
    }
    const auto points = [](const GatewayTable& table) {
        return Text::tr("%n point(s)", nullptr, static_cast<int>(table.size()));
    };
    const auto ioas = [](const QStringList& list) {
        return list.isEmpty() ? QString("0") : fill("%1 [%2]", list.size(), firstFew(list));
    };
    return {key::kTable, Text::tr("Point table"), points(before),
            fill(Text::tr("%1 (IOAs added: %2, removed: %3, changed: %4)"), points(after), ioas(added),
                 ioas(removed), ioas(changed))};
}

QString shown(const SettingSpec& spec, const Settings& settings) {
    const auto found = settings.find(spec.key);
    return found == settings.end() ? QStringLiteral("—") : spec.textWithUnit(found->second);
}

void listSecrets(Plan& plan) {
    const NewSecrets& secrets = plan.secrets;
    const QString hidden = Text::tr("not shown");
    const QString fresh = Text::tr("a new one");
    const QString none = Text::tr("none");
    if (secrets.relayPassword)
        plan.differences.push_back({key::kRelayPassword, Text::tr("Relay password"), hidden, fresh});
    if (secrets.changesTripPassword())
        plan.differences.push_back({key::kTripPassword, Text::tr("Trip and close password"), hidden,
                                    secrets.tripPassword ? fresh : Text::tr("the relay password").text()});
    if (secrets.key || secrets.removesKey) {
        plan.differences.push_back({key::kAccessKey, Text::tr("Access key"),
                                    plan.before.identity.hasKey ? hidden : none, secrets.key ? fresh : none});
        plan.after.identity.hasKey = secrets.key.has_value();
    }
    if (secrets.hasPassword()) {
        plan.warnings << Text::tr(
            "The card cannot check the password. A wrong one shows only when the relay refuses an edit, a "
            "trip or a "
            "close, so try an edit afterwards.");
    }
    if (secrets.key) {
        plan.warnings << Text::tr(
            "Keep the key safe: Puente does not store it, and a lost one can be cleared only at the board.");
    }
    if ((secrets.key || secrets.hasPassword()) && !plan.before.identity.hasKey) {
        plan.warnings << Text::tr(
            "The board has no key yet, so this secret crosses the line unprotected. Use a direct cable.");
    }
    if (!secrets.isEmpty()) countChangeOfSecrets(plan.after);
}

void listDifferences(Plan& plan) {
    const Profile& profile = *plan.after.profile;
    Settings held = plan.before.settings;
    if (&profile != plan.before.profile) {
        plan.differences.push_back(
            {key::kProfile, Text::tr("Kind of board"), plan.before.profile->name, profile.name});
        held = asAnotherKind(plan.before, profile).settings;
    }
    if (plan.before.method() == Method::Terminal) {  // Its dialogue asks for every value.
        for (const SettingSpec& spec : profile.originalSettings) {
            if (spec.isFixed()) continue;
            plan.differences.push_back(
                {spec.key, profile.labelOf(spec),
                 shown(spec, plan.before.isAssumed ? Settings{} : plan.before.settings),
                 shown(spec, plan.after.settings)});
        }
        return;
    }
    for (const SettingSpec& spec : profile.settings) {
        if (!plan.after.settings.contains(spec.key)) continue;
        const QString before = shown(spec, held);
        const QString after = shown(spec, plan.after.settings);
        // An original board's base is only inferred, so naming it sends the frame even if it seems the same.
        const bool isUncertain =
            plan.before.firstCoil && plan.setsRegisterBase && spec.key == key::kRegisterBase;
        if (before == after && !isUncertain) continue;
        plan.differences.push_back({spec.key, profile.labelOf(spec), before, after});
    }
    if (plan.before.table != plan.after.table)
        plan.differences.push_back(tableDifference(plan.before.table, plan.after.table));
}

void addWarnings(Plan& plan, const Surroundings& around) {
    if (plan.before.method() == Method::Terminal) {
        plan.warnings << Text::tr(
            "The original gateway loads its defaults, and is then given every value in this list. It forgets "
            "them at a power cut, and is "
            "out of service from the press of reset until the dialogue ends.");
        if (!around.carrier.setsSpeed())
            plan.warnings << Text::tr(
                "The dialogue is at 9600 8E2. Set the terminal server to that, or use a serial cable.");
        return;
    }
    if (plan.after.isOn(key::kTakeCommands) && plan.after.servesIec() &&
        !(plan.before.isOn(key::kTakeCommands) && plan.before.servesIec()))
        plan.warnings << Text::tr("From then on, an IEC master on this line can trip and close the breaker.");
    if (plan.after.profile != plan.before.profile) {
        plan.warnings << Text::tr(
            "The board becomes another kind of board. It keeps its link settings and those listed here. All "
            "other settings and points go back to factory values.");
    }
    if (plan.before.isOn(key::kRefuseCommands) && !plan.after.isOn(key::kRefuseCommands))
        plan.warnings << Text::tr("From then on, any master on this line can command the equipment.");
    if (plan.after.isOn(key::kSafeAfter) &&
        std::ranges::count(plan.differences, key::kSafeAfter, &Difference::key) > 0) {
        plan.warnings << fill(
            Text::tr("From then on, the outputs go to their safe state by themselves after %1 s with "
                     "no master. That includes when you disconnect Puente."),
            plan.after.settings.at(key::kSafeAfter));
    }
    if (plan.before.table != plan.after.table && !plan.after.table.empty() &&
        plan.after.table.front().ioa == 0)
        plan.warnings << Text::tr(
            "IOA 0 is outside the standard. Use it only where the control centre already expects it.");
    if (plan.after.isOn(key::kBalanced) && !plan.before.isOn(key::kBalanced))
        plan.warnings << Text::tr(
            "From then on, the gateway sends without being polled. It must be alone on its line.");
    const bool newSlave = plan.after.slave != plan.before.slave;
    const bool newLine = lineOf(plan.after.settings, {}) != lineOf(plan.before.settings, {});
    if (newSlave && plan.after.slave > modbus::kLastSlave) {
        plan.warnings << Text::tr(
            "A slave ID above 247 is outside the Modbus standard. Some masters cannot address it.");
    }
    if (plan.before.isGateway() && !plan.before.settings.contains(key::kStride) &&
        plan.before.table != plan.after.table) {
        plan.warnings << Text::tr(
            "This replaces the gateway's whole point table. Export its map first if you have no copy.");
    }
    if (plan.before.method() == Method::ShortFrame) {
        plan.warnings << Text::tr(
            "The config frame has no address: every generator alarm board on this line will take it. "
            "Disconnect the others first.");
        plan.warnings << redLampText();
    } else if (plan.before.method() == Method::ConfigChannel && (newSlave || newLine)) {
        plan.warnings << Text::tr(
            "This changes the link. If Puente cannot confirm it within 10 s, the board returns to its "
            "old settings.");
    }
    if (newLine && !around.carrier.setsSpeed()) {
        plan.warnings << Text::tr(
            "Puente cannot change the speed or format of a terminal server. Make this change over a serial "
            "cable, unless the terminal server adapts by itself.");
    }
}

void warnOfMisleadingValues(Plan& plan, const PointMap& map) {
    QStringList names;
    for (const Point& point : map.points) {
        if (wrapsAsNormalized(point)) names << point.name;
    }
    if (!names.isEmpty()) plan.warnings << fill("%1: %2.", firstFew(names), wrapsAsNormalizedText());
}

/// An original alarm board may be found at 254, which its PC tool allowed and its manual does not.
Result<void> checkNewSlave(const Plan& plan) {
    if (plan.before.method() != Method::ShortFrame || plan.after.slave != kMaxSlave ||
        plan.before.slave == kMaxSlave)
        return {};
    return badInput(
        fill(Text::tr("%1 must be from 1 to 253 on an original alarm board, by its manual. One that has 254 "
                      "already can keep it."),
             QString(key::kSlaveId)),
        key::kSlaveId);
}

Result<void> checkFitsFirmware(const Plan& plan) {
    const BoardState& board = plan.after;
    if (plan.before.method() != Method::ConfigChannel || !board.isGateway()) return {};
    if (std::cmp_greater(encodeImage(board).size(), config::kLargestImage))
        return badInput(Text::tr(
            "The points do not fit in a gateway. Give fewer of them their own \"no value\" list or limits."));
    if (plan.before.identity.hasVersion2) return {};
    QStringList needs;
    for (const SettingSpec& spec : board.profile->settings) {
        if (spec.isAddition && board.settings.contains(spec.key) &&
            board.settings.at(spec.key) != spec.factory)
            needs << spec.key;
    }
    for (const config::ConvertedPoint& point : board.table) {
        if (point.needsVersion2()) needs << fill("IOA %1", point.ioa);
    }
    if (needs.isEmpty()) return {};
    return refused(
        fill(Text::tr("This gateway's firmware is older. It sends only raw values of the basic types, and "
                      "cannot do what these need: %1. Give it newer firmware, or leave those out."),
             firstFew(needs)));
}

Result<void> checkMethod(const BoardState& board, const Surroundings& around) {
    if (board.method() == Method::Nothing) return refused(fixedSlaveText(board));
    if (board.method() == Method::Terminal && !around.carrier.carriesSerialBytes())
        return refused(
            Text::tr("The dialogue cannot pass through tcp://. Connect by a serial port or raw://."));
    if (board.method() != Method::ShortFrame) {
        if (around.originalAlarmBoards.isEmpty() || board.method() == Method::DipSwitches) return {};
        return refused(fill(Text::tr("%1 on the same line is an original alarm board. It could take part of "
                                     "this change for its own config frame. Disconnect it first."),
                            around.originalAlarmBoards.join(", ")));
    }
    if (!around.carrier.carriesSerialBytes()) {
        return refused(
            Text::tr("The config frame cannot pass through Modbus TCP. Connect by a serial port or raw://."));
    }
    return checkIsAloneForConfigFrame(around);
}

}  // namespace

Result<void> checkIsAloneForConfigFrame(const Surroundings& around) {
    if (!around.otherAlarmBoards.isEmpty()) {
        return refused(
            fill(Text::tr("The config frame has no address, and %1 on the same line would take it too. "
                          "Configure this board alone on a line."),
                 around.otherAlarmBoards.join(", ")));
    }
    return {};
}

tl::expected<Plan, Problems> planChange(const BoardState& board, const Proposal& proposal,
                                        const Surroundings& around) {
    const tl::expected<BoardState, Problems> after = propose(board, proposal);
    PUENTE_TRY(after);
    Plan plan{
        board, *after, {}, {}, std::ranges::count(proposal.values, key::kRegisterBase, &Assignment::key) > 0};
    plan.secrets = proposeSecrets(*after, proposal).value_or(NewSecrets{});
    listDifferences(plan);
    listSecrets(plan);
    if (plan.isEmpty()) return plan;
    if (const Result<void> possible =
            checkMethod(board, around).and_then([&] { return checkNewSlave(plan); }).and_then([&] {
                return checkFitsFirmware(plan);
            });
        !possible)
        return tl::unexpected(Problems{possible.error()});
    addWarnings(plan, around);
    if (plan.after.isGateway() && proposal.map) warnOfMisleadingValues(plan, *proposal.map);
    return plan;
}

std::vector<Difference> differencesAsMapped(const Plan& plan, const SharedMap& map) {
    std::vector<Difference> differences = plan.differences;
    if (!map || plan.before.profile != plan.after.profile) return differences;
    const Profile mapped = profileAsMapped(map, plan.after);
    for (Difference& each : differences) {
        const SettingSpec* spec = mapped.setting(each.key);
        if (spec != nullptr) each.label = mapped.labelOf(*spec);
        if (spec == nullptr || !isLimitKey(each.key)) continue;
        each.before = shown(*spec, plan.before.settings);
        each.after = shown(*spec, plan.after.settings);
    }
    return differences;
}

std::array<bool, 8> dipSwitches(u8 slave) {
    std::array<bool, 8> positions{};
    for (std::size_t i = 0; i < positions.size(); ++i) positions.at(i) = (unsigned{slave} >> i & 1U) != 0;
    return positions;
}

}  // namespace puente
