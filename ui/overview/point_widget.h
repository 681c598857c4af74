#pragma once

#include <QAbstractButton>

#include "ui/widgets/basics.h"
#include "ui/widgets/point_status.h"

namespace puente::ui {

/// Shows one point. Pressing it acknowledges the point's alarm.
class PointWidget : public QAbstractButton {
public:
    explicit PointWidget(const Point& point) : title_(point.title()) {
        setObjectName(point.name);
        setAccessibleName(title_);
        setFocusPolicy(Qt::TabFocus);
    }

    void setStatus(const PointStatus& status) {
        if (status == status_) return;
        status_ = status;
        const QString summary =
            QStringList{status.value, status.words, status.reason}.join(u' ').simplified();
        setAccessibleDescription(summary);
        setToolTip(plainTip(title_ + u'\n' + summary));
        update();
    }

    const PointStatus& status() const { return status_; }

protected:
    const QString& title() const { return title_; }

private:
    QString title_;
    PointStatus status_;
};

}  // namespace puente::ui
