#pragma once

#include "core/checkout/analog_trial.h"
#include "core/checkout/contact_trial.h"
#include "core/checkout/sheet.h"
#include "core/live/live_board.h"

namespace puente {

/// Returns the identities of the points that move when one is tested: itself, and a measurement's limit bits.
QSet<QString> movedByTestOf(const Point& point);

/// Proves a live board's points, one at a time. Each result is in the journal before it is shown.
class Checkout : public QObject {
    Q_OBJECT

public:
    /// Both must outlive it.
    Checkout(LiveBoard& board, EventLog& log);
    ~Checkout() override;

    const std::vector<CheckRow>& rows() const { return rows_; }
    const Point& pointAt(std::size_t row) const { return map_->points[rows_.at(row).point]; }
    /// The row that is being tested.
    std::optional<std::size_t> current() const { return current_; }
    /// The first from `row` on, going round, that has no result that holds.
    std::optional<std::size_t> nextOpen(std::size_t row) const;

    /// Drops a test that is under way.
    void begin(std::optional<std::size_t> row);
    /// How the row that is being tested is proved.
    Proof proof() const;
    bool canSendCommand() const;
    /// Returns the input and the terminal of a row's point.
    QString inputAt(std::size_t row) const;
    /// What the technician is to do now.
    QString instruction() const;
    /// What seems wrong so far. Empty if nothing does.
    QString warning() const;

    /// For a contact. A change starts its test again.
    bool isOnAtRest() const;
    void setOnAtRest(bool isOn);
    /// Tests a row again, leaving out the points that its last result named.
    void retestIgnoringOthers(std::size_t row);

    /// For an analog point: compares the value with a reading that is taken after this call.
    Result<void> inject(const QString& text);

    /// Judges an analog point, or takes the technician's word for an output or a text.
    bool canConclude() const;
    Result<void> conclude(const QString& tolerance);
    /// The technician says that it does not work.
    Result<void> fail();
    void skip(const std::vector<std::size_t>& rows, const QString& reason);

Q_SIGNALS:
    /// The rows are others now.
    void listed();
    void changed();
    void judged(std::size_t row);

private:
    /// Returns whether it is a command of a gateway that is reached by its Modbus TCP port, which carries
    /// none.
    bool needsAnotherMaster() const;
    Result<void> checkCommandIsLoaded() const;
    void list();
    void takeCycle();
    void takeCommand(const QString& point, bool succeeded, const QString& value, const QString& outcome);
    std::set<std::size_t> ignoredWith(const Point& point) const;
    /// Null unless a test is under way.
    const Point* point() const { return current_ ? &pointAt(*current_) : nullptr; }
    const Reading& reading() const;
    QString contactInstruction(const ContactTrial& trial) const;
    QString wordFor(const QString& value) const;
    void keep(std::size_t row, CheckResult result);
    void finish(const CheckResult& result);

    LiveBoard& board_;
    EventLog& log_;
    std::shared_ptr<const PointMap> map_;
    CheckResults results_;
    std::vector<CheckRow> rows_;
    std::optional<std::size_t> current_;
    std::map<QString, bool> onAtRest_;
    std::map<QString, QStringList> ignored_;
    std::optional<ContactTrial> contact_;
    std::optional<AnalogTrial> analog_;
    std::optional<double> injecting_;
    int cyclesToWait_ = 0;
    std::optional<QString> sent_;
    QString found_;  ///< What an output read when its test began, if it can be read.
    QString trouble_;
};

}  // namespace puente
