#pragma once

#include <QTimer>

#include "core/files/profiles.h"
#include "core/iec/detect.h"
#include "core/live/alarm_tracker.h"
#include "core/live/line_client.h"
#include "core/site/operations.h"

namespace puente {

class EventBacklog;
class LinkTester;
class RelaySession;

/// One device of the open site, as the window sees it. It schedules the device's work on its line's thread,
/// and turns the results into signals. It polls all the time, unless it is planned, paused or blocked.
///
/// Each `done` is called on this thread, unless the board has been removed by then.
class LiveBoard : public QObject {
    Q_OBJECT

public:
    enum class State : u8 {
        Connecting,
        Online,
        Offline,
        Planned,  ///< In these three, it is not polled and raises no alarm.
        Paused,
        Blocked,  ///< See SiteBoard::obstacle().
    };
    using Done = std::function<void(const Result<void>&)>;

    /// For a board that someone is looking at. Any other is polled every 2 s, as its control centre would,
    /// unless its entry gives an interval.
    static constexpr Duration kWatchedInterval = 500ms;
    static constexpr Duration kUsualInterval = 2s;
    static constexpr Duration kControlTime = 10min;

    /// All the references must outlive it.
    LiveBoard(SiteRuntime& site, SiteMember& member, std::shared_ptr<LineThread> thread, EventLog& log);
    ~LiveBoard() override;

    const SiteMember& member() const { return member_; }
    SiteMember& member() { return member_; }
    const SiteBoard& entry() const { return member_.entry(); }
    /// Returns the profile that the site names or its map implies, or null.
    const Profile* profile() const {
        return entry().profile() != nullptr ? entry().profile() : profileImpliedBy(entry().map);
    }
    const std::shared_ptr<Line>& line() const { return member_.line(); }
    const Endpoint& endpoint() const { return line()->endpoint(); }
    const std::shared_ptr<LineThread>& lineThread() const { return client_->thread(); }
    Surroundings surroundings() const { return member_.surroundings(Attendance::Attended); }
    LinkTester& linkTester() { return *linkTester_; }
    /// For a device that has a console.
    RelaySession& relaySession();
    /// Returns what leaving its relay now would leave open, or an empty message.
    Message unfinishedDialogue() const;

    /// That of a planned board has its points and capabilities, but no board and no values.
    const Snapshot& snapshot() const;
    /// Returns the board as it was last read or, if it is planned, as it is to be. It may be null.
    std::shared_ptr<const BoardState> describedBoard() const;
    const Capabilities& can() const { return snapshot().can; }
    const LinkCounters& counters() const { return counters_; }
    State state() const { return state_; }
    bool isPolled() const { return state_ <= State::Offline; }
    /// Returns what a long step is doing, if one is running.
    const QString& activity() const { return activity_; }

    /// Polls at least this often, until `who` calls again with no interval.
    void requestPollInterval(const void* who, std::optional<Duration> interval);
    /// Returns how often it is polled while someone looks at it. An interval that the user has set stays.
    Duration watchedInterval() const { return entry().interval.value_or(kWatchedInterval); }
    /// With `serving`, it is left to that gateway, now and whenever it is paused again.
    void setPaused(bool isPaused, const std::optional<Serving>& serving = {});
    std::optional<Audit> auditWithoutAsking() const { return site_.auditWithoutAsking(entry()); }
    std::optional<Serving> serving() const { return site_.servingOf(entry()); }
    /// Returns its map as the user keeps it, or else its own points.
    const PointMap& map() const { return entry().map ? *entry().map : *snapshot().map; }
    /// For a gateway: returns the slave of the points that name none.
    u8 usualDevice() const;
    /// Returns the names of the other boards that share its map.
    QStringList sharers() const;
    /// Shows the board, and its sharers, through a user's map; with none, it alone through its profile's.
    void setMap(const SharedMap& map);
    /// The same, for a map that keeps its file.
    void editMap(const PointMap& map);
    /// From now on, its map is not shared.
    void takeOwnMap();
    /// Puts the factory's descriptions of its points into the language in use.
    void followLanguage();
    void setTimeout(Duration timeout);
    void setBreakerCodes(const BreakerCodes& codes);
    /// For an outstation that is none of our boards. Nothing is written to it.
    void setStation(const iec::Station& station);
    /// Starts its IEC link again, with an interrogation, and polls it at once.
    void restartIec();
    /// Call it before its line's thread is stopped. From then on, it calls no `done`.
    void prepareToStop();
    /// Takes the board's present settings for those that it should have.
    void acceptSettings();

    /// Nothing that operates equipment is sent without control. It is off at the start, after a lost link,
    /// and once no command has been sent for as long as it `lasts`.
    bool canControl() const { return isControlEnabled_ && state_ == State::Online; }
    void enableControl(bool enabled, Duration lasts = kControlTime);
    static Message readOnlyText();

