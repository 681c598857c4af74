#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/iec/channel.h"

namespace puente {
namespace {

/// Between polls of an outstation that has nothing to say, or that is busy.
constexpr Duration kIdlePause = 20ms;
/// A poll that is given up resets the link, which may cost the events in its reply.
constexpr unsigned kExtraRetries = 1;

class Iec101Channel final : public IecChannel {
public:
    Iec101Channel(const LinkOptions& options, const iec::Station& station)
        : address_(station.linkAddress), sizes_(station.sizes) {
        const unsigned extra = options.retries > 0 ? kExtraRetries : 0;
        master_.restart({station, options.line, options.timeout.value_or(Link::kDefaultTimeout),
                         options.retries + extra, extra});
    }

    void queue(Bytes asdu) override { master_.send(asdu); }
    bool isQueued() const override { return master_.isSending(); }
    bool withdraw() override { return master_.withdraw(); }
    bool isDrained() const override { return master_.isDrained(); }
    bool missedData() const override { return master_.missedData(); }

    Result<Asdus> exchange(Link& link) override {
        if (master_.isDrained()) {
            PUENTE_TRY(link.wait(drainedAt_ + kIdlePause - link.now()));
        }
        link.expectIec(sizes_);
        PUENTE_TRY(link.exchange(master_));
        if (master_.status() != iec::Master::Status::Answered) {
            return noAnswer(fill(
                Text::tr("Link address %1 on %2 does not answer. Check the cable, iec.link_address and its "
                         "size, and the speed and format."),
                address_, link.options().endpoint.text()));
        }
        drainedAt_ = link.now();
        return master_.asdu().empty() ? Asdus{} : Asdus{toByteArray(master_.asdu())};
    }

private:
    u16 address_;
    iec::Sizes sizes_;
    iec::Master master_;
    Instant drainedAt_;
};

}  // namespace

std::unique_ptr<IecChannel> makeIec101Channel(const LinkOptions& options, const iec::Station& station) {
    return std::make_unique<Iec101Channel>(options, station);
}

}  // namespace puente
