#include "core/scada/log_check.h"

#include <set>

#include "core/base/text.h"
#include "core/model/names.h"
#include "core/scada/log_values.h"
#include "core/scada/pattern_search.h"
#include "core/scada/shown_values.h"

namespace puente {
namespace {

using Affix = TagNames::Affix;

/// The tags that are named alike, as those of one board are.
struct TagGroup {
    std::multimap<std::size_t, std::size_t> tags;  ///< By the point that each is named after.
    Agreement agreement;
};

QString figuresIn(QString text) {
    return text.removeIf([](QChar letter) { return !letter.isDigit(); });
}

/// In "Not in auto ALARM" and "Not in auto NORMAL", the words that both have name the point, and no state.
QString statePartOf(const QString& text, const QString& other) {
    QStringList words = wordsIn(text);
    for (const QString& word : wordsIn(other)) {
        if (meaningOfWord(word) != StateWord::Alarm) words.removeAll(word);
    }
    return words.join(u' ');
}

class LogChecker {
public:
    LogChecker(const Pattern& pattern, const ScadaLog& log, const LogOptions& options)
        : pattern_(pattern), log_(log), options_(options), sightings_(findCodes(pattern, log)) {}

    Result<LogVerdict> run() {
        groupTags();
        if (!findOrigin())
            return nothingPassed(
                Text::tr("The log does not hold the whole pattern, so nothing has passed. Export it "
                         "again, from before the start until after the end. SCADA must poll "
                         "more often than once in a step.")
                    .withCode(code::kNoPattern));
        for (const CodeSighting& each : sightings_) {
            if (each.holdsAt(origin_)) seen_[each.tag] = &each;
        }
        chooseOwnTags();
        PUENTE_TRY(checkForRivals());
        if (hasGaps())
            return nothingPassed(
                Text::tr("The log holds only part of the pattern, so nothing has passed. If events "
                         "were lost or came late, play it again with a longer step.")
                    .withCode(code::kPartOfPattern));
        for (std::size_t point = 0; point < pattern_.points.size(); ++point) {
            const Result<CheckResult> result = judgePoint(point);
            PUENTE_TRY(result);
            add(point, *result);
        }
        addNotes();
        return verdict_;
    }

private:
    void groupTags() {
        const TagNames names(pattern_, options_.prefix);
        std::multimap<std::size_t, const CodeSighting*> byTag;
        for (const CodeSighting& each : sightings_) byTag.emplace(each.tag, &each);
        for (std::size_t tag = 0; tag < log_.tags.size(); ++tag) {
            for (const TagNames::Match& match : names.matchesOf(log_.tags[tag].name))
                groups_[match.affix].tags.emplace(match.point, tag);
        }
        for (auto& [affix, group] : groups_) {
            std::vector<const CodeSighting*> sightings;
            for (const auto& each : group.tags) {
                for (auto [next, end] = byTag.equal_range(each.second); next != end; ++next)
                    sightings.push_back(next->second);
            }
            group.agreement = bestOrigin(sightings);
        }
    }

    bool namesBoard(const Affix& affix) const {
        const QString board = wordsIn(pattern_.board).join(u' ');
        return !board.isEmpty() && (u' ' + affix.prefix + u' ').contains(u' ' + board + u' ');
    }

    /// A single tag may spell a code by chance.
    bool findOrigin() {
        const int needed = std::min(3, static_cast<int>(pattern_.points.size() + 1) / 2);
        Agreement best;
        for (const auto& [affix, group] : groups_) {
            if (group.agreement.points < std::max(needed, best.points + 1)) continue;
            best = group.agreement;
            main_ = &affix;
        }
        if (main_ == nullptr) {  // SCADA may call the points by names of its own.
            std::vector<const CodeSighting*> all(sightings_.size());
            std::ranges::transform(sightings_, all.begin(), [](const CodeSighting& each) { return &each; });
            best = bestOrigin(all);
            if (best.points <= std::ssize(pattern_.points) / 2) return false;
        }
        origin_ = best.origin;
        return true;
    }

