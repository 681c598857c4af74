#include "ui/traffic/traffic_panel.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QTableView>

#include "core/base/text.h"
#include "core/files/disk.h"
#include "core/traffic/capture.h"
#include "core/traffic/capture_reader.h"
#include "core/traffic/named_values.h"
#include "ui/traffic/frame_view.h"
#include "ui/traffic/send_dialog.h"
#include "ui/traffic/traffic_model.h"
#include "ui/widgets/background.h"
#include "ui/widgets/basics.h"
#include "ui/widgets/column_fit.h"
#include "ui/widgets/dialogs.h"

namespace puente::ui {
namespace {

QLineEdit* makeInput(const char* name, const QString& hint) {
    auto* input = named<QLineEdit>(name);
    input->setPlaceholderText(hint);
    input->setAccessibleName(hint);
    input->setClearButtonEnabled(true);
    return input;
}

}  // namespace

TrafficPanel::TrafficPanel(Workspace& workspace)
    : workspace_(workspace),
      model_(new TrafficModel(this)),
      filtered_(new QSortFilterProxyModel(this)),
      table_(makeTable("traffic", tr("Traffic"))),
      view_(new FrameView),
      pause_(named<QCheckBox>("pauseTraffic")),
      listen_(named<QCheckBox>("listenOnly")),
      hex_(makeInput("hex", tr("Paste bytes in hex"))),
      send_(makeButton(tr("Send…"), "sendByHand")),
      open_(makeButton(tr("Open…"), "openCapture")),
      host_(named<QComboBox>("captureHost")),
      notice_(new Notice("trafficNotice")) {
    host_->setAccessibleName(tr("Name the values of"));
    host_->setPlaceholderText(host_->accessibleName() + u'…');
    host_->hide();
    connect(host_, &QComboBox::currentIndexChanged, model_, &TrafficModel::rename);
    model_->setNamer([this](const TrafficFrame& frame) { return namesIn(frame); });
    filtered_->setSourceModel(model_);
    filtered_->setFilterKeyColumn(-1);
    filtered_->setFilterCaseSensitivity(Qt::CaseInsensitive);
    table_->setModel(filtered_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setMinimumHeight(60);
    fitColumns(table_, LastColumn::TakesRest);
    auto* halves = new QSplitter;
    halves->addWidget(table_);
    halves->addWidget(view_);
    halves->setChildrenCollapsible(false);
    halves->setSizes({780, 320});
    auto* layout = makeLayout<QVBoxLayout>(this, 0, 4);
    layout->addLayout(makeTools());
    layout->addWidget(notice_);
    layout->addWidget(halves, 1);

    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QModelIndex row = filtered_->mapToSource(table_->selectionModel()->selectedRows().value(0));
        view_->setFrame(row.isValid() ? model_->frameAt(row.row()) : TrafficFrame{});
    });
    timer_.callOnTimeout(this, &TrafficPanel::refresh);
}

void TrafficPanel::showEvent(QShowEvent* /*event*/) {
    timer_.start(40ms);
}

void TrafficPanel::hideEvent(QHideEvent* /*event*/) {
    timer_.stop();
}

QLayout* TrafficPanel::makeTools() {
    QLineEdit* filter = makeInput("trafficFilter", tr("Filter by words or bytes"));
    QPushButton* decodeHex = makeButton(tr("Decode"), "decode");
    QPushButton* clear = makeButton(tr("Clear"), "clearTraffic");
    QPushButton* saveCapture = makeButton(tr("Save…"), "saveTraffic");
    pause_->setText(tr("Pause"));
    pause_->setToolTip(plainTip(tr("Holds the list still. Frames are kept, and appear when you go on.")));
    listen_->setText(tr("Only listen"));
    listen_->setToolTip(plainTip(tr("Stops polling this line, and sends nothing. Its values go stale.")));
    auto* row = makeLayout<QHBoxLayout>(nullptr, 0, 8);
    row->addWidget(filter, 2);
    for (QWidget* widget : std::initializer_list<QWidget*>{pause_, listen_, clear, open_, host_, saveCapture})
        row->addWidget(widget);
    row->addSpacing(12);
    row->addWidget(hex_, 3);
    row->addWidget(decodeHex);
    row->addWidget(send_);

    connect(filter, &QLineEdit::textChanged, filtered_, &QSortFilterProxyModel::setFilterFixedString);
    connect(listen_, &QCheckBox::clicked, this, [this](bool isOn) {
        const Result<void> set = line_ ? workspace_.setListening(line_, isOn) : Result<void>{};
        notice_->say(Notice::Kind::Error, set ? Message() : set.error().message);
    });
    connect(clear, &QPushButton::clicked, this, [this] {
        table_->clearSelection();
        model_->clear();
        notice_->dismiss();
    });
    connect(open_, &QPushButton::clicked, this, [this] {
        showsCapture_ ? restart() : chooseCapture(this, [this](const QString& path) { openCapture(path); });
    });
    connect(saveCapture, &QPushButton::clicked, this, &TrafficPanel::save);
    connect(decodeHex, &QPushButton::clicked, this, &TrafficPanel::decode);
    connect(hex_, &QLineEdit::returnPressed, this, &TrafficPanel::decode);
    connect(send_, &QPushButton::clicked, this, &TrafficPanel::send);
    return row;
}

void TrafficPanel::follow(const std::shared_ptr<Line>& line, LiveBoard* board) {
    const bool isOtherBoard = std::exchange(board_, board) != board;
    if (showsCapture_ && isOtherBoard) model_->rename();
    if (std::exchange(line_, line) != line && !showsCapture_) restart();
}

