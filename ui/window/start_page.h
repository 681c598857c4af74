#pragma once

#include <QWidget>

namespace puente::ui {

/// What the window shows with no site open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage(QAction* findBoards, QAction* connectToBoard, QAction* openSite, QAction* openDemo);
};

}  // namespace puente::ui
