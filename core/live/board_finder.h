#pragma once

#include <QObject>

#include "core/live/line.h"
#include "core/live/mailbox.h"
#include "core/scan/scan.h"

namespace puente {

/// One scan, on a line's thread. Destroying it cancels it.
class BoardFinder : public QObject {
    Q_OBJECT

public:
    BoardFinder(std::shared_ptr<Line> line, const ScanOptions& options);
    ~BoardFinder() override;

Q_SIGNALS:
    void progressed(const QString& step, int percent);
    void found(const puente::FoundBoard& board);
    /// With the advice, or with why it could not run.
    void finished(const QString& words);

private:
    std::shared_ptr<Line> line_;
    std::shared_ptr<Mailbox<BoardFinder>> mailbox_;
    std::shared_ptr<std::atomic_bool> cancel_ = std::make_shared<std::atomic_bool>();
};

}  // namespace puente
