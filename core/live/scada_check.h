#pragma once

#include "core/checkout/sheet.h"
#include "core/live/live_board.h"
#include "core/scada/log_check.h"

namespace puente {

/// Proves a live board's points through to SCADA: one at a time, or all at once by a pattern and a log. Each
/// result is in the journal before it is shown.
class ScadaCheck : public QObject {
    Q_OBJECT

public:
    /// Long enough to give a shared port back to SCADA, and to ask.
    static constexpr Duration kGuidedForce = 5min;

    /// Both must outlive it.
    ScadaCheck(LiveBoard& board, EventLog& log);
    ~ScadaCheck() override;

    const std::vector<CheckRow>& rows() const { return rows_; }
    const Point& pointAt(std::size_t row) const { return map_->points[rows_.at(row).point]; }
    bool canForce(std::size_t row) const;

    std::optional<std::size_t> current() const { return current_; }
    /// Takes the user's consent, and the board's key, for forcing each point that is tested until the next
    /// stop.
    void allowForcing(const QString& key) { key_ = key; }
    /// Releases the last point, and forces this one if it can. With none, it stops.
    void begin(std::optional<std::size_t> row);
    /// Returns whether SCADA can be asked now.
    bool isAsking() const { return current_ && !isWaiting_; }
    /// It is empty unless Puente has forced the point.
    const std::optional<Value>& forcedValue() const { return forced_; }
    QString instruction() const;
    /// How the row that is being tested is proved.
    Proof proof() const;
    const QString& trouble() const { return trouble_; }

    /// These two record what SCADA shows, and go on. `other` is the point at whose tag it arrived.
    Result<void> answer(Finding finding, const QString& other = {});
    /// `applied` counts only if Puente has not forced the point. If it is empty, the board's reading stands.
    Result<void> answerValue(const QString& applied, const QString& shown);
    void skip(const std::vector<std::size_t>& rows, const QString& reason);

    /// The last that the board was given.
    const std::optional<Pattern>& pattern() const { return pattern_; }
    Result<PatternPlan> planPattern(PatternOptions options) const;
    /// Call it once the board holds the pattern.
    void keepPattern(Pattern pattern);
    void keepVerdict(const Pattern& pattern, const LogVerdict& verdict);

Q_SIGNALS:
    void listed();
    void changed();
    void judged(std::size_t row);

private:
    void list();
    void forceCurrent(std::size_t row);
    void keep(std::size_t row, CheckResult result);
    Result<void> finish(const CheckResult& result);

    LiveBoard& board_;
    EventLog& log_;
    std::shared_ptr<const PointMap> map_;
    std::vector<CheckRow> rows_;
    std::optional<Pattern> pattern_;
    std::optional<std::size_t> current_;
    std::optional<QString> key_;
    std::optional<Value> forced_;
    bool hasForced_ = false;  ///< Or may have.
    bool isWaiting_ = false;
    unsigned turn_ = 0;  ///< Rises with each point, so that a late outcome of an earlier one is not taken.
    QString trouble_;
};

}  // namespace puente
