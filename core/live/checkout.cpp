#include "core/live/checkout.h"

#include <QPointer>

#include "core/base/clock.h"
#include "core/base/text.h"

namespace puente {
namespace {

constexpr Duration kCheckoutInterval = 50ms;
/// The cycle that is under way may have read the point already.
constexpr int kCyclesUntilFresh = 2;

}  // namespace

QSet<QString> movedByTestOf(const Point& point) {
    const QString& own = point.identity();
    const QString measured = own.endsWith(u"_HIGH") || own.endsWith(u"_LOW") ? own.section(u'_', 0, -2) : own;
    return {own, measured, measured + "_HIGH", measured + "_LOW"};
}

Checkout::Checkout(LiveBoard& board, EventLog& log)
    : board_(board), log_(log), results_(checkResultsOf(log.journal(), board.entry().name)) {
    connect(&board, &LiveBoard::layoutChanged, this, &Checkout::list);
    connect(&board, &LiveBoard::cycled, this, &Checkout::takeCycle);
    connect(&board, &LiveBoard::commanded, this, &Checkout::takeCommand);
    connect(&log.journal(), &Journal::troubleChanged, this, [this] {
        if (log_.journal().trouble()) return;
        results_ =
            checkResultsOf(log_.journal(), board_.entry().name);  // A damaged file may have been salvaged.
        list();
    });
    list();
}

Checkout::~Checkout() {
    board_.requestPollInterval(this, {});
    board_.setUnderTest({});
}

void Checkout::list() {
    const std::optional<QString> name = current_ ? std::optional(point()->identity()) : std::nullopt;
    const Snapshot& snapshot = board_.snapshot();
    map_ = snapshot.map;
    rows_ = checkRows(*map_, snapshot.board.get(), BoardPlace::of(board_.entry()), results_);
    current_.reset();
    std::optional<std::size_t> again;
    for (std::size_t row = 0; row < rows_.size(); ++row) {
        if (pointAt(row).identity() == name) again = row;
    }
    Q_EMIT listed();
    begin(again);
}

std::optional<std::size_t> Checkout::nextOpen(std::size_t row) const {
    return nextOpenRow(rows_, row);
}

std::set<std::size_t> Checkout::ignoredWith(const Point& point) const {
    QStringList names = ignored_.contains(point.name) ? ignored_.at(point.name) : QStringList();
    // Points that show one order, such as a breaker's two contacts, move together by design.
    const Profile* profile = board_.entry().profile();
    for (const Action& action : profile != nullptr ? profile->actions : std::vector<Action>()) {
        QStringList shown;
        for (const auto& each : action.shows) shown << each.first;
        for (const QString& own : shown.contains(point.identity()) ? shown : QStringList()) {
            if (const std::optional<std::size_t> index = map_->indexOfIdentity(own))
                names << map_->points[*index].name;
        }
    }
    std::set<std::size_t> indices;
    for (const QString& name : names) {
        const std::optional<std::size_t> index = map_->indexOf(name);
        if (index && name != point.name && map_->points[*index].isBit()) indices.insert(*index);
    }
    return indices;
}

void Checkout::begin(std::optional<std::size_t> row) {
    current_ = row;
    contact_.reset();
    analog_.reset();
    injecting_.reset();
    sent_.reset();
    trouble_.clear();
    found_ = row && point()->isReadable() && reading().isGood() ? valueText(reading().value, point()->unit)
                                                                : QString();
    if (row && proof() == Proof::Contact)
        contact_.emplace(rows_[*row].point, isOnAtRest(), ignoredWith(*point()));
    if (row && proof() == Proof::Analog) analog_.emplace(rows_[*row].point);
    board_.setUnderTest(row ? movedByTestOf(*point()) : QSet<QString>());
    board_.requestPollInterval(this, contact_ || analog_ ? std::optional(kCheckoutInterval) : std::nullopt);
    Q_EMIT changed();
}

Proof Checkout::proof() const {
    return proofOf(pointAt(current_.value_or(0)), board_.can());
}

bool Checkout::needsAnotherMaster() const {
    return current_ && proof() == Proof::Output && board_.snapshot().isMirrored;
}

Result<void> Checkout::checkCommandIsLoaded() const {
    if (!current_ || proof() != Proof::Output) return {};
    return checkIsLoaded(*point(), board_.snapshot().board.get());
}

bool Checkout::canSendCommand() const {
    return current_ && proof() == Proof::Output && !needsAnotherMaster() && checkCommandIsLoaded();
}

bool Checkout::isOnAtRest() const {
    if (!current_) return false;
    if (onAtRest_.contains(point()->name)) return onAtRest_.at(point()->name);
    return !point()->alarm.value_or(AlarmRule{}).when.value_or(true);
}

void Checkout::setOnAtRest(bool isOn) {
    if (!contact_ || isOn == isOnAtRest()) return;
    onAtRest_[point()->name] = isOn;
    begin(current_);
}

void Checkout::retestIgnoringOthers(std::size_t row) {
    ignored_[pointAt(row).name] << rows_[row].result.value_or(CheckResult{}).others;
    begin(row);
}

const Reading& Checkout::reading() const {
    return board_.snapshot().readings.at(rows_.at(current_.value_or(0)).point);
}

void Checkout::takeCycle() {
    if (!current_) return;
    if (const std::optional<CheckResult> result =
            contact_ ? contact_->take(board_.snapshot(), monotonicNow(), QDateTime::currentDateTime())
                     : std::nullopt) {
        finish(*result);
        return;
    }
    if (analog_ && injecting_ && --cyclesToWait_ <= 0) {
        const Result<void> added = analog_->add(*injecting_, board_.snapshot());
        trouble_ = added ? QString() : added.error().message;
        injecting_.reset();
    }
    Q_EMIT changed();
}

Result<void> Checkout::inject(const QString& text) {
    const Result<double> value = parseInjected(text);
    PUENTE_TRY(value);
    if (!analog_ || injecting_) return refused(Text::tr("Wait for the last value to be read."));
    injecting_ = *value;
    cyclesToWait_ = kCyclesUntilFresh;
    trouble_.clear();
    if (board_.snapshot().station && !board_.snapshot().isMirrored) {
        // An outstation reports a value only when it has moved by its threshold.
        cyclesToWait_ = std::numeric_limits<int>::max();
        board_.ask(
            interrogationRequest(), [](IecStage) {},
            [self = QPointer(this)](const IecOutcome& outcome) {
                if (!self) return;
                self->cyclesToWait_ = 1;
                if (!outcome.error) return;
                self->trouble_ = outcome.error->message;
                self->injecting_.reset();
            });
    }
    Q_EMIT changed();
    return {};
}

void Checkout::takeCommand(const QString& point, bool succeeded, const QString& value,
                           const QString& outcome) {
    if (!current_ || this->point()->name != point) return;
    if (succeeded && value == found_ && !sent_) {
        trouble_ =
            Text::tr("The point already had that value, so this proves nothing. Send a different value.");
        Q_EMIT changed();
    } else if (succeeded) {
        sent_ = value;
        trouble_ =
            found_.isEmpty() || value == found_
                ? QString()
                : fill(Text::tr("It was %1 before the test, and stays as it is now unless you set it back."),
                       wordFor(found_));
        Q_EMIT changed();
    } else {
        finish({.finding = Finding::Rejected, .value = value, .reason = outcome});
    }
}

bool Checkout::canConclude() const {
    if (!current_ || contact_ || !checkCommandIsLoaded()) return false;
    if (analog_) return !injecting_ && !analog_->injections().empty();
    return proof() == Proof::Text ? reading().isGood() : sent_ || needsAnotherMaster();
}

Result<void> Checkout::conclude(const QString& tolerance) {
    if (!canConclude()) return {};
    if (needsAnotherMaster()) {
        finish({.reason = Text::tr(
                    "The technician says that the equipment obeyed a command from another IEC master.")});
        return {};
    }
    if (!analog_) {
        finish({.value = sent_.value_or(valueText(reading().value, {}))});
        return {};
    }
    const Result<Tolerance> allowed = Tolerance::parse(tolerance);
    PUENTE_TRY(allowed);
    return analog_->judge(*map_, *allowed).map([this](const CheckResult& result) { finish(result); });
}

Result<void> Checkout::fail() {
    if (!current_) return {};
    // That would be a finding about the link, and not about the point.
    if (board_.state() != LiveBoard::State::Online || board_.line()->isListening())
        return refused(Text::tr("The board does not answer, so nothing is known about this point."));
    const CheckResult rejected{.finding = Finding::Rejected,
                               .value = sent_.value_or(QString()),
                               .reason = contact_ ? reading().reason : QString()};
    finish(contact_ && reading().isGood() ? contact_->giveUp(*map_) : rejected);
    return {};
}

void Checkout::keep(std::size_t row, CheckResult result) {
    const Point& point = pointAt(row);
    recordResult(log_.journal(), board_.entry(), board_.snapshot().board.get(), point, result);
    rows_[row] = {rows_[row].point, results_[point.identity()] = result};
    Q_EMIT board_.checkedOut();
}

void Checkout::finish(const CheckResult& result) {
    const std::size_t row = current_.value_or(0);
    const bool isChatter = result.finding == Finding::Chatter || result.changes > 2;
    keep(row, result);
    // Whatever a wrong wire moved is the result's news, and no alarm.
    for (const QString& other : result.others) log_.acknowledgePoint(board_.entry().name, other);
    begin({});
    (void)log_.journal().flush();  // The journal tells of its own trouble.
    Q_EMIT judged(row);
    // A contact that goes on chattering would be blamed on the next.
    if (!isChatter) begin(nextOpen(row));
}

void Checkout::skip(const std::vector<std::size_t>& rows, const QString& reason) {
    for (const std::size_t row : rows) keep(row, rows_[row].skipped(reason));
    (void)log_.journal().flush();
    if (rows.empty() || rows.back() >= rows_.size()) return;
    Q_EMIT judged(rows.back());
    begin(current_ ? nextOpen(rows.back()) : std::nullopt);
}

QString Checkout::contactInstruction(const ContactTrial& trial) const {
    switch (trial.stage()) {
        case ContactTrial::Stage::Unreadable:
            return fill(Text::tr("The point cannot be read: %1."), reading().reason);
        case ContactTrial::Stage::Arming: return Text::tr("Leave every contact at rest…");
        case ContactTrial::Stage::Waiting:
            return point()->iec.value_or(IecAddress{}).healthOf
                       ? Text::tr("Disconnect the device, then connect it again.")
                       : Text::tr("Change the contact, then let it return.");
        case ContactTrial::Stage::Changed: return Text::tr("It changed. Now let it return.");
        case ContactTrial::Stage::Settling: break;
    }
    return Text::tr("It returned. Watching for a bounce…");
}

QString Checkout::inputAt(std::size_t row) const {
    const std::shared_ptr<const BoardState> board = board_.describedBoard();
    if (!board) return inputText(pointAt(row), nullptr);
    const MappedBoard mapped(*map_, *board);
    return inputText(pointAt(row), &mapped);
}

QString Checkout::wordFor(const QString& value) const {
    if (!point()->isBit() || (value != u"0" && value != u"1")) return value;
    return value == u"1" ? Text::tr("On") : Text::tr("Off");
}

QString Checkout::instruction() const {
    if (!current_) return {};
    if (contact_) return contactInstruction(*contact_);
    if (injecting_) return Text::tr("Hold the value while it is read…");
    if (analog_) {
        if (analog_->injections().empty()) return Text::tr("Inject a value, type it, and press Enter.");
        return fill(Text::tr("%1. Inject another, or press Enter again to judge."),
                    injectionsText(analog_->injections()));
    }
    if (proof() == Proof::Text) return Text::tr("Is this the text that the device should have?");
    if (const Result<void> loaded = checkCommandIsLoaded(); !loaded) return loaded.error().message;
    if (needsAnotherMaster())
        return fill(Text::tr("This port carries no commands. Send one to IOA %1 from an IEC master. Does the "
                             "equipment obey?"),
                    point()->iec.value_or(IecAddress{}).ioa);
    if (sent_)
        return fill(Text::tr("The device took %1. Did the equipment do what it should?"), wordFor(*sent_));
    return board_.canControl() ? Text::tr("Send a command, and watch the equipment.")
                               : LiveBoard::readOnlyText();
}

QString Checkout::warning() const {
    if (!contact_) return trouble_;
    QStringList moved;
    for (const std::size_t index : contact_->displaced()) moved << map_->points[index].name;
    if (!moved.isEmpty()) return fill(Text::tr("Another point has moved: %1."), moved.mid(0, 5).join(", "));
    if (!contact_->seemsInverted()) return {};
    return Text::tr(
        "The contact is not in its expected rest state. If that is its real state, change \"At rest\".");
}

}  // namespace puente
