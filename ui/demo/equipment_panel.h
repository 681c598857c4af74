#pragma once

#include "ui/widgets/basics.h"

namespace puente {
class Simulator;
}

namespace puente::ui {

/// The switches of the equipment behind a virtual board. `simulator` must outlive it.
class EquipmentPanel : public Card {
    Q_OBJECT

public:
    EquipmentPanel(Simulator& simulator, std::size_t board);
};

}  // namespace puente::ui
