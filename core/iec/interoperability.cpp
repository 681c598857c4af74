#include "core/iec/interoperability.h"

#include <algorithm>
#include <set>

#include <QDate>

#include "core/base/text.h"
#include "core/iec/interoperability_boxes.h"
#include "core/model/board_text.h"
#include "core/model/iec_values.h"
#include "core/model/names.h"
#include "protocols/iec101/event_queue.h"

namespace puente {
namespace {

using iec::TypeId;
using Section = Document::Section;

QString eventsOverTcpText() {
    return Text::tr(
        "Up to 4 masters. Sizes 2, 2, 3. k = 12, w = 8, t1 = 15 s, t2 = 10 s, t3 = 20 s. "
        "Events are kept until acknowledged; an overflow is flagged at the highest free IOA of "
        "3 octets.");
}

class Compiler {
public:
    Compiler(const BoardState& board, const PointMap* names, IecFraming protocol)
        : board_(board), isPuente_(board.firmware == Firmware::Puente), isTcp_(protocol == IecFraming::Apci) {
        points_ = (board.isGateway() ? mapFromTable(board.table, names) : boardMap(board)).points;
        std::erase_if(points_, [](const Point& point) { return !point.iec; });
        std::ranges::sort(points_, {}, [](const Point& point) { return addressOf(point).ioa; });
    }

    Section link() const {
        const iec::Station station = stationOf(board_.settings);
        if (isTcp_) {
            return {Text::tr("Link and addresses"),
                    {},
                    {{Text::tr("Role"), Text::tr("Controlled station, TCP server")},
                     {Text::tr("ASDU address"), asText(station.asduAddress)}}};
        }
        const auto octets = [](u8 size) { return Text::tr("%n octet(s)", nullptr, size); };
        const char* unbalanced = isPuente_ ? "0, 1, 8, 9, 11, 15" : "0, 1, 8, 9, 11";
        return {Text::tr("Link and addresses"),
                {},
                {{Text::tr("Role"), station.isBalanced
                                        ? Text::tr("Controlled station, balanced transmission, FT1.2")
                                        : Text::tr("Controlled station, unbalanced transmission, FT1.2")},
                 {Text::tr("Speed and format"), lineText(lineOf(board_.settings, {}))},
                 {Text::tr("Link address"),
                  fill("%1 (%2)", station.linkAddress, octets(station.sizes.linkAddress))},
                 {Text::tr("ASDU address"),
                  fill("%1 (%2)", station.asduAddress, octets(station.sizes.asduAddress))},
                 {Text::tr("Cause of transmission"), octets(station.sizes.cot)},
                 {"IOA", octets(station.sizes.ioa)},
                 {Text::tr("Link functions taken"), station.isBalanced ? "0, 2, 3, 9" : "0, 3, 4, 9, 10, 11"},
                 {Text::tr("Link functions sent"),
                  station.isBalanced ? "0, 2, 3, 9; 0, 1, 11, 15" : unbalanced}}};
    }

    TypeCauses causes() const {
        TypeCauses causes{{TypeId::M_EI_NA_1, {4}},
                          {TypeId::C_IC_NA_1, {6, 7, 10}},
                          {isTcp_ ? TypeId::C_TS_TA_1 : TypeId::C_TS_NA_1, {6, 7}},
                          {TypeId::C_RP_NA_1, {6, 7}}};
        if (isPuente_) {
            causes[TypeId::C_IC_NA_1].insert({8, 9});
            causes.insert({{TypeId::C_RD_NA_1, {5}}, {TypeId::C_CS_NA_1, {6, 7}}});
        }
        for (const Point& point : points_) addCauses(addressOf(point), causes);
        return causes;
    }

    Section types() const {
        Section section{Text::tr("ASDU types"),
                        {Text::tr("Type"), Text::tr("Name"), Text::tr("Direction"), Text::tr("Causes")},
                        {}};
        for (const auto& [type, list] : causes()) {
            QStringList numbers;
            for (const int cause : list) numbers << asText(cause);
            const bool isMonitor = iec::isMonitored(type) || type == TypeId::M_EI_NA_1;
            section.rows.push_back({asText(static_cast<int>(type)), iecTypeName(type),
                                    isMonitor ? Text::tr("To the master") : Text::tr("From the master"),
                                    numbers.join(", ")});
        }
        return section;
    }

