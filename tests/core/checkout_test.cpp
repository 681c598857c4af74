#include "core/checkout/analog_trial.h"
#include "core/checkout/contact_trial.h"
#include "core/checkout/sheet.h"
#include "core/files/profiles.h"
#include "core/model/register_codec.h"
#include "tests/support/results.h"

namespace puente::test {
namespace {

Point pointAt(const char* name, const ModbusAddress& address) {
    Point point;
    point.name = name;
    point.modbus = address;
    return point;
}

/// Plays a character for each 200 ms to the contacts A, B and C, while A is being tested: _ is off, # is on,
/// and ? cannot be read. Each keeps its last state for two more seconds.
class Contacts : public testing::Test {
protected:
    Contacts() {
        for (const char* name : {"A", "B", "C"})
            map_->points.push_back(pointAt(name, {modbus::Table::Coil, 0, DataType::Bool}));
    }

    std::optional<CheckResult> play(const std::array<std::string, 3>& contacts) {
        Snapshot snapshot;
        snapshot.map = map_;
        snapshot.readings.resize(contacts.size());
        for (std::size_t step = 0; step < contacts[0].size() + 10; ++step) {
            now_ += 200ms;
            for (std::size_t i = 0; i < contacts.size(); ++i) {
                const char state = contacts.at(i)[std::min(step, contacts.at(i).size() - 1)];
                state == '?' ? snapshot.readings[i].lose(Message::verbatim("no reply"))
                             : snapshot.readings[i].update(map_->points[i], state == '#', now_);
            }
            const QDateTime clock = QDateTime::fromMSecsSinceEpoch(static_cast<qint64>(step) * 200);
            if (std::optional<CheckResult> result = trial_.take(snapshot, now_, clock)) return result;
        }
        return std::nullopt;
    }

    /// As the technician would have it, who gives up if no result comes.
    CheckResult result(const std::array<std::string, 3>& contacts) {
        const std::optional<CheckResult> found = play(contacts);
        return found ? *found : trial_.giveUp(*map_);
    }

