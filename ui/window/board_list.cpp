#include "ui/window/board_list.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include "core/base/text.h"
#include "core/report/board_record.h"
#include "ui/theme/theme.h"
#include "ui/widgets/basics.h"

namespace puente::ui {
namespace {

enum ItemRole : u16 {
    LinkText = Qt::UserRole,
    IsOffline,
    HasControl,
    AlarmCount,
    HasNewAlarm,
    Reached,
    IsHeading,
    LineName
};

class BoardDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {0, (index.data(IsHeading).toBool() ? 1 : 2) * option.fontMetrics.height() + 12};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const Colors& c = colors();
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(
                option.rect, c.tint(c.accent, option.state.testFlag(QStyle::State_HasFocus) ? 0.22F : 0.13F));
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), c.accent);
        }
        if (index.data(IsHeading).toBool()) {
            paintHeading(*painter, option, index);
            painter->restore();
            return;
        }
        QRect inside = option.rect.adjusted(18, 5, -8, -5);
        const QString marks = index.data(Reached).toString();
        painter->setPen(c.muted);
        painter->drawText(inside, Qt::AlignBottom | Qt::AlignRight, marks);
        const int room = inside.width() - option.fontMetrics.horizontalAdvance(marks) - 6;
        const QColor online = index.data(HasControl).toBool() ? c.warning : c.muted;
        painter->setPen(index.data(IsOffline).toBool() ? c.alarm : online);
        if (index.data(LinkText).toString().startsWith(u'◆')) painter->setPen(c.forced);
        painter->drawText(
            inside, Qt::AlignBottom,
            option.fontMetrics.elidedText(index.data(LinkText).toString(), Qt::ElideRight, room));

        QFont bold = option.font;
        bold.setBold(true);
        painter->setFont(bold);
        if (const int alarms = index.data(AlarmCount).toInt(); alarms > 0) {
            const bool isNew = index.data(HasNewAlarm).toBool();
            const QString text = fill(isNew ? "▲ %1" : "△ %1", alarms);
            QRect badge(0, inside.top(), painter->fontMetrics().horizontalAdvance(text) + 12,
                        option.fontMetrics.height() + 2);
            badge.moveRight(inside.right());
            painter->setPen(c.alarm);
            painter->setBrush(isNew ? c.alarm : c.card);
            painter->drawRoundedRect(badge, 8, 8);
            painter->setPen(isNew ? c.card : c.alarm);
            painter->drawText(badge, Qt::AlignCenter, text);
            inside.setRight(badge.left() - 4);
        }
        painter->setPen(c.text);
        painter->drawText(
            inside, Qt::AlignTop,
            painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideRight, inside.width()));
        painter->restore();
    }

private:
    static void paintHeading(QPainter& painter, const QStyleOptionViewItem& option,
                             const QModelIndex& index) {
        QRect inside = option.rect.adjusted(8, 0, -8, 0);
        const bool isSite = index.row() == 0;
        if (!isSite) painter.fillRect(option.rect.adjusted(0, 2, 0, -2), colors().window);
        QFont bold = option.font;
        bold.setBold(isSite);
        painter.setFont(bold);
        painter.setPen(colors().text);
        const QString name =
            painter.fontMetrics().elidedText(index.data().toString(), Qt::ElideLeft, inside.width());
        painter.drawText(inside, Qt::AlignVCenter, name);
        inside.setLeft(inside.left() + painter.fontMetrics().horizontalAdvance(name) + 10);
        painter.setPen(colors().muted);
        painter.drawText(
            inside, Qt::AlignVCenter | Qt::AlignRight,
            option.fontMetrics.elidedText(index.data(LinkText).toString(), Qt::ElideLeft, inside.width()));
    }
};

QString linkText(const LiveBoard& board) {
    if (board.isForcing()) return fill("◆ %1", Text::tr("FORCED"));
    if (board.isPolled() && board.line()->isListening()) return fill("○ %1", Text::tr("Only listening"));
    if (board.canControl()) return fill("▲ %1", Text::tr("Control is on"));
    if (const std::optional<Serving> serving = board.serving())
        return "○ " + fill(Text::tr("Behind %1, slave %2"), serving->gateway, serving->slave);
    const QString address = addressText(board.entry());
    switch (board.state()) {
        case LiveBoard::State::Online: return "● " + fill(BoardList::tr("Online, %1"), address);
        case LiveBoard::State::Offline: return "✕ " + fill(BoardList::tr("Offline, %1"), address);
        case LiveBoard::State::Planned: return fill(BoardList::tr("Planned, %1"), address);
        case LiveBoard::State::Paused: return "○ " + fill(BoardList::tr("Paused, %1"), address);
        case LiveBoard::State::Blocked:
            return board.entry().hasPort() ? "✕ " + BoardList::tr("No point map")
                                           : "○ " + BoardList::tr("No port");
        case LiveBoard::State::Connecting: break;
    }
    return "○ " + BoardList::tr("Connecting…");
}

}  // namespace

