#include "core/live/scada_check.h"

#include <QPointer>
#include <QRandomGenerator>

#include "core/base/text.h"
#include "core/live/checkout.h"
#include "core/scada/pattern_record.h"
#include "core/scada/shown_values.h"

namespace puente {

ScadaCheck::ScadaCheck(LiveBoard& board, EventLog& log)
    : board_(board), log_(log), pattern_(lastPatternOf(log.journal(), board.entry().name)) {
    connect(&board, &LiveBoard::layoutChanged, this, [this] {
        // A board that comes back after its cable was lent to SCADA is read anew, and is still the same.
        const Snapshot& now = board_.snapshot();
        if (!current_ || now.map->points != map_->points) list();
    });
    list();
}

ScadaCheck::~ScadaCheck() {
    if (current_) board_.setUnderTest({});
}

void ScadaCheck::list() {
    if (current_) begin({});
    const Snapshot& snapshot = board_.snapshot();
    map_ = snapshot.map;
    rows_ =
        checkRows(*map_, snapshot.board.get(), BoardPlace::of(board_.entry()),
                  checkResultsOf(log_.journal(), board_.entry().name, CheckTest::Scada), CheckTest::Scada);
    Q_EMIT listed();
}

Proof ScadaCheck::proof() const {
    return proofOf(pointAt(current_.value_or(0)), board_.can());
}

bool ScadaCheck::canForce(std::size_t row) const {
    const std::shared_ptr<const BoardState>& board = board_.snapshot().board;
    return board && testValuesOf(pointAt(row), *board, row % config::kMaxPoints).has_value();
}

void ScadaCheck::begin(std::optional<std::size_t> row) {
    current_ = row;
    forced_.reset();
    trouble_.clear();
    ++turn_;
    isWaiting_ = row && key_ && canForce(*row);
    if (!row) key_.reset();
    board_.setUnderTest(row && !isWaiting_ ? movedByTestOf(pointAt(*row)) : QSet<QString>());
    const auto next = [self = QPointer(this), turn = turn_](const Result<void>& released) {
        if (!self || self->turn_ != turn) return;
        if (!released) self->trouble_ = released.error().message;
        if (released && self->isWaiting_) self->forceCurrent(self->current_.value_or(0));
        Q_EMIT self->changed();
    };
    std::exchange(hasForced_, false) ? board_.force(releaseRequest(), next) : next({});
    Q_EMIT changed();
}

void ScadaCheck::forceCurrent(std::size_t row) {
    const Point& point = pointAt(row);
    const Snapshot& snapshot = board_.snapshot();
    const Result<void> allowed = snapshot.board ? checkCanForce(*map_, *snapshot.board)
                                                : refused(Text::tr("The board has not been read yet."));
    const auto values =
        allowed.and_then([&] { return testValuesOf(point, *snapshot.board, row % config::kMaxPoints); });
    if (!values) {
        trouble_ = values.error().message;
        return;
    }
    // SCADA must see a change, so a contact that is on goes off.
    const Reading& reading = snapshot.readings.at(rows_[row].point);
    const ForcedValue chosen =
        reading.value == values->second.value && !reading.isForced() ? values->first : values->second;
    const ForceRequest request{
        .action = config::ForceAction::Force,
        .summary =
            fill(Text::tr("Force %1 for %2"),
                 fill("%1 = %2", point.name, forcedValueText(point, chosen.value)), lengthText(kGuidedForce)),
        .entries = {{.index = chosen.index, .high = chosen.cell}},
        .time = kGuidedForce,
        .key = key_.value_or(QString())};
    hasForced_ = true;
    board_.force(request,
                 [self = QPointer(this), turn = turn_, value = chosen.value](const Result<void>& done) {
                     if (!self || self->turn_ != turn) return;
                     self->isWaiting_ = !done;
                     if (done) self->forced_ = value;
                     self->trouble_ = done ? QString() : done.error().message;
                     Q_EMIT self->changed();
                 });
}

QString ScadaCheck::instruction() const {
    if (!current_) return {};
    const Point& point = pointAt(*current_);
    if (isWaiting_)
        return trouble_.isEmpty() ? Text::tr("Forcing it…")
                                  : Text::tr("It is not forced. Stop, and start again.");
    if (forced_)
        return fill(Text::tr("It is forced to %1. What does SCADA show?"), forcedValueText(point, *forced_));
    switch (proof()) {
        case Proof::Contact: return Text::tr("Change the contact, and hold it. What does SCADA show?");
        case Proof::Analog: return Text::tr("Inject a value that is not zero. What does SCADA show?");
        case Proof::Output:
            return Text::tr("Have the control centre send the command. Does the equipment obey?");
        case Proof::Text: break;
    }
    return Text::tr("What does SCADA show?");
}

void ScadaCheck::keep(std::size_t row, CheckResult result) {
    result.scada = result.scada.value_or(ScadaFacts{});
    recordResult(log_.journal(), board_.entry(), board_.snapshot().board.get(), pointAt(row), result);
    rows_[row] = {rows_[row].point, result};
    Q_EMIT board_.checkedOut();
}

Result<void> ScadaCheck::finish(const CheckResult& result) {
    if (!current_ || isWaiting_) return {};
    if (forced_ && !board_.isForcing())
        return refused(Text::tr("The force has ended. Stop, and start again."));
    const std::size_t row = *current_;
    PUENTE_TRY(checkIsLoaded(pointAt(row), board_.snapshot().board.get()));
    keep(row, result);
    (void)log_.journal().flush();  // The journal tells of its own trouble.
    Q_EMIT judged(row);
    begin(nextOpenRow(rows_, row));
    return {};
}

Result<void> ScadaCheck::answer(Finding finding, const QString& other) {
    return finish({.finding = finding,
                   .others = other.isEmpty() ? QStringList() : QStringList{other},
                   .isInverted = finding == Finding::Inverted});
}

Result<void> ScadaCheck::answerValue(const QString& applied, const QString& shown) {
    if (!current_) return {};
    const Reading& reading = board_.snapshot().readings.at(rows_[*current_].point);
    Result<double> value = toNumber(forced_.value_or(reading.isGood() ? reading.value : Value())).value_or(0);
    if (!forced_ && !applied.trimmed().isEmpty()) value = parseInjected(applied);
    PUENTE_TRY(value);
    if (*value == 0)
        return badInput(Text::tr("Inject a value that is not zero, and type it: a dead tag shows zero too."));
    const Result<double> seen = parseInjected(shown);
    PUENTE_TRY(seen);
    return finish(judgeShownValues(pointAt(*current_), {{*value, *seen}}));
}

void ScadaCheck::skip(const std::vector<std::size_t>& rows, const QString& reason) {
    for (const std::size_t row : rows) keep(row, rows_[row].skipped(reason));
    (void)log_.journal().flush();
    if (rows.empty()) return;
    Q_EMIT judged(rows.back());
    // Going on forces the next point, so skipping another point must not do that.
    if (current_ && std::ranges::count(rows, *current_) > 0) begin(nextOpenRow(rows_, *current_));
}

Result<PatternPlan> ScadaCheck::planPattern(PatternOptions options) const {
    const std::shared_ptr<const BoardState>& board = board_.snapshot().board;
    if (!board) return refused(Text::tr("The board has not been read yet."));
    options.seed = QRandomGenerator::global()->generate();
    options.place = BoardPlace::of(board_.entry());
    return puente::planPattern(*map_, *board, options);
}

void ScadaCheck::keepPattern(Pattern pattern) {
    pattern.board = board_.entry().name;
    pattern.start = QDateTime::currentDateTime().addSecs(board_.forces().secondsToStart);
    log_.record(patternEntry(pattern));
    pattern_ = std::move(pattern);
    Q_EMIT changed();
}

void ScadaCheck::keepVerdict(const Pattern& pattern, const LogVerdict& verdict) {
    if (!verdict.lack.isEmpty()) return;
    (void)recordVerdict(log_.journal(), board_.entry().name, pattern, verdict);
    list();
    Q_EMIT board_.checkedOut();
}

}  // namespace puente
