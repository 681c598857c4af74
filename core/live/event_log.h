#pragma once

#include <deque>

#include <QDateTime>
#include <QObject>

#include "core/model/point.h"

namespace puente {

struct LogEntry {
    enum class Kind : u8 { Event, Alarm };

    quint64 id = 0;
    Kind kind = Kind::Event;
    QDateTime time;
    QString board;
    QString point{};  ///< Empty for what concerns the whole board.
    QString text{};
    Severity severity = Severity::Low;
    QDateTime clearedAt{};
    bool acknowledged = false;

    bool isActive() const { return kind == Kind::Alarm && !clearedAt.isValid(); }
    bool needsAcknowledgement() const { return kind == Kind::Alarm && !acknowledged; }
};

/// The site's alarms and events, oldest first. When it is full, the oldest entry that needs nobody's
/// attention goes.
class EventLog : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t kCapacity = 2000;

    const std::deque<LogEntry>& entries() const { return entries_; }

    void note(const QString& board, const QString& point, const QString& text);
    /// Returns the id to clear it by.
    quint64 raise(const QString& board, const QString& point, const QString& text, Severity severity);
    void clear(quint64 id);
    void acknowledge(quint64 id);
    void acknowledgePoint(const QString& board, const QString& point);
    void acknowledgeAll();

    int activeCount(const QString& board) const;
    /// Of the whole site when `board` is empty.
    int unacknowledgedCount(const QString& board = {}) const;
    bool isUnacknowledged(const QString& board, const QString& point) const;

Q_SIGNALS:
    void aboutToAppend();
    void appended();
    void aboutToRemove(int index);
    void removed();
    void entryChanged(int index);
    /// After any of the above.
    void changed();

private:
    quint64 append(LogEntry entry);
    template <typename Edit>
    void edit(quint64 id, Edit change);

    std::deque<LogEntry> entries_;
    quint64 lastId_ = 0;
};

}  // namespace puente
