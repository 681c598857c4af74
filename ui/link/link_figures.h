#pragma once

#include <QFrame>

#include "core/linktest/tally.h"

class QLabel;

namespace puente::ui {

/// One run's counts and latencies, beside the board's own counters.
class LinkFigures : public QFrame {
    Q_OBJECT

public:
    LinkFigures();

    void setTally(const LinkTally& tally);

private:
    std::vector<QLabel*> values_;
};

}  // namespace puente::ui
