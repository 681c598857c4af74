#pragma once

#include "protocols/iec101/asdu.h"
#include "protocols/iec101/secondary_link.h"

namespace puente::iec {

struct TypedObject {
    TypeId type = TypeId::M_SP_NA_1;
    Object object;
};

/// The points that an outstation serves, in ascending order of IOA.
class Database {
public:
    /// False while the first values are still being fetched. An interrogation's data waits for it.
    virtual bool isReady() const = 0;
    virtual std::size_t pointCount() const = 0;
    virtual TypedObject point(std::size_t index) const = 0;
    /// The point's present value has just gone into an interrogation's reply.
    virtual void markReported(std::size_t index) = 0;

protected:
    ~Database() = default;
};

/// An unbalanced outstation: end of initialisation, general interrogation and spontaneous data. Any other
/// request is rejected with the cause that fits. Data is given to a poll of either class.
class Outstation final : private LinkUser {
public:
    static constexpr std::size_t kEventCapacity = 128;

    explicit Outstation(Database& database) : database_(database) {}

    /// Drops all that is queued, and announces the end of initialisation.
    void restart(const Station& station);

    /// Returns the reply to one frame, or nothing. The view lasts until the next call.
    Bytes handle(const Frame& frame) { return link_.handle(frame, *this); }

    /// Queues a spontaneous report. Returns false when the queue is full.
    bool report(const TypedObject& event);

private:
    /// An interrogation sends the single points first, then the measurements.
    enum class Phase : u8 { Idle, SinglePoints, Measurements };

    void linkWasReset() override;
    bool accept(Bytes bytes) override;
    bool isFull() const override { return !response_.empty(); }
    bool hasData() const override;
    void takeData(Writer& out) override;

    void respond(const Asdu& request, Cause cause, bool negative);
    void takeEvents(Writer& out);
    void takeInterrogated(Writer& out);
    const Object* firstQueued(u32 ioa) const;
    std::size_t runLength(std::size_t first, TypeId type) const;

    Database& database_;
    Station station_;
    SecondaryLink link_;
    Buffer<kMaxFrame> response_;
    std::array<TypedObject, kEventCapacity> events_{};
    std::size_t firstEvent_ = 0;
    std::size_t eventCount_ = 0;
    std::size_t eventsAhead_ = 0;  ///< Those that go before the interrogation's next ASDU.
    AsduHeader interrogation_;
    std::size_t cursor_ = 0;
    Phase phase_ = Phase::Idle;
    bool announce_ = false;
};

}  // namespace puente::iec
