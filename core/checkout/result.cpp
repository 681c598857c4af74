#include "core/checkout/result.h"

#include "core/base/text.h"
#include "core/devices/capabilities.h"
#include "core/model/names.h"
#include "core/model/reading.h"

namespace puente {
namespace {

QString listed(const QStringList& names) {
    return names.size() <= 5 ? names.join(", ") : fill("%1… (%2)", names.mid(0, 5).join(", "), names.size());
}

QString suggestionText(const Suggestion& suggestion) {
    QStringList parts;
    if (suggestion.type) parts << fill(Text::tr("type %1"), nameOf(*suggestion.type));
    if (suggestion.order) parts << fill(Text::tr("word order %1"), nameOf(*suggestion.order));
    if (suggestion.scale) parts << fill(Text::tr("scale %1"), *suggestion.scale);
    if (suggestion.offset) parts << fill(Text::tr("offset %1"), *suggestion.offset);
    return parts.isEmpty() ? QString()
                           : fill(Text::tr("The values would be right with %1."), parts.join(", "));
}

QString causeText(const CheckResult& result) {
    const auto clock = [](const QDateTime& time) {
        return time.toLocalTime().toString("HH:mm:ss.zzz").chopped(2);
    };
    switch (result.finding) {
        case Finding::Pass:
            if (!result.changedAt.isValid()) return {};
            return fill(Text::tr("Changed at %1, returned at %2."), clock(result.changedAt),
                        clock(result.returnedAt));
        case Finding::Crossed:
            return fill(Text::tr("It arrives at %1: the wires, or the map's addresses, are crossed."),
                        listed(result.others));
        case Finding::Short:
            return fill(Text::tr("It moved together with %1: look for a short."), listed(result.others));
        case Finding::Chatter: return fill(Text::tr("It changed %1 times in one operation."), result.changes);
        case Finding::NoChange: return Text::tr("It did not move: look for an open wire.");
        case Finding::NoReturn: return Text::tr("It changed, and did not return.");
        default: return {};
    }
}

QString scalingText(const ScadaFacts& facts) {
    if (facts.order || facts.type) {
        QStringList form;
        if (facts.type) form << fill(Text::tr("type %1"), nameOf(*facts.type));
        if (facts.order) form << fill(Text::tr("word order %1"), nameOf(*facts.order));
        return fill(Text::tr("SCADA seems to read it with %1. Change the tag to match the map."),
                    form.join(", "));
    }
    if (facts.lacksDecimals) return Text::tr("SCADA drops the decimals. Give the tag a type that has them.");
    if (facts.offset)
        return fill(Text::tr("That is the value times %1, plus %2."), facts.factor.value_or(1),
                    *facts.offset);
    if (!facts.factor) return {};
    return fill(Text::tr("That is the value times %1. Multiply the tag's scale by %2."), *facts.factor,
                roundedText(1 / *facts.factor));
}

QString missingText(const ScadaFacts& facts) {
    if (!facts.isFromLog) return Text::tr("SCADA showed no change.");
    if (facts.tag.isEmpty()) return Text::tr("The log has no tag of that name.");
    return fill(facts.isGarbled
                    ? Text::tr("The tag %1 moves, but does not follow the pattern. Look for a delay "
                               "or a filter on it.")
                    : Text::tr("The tag %1 does not follow this point. Check its address."),
                facts.tag);
}

QStringList scadaParts(const CheckResult& result, const ScadaFacts& facts, const QString& unit) {
    QStringList parts;
    if (result.finding == Finding::Crossed)
        parts << fill(facts.isFromLog ? Text::tr("Its tag shows %1. Check the tag's address.")
                                      : Text::tr("It arrives at the tag of %1. Check both tags' addresses."),
                      listed(result.others));
    if (result.finding == Finding::Missing) parts << missingText(facts);
    if (!facts.arrivesAt.isEmpty())
        parts << fill(Text::tr("Its value arrives at the tag %1."), facts.arrivesAt);
    if (result.isInverted) parts << Text::tr("SCADA shows the opposite state.");
    QStringList pairs;
    for (const Injection& each : result.injections)
        pairs << fill(Text::tr("%1 shown as %2"), valueText(roundedText(each.injected), unit),
                      roundedText(each.read));
    if (!pairs.isEmpty()) parts << pairs.join("; ") + u'.' << scalingText(facts);
    return parts;
}

QStringList wiringParts(const CheckResult& result, const QString& unit) {
    QStringList parts{causeText(result)};
    if (result.isInverted)
        parts << Text::tr("It reads the opposite of the contact: invert the input, or rewire it.");
    if (!result.injections.empty()) {
        parts << fill(Text::tr("%1; tolerance ±%2."), injectionsText(result.injections),
                      valueText(roundedText(result.tolerance), unit))
              << suggestionText(result.suggestion);
        if (result.suggestion.scale && result.injections.size() == 1)
            parts << Text::tr(
                "One value alone does not prove a scale. Test a second value before you change it.");
    }
    if (!result.value.isEmpty()) {
        parts << fill(result.finding == Finding::Pass ? Text::tr("Value %1, confirmed by the technician.")
                                                      : Text::tr("Value %1."),
                      result.value);
    }
    return parts;
}

}  // namespace

Proof proofOf(const Point& point, const Capabilities& can) {
    if (can.canWrite(point)) return Proof::Output;
    if (point.isBit()) return Proof::Contact;
    return point.modbus && point.modbus->type == DataType::String ? Proof::Text : Proof::Analog;
}

Result<void> checkIsLoaded(const Point& point, const BoardState* board) {
    if (board == nullptr || !board->isGateway() || !point.hasSource() || isServedAsMapped(*board, point))
        return {};
    return refused(
        Text::tr("The gateway does not have this point as the map has it. Load the map into it first."));
}

QString findingText(Finding finding) {
    return QStringList{Text::tr("Pass"),      Text::tr("Skipped"),        Text::tr("Crossed"),
                       Text::tr("Short"),     Text::tr("Inverted"),       Text::tr("Chatter"),
                       Text::tr("No change"), Text::tr("No return"),      Text::tr("Out of tolerance"),
                       Text::tr("Failed"),    Text::tr("Wrongly scaled"), Text::tr("Missing")}
        .value(static_cast<int>(finding));
}

const QStringList& findingNames() {
    static const QStringList names{
        "pass",      "skipped",   "crossed",          "short",  "inverted", "chatter",
        "no_change", "no_return", "out_of_tolerance", "failed", "scaled",   "missing"};
    return names;
}

QString injectionsText(const std::vector<Injection>& injections) {
    QStringList pairs;
    for (const Injection& each : injections)
        pairs << fill(Text::tr("%1 read as %2"), each.injected, roundedText(each.read));
    return pairs.join("; ");
}

QString detailText(const CheckResult& result, const QString& unit) {
    QStringList parts = result.scada ? scadaParts(result, *result.scada, unit) : wiringParts(result, unit);
    parts << result.reason;
    if (result.earlier) parts << fill(Text::tr("(It had failed: %1.)"), findingText(*result.earlier));
    if (!result.alsoMoved.isEmpty())
        parts << fill(Text::tr("Also moved meanwhile: %1."), listed(result.alsoMoved));
    if (!result.ignored.isEmpty()) parts << fill(Text::tr("Ignored: %1."), listed(result.ignored));
    if (result.unwatched > 0)
        parts << Text::tr("%n other contact(s) could not be watched.", nullptr, result.unwatched);
    parts.removeAll(QString());
    return parts.join(u' ');
}

}  // namespace puente