    /// Returns whether any of a group's tags that follow the pattern is a contact's, and any an analog
    /// point's.
    std::pair<bool, bool> kindsIn(const TagGroup& group) const {
        std::pair<bool, bool> kinds;
        for (const auto& [point, tag] : group.tags) {
            if (seen_.contains(tag))
                (pattern_.points[point].point.isBit() ? kinds.first : kinds.second) = true;
        }
        return kinds;
    }

    void chooseOwnTags() {
        if (main_ == nullptr && !options_.prefix.isEmpty() && !groups_.empty()) {
            main_ = &std::ranges::max_element(groups_, {}, [](const auto& each) {
                         return each.second.tags.size();
                     })->first;
        }
        if (main_ == nullptr) return;
        // Where SCADA has tags under the board's own name, the pattern must arrive at those.
        const Affix* found = main_;
        std::size_t most = 0;
        for (const auto& [affix, group] : groups_) {
            if (namesBoard(*found) || !namesBoard(affix) || affix.way != found->way ||
                affix.suffix != found->suffix || group.tags.size() <= most)
                continue;
            most = group.tags.size();
            main_ = &affix;
        }
        own_ = groups_.at(*main_).tags;
        // Contacts and analog points may be in folders of their own, such as G1.DI and G1.AI.
        auto [hasBits, hasNumbers] = kindsIn(groups_.at(*main_));
        for (const auto& [affix, group] : groups_) {
            const auto [bits, numbers] = kindsIn(group);
            if (hasBits == hasNumbers || bits == hasBits || numbers == hasNumbers ||
                affix.way != main_->way || figuresIn(affix.prefix) != figuresIn(main_->prefix) ||
                namesBoard(affix) != namesBoard(*main_) ||
                std::ranges::any_of(group.tags,
                                    [this](const auto& each) { return own_.contains(each.first); }))
                continue;
            own_.insert(group.tags.begin(), group.tags.end());
            hasBits = hasNumbers = true;
        }
    }

    /// Returns the groups that are named as another board's would be, unless it is known which is this
    /// board's.
    std::vector<const TagGroup*> rivals() const {
        std::vector<const TagGroup*> found;
        if (main_ == nullptr || namesBoard(*main_) || !options_.prefix.isEmpty()) return found;
        for (const auto& [affix, group] : groups_) {
            if (affix.way == main_->way && affix.suffix == main_->suffix &&
                figuresIn(affix.prefix) != figuresIn(main_->prefix))
                found.push_back(&group);
        }
        return found;
    }

    QString exampleOf(const TagGroup& group) const { return log_.tags[group.tags.begin()->second].name; }

    /// If two boards' tags show the pattern, the better of them may be the wrong one.
    Result<void> checkForRivals() const {
        for (const TagGroup* rival : rivals()) {
            const auto following = std::ranges::count_if(rival->tags, [this](const auto& each) {
                return seen_.contains(each.second) && seen_.at(each.second)->point == each.first;
            });
            if (following >= 3 && 2 * following > std::ssize(own_))
                return badInput(
                    fill(Text::tr("The pattern arrives at two sets of tags, such as %1 and %2. Say how "
                                  "this board's tags start."),
                         exampleOf(groups_.at(*main_)), exampleOf(*rival))
                        .withCode(code::kUnknownPrefix));
        }
        return {};
    }

    /// Returns whether a tag goes between two values during the pattern, and yet spells no code.
    bool isGarbled(std::size_t tag) const {
        const qint64 step = pattern_.step / 1ms;
        std::vector<LogValue> values;
        int changes = 0;
        for (const LogEvent& each : log_.tags[tag].changes) {
            if (each.time < origin_ + step || each.time >= origin_ + (pattern_.steps - 1) * step) continue;
            ++changes;
            if (values.size() < 3 && std::ranges::count(values, each.value()) == 0)
                values.push_back(each.value());
        }
        return !seen_.contains(tag) && changes >= 2 && values.size() == 2;
    }