    std::shared_ptr<PointMap> map_ = std::make_shared<PointMap>();
    ContactTrial trial_{0, false};
    Instant now_ = kStart;
};

TEST_F(Contacts, AChangeAndItsReturnPassWithTheirTimes) {
    const CheckResult found = result({"_____###_", "_", "#"});
    EXPECT_EQ(found.finding, Finding::Pass);
    EXPECT_EQ(found.changedAt.toMSecsSinceEpoch(), 1000);
    EXPECT_EQ(found.returnedAt.toMSecsSinceEpoch(), 1600);
}

TEST_F(Contacts, AnotherInItsPlaceIsACrossing) {
    const CheckResult found = result({"_________", "_", "#####___#"});
    EXPECT_EQ(found.finding, Finding::Crossed);
    EXPECT_EQ(found.others, QStringList{"C"});
}

TEST_F(Contacts, AnotherWithItIsAShortEvenALittleLate) {
    const CheckResult found = result({"_____###__", "______###_", "_"});
    EXPECT_EQ(found.finding, Finding::Short);
    EXPECT_EQ(found.others, QStringList{"B"});
}

TEST_F(Contacts, OneThatMovesAtOtherTimesIsOnlyNoted) {
    const CheckResult found = result({"_____############_", "__________##_", "_"});
    EXPECT_EQ(found.finding, Finding::Pass);
    EXPECT_EQ(found.alsoMoved, QStringList{"B"});
}

TEST_F(Contacts, OnAtRestIsInverted) {
    EXPECT_EQ(result({"#####___#", "_", "_"}).finding, Finding::Inverted);
}

TEST_F(Contacts, ANormallyClosedContactIsNot) {
    trial_ = ContactTrial(0, true);
    EXPECT_EQ(result({"#####___#", "_", "_"}).finding, Finding::Pass);
}

TEST_F(Contacts, ALateBounceIsChatter) {
    const CheckResult found = result({"_____###___#_", "_", "_"});
    EXPECT_EQ(found.finding, Finding::Chatter);
    EXPECT_EQ(found.changes, 4);
}

TEST_F(Contacts, NoChangeAndNoReturnWaitForTheTechnician) {
    EXPECT_FALSE(play({"_____", "_", "_"}));
    EXPECT_EQ(trial_.giveUp(*map_).finding, Finding::NoChange);
    EXPECT_FALSE(play({"#", "_", "_"}));
    EXPECT_EQ(trial_.giveUp(*map_).finding, Finding::NoReturn);
}

TEST_F(Contacts, AChangeAcrossALostLinkProvesNothing) {
    EXPECT_FALSE(play({"_____##??_", "_", "_"}));
}

TEST_F(Contacts, OneThatIsStillHeldWhenTheLinkReturnsIsNotTakenForInverted) {
    EXPECT_EQ(result({"_____##??######_____###_", "_", "_"}).finding, Finding::Pass);
}

TEST_F(Contacts, APassSaysWhatCouldNotBeWatched) {
    EXPECT_THAT(detailText(result({"_____###_", "?", "_"}), {}).toStdString(),
                HasSubstr("1 other contact could not be watched"));
}

/// What is injected, and the registers of the two points then.
struct Step {
    double injected;
    std::array<u16, 4> own;
    u16 other = 0;
    bool isThroughGateway = false;
};

Result<CheckResult> judgeAnalog(const ModbusAddress& address, const std::vector<Step>& steps,
                                const char* tolerance = "1 %") {
    PointMap map;
    map.points = {pointAt("I", address), pointAt("V", {})};
    AnalogTrial trial(0);
    for (const Step& step : steps) {
        Snapshot snapshot;
        snapshot.readings.resize(2);
        snapshot.readings[0].update(
            map.points[0],
            decodeValue(map.points[0], address, std::span(step.own).first(address.width())).value(), {});
        if (!step.isThroughGateway) snapshot.readings[0].registers = step.own;
        snapshot.readings[1].update(map.points[1], quint64{step.other}, {});
        must(trial.add(step.injected, snapshot));
    }
    return trial.judge(map, must(Tolerance::parse(tolerance)));
}

TEST(Analog, TheToleranceIsAShareOfTheLargestValueOrInUnits) {
    EXPECT_EQ(must(judgeAnalog({}, {{100, {104}}, {400, {396}}})).finding, Finding::Pass);
    EXPECT_EQ(must(judgeAnalog({}, {{100, {105}}, {400, {396}}})).finding, Finding::OutOfTolerance);
    EXPECT_EQ(must(judgeAnalog({}, {{100, {104}}}, "3,5")).finding, Finding::OutOfTolerance);
    EXPECT_THAT(errorOf(Tolerance::parse("-1")), HasSubstr("such as 1 %"));
    EXPECT_THAT(errorOf(parseInjected("nan")), HasSubstr("not a number"));
}

TEST(Analog, ZeroProvesNothing) {
    EXPECT_THAT(errorOf(judgeAnalog({}, {{0, {0}}})), HasSubstr("dead input"));
}

TEST(Analog, SuggestsTheScaleAndTheOffset) {
    EXPECT_EQ(must(judgeAnalog({}, {{100, {1002}}, {400, {3995}}})).suggestion, Suggestion{.scale = 0.1});
    EXPECT_EQ(must(judgeAnalog({}, {{0, {4000}}, {200, {12000}}, {400, {20000}}})).suggestion,
              (Suggestion{.scale = 0.025, .offset = -100}));
}

TEST(Analog, AScaleFromOneValueIsGivenWithItsDoubt) {
    EXPECT_THAT(detailText(must(judgeAnalog({}, {{100, {1000}}})), "A").toStdString(),
                testing::HasSubstr("Test a second value"));
    EXPECT_THAT(detailText(must(judgeAnalog({}, {{100, {1000}}, {200, {2000}}})), "A").toStdString(),
                testing::EndsWith("scale 0.1."));
}

TEST(Analog, SuggestsTheWordOrderAndTheType) {
    EXPECT_EQ(must(judgeAnalog({.type = DataType::Float32}, {{230, {0x0000, 0x4366}}})).suggestion,
              Suggestion{.order = WordOrder::Cdab});
    EXPECT_EQ(must(judgeAnalog({.type = DataType::Float32}, {{33.3, {0x3333, 0x4205}, 0, true}})).suggestion,
              Suggestion{.order = WordOrder::Cdab});
    EXPECT_EQ(must(judgeAnalog({}, {{-20, {0xFFEC}}})).suggestion, Suggestion{.type = DataType::Int16});
}

TEST(Analog, AValueThatArrivesAtAnotherPointIsACrossing) {
    const CheckResult found = must(judgeAnalog({}, {{100, {7}, 100}, {400, {7}, 400}}));
    EXPECT_EQ(found.finding, Finding::Crossed);
    EXPECT_EQ(found.others, QStringList{"V"});
}

TEST(CheckSheet, AResultIsOutOfDateByWhatItProvedAndNotByItsDescription) {
    PointMap map;
    map.points = {pointAt("I", {})};
    Journal journal;
    must(journal.record(
        checkoutEntry("G", {.point = "I", .definition = definitionOf(map.points[0], nullptr, {})}, {})));
    const auto row = [&] { return checkRows(map, nullptr, {}, checkResultsOf(journal, "G")).at(0); };
    map.points[0].description = "Current";
    EXPECT_EQ(row().standing(), Standing::Passed);
    map.points[0].scale = 0.1;
    EXPECT_EQ(row().details(map.points[0]), "Changed since the test: Scale. The result was: Pass.");
    map.points[0].scale = 1;
    EXPECT_EQ(row().standing(), Standing::Passed);
    must(journal.record({JournalEntry::Kind::Checkout, "G", "I", {}, "{broken"}));
    EXPECT_EQ(row().standing(), Standing::Untested);
}

TEST(CheckSheet, AResultDoesNotCountAtAnotherAddressAndAnInputsInversionIsItsOwn) {
    const Point point = pointAt("I", {modbus::Table::InputRegister, 1600});
    EXPECT_EQ(outOfDateText(changedSince(definitionOf(point, nullptr, {false, "1/1"}),
                                         definitionOf(point, nullptr, {false, "9/9"}))),
              "It was tested at another address.");
    BoardState board = factoryBoard(*must(findProfile("genset-alarms")), Firmware::Puente);
    const Definition before = definitionOf(point, &board, {});
    board.settings["HIGH_TEMP.invert"] = 1;
    EXPECT_EQ(definitionOf(point, &board, {}), before);
}

TEST(CheckSheet, AResultOfAVirtualBoardDoesNotCountForARealOne) {
    const Point point = pointAt("I", {});
    const BoardState real = factoryBoard(*must(findProfile("radio-io")), Firmware::Original);
    EXPECT_EQ(outOfDateText(changedSince(definitionOf(point, &real, {true}), definitionOf(point, &real, {}))),
              "It was tested on another board.");
}

}  // namespace
}  // namespace puente::test