QString TrafficPanel::namesIn(const TrafficFrame& frame) const {
    if (frame.host != host_->currentText()) return {};
    for (const LiveBoard* board : workspace_.boards()) {
        // A capture may be of any line, and an IEC frame has no slave ID, so the board in view names those.
        const bool isOnlyInView =
            showsCapture_ || frame.protocol == Protocol::Iec101 || frame.protocol == Protocol::Iec104;
        if (board->line() != line_ || (isOnlyInView && board != board_)) continue;
        const std::vector<NamedValue> values = namedValuesIn(frame, board->map(), board->entry().slave);
        if (!values.empty()) return namedValuesText(values, board->map());
    }
    return {};
}

void TrafficPanel::chooseCapture(QWidget* parent, const std::function<void(const QString&)>& chosen) {
    chooseFileToOpen(parent, tr("Open a capture"), tr("Captures (*.pcapng *.pcap *.cap)"), chosen);
}

void TrafficPanel::openCapture(const QString& path) {
    notice_->say(Notice::Kind::Info, tr("Reading the capture…"));
    inBackground(
        this, [path] { return readCapture(path); },
        [this, path](Result<Capture> capture) {
            if (!capture) {
                notice_->say(Notice::Kind::Error, capture.error().message);
                return;
            }
            restart();
            showsCapture_ = true;
            open_->setText(tr("Close the capture"));
            std::vector<TrafficFrame>& frames = capture->frames;
            host_->addItems(capture->hosts);
            host_->setCurrentIndex(-1);
            host_->setVisible(host_->count() > 0);
            QStringList words{fill(tr("%1: %n frame(s).", nullptr, static_cast<int>(frames.size())),
                                   QFileInfo(path).fileName()),
                              workspace_.boards().empty()
                                  ? tr("To name its values, connect or simulate the device with its map.")
                                  : tr("Values are named by the map of the board that is chosen."),
                              capture->warning};
            if (host_->count() > 0)
                words << tr("It has several devices: choose the one that the map is for.");
            if (frames.size() > TrafficLog::kMostFrames)
                words << fill(tr("Only the first %1 are shown."), TrafficLog::kMostFrames);
            frames.resize(std::min(frames.size(), TrafficLog::kMostFrames));
            model_->append(frames);
            notice_->say(Notice::Kind::Info, words.join(u' ').simplified());
        });
}

void TrafficPanel::restart() {
    showsCapture_ = false;
    open_->setText(tr("Open…"));
    host_->clear();
    host_->hide();
    taken_ = 0;
    table_->clearSelection();
    model_->clear();
    pause_->setChecked(false);
    notice_->dismiss();
}

void TrafficPanel::refresh() {
    const bool canSend = board_ != nullptr && board_->canControl();
    send_->setEnabled(canSend);
    send_->setToolTip(canSend ? QString() : plainTip(LiveBoard::readOnlyText()));
    listen_->setEnabled(line_ != nullptr);
    listen_->setChecked(line_ && line_->isListening());
    pause_->setEnabled(!showsCapture_);
    if (pause_->isChecked() || showsCapture_) return;
    // It follows the newest frame, unless the user has scrolled away or is looking at one.
    const QScrollBar* bar = table_->verticalScrollBar();
    const bool follows = bar->value() >= bar->maximum() - 1 && !table_->selectionModel()->hasSelection();
    const quint64 before = taken_;
    pull();
    if (follows && taken_ != before) table_->scrollToBottom();
}

void TrafficPanel::pull() {
    if (!line_) return;
    const TrafficLog::Batch batch = line_->traffic().takeAfter(taken_);
    if (batch.missed > 0 && model_->rowCount() > 0)
        notice_->say(Notice::Kind::Warning,
                     fill(tr("Only the last %1 frames are kept. %2 before them were dropped."),
                          TrafficLog::kMostFrames, batch.missed));
    model_->append(batch.frames);
}

void TrafficPanel::decode() {
    const Result<QByteArray> bytes = parseHex(hex_->text());
    notice_->say(Notice::Kind::Error, bytes ? QString() : bytes.error().message);
    if (!bytes) return;
    const std::vector<TrafficFrame> frames = framesIn(*bytes);
    model_->append(frames);
    const int first = model_->rowCount() - static_cast<int>(frames.size());
    table_->scrollToBottom();
    table_->setCurrentIndex(filtered_->mapFromSource(model_->index(first, 0)));
    view_->setFrame(frames.front());  // Even if the filter hides its row.
}

void TrafficPanel::send() {
    const Result<QByteArray> bytes = parseHex(hex_->text());
    notice_->say(Notice::Kind::Error, bytes ? QString() : bytes.error().message);
    if (bytes && board_ != nullptr) (new SendDialog(*board_, *bytes, this))->open();
}

void TrafficPanel::save() {
    chooseFileToSave(this, tr("Save the traffic for Wireshark"), "traffic.pcapng", tr("Captures (*.pcapng)"),
                     [this](const QString& path) {
                         QByteArray capture = captureHeader(line_ ? line_->endpoint().text() : QString());
                         int count = 0;
                         for (int row = 0; row < model_->rowCount(); ++row) {
                             if (model_->frameAt(row).source == TrafficFrame::Source::Pasted) continue;
                             capture += capturePacket(model_->frameAt(row));
                             ++count;
                         }
                         const Result<void> saved = writeFile(path, capture);
                         notice_->say(saved ? Notice::Kind::Good : Notice::Kind::Error,
                                      saved ? fill(tr("Saved %n frame(s) to %1", nullptr, count),
                                                   QDir::toNativeSeparators(path))
                                            : saved.error().message);
                     });
}

}  // namespace puente::ui
