#pragma once

#include <QWidget>

#include "core/live/link_tester.h"

class QComboBox;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QTableView;

namespace puente::ui {

class LinkFigures;
class LinkPlot;
class Notice;
class RunsModel;

/// Tests the link to one board: a survey of counted runs, or a soak that goes on until it is stopped.
class LinkPage : public QWidget {
    Q_OBJECT

public:
    LinkPage(LiveBoard& board, EventLog& log);

    /// Whether closing it would lose a soak, or a survey of several runs, that was not exported.
    bool hasUnexportedWork() const;

private:
    struct Results {
        std::vector<LinkRun> runs;
        bool isExported = true;
    };

    QLayout* makeControls();
    bool isSoak() const;
    Results& results() { return isSoak() ? soak_ : survey_; }
    LinkTally shownTally();

    void start();
    void take(const Timeline& timeline);
    void stop(const QString& failure);
    void removeRun();
    void exportCsv();
    void refresh();

    LiveBoard& board_;
    EventLog& log_;
    std::unique_ptr<LinkTester> tester_;
    Results survey_;
    Results soak_;
    QComboBox* kind_;
    QWidget* surveyFields_;
    QLineEdit* label_;
    QSpinBox* count_;
    QSpinBox* timeout_;
    QPushButton* start_;
    QPushButton* remove_;
    QPushButton* export_;
    QPushButton* useTimeout_;
    LinkFigures* figures_;
    LinkPlot* plot_;
    RunsModel* model_;
    QTableView* table_;
    Notice* failure_;
    Notice* advice_;
};

}  // namespace puente::ui
