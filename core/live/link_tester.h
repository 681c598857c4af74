#pragma once

#include "core/linktest/link_test.h"
#include "core/live/live_board.h"
#include "core/live/mailbox.h"

namespace puente {

/// One link test on a board's line, between that line's polls. Destroying it stops it.
class LinkTester : public QObject {
    Q_OBJECT

public:
    /// A `count` of zero never ends.
    LinkTester(const LiveBoard& board, quint64 count, Duration timeout);
    ~LinkTester() override;

Q_SIGNALS:
    void progressed(const puente::Timeline& timeline);
    /// With the reason, if it could not run.
    void finished(const QString& failure);

private:
    std::shared_ptr<Line> line_;
    std::shared_ptr<Mailbox<LinkTester>> mailbox_;
};

}  // namespace puente