    /// Refuses a plan whose addresses are taken, in the site or on the wire. It writes nothing.
    void checkAddressesAreFree(const Plan& plan, const Done& done);
    /// Returns what would give the board the settings of `model`, with `over` in place of some.
    Result<Plan> planToMatch(const BoardState& model, const Assignments& over = {}) const;
    /// For a planned board: returns what would make that board into this one.
    Result<Plan> planToBecome(const BoardState& found) { return site_.planToCommission(member_, found); }
    /// For a planned board: returns by `done` what would make the board that is found into this one.
    void findItsBoard(const std::function<void(const Result<Plan>&)>& done);
    /// For a planned device that has no profile, and so nothing to write.
    Result<void> putInService();
    /// Returns its entry as a plan, with the settings that it was last seen to have.
    SiteBoard asPlan() const;
    /// A planned board is commissioned by it.
    void apply(const Plan& plan, const Done& done, const std::shared_ptr<Terminal>& terminal = {});
    /// For a point, whether or not the map has it. With none, it is for an action of the profile.
    Result<PointWrite> prepareWrite(const Assignment& assignment, const std::optional<Point>& point) const;
    void write(const PointWrite& write, const std::function<void(const WriteOutcome&)>& done);
    /// A release needs no control.
    void force(const ForceRequest& request, const Done& done);
    /// Returns what it forces now, as far as that is known.
    config::ForceStatus forces() const;
    bool isForcing() const { return forces().state != config::ForceStatus::State::Idle; }
    void setUnderTest(QSet<QString> identities) { alarms_.setUnderTest(std::move(identities)); }
    /// It only reads.
    void planUpdate(const FirmwareImage& image, const std::function<void(const Result<UpdatePlan>&)>& done);
    void update(const UpdatePlan& plan, const std::function<void(const Result<BoardState>&)>& done);
    void sendByHand(const QByteArray& bytes, const Done& done);
    void ask(const IecRequest& request, const IecSession::StageListener& stepped,
             const std::function<void(const IecOutcome&)>& done);
    using RelayDone = std::function<void(const RelayAnswer&)>;
    /// These two are for RelaySession. `screen` is called on this thread.
    void typeToRelay(const RelayLine& line, const QString& key, const RelayConsole::Screen& screen,
                     const RelayDone& done);
    void finishWithRelay(const QString& key, const RelayDone& done);
    /// Returns whether any of these, from apply() on, is under way.
    bool hasOperation() const { return operations_ > 0; }
    /// Stops what has been asked for so far, unless it has been committed.
    void cancel() { std::exchange(cancel_, {}).request_stop(); }

    void detect(const std::function<void(const Result<iec::Station>&)>& done);
    void stopDetecting() { std::exchange(cancelDetection_, {}).request_stop(); }

Q_SIGNALS:
    void updated();
    /// After each poll cycle, whether or not the board answered.
    void cycled();
    /// A write to a point, or an IEC command, has ended. `point` is empty for one that is in no map.
    void commanded(const QString& point, bool succeeded, const QString& value, const QString& outcome);
    /// The board's settings were read, or its map was replaced.
    void layoutChanged();
    void entryChanged();
    /// It has begun or ended forcing.
    void forcingChanged();
    /// A checkout has recorded a result.
    void checkedOut();
    void progressed(const QString& step, int percent);
    void operationEnded();

private:
    /// The line's thread holds a copy of this, and touches nothing else of the board.
    struct Channel {
        LiveBoard* board;
        std::shared_ptr<BoardWorker> worker;
        Callback back;

        Progress progress() const;
        void publish(const Bus& bus, bool isCycle) const;
        PollOutcome poll(Bus& bus) const;
    };

    Channel channel() { return {this, member_.worker(), client_->callback()}; }
    template <typename Outcome>
    void schedule(const Operation<Outcome>& operation, const QString& point,
                  const std::function<void(const Outcome&)>& done);
    /// Refuses without control. With it, the time for which control lasts starts again.
    Result<void> useControl();
    void followEntry();
    /// Starts or stops its polling, as its entry now says.
    void followState();
    void sendMap();
    void take(Snapshot snapshot, const LinkCounters& counters, bool isCycle);
    void takeCycle();
    void keepLearntQuirks();
    void takeEvents();
    /// Returns whether any value shows its age.
    bool expireOldValues();

    SiteRuntime& site_;
    SiteMember& member_;
    EventLog& log_;
    AlarmTracker alarms_;
    std::shared_ptr<EventBacklog> backlog_;
    std::unique_ptr<LineClient> client_;
    std::unique_ptr<LinkTester> linkTester_;
    std::unique_ptr<RelaySession> relaySession_;
    std::stop_source cancel_;
    std::stop_source cancelDetection_;
    /// While it is planned, these two are made when they are asked for. A plan may have hundreds of boards.
    mutable Snapshot snapshot_;
    mutable std::shared_ptr<const BoardState> planned_;
    mutable bool isPlanOutdated_ = true;
    unsigned descriptions_;  ///< The member's, when its monitor was last told.
    LinkCounters counters_;
    State state_ = State::Paused;
    bool isControlEnabled_ = false;
    int operations_ = 0;
    int mapsInTransit_ = 0;  ///< While there is one, snapshots still show the map before it.
    Duration usualCycle_{};
    std::map<const void*, Duration> intervals_;
    QString activity_;
    std::vector<IecEvents::Passed> passed_;  ///< Since the last cycle, for its snapshot.
    QTimer takingEvents_;
    QTimer ageing_;
    QTimer controlLapse_;
};

}  // namespace puente