    bool hasGaps() const {
        const auto garbled =
            std::ranges::count_if(own_, [this](const auto& each) { return isGarbled(each.second); });
        const auto whole =
            std::ranges::count_if(own_, [this](const auto& each) { return seen_.contains(each.second); });
        const bool isCutShort = log_.firstTime >= origin_ + pattern_.step / 1ms ||
                                log_.lastTime < origin_ + pattern_.length() / 1ms;
        return (garbled > 0 && isCutShort) || (garbled > 1 && 7 * garbled > whole);
    }

    QString textOf(const LogValue& value) const {
        return value.word < 0 ? asText(value.number) : log_.words[value.word];
    }

    /// Returns whether the tag was on in the high steps.
    Result<bool> isUpright(const CodeSighting& sighting, const Point& point) {
        // Such as 0 and 1; 1 and 2 of a double point; or 0 and -1.
        if (sighting.low.word < 0 && sighting.high.word < 0)
            return std::abs(sighting.high.number) > std::abs(sighting.low.number);
        const auto statesOf = [&](const QString& first, const QString& second) {
            const auto stateOf = [&](const QString& own, const QString& other) -> std::optional<bool> {
                if (options_.onWords.contains(other, Qt::CaseInsensitive)) return false;
                return stateOfWord(own, point, options_.onWords);
            };
            return std::pair(stateOf(first, second), stateOf(second, first));
        };
        const QString lowText = textOf(sighting.low);
        const QString highText = textOf(sighting.high);
        const auto isGiven = [&](const QString& text) {
            return options_.onWords.contains(text, Qt::CaseInsensitive) ||
                   std::ranges::any_of(point.states, [&](const auto& state) {
                       return wordsIn(state.second) == wordsIn(text);
                   });
        };
        auto [low, high] = statesOf(statePartOf(lowText, highText), statePartOf(highText, lowText));
        if (low == high || isGiven(lowText) || isGiven(highText))
            std::tie(low, high) = statesOf(lowText, highText);
        if (low == high)
            return badInput(
                fill(Text::tr(R"(The tag %1 shows "%2" and "%3". Say which of these words means on.)"),
                     log_.tags[sighting.tag].name, textOf(sighting.low), textOf(sighting.high))
                    .withCode(code::kUnknownStates));
        const bool isHighOn = high.value_or(low == false);
        readings_ << fill(Text::tr("%1 as on, %2 as off"), textOf(isHighOn ? sighting.high : sighting.low),
                          textOf(isHighOn ? sighting.low : sighting.high));
        return isHighOn;
    }

    Result<CheckResult> judgeTag(std::size_t point, std::size_t tag) {
        const PatternPoint& own = pattern_.points[point];
        const auto found = seen_.find(tag);
        if (found == seen_.end())
            return CheckResult{.finding = Finding::Missing, .scada = ScadaFacts{.isGarbled = isGarbled(tag)}};
        const CodeSighting& sighting = *found->second;
        if (sighting.point != point)
            return CheckResult{.finding = Finding::Crossed,
                               .others = {pattern_.points[sighting.point].point.name}};
        if (own.point.isBit()) {
            return isUpright(sighting, own.point).map([](bool isRight) {
                return CheckResult{.finding = isRight ? Finding::Pass : Finding::Inverted,
                                   .isInverted = !isRight};
            });
        }
        if (sighting.low.word >= 0 || sighting.high.word >= 0)
            return CheckResult{.finding = Finding::Scaled,
                               .reason = fill("%1; %2.", textOf(sighting.low), textOf(sighting.high))};
        return judgeShownValues(own.point,
                                {{own.low, sighting.low.number}, {own.high, sighting.high.number}});
    }

    Result<CheckResult> judgePoint(std::size_t point) {
        CheckResult result{.finding = Finding::Missing};
        QString name;
        for (auto [next, end] = own_.equal_range(point);
             next != end && (name.isEmpty() || !result.isFailure()); ++next) {
            PUENTE_TRY(
                judgeTag(point, next->second).map([&result](const CheckResult& each) { result = each; }));
            name = log_.tags[next->second].name;
        }
        ScadaFacts facts = result.scada.value_or(ScadaFacts{});
        facts.tag = name;
        if (result.finding == Finding::Missing) {
            const auto other = std::ranges::find_if(
                seen_, [point](const auto& each) { return each.second->point == point; });
            if (other != seen_.end()) facts.arrivesAt = log_.tags[other->first].name;
        }
        result.scada = facts;
        return result;
    }

