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
    explicit EquipmentPanel(Simulator& simulator);
};

}  // namespace puente::ui