BoardList::BoardList(Workspace& workspace, SiteProgress& progress)
    : workspace_(workspace), progress_(progress) {
    setObjectName("boards");
    setAccessibleName(tr("Boards"));
    setRole(this, "boards");
    setItemDelegate(new BoardDelegate(this));
    refreshing_.setSingleShot(true);
    refreshing_.callOnTimeout(this, &BoardList::refresh);
    connect(&workspace, &Workspace::boardsChanged, this, &BoardList::rebuild);
    connect(&workspace.log(), &EventLog::changed, this, &BoardList::refreshSoon);
    connect(&workspace, &Workspace::listeningChanged, this, &BoardList::refresh);
    connect(&workspace, &Workspace::forcingChanged, this, &BoardList::refreshSoon);
    connect(&workspace, &Workspace::edited, this, &BoardList::refreshSoon);
    connect(this, &QListWidget::currentRowChanged, this, [this] {
        wanted_ = currentBoard() != nullptr ? currentBoard()->entry().name : QString();
        Q_EMIT chosen();
    });
    connect(this, &QListWidget::itemActivated, this, [this](const QListWidgetItem* item) {
        if (!lineAt(item).isEmpty()) Q_EMIT lineActivated(lineAt(item));
    });
    setContextMenuPolicy(Qt::CustomContextMenu);
    connect(this, &QWidget::customContextMenuRequested, this, [this](const QPoint& place) {
        Q_EMIT menuWanted(viewport()->mapToGlobal(place), lineAt(itemAt(place)));
    });
    rebuild();
    // A site that still has boards to commission opens on its plan.
    const std::vector<LiveBoard*> boards = workspace.boards();
    if (!boards.empty() &&
        std::ranges::none_of(boards, [](const LiveBoard* board) { return board->entry().isPlanned; }))
        select(boards.front());
}

QString BoardList::lineAt(const QListWidgetItem* item) {
    return item != nullptr ? item->data(LineName).toString() : QString();
}

LiveBoard* BoardList::currentBoard() const {
    return currentRow() >= 0 && currentRow() < std::ssize(rows_)
               ? rows_[static_cast<std::size_t>(currentRow())]
               : nullptr;
}

void BoardList::select(const LiveBoard* board) {
    setCurrentRow(static_cast<int>(std::ranges::find(rows_, board) - rows_.begin()));
}

void BoardList::step(int boards) {
    for (int row = currentRow(), left = count(); left > 0; --left) {
        row = (row + boards + count()) % count();
        if (rows_[static_cast<std::size_t>(row)] == nullptr) continue;
        setCurrentRow(row);
        return;
    }
}

void BoardList::addHeading(const QString& name, const QString& port, bool isLine) {
    auto* heading = new QListWidgetItem(name, this);
    heading->setData(IsHeading, true);
    heading->setData(LinkText, port);
    if (isLine) {
        heading->setData(LineName, name);
        heading->setToolTip(
            plainTip(name + u'\n' + port + u'\n' + tr("Double-click to change its name or port.")));
    }
    rows_.push_back(nullptr);
}

void BoardList::addBoard(LiveBoard* board) {
    addItem(board->entry().name);
    rows_.push_back(board);
    connect(board, &LiveBoard::updated, this, &BoardList::refreshSoon, Qt::UniqueConnection);
}

void BoardList::rebuild() {
    std::multimap<QString, LiveBoard*> byLine;
    for (LiveBoard* board : workspace_.boards()) byLine.emplace(board->entry().lineName, board);
    const auto addBoardsOf = [&](const QString& line) {
        for (auto [each, end] = byLine.equal_range(line); each != end; ++each) addBoard(each->second);
    };
    {
        const QSignalBlocker blocker(this);
        clear();
        rows_.clear();
        addHeading(tr("Whole site"), {}, false);
        for (const SiteLine& line : workspace_.runtime().lines()) {
            const QString port = line.port == line.name ? QString() : line.port;
            addHeading(line.name, line.port.isEmpty() ? tr("no port") : port, true);
            addBoardsOf(line.name);
        }
        if (byLine.contains({})) addHeading(tr("Virtual boards"), {}, false);
        addBoardsOf({});
        select(workspace_.find(wanted_));
    }
    refresh();
    Q_EMIT chosen();
}

void BoardList::refreshSoon() {
    if (!refreshing_.isActive()) refreshing_.start(std::chrono::milliseconds(200 + count()));
}

void BoardList::refresh() {
    std::map<QString, int> active;
    QSet<QString> unacknowledged;
    for (const LogEntry& entry : workspace_.log().entries()) {
        if (entry.isActive()) ++active[entry.board];
        if (entry.needsAcknowledgement()) unacknowledged << entry.board;
    }
    int row = 0;
    for (const LiveBoard* board : rows_) {
        QListWidgetItem* line = item(row++);
        if (board == nullptr) continue;
        const QString& name = board->entry().name;
        const int alarms = active[name];
        const QString link = linkText(*board);
        line->setData(LinkText, link);
        line->setData(IsOffline,
                      board->state() == LiveBoard::State::Offline || !board->entry().mapProblem.isEmpty());
        const QString milestone = milestoneText(progress_.milestoneOf(*board));
        line->setData(Reached, milestone.section(u' ', 0, 0));
        line->setData(HasControl, board->canControl());
        line->setData(AlarmCount, alarms);
        line->setData(HasNewAlarm, unacknowledged.contains(name));
        const QString summary =
            link + u'\n' + milestone.section(u' ', 1) + u'\n' + tr("%n active alarm(s)", nullptr, alarms);
        line->setData(Qt::AccessibleDescriptionRole, summary);
        line->setToolTip(plainTip(name + u'\n' + summary));
    }
}

}  // namespace puente::ui
