#pragma once

#include <QSplitter>

#include "ui/window/board_view.h"

class QStackedWidget;
class QVBoxLayout;

namespace puente::ui {

class BoardList;
class EventsPanel;
class TrafficPanel;

/// An open site: its boards on the left, the chosen one in the centre, and the log below.
class SiteView : public QSplitter {
    Q_OBJECT

public:
    /// `workspace` must outlive it.
    explicit SiteView(Workspace& workspace);

    /// Null when the site has none.
    LiveBoard* currentBoard() const;
    void select(const LiveBoard* board);
    void showPage(BoardView::Page page);
    /// Of the chosen board's line, unless another is given.
    void showTraffic(const std::shared_ptr<Line>& line = {});

Q_SIGNALS:
    /// Another board was chosen, or the chosen one has news.
    void currentChanged();

private:
    void showCurrent();
    void forget(const LiveBoard* board);

    Workspace& workspace_;
    BoardList* list_;
    QStackedWidget* views_;
    QVBoxLayout* side_;
    TrafficPanel* traffic_;
    EventsPanel* events_;
    /// Views are kept, so that settings that are half edited survive a look at another board.
    std::map<const LiveBoard*, BoardView*> opened_;
    std::unique_ptr<QWidget> equipment_;
};

}  // namespace puente::ui
