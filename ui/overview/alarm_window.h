#pragma once

#include "ui/overview/point_widget.h"

namespace puente::ui {

/// One window of an annunciator: filled for a new alarm, outlined once acknowledged, dashed once cleared.
class AlarmWindow : public PointWidget {
public:
    explicit AlarmWindow(const Point& point);

    void setLit(bool isLit);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString stateText() const;

    bool isAlarm_;
    bool isLit_ = false;
};

}  // namespace puente::ui
