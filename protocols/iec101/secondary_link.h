#pragma once

#include "protocols/iec101/frame.h"

namespace puente::iec {

/// The application layer above an outstation's link.
class LinkUser {
public:
    virtual void linkWasReset() = 0;
    /// The link is being reset, and nothing has shown that this ASDU arrived.
    virtual void mayBeLost(Bytes /*asdu*/) {}
    /// Returns false when there is no room for the ASDU now; the master is then told to wait.
    virtual bool accept(Bytes asdu, bool isBroadcast) = 0;
    /// For an ASDU to this station that wants no reply. It has no frame count bit to show a repeat.
    virtual void acceptUnconfirmed(Bytes asdu) { accept(asdu, false); }
    virtual bool isFull() const = 0;
    /// Class 1, which the master is told of.
    virtual bool hasData() const = 0;
    /// Class 2.
    virtual bool hasCyclicData() const = 0;
    /// Moves the next ASDU into the empty `out`. Called only when there is data; cyclic data may turn out to
    /// be none.
    virtual void takeData(Writer& out) = 0;

protected:
    ~LinkUser() = default;
};

/// The link layer of an unbalanced outstation. It keeps its last answer until the frame count bit changes, so
/// a repeated frame is answered again and never acted on twice.
class SecondaryLink {
public:
    /// Forgets the link's state: the master has to reset it again.
    void restart(const Station& station);

    /// Returns the reply to one frame, or nothing. The view lasts until the next call.
    Bytes handle(const Frame& frame, LinkUser& user);

private:
    void act(const Frame& frame, LinkUser& user, Writer& out) const;
    void reply(SecondaryFunction function, Bytes asdu, const LinkUser& user, Writer& out) const;

    Station station_;
    Buffer<kMaxFrame> held_;
    Buffer<8> unheld_;
    bool isReset_ = false;
    bool lastFcb_ = false;
};

}  // namespace puente::iec
