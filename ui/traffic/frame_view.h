#pragma once

#include <QWidget>

#include "core/traffic/dissect.h"

class QPlainTextEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace puente::ui {

/// One frame's fields and its bytes. Choosing a field marks its bytes, and pressing a byte chooses its field.
class FrameView : public QWidget {
    Q_OBJECT

public:
    FrameView();

    /// One with no bytes empties it.
    void setFrame(const TrafficFrame& frame);

private:
    void markBytes(const QTreeWidgetItem* item);
    void chooseField();

    QTreeWidget* tree_;
    QPlainTextEdit* bytes_;
    std::vector<std::pair<FrameField, QTreeWidgetItem*>> fields_;
    bool isMarking_ = false;
};

}  // namespace puente::ui
