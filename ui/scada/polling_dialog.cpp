#include "ui/scada/polling_dialog.h"

#include <QPushButton>
#include <QTableView>

#include "core/base/text.h"
#include "core/traffic/traffic_log.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/rows_model.h"

namespace puente::ui {

PollingDialog::PollingDialog(LiveBoard& board, Workspace& workspace, QWidget* parent)
    : QDialog(parent),
      board_(board),
      workspace_(workspace),
      review_(*board.snapshot().map, board.entry().slave),
      wasListening_(board.line()->isListening()),
      summary_(new Notice("pollingSummary")),
      model_(new RowsModel({Text::tr("Point"), Text::tr("Result"), Text::tr("Details")}, this)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(fill(tr("SCADA's polling of %1"), board.entry().name));
    QTableView* table = makeTable("pollingFindings", windowTitle());
    table->setModel(model_);
    fitColumns(table);
    QPushButton* close = makeButton(Text::tr("Close"), "close");
    auto* layout = makeLayout<QVBoxLayout>(this, 14, 8);
    layout->addWidget(makeParagraph(tr("Puente sends nothing on this line now. Connect it beside SCADA, and "
                                       "wait for a whole round of polls."),
                                    "muted"));
    layout->addWidget(summary_);
    layout->addWidget(table, 1);
    layout->addLayout(makeButtonRow({close}));
    resize(1000, 520);
    connect(close, &QPushButton::clicked, this, &QDialog::accept);

    if (const Result<void> listening = workspace.setListening(board.line(), true); !listening) {
        summary_->say(Notice::Kind::Error, listening.error().message);
        return;
    }
    summary_->say(Notice::Kind::Info, tr("No request for this board has been heard yet."));
    taking_.callOnTimeout(this, &PollingDialog::takeFrames);
    taking_.start(500ms);
}

void PollingDialog::takeFrames() {
    // Until the first look, the line may still have been carrying Puente's own last poll.
    const bool isFirst = std::exchange(isFirstLook_, false);
    const TrafficLog::Batch batch = board_.line()->traffic().takeAfter(taken_);
    for (const TrafficFrame& frame : batch.frames) {
        if (!isFirst && frame.source == TrafficFrame::Source::Heard) review_.take(frame);
    }
    if (batch.frames.empty() || !review_.hasHeard()) return;
    std::vector<QStringList> rows;
    QString all = "\n";
    for (const PollReview::Finding& each : review_.findings())
        all += rows.emplace_back(
                       QStringList{review_.map().points[each.point].name, each.title(), each.details()})
                   .join(u'\n');
    if (std::exchange(shown_, all) == all) return;
    model_->setRows(rows);
    summary_->say(rows.empty() ? Notice::Kind::Good : Notice::Kind::Warning,
                  rows.empty() ? tr("SCADA reads every point as the map has it.")
                               : tr("So far, SCADA does not read %n point(s) as the map has them.", nullptr,
                                    static_cast<int>(rows.size())));
}

void PollingDialog::done(int result) {
    (void)workspace_.setListening(board_.line(), wasListening_);
    QDialog::done(result);
}

}  // namespace puente::ui