    Section behaviour() const {
        Section section{Text::tr("Behaviour"), {}, {}};
        const auto has = [&](const auto& test) { return std::ranges::any_of(points_, test, addressOf); };
        QStringList keys{key::kThreshold};
        if (has(&IecAddress::isCommand))
            keys << "iec.require_select" << "iec.select_timeout" << "iec.command_age" << "iec.short_pulse"
                 << "iec.long_pulse";
        if (has(&IecAddress::isCyclic)) keys << "iec.cycle";
        for (const QString& key : keys) {
            if (!board_.settings.contains(key)) continue;
            const SettingSpec& spec = *board_.profile->setting(key);
            section.rows.push_back({spec.label, spec.wordsFor(board_.settings.at(key))});
        }
        if (!isPuente_) return section;
        if (isTcp_) {
            if (board_.identity.isService)
                section.rows.push_back(
                    {Text::tr("Address and port"), Text::tr("Those of the service's option --iec104, which "
                                                            "Puente cannot read. The usual port is 2404.")});
            section.rows.push_back({Text::tr("Connections and events"), eventsOverTcpText()});
            return section;
        }
        u32 flag = iec::allOnes(stationOf(board_.settings).sizes.ioa);
        while (has([flag](const IecAddress& address) { return address.ioa == flag; })) --flag;
        section.rows.insert(
            section.rows.end(),
            {{Text::tr("Classes"),
              Text::tr(
                  "Cyclic data is class 2. All else is class 1, and is given to a poll of either class.")},
             {Text::tr("Longest frame"), Text::tr("L = 255. Sequences (SQ = 1) are used. E5 is never sent.")},
             {Text::tr("Broadcast"), Text::tr("Interrogation, counters, clock and reset")},
             {Text::tr("Rejections"), Text::tr("Echoed as negative, with cause 44, 45, 46 or 47")},
             {Text::tr("Termination"), Text::tr("Commands and set points are terminated")},
             {Text::tr("Event queue"),
              fill(Text::tr("%1 events. An overflow is flagged by M_SP_NA_1 at IOA %2."),
                   iec::EventQueue::kCapacity - 1, flag)}});
        if (!board_.identity.isService) return section;
        section.rows.push_back({"IEC 60870-5-104", eventsOverTcpText()});
        return section;
    }

    Section points() const {
        Section section{Text::tr("Points"),
                        {"IOA", Text::tr("Type"), Text::tr("Point"), Text::tr("Description"),
                         Text::tr("Value"), Text::tr("Threshold"), Text::tr("Group"), Text::tr("Cyclic")},
                        {}};
        for (const Point& point : points_) {
            const IecAddress address = addressOf(point);
            const bool isMeasured = !address.isCommand() && iec::isAnalog(iec::infoOf(typeOf(address)).value);
            const QString threshold =
                address.deadband ? valueText(*address.deadband, point.unit)
                                 : asText(address.threshold.value_or(board_.settings.at(key::kThreshold)));
            section.rows.push_back(
                {asText(address.ioa), address.type, point.name, point.description,
                 point.isBit() && !point.isInverted && !address.healthOf ? QString() : sendingText(point),
                 isMeasured ? threshold : QString(), address.group ? asText(*address.group) : QString(),
                 address.isCyclic ? Text::tr("yes") : QString()});
        }
        return section;
    }

private:
    static IecAddress addressOf(const Point& point) { return point.iec.value_or(IecAddress{}); }

    void addCauses(const IecAddress& address, TypeCauses& causes) const {
        const TypeId type = typeOf(address);
        const iec::ValueKind kind = iec::infoOf(type).value;
        if (address.isCommand()) {
            causes[type] = isPuente_ ? std::set{6, 7, 8, 9, 10} : std::set{6, 7, 10};
            if (isPuente_ && board_.identity.hasVersion2) causes[iec::withTime(type)] = causes[type];
            return;
        }
        const bool isCounter = kind == iec::ValueKind::Counter;
        std::set<int>& plain = causes[isCounter ? type : iec::withoutTime(type)];
        plain.insert({isCounter ? 37 : 20, (isCounter ? 37 : 20) + address.group.value_or(0)});
        if (isPuente_) plain.insert(5);
        if (address.isCyclic) plain.insert(1);
        if (isCounter) {
            causes[TypeId::C_CI_NA_1] = {6, 7, 10};
        } else {
            causes[type].insert(3);
        }
        if (kind == iec::ValueKind::Normalized) causes[TypeId::P_ME_NA_1] = {6, 7};
        if (kind == iec::ValueKind::Scaled) causes[TypeId::P_ME_NB_1] = {6, 7};
        if (kind == iec::ValueKind::Float) causes[TypeId::P_ME_NC_1] = {6, 7};
    }

    const BoardState& board_;
    bool isPuente_;
    bool isTcp_;
    std::vector<Point> points_;
};

}  // namespace

Result<Document> interoperabilityList(const BoardState& board, const QString& boardName,
                                      const PointMap* names, IecFraming protocol) {
    if (!board.servesIec()) {
        return refused(
            fill(Text::tr("Slave %1 does not serve IEC 101. With Puente firmware, set iec.enabled."),
                 board.slave));
    }
    if (protocol == IecFraming::Apci && !mayServeIec104(board))
        return refused(Text::tr("This board has no IEC 104 server. That needs puente-converter."));
    const Compiler compiler(board, names, protocol);
    QStringList about{board.profile->title, firmwareText(board)};
    if (board.firmware == Firmware::Puente) {
        about << fill(Text::tr("serial number %1"), board.identity.serialNumber)
              << fill(Text::tr("settings checksum 0x%1"),
                      QString::number(board.identity.imageChecksum, 16).toUpper().rightJustified(8, u'0'));
    }
    if (board.isAssumed) about << Text::tr("settings as entered, not read from the board");
    about << QDate::currentDate().toString(Qt::ISODate);
    Document list{fill(protocol == IecFraming::Apci ? Text::tr("IEC 60870-5-104 interoperability: %1")
                                                    : Text::tr("IEC 60870-5-101 interoperability: %1"),
                       boardName),
                  about.join(" · "),
                  {compiler.link(), compiler.types(), compiler.behaviour(), compiler.points()}};
    std::ranges::move(checkBoxSections(board, compiler.causes(), protocol),
                      std::back_inserter(list.sections));
    return list;
}

}  // namespace puente
