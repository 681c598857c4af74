#include "core/jobs/interrogate.h"

#include <map>

#include "core/base/text.h"

namespace puente {
namespace {

using iec::Cause;
using iec::TypeId;

/// How long an interrogation may go without any progress.
constexpr Duration kPatience = 10s;
constexpr Duration kIdlePause = 20ms;
/// An outstation whose points never rest must not keep the line from the other boards.
constexpr int kMostExchanges = 40;

void gather(const iec::Asdu& asdu, Harvest& harvest) {
    const TypeId type = asdu.header.type;
    if (type == TypeId::M_EI_NA_1) {
        harvest.restarted = true;
    } else if (type >= TypeId::C_SC_NA_1) {
        return;  // Confirmations carry no values.
    } else if (!asdu.hasObjects()) {
        harvest.undecoded.push_back(type);
    } else {
        for (std::size_t i = 0; i < asdu.header.count; ++i) harvest.objects.push_back({type, asdu.object(i)});
    }
}

Failure rejection(const iec::AsduHeader& header, const iec::Station& station) {
    if (header.cause == Cause::UnknownAsduAddress) {
        return refused(fill(
            Text::tr(
                "The outstation does not have ASDU address %1. Check iec.asdu_address and the field sizes."),
            station.asduAddress));
    }
    return refused(
        fill(Text::tr("The outstation refused the interrogation, with cause %1. Check the field sizes."),
             static_cast<int>(header.cause)));
}

/// Keeps each point at the place of its first mention, with the value of its last.
void keepLatest(std::vector<iec::TypedObject>& objects) {
    std::map<std::pair<u32, TypeId>, std::size_t> places;
    std::vector<iec::TypedObject> latest;
    for (const iec::TypedObject& each : objects) {
        const auto [place, isNew] =
            places.emplace(std::pair(each.object.ioa, iec::withoutTime(each.type)), latest.size());
        if (isNew) latest.emplace_back();
        latest[place->second] = each;
    }
    objects = std::move(latest);
}

}  // namespace

Result<std::optional<iec::Asdu>> IecSession::step(Link& link) {
    PUENTE_TRY(link.exchange(master_));
    if (master_.status() != iec::Master::Status::Answered) {
        return noAnswer(
            fill(Text::tr("Link address %1 on %2 does not answer. Check the cable, iec.link_address and its "
                          "size, and the speed and format."),
                 station_.linkAddress, link.options().endpoint.text()));
    }
    const std::optional<iec::Asdu> asdu = iec::decodeAsdu(master_.asdu(), station_.sizes);
    if (asdu && asdu->header.asduAddress != station_.asduAddress) return std::nullopt;
    return asdu;
}

Result<Harvest> IecSession::interrogate(Link& link) {
    if (!link.carriesSerialBytes()) {
        return badInput(Text::tr("IEC 101 needs a serial port or raw://. It cannot pass through tcp://."));
    }
    const LinkOptions& options = link.options();
    master_.restart(
        {station_, options.line, options.timeout.value_or(Link::kDefaultTimeout), options.retries});
    master_.sendInterrogation();
    return gatherAnswer(link, TypeId::C_IC_NA_1);
}

Result<Harvest> IecSession::readCounters(Link& link) {
    Buffer<16> asdu;
    iec::AsduBuilder({TypeId::C_CI_NA_1, Cause::Activation, station_.asduAddress}, station_.sizes, asdu)
        .add({.raw = iec::kAllCounters});
    master_.send(asdu.bytes());
    return gatherAnswer(link, TypeId::C_CI_NA_1);
}

Result<Harvest> IecSession::gatherAnswer(Link& link, TypeId request) {
    Harvest harvest;
    bool confirmed = false;
    for (Instant giveUp = link.now() + kPatience; link.now() < giveUp;) {
        const Result<std::optional<iec::Asdu>> stepped = step(link);
        PUENTE_TRY(stepped);
        const std::optional<iec::Asdu>& asdu = *stepped;
        if (!asdu) {
            if (master_.isDrained()) {
                PUENTE_TRY(link.wait(kIdlePause));
            }
            continue;
        }
        const iec::AsduHeader& header = asdu->header;
        if (header.cause >= Cause::Interrogated) giveUp = link.now() + kPatience;
        if (header.type != request) {
            // What comes before a general interrogation's confirmation is older than its answer will be.
            if (confirmed || request != TypeId::C_IC_NA_1) gather(*asdu, harvest);
        } else if (header.negative || header.cause >= Cause::UnknownType) {
            return rejection(header, station_);
        } else if (!asdu->hasObjects()) {
            return refused(Text::tr(
                "The outstation's replies do not fit these field sizes. Check the iec.*_size keys."));
        } else if (header.cause == Cause::Confirmation) {
            confirmed = true;
        } else if (header.cause == Cause::Termination && confirmed) {
            keepLatest(harvest.objects);
            return harvest;
        }
    }
    return noAnswer(Text::tr(
        "The outstation's link is up, but it did not finish the interrogation. Check iec.asdu_address "
        "and the field sizes."));
}

Result<Harvest> IecSession::collect(Link& link) {
    // Once started, this has to finish: what the outstation has handed over, it will not send again.
    const Uninterrupted guard(link);
    Harvest harvest;
    for (int exchange = 0; exchange < kMostExchanges; ++exchange) {
        const Result<std::optional<iec::Asdu>> stepped = step(link);
        PUENTE_TRY(stepped);
        if (const std::optional<iec::Asdu>& asdu = *stepped) gather(*asdu, harvest);
        if (master_.isDrained()) break;
    }
    return harvest;
}

}  // namespace puente
