#pragma once

#include "core/live/live_board.h"
#include "ui/widgets/basics.h"

namespace puente::ui {

/// The settings that the relay itself keeps. They are points, so each is written and read back by itself.
class RelaySettings : public Card {
    Q_OBJECT

public:
    explicit RelaySettings(LiveBoard& board);

private:
    void rebuild();
    void refresh();

    LiveBoard& board_;
    std::shared_ptr<const PointMap> map_;
    std::unique_ptr<QWidget> rows_;
    std::vector<std::pair<std::size_t, QLabel*>> values_;
};

}  // namespace puente::ui
