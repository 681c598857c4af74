#pragma once

#include <array>

#include <QWidget>

namespace puente::ui {

/// A drawing of an 8-way DIP switch.
class DipSwitches : public QWidget {
public:
    explicit DipSwitches(const std::array<bool, 8>& positions);

    void setPositions(const std::array<bool, 8>& positions);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::array<bool, 8> positions_{};
};

}  // namespace puente::ui
