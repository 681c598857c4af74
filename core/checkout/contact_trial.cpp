#include "core/checkout/contact_trial.h"

namespace puente {
namespace {

/// A contact that has changed this often is not waited for.
constexpr std::size_t kMostEdges = 8;
/// Two inputs on one wire may have different debounce times.
constexpr Duration kTogether = 300ms;

}  // namespace

void ContactTrial::see(std::size_t index, const Reading& reading, const Edge& when) {
    if (ignored_.contains(index)) return;
    const bool* isOn = std::get_if<bool>(&reading.value);
    if (isOn == nullptr || !reading.isGood()) {
        unwatched_.insert(index);
        return;
    }
    Contact& contact = contacts_.try_emplace(index, Contact{*isOn}).first->second;
    const bool wasOn = contact.first != (contact.edges.size() % 2 == 1);
    if (*isOn != wasOn) contact.edges.push_back(when);
}

std::optional<CheckResult> ContactTrial::take(const Snapshot& snapshot, Instant now, const QDateTime& clock) {
    const Reading& own = snapshot.readings.at(point_);
    isUnreadable_ = !own.isGood() || !std::holds_alternative<bool>(own.value);
    // What happened while it could not be read is not known, so nothing from before counts.
    if (isUnreadable_) {
        armedAt_.reset();
        isArmed_ = false;
        return std::nullopt;
    }
    // After a break the contact may still be held, and its release must not pass for its working.
    const bool isOn = std::get<bool>(own.value);
    if (!armedAt_ || (!isArmed_ && isOn != restedAt_.value_or(isOn))) armedAt_ = now + kArming;
    cycle_ = isArmed_ ? std::max(cycle_, now - lastCycle_) : snapshot.cycleTime;
    lastCycle_ = now;

    const std::vector<Point>& points = snapshot.map->points;
    if (isArmed_) {
        for (const auto& [index, reading, tag] : snapshot.events.passed) {
            if (points[index].isBit()) see(index, reading, {now, clock});
        }
    } else {
        contacts_.clear();
        unwatched_.clear();
        isArmed_ = now >= *armedAt_;
        if (isArmed_) restedAt_ = isOn;
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (points[i].isBit() && points[i].isReadable()) see(i, snapshot.readings[i], {now, clock});
    }

    const Contact& contact = contacts_.at(point_);
    const bool hasResult =
        contact.edges.empty()
            ? std::ranges::any_of(contacts_, [&](const auto& each) { return isOver(each.second, now); })
            : isOver(contact, now);
    return hasResult ? std::optional(judge(*snapshot.map)) : std::nullopt;
}

bool ContactTrial::isOver(const Contact& contact, Instant now) const {
    return contact.edges.size() >= kMostEdges ||
           (contact.hasReturned() && now - contact.edges.back().at >= std::max(kSettling, 2 * cycle_));
}

bool ContactTrial::movedWithOwn(const Contact& other) const {
    const std::vector<Edge>& own = contacts_.at(point_).edges;
    const auto isMatched = [&](const Edge& edge) {
        return std::ranges::any_of(other.edges, [&](const Edge& each) {
            return std::chrono::abs(each.at - edge.at) <= kTogether + cycle_;
        });
    };
    return other.edges.size() >= std::min<std::size_t>(own.size(), 2) && isMatched(own.front()) &&
           isMatched(own.back());
}

CheckResult ContactTrial::judge(const PointMap& map) const {
    const Contact& own = contacts_.at(point_);
    CheckResult result{.point = map.points[point_].name,
                       .unwatched = static_cast<int>(unwatched_.size()),
                       .changes = static_cast<int>(own.edges.size())};
    for (const std::size_t index : ignored_) result.ignored << map.points[index].name;
    const bool hasAnyReturned =
        std::ranges::any_of(contacts_, [](const auto& each) { return each.second.edges.size() > 1; });
    for (const auto& [index, other] : contacts_) {
        if (index == point_ || other.edges.empty()) continue;
        const bool isCause =
            own.edges.empty() ? other.edges.size() > 1 || !hasAnyReturned : movedWithOwn(other);
        (isCause ? result.others : result.alsoMoved) << map.points[index].name;
    }
    if (own.edges.empty()) {
        result.finding = result.others.isEmpty() ? Finding::NoChange : Finding::Crossed;
        return result;
    }
    result.isInverted = seemsInverted();
    result.changedAt = own.edges.front().clock;
    if (own.hasReturned()) result.returnedAt = own.edges.back().clock;
    if (!result.others.isEmpty()) {
        result.finding = Finding::Short;
    } else if (own.edges.size() > 2) {
        result.finding = Finding::Chatter;
    } else if (!own.hasReturned()) {
        result.finding = Finding::NoReturn;
    } else if (result.isInverted) {
        result.finding = Finding::Inverted;
    }
    return result;
}

CheckResult ContactTrial::giveUp(const PointMap& map) const {
    if (!isArmed_) return {.finding = Finding::NoChange, .point = map.points[point_].name};
    CheckResult result = judge(map);
    if (!result.isFailure()) result.finding = Finding::Rejected;
    return result;
}

ContactTrial::Stage ContactTrial::stage() const {
    if (isUnreadable_) return Stage::Unreadable;
    if (!isArmed_) return Stage::Arming;
    const Contact& own = contacts_.at(point_);
    if (own.edges.empty()) return Stage::Waiting;
    return own.hasReturned() ? Stage::Settling : Stage::Changed;
}

std::vector<std::size_t> ContactTrial::displaced() const {
    std::vector<std::size_t> points;
    for (const auto& [index, contact] : contacts_) {
        if (isArmed_ && index != point_ && contact.edges.size() % 2 == 1) points.push_back(index);
    }
    return points;
}

}  // namespace puente