    void add(std::size_t point, CheckResult result) {
        const PatternPoint& own = pattern_.points[point];
        result.point = own.point.name;
        result.pointId = own.point.id;
        result.definition = own.definition;
        ScadaFacts facts = result.scada.value_or(ScadaFacts{});
        facts.isFromLog = true;
        result.scada = facts;
        verdict_.results.push_back(std::move(result));
    }

    LogVerdict nothingPassed(const Message& lack) {
        verdict_.lack = lack;
        for (std::size_t point = 0; point < pattern_.points.size(); ++point)
            add(point, {.finding = Finding::Missing});
        return verdict_;
    }

    void addNotes() {
        Messages& notes = verdict_.notes;
        if (main_ == nullptr)
            notes.push_back(Text::tr("The pattern is in the log, but no tag is named after its point."));
        if (main_ != nullptr && !main_->prefix.isEmpty())
            notes.push_back(fill(Text::tr("Tags such as %1 were taken for this board's."),
                                 exampleOf(groups_.at(*main_))));
        if (const std::vector<const TagGroup*> others = rivals(); !others.empty())
            notes.push_back(
                fill(Text::tr("If this board's tags are those like %1 instead, the result does not hold. "
                              "Then say how its tags start."),
                     exampleOf(*others.front())));
        QStringList bad;
        for (const auto& each : own_) {
            if (log_.tags[each.second].hasBadValues) bad << log_.tags[each.second].name;
        }
        if (!bad.isEmpty())
            notes.push_back(
                fill(Text::tr("Values that SCADA marked as bad were left out, for these tags: %1."),
                     firstFew(bad)));
        readings_.removeDuplicates();
        if (!readings_.isEmpty())
            notes.push_back(
                fill(Text::tr("The log's words were read as follows: %1."), readings_.join("; ")));
        std::set<std::size_t> ownTags;
        for (const auto& each : own_) ownTags.insert(each.second);
        QStringList strays;
        for (const auto& [tag, sighting] : seen_) {
            if (!ownTags.contains(tag))
                strays << fill("%1 (%2)", log_.tags[tag].name, pattern_.points[sighting->point].point.name);
        }
        if (main_ != nullptr && !strays.isEmpty())
            notes.push_back(fill(Text::tr("Other tags show this board's points too: %1."), firstFew(strays)));
    }

    const Pattern& pattern_;
    const ScadaLog& log_;
    const LogOptions& options_;
    std::vector<CodeSighting> sightings_;
    std::map<Affix, TagGroup> groups_;
    const Affix* main_ = nullptr;
    qint64 origin_ = 0;
    std::map<std::size_t, const CodeSighting*> seen_;  ///< By tag, from that origin.
    std::multimap<std::size_t, std::size_t> own_;      ///< This board's tags, by point.
    QStringList readings_;
    LogVerdict verdict_;
};

}  // namespace

QString LogVerdict::summary() const {
    if (!lack.isEmpty()) return lack;
    return fill(Text::tr("Passed: %1 of %2"),
                std::ranges::count(results, Finding::Pass, &CheckResult::finding), results.size()) +
           u'.';
}

Result<LogVerdict> checkLog(const Pattern& pattern, const ScadaLog& log, const LogOptions& options) {
    return LogChecker(pattern, log, options).run();
}

Result<void> recordVerdict(Journal& journal, const QString& board, const Pattern& pattern,
                           const LogVerdict& verdict) {
    for (std::size_t i = 0; i < verdict.results.size(); ++i)
        journal.recordSoon(checkoutEntry(board, verdict.results[i], pattern.points[i].point.unit));
    return journal.flush();
}

}  // namespace puente
