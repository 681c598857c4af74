#pragma once

#include <QWidget>

#include "core/live/workspace.h"

class QLabel;
class QPushButton;
class QStackedWidget;
class QTabBar;

namespace puente::ui {

class Notice;
class SettingsPage;

/// One board: its name, what is wrong with it, and its pages in the order of the job.
class BoardView : public QWidget {
    Q_OBJECT

public:
    enum Page : u8 {
        Overview,
        Settings,
        Points,
        Trends,
        PointCheckout,
        LinkQuality,
        IecMaster,
        RelayConsole,
        Registers,
        Devices
    };

    BoardView(LiveBoard& board, Workspace& workspace);
    ~BoardView() override;

    /// In the manual, for the page in view.
    QString helpPage() const;
    Page page() const;
    void showPage(Page page);
    /// For a gateway: shows what loading its map would change.
    void reviewMap();

Q_SIGNALS:
    /// From the Checkout page.
    void testing(const puente::Point* point, bool isOnAtRest);
    /// Names one of the window's actions.
    void actionWanted(const QString& name);

protected:
    /// The board in view is polled more often than the others.
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void openPage();
    void offerPages();
    void showRemedy();
    void takeRemedy();
    bool refusesCommands() const;
    void describe();
    void refresh();

    LiveBoard& board_;
    Workspace& workspace_;
    QTabBar* tabs_;
    QTabBar* diagnostics_;  ///< The pages under the last tab.
    QStackedWidget* pages_;
    std::map<int, QWidget*> made_;
    QLabel* identity_;
    Notice* fault_;
    QPushButton* noAlarmBoard_;
    QPushButton* remedy_;
    Notice* mismatch_;
    QPushButton* correct_;
    QPushButton* loadTable_;
    SettingsPage* settings_;
};

}  // namespace puente::ui
