#include <bit>
#include <random>

#include "core/base/byte_array.h"
#include "core/base/text.h"
#include "core/model/register_codec.h"
#include "core/scada/log_check.h"
#include "core/scada/log_time.h"
#include "core/scada/log_values.h"
#include "core/scada/pattern_record.h"
#include "core/scada/shown_values.h"
#include "core/traffic/poll_review.h"
#include "protocols/modbus/framing.h"
#include "tests/support/results.h"

namespace puente::test {
namespace {

/// Every third point is analog.
Pattern patternOf(std::size_t count, u32 seed, Duration step = 5s) {
    Pattern pattern{{}, {}, step, stepsFor(count)};
    for (const u32 code : makeCodes(count, seed)) {
        const std::size_t i = pattern.points.size();
        PatternPoint& each = pattern.points.emplace_back(PatternPoint{{}, code});
        each.point.name = QString("P_%1").arg(i);
        each.point.modbus = {.table = modbus::Table::Coil, .type = DataType::Bool};
        if (i % 3 != 2) continue;
        each.point.modbus = ModbusAddress{};
        each.low = 403 + static_cast<double>(i);
        each.high = 2519 + static_cast<double>(i);
    }
    return pattern;
}

/// How one of SCADA's tags is set up.
struct TagSetup {
    std::optional<std::size_t> reads;
    bool isInverted = false;
    double factor = 1;
};

/// Polls each tag at its own moment of the cycle, and logs every poll.
void pollInto(ScadaLog& log, const Pattern& pattern, const QString& name, const TagSetup& setup,
              qint64 origin, qint64 period, std::mt19937& random) {
    LogTag& tag = log.tags.emplace_back(LogTag{name});
    const qint64 step = pattern.step / 1ms;
    for (auto time = -3 * step - static_cast<qint64>(random() % 1000) * period / 1000;
         time < (pattern.steps + 3) * step; time += period) {
        double value = 0;
        if (setup.reads && time >= 0 && time < pattern.steps * step) {
            const PatternPoint& source = pattern.points[*setup.reads];
            const bool isHigh = (source.code >> (time / step) & 1U) != 0;
            value = setup.factor * (isHigh != setup.isInverted ? source.high : source.low);
        }
        tag.changes.push_back({origin + time, value});
    }
}

std::vector<TagSetup> miswire(const Pattern& pattern, std::mt19937& random) {
    const std::size_t count = pattern.points.size();
    std::vector<TagSetup> setups(count);
    for (std::size_t i = 0; i < count; ++i) setups[i].reads = i;
    for (std::size_t faults = random() % (2 + count / 4); faults > 0; --faults) {
        const std::size_t one = random() % count;
        const std::size_t other = random() % count;
        switch (random() % 4) {
            case 0: std::swap(setups[one].reads, setups[other].reads); break;
            case 1:
                setups[one].reads = count > 4 && one == other % 3 ? std::nullopt : std::optional(other);
                break;
            default:
                setups[one].isInverted = pattern.points[one].point.isBit();
                setups[one].factor =
                    setups[one].isInverted ? 1 : std::array{0.1, 10.0, 1.05, -1.0}.at(random() % 4);
        }
    }
    return setups;
}

std::string expectedOf(const Pattern& pattern, std::size_t point, const TagSetup& setup) {
    if (!setup.reads) return "missing";
    if (setup.reads != point) return "crossed " + pattern.points[*setup.reads].point.name.toStdString();
    if (setup.isInverted) return "inverted";
    return setup.factor == 1 ? "pass" : "scaled " + numberText(setup.factor).toStdString();
}

std::string findingOf(const CheckResult& result) {
    QStringList parts{findingNames().value(static_cast<int>(result.finding))};
    if (const std::optional<double> factor = result.scada.value_or(ScadaFacts{}).factor)
        parts << numberText(*factor);
    return (parts + result.others).join(u' ').toStdString();
}

TEST(Pattern, HasFewStepsAndCodesThatAreFarApart) {
    EXPECT_LT(stepsFor(16), 15);
    EXPECT_LT(stepsFor(1024), 30);
    for (const std::size_t count : {1U, 16U, 17U, 32U, 64U, 1024U}) {
        const std::vector<u32> codes = makeCodes(count, 7);
        int least = 4;
        for (std::size_t i = 0; i < codes.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) least = std::min(least, std::popcount(codes[i] ^ codes[j]));
        }
        EXPECT_EQ(std::pair(codes.size(), least), std::pair(count, 4));
    }
}

TEST(LogCheck, EveryFaultIsNamedWhateverTheClockAndThePollRate) {
    for (u32 seed = 1; seed <= 300; ++seed) {
        std::mt19937 random(seed);
        const Pattern pattern =
            patternOf(seed % 100 == 0 ? 1024 : 4 + random() % 40, seed, 1s + 1s * (random() % 9));
        const std::vector<TagSetup> setups = miswire(pattern, random);
        const qint64 origin = static_cast<qint64>(random()) * 1000 + 137;
        const qint64 period = pattern.step / 1ms * static_cast<qint64>(10 + random() % 85) / 100;
        // Another board plays its own pattern meanwhile, and this one has played before.
        const Pattern neighbour = patternOf(pattern.points.size(), seed + 1000, pattern.step);
        ScadaLog log;
        for (std::size_t i = 0; i < setups.size(); ++i) {
            pollInto(log, neighbour, "G2." + pattern.points[i].point.name, {i}, origin + 700, period, random);
            std::vector<LogEvent> earlier = log.tags.back().changes;
            for (LogEvent& each : earlier) each.time -= 1'000'000;
            pollInto(log, pattern, "G1." + pattern.points[i].point.name, setups[i], origin, period, random);
            log.tags.back().changes.insert(log.tags.back().changes.begin(), earlier.begin(), earlier.end());
        }
        log.tidy();
        const LogVerdict verdict = must(checkLog(pattern, log, {}));
        for (std::size_t i = 0; i < setups.size(); ++i)
            ASSERT_EQ(findingOf(verdict.results[i]), expectedOf(pattern, i, setups[i]))
                << "seed " << seed << ", point " << i;
    }
}

TEST(LogCheck, NothingWrongPassesWhenPollsAreTooSlowOrEventsAreLost) {
    for (u32 seed = 1; seed <= 400; ++seed) {
        std::mt19937 random(seed);
        const Pattern pattern = patternOf(2 + random() % 30, seed);
        const std::vector<TagSetup> setups = miswire(pattern, random);
        const auto period = static_cast<qint64>(2000 + random() % 9000);
        ScadaLog log;
        for (std::size_t i = 0; i < setups.size(); ++i) {
            pollInto(log, pattern, pattern.points[i].point.name, setups[i], 0, period, random);
            std::erase_if(log.tags.back().changes,
                          [&](const LogEvent& /*event*/) { return random() % 30 < seed % 4; });
        }
        log.tidy();
        const LogVerdict verdict = must(checkLog(pattern, log, {}));
        for (std::size_t i = 0; i < setups.size(); ++i)
            ASSERT_TRUE(verdict.results[i].isFailure() || expectedOf(pattern, i, setups[i]) == "pass")
                << "seed " << seed;
    }
}

TEST(LogCheck, ALogThatLacksAnyPartPassesNothing) {
    for (u32 seed = 1; seed <= 200; ++seed) {
        std::mt19937 random(seed);
        const Pattern pattern = patternOf(16 + seed % 9, seed);
        const auto moment = static_cast<qint64>(10'000 + random() % 48'000);
        const std::pair gap = std::array{std::pair<qint64, qint64>(-99'000, moment),
                                         std::pair<qint64, qint64>(moment + 6000, 999'000),
                                         std::pair<qint64, qint64>(moment - 5000, moment + 6000)}
                                  .at(seed % 3);
        ScadaLog log;
        for (std::size_t i = 0; i < pattern.points.size(); ++i) {
            pollInto(log, pattern, pattern.points[i].point.name, {i}, 0, 1000, random);
            std::erase_if(log.tags.back().changes, [&gap](const LogEvent& each) {
                return each.time >= gap.first && each.time < gap.second;
            });
        }
        log.tidy();
        const LogVerdict verdict = must(checkLog(pattern, log, {}));
        ASSERT_THAT(verdict.summary().toStdString(), HasSubstr("nothing has passed")) << "seed " << seed;
        ASSERT_EQ(std::ranges::count(verdict.results, Finding::Pass, &CheckResult::finding), 0);
    }
}

TEST(LogCheck, APatternThatArrivesAtAnotherBoardsTagsDoesNotPass) {
    std::mt19937 random(1);
    Pattern pattern = patternOf(16, 1);
    pattern.board = "G1";
    ScadaLog log;
    for (std::size_t i = 0; i < pattern.points.size(); ++i) {
        pollInto(log, pattern, "North/G1/" + pattern.points[i].point.name, {}, 0, 1000, random);
        pollInto(log, pattern, "North/G11/" + pattern.points[i].point.name, {i}, 0, 1000, random);
    }
    log.tidy();
    const LogVerdict verdict = must(checkLog(pattern, log, {}));
    EXPECT_EQ(std::ranges::count(verdict.results, Finding::Missing, &CheckResult::finding), 16);
    EXPECT_THAT(detailText(verdict.results[0], {}).toStdString(),
                HasSubstr("arrives at the tag North/G11/P_0"));
}

TEST(ShownValues, AWordOrderATypeAFactorOrAnOffsetIsNamed) {
    Point point;
    point.modbus = {.type = DataType::Float32};
    const auto swapped = [&point](double value) {
        const std::vector<u16> words = must(encodeNearest(point, {.type = DataType::Float32}, value));
        return toNumber(
                   must(decodeValue(point, {.type = DataType::Float32, .order = WordOrder::Cdab}, words)))
            .value_or(0);
    };
    const auto details = [&point](double low, double high) {
        const CheckResult result = judgeShownValues(point, {{512.37, low}, {3050.37, high}});
        return (findingText(result.finding) + ": " + detailText(result, {})).toStdString();
    };
    EXPECT_THAT(details(512.4, 3050.4), HasSubstr("Pass"));
    EXPECT_THAT(details(swapped(512.37), swapped(3050.37)), HasSubstr("word order CDAB"));
    const CheckResult whole = judgeShownValues(point, {{1.37, 1}, {4.87, 4}});
    EXPECT_THAT(detailText(whole, {}).toStdString(), HasSubstr("drops the decimals"));
    EXPECT_THAT(details(5123.7, 30503.7), HasSubstr("times 10."));
    EXPECT_THAT(details(472.37, 3010.37), HasSubstr("times 1, plus -40"));
    EXPECT_THAT(details(512.88, 3053.42), HasSubstr("times 1.001"));
}

TEST(LogTimes, AnySpellingGivesTheSameMoment) {
    const auto momentOf = [](const QString& text) {
        const LogTime time = parseLogTime({text});
        LogCalendar calendar;
        calendar.numberOf(time.date);
        return time.hasTime ? calendar.starts().front() + time.milliseconds : -1;
    };
    const qint64 moment = momentOf("2026-12-25 17:05:01.250");
    for (const char* text :
         {"2026-12-25T17:05:01.25Z", "2026-12-25T12:05:01.250-05:00", "25/12/2026 17:05:01,250",
          "12/25/2026 5:05:01.250 PM", "25.12.26 17:05:01:250", "25/12/2026 05:05:01,250 p. m.",
          "25-Dec-2026 17:05:01.250000", "Fri Dec 25 17:05:01.25 2026",
          "viernes, 25 de diciembre de 2026 17:05:01,25", "December 25, 2026 5:05:01.250 pm",
          "20261225 170501.250", "20261225170501250", "2026/12/25 17.05.01.250", "2026-12-25_17-05-01.250",
          "1798218301.25", "1798218301250", "46381.71182002315", "17:05:01.250 25/12/2026",
          "Fri, 25 Dec 2026 18:05:01.250 +0100"})
        EXPECT_EQ(momentOf(text), moment) << text;
    for (const char* text : {"LOW_OIL", "G1.AI1", "99:99:99", ""}) EXPECT_EQ(momentOf(text), -1) << text;

    LogCalendar calendar;
    calendar.numberOf({3, 4, 2026});
    calendar.numberOf({3, 5, 2026});
    EXPECT_EQ(calendar.starts()[1] - calendar.starts()[0], 86'400'000);
}

TEST(LogValues, NumbersAndStatesAreReadAsPeopleWriteThem) {
    EXPECT_EQ(parseLogNumber("4,2 V", false), 4.2);
    EXPECT_EQ(parseLogNumber("1.234,5", false), 1234.5);
    EXPECT_EQ(parseLogNumber("1,234", true), 1234);
    EXPECT_EQ(parseLogNumber("-1,5E-03", false), -0.0015);
    Point point;
    for (const char* word : {"ON", "Cerrado", "UNACK_ALM", "Alarma activa", "True"})
        EXPECT_EQ(stateOfWord(word, point, {}), true) << word;
    for (const char* word : {"Alarm cleared", "Sin alarma", "ACK_RTN", "abierto"})
        EXPECT_EQ(stateOfWord(word, point, {}), false) << word;
    EXPECT_EQ(stateOfWord("Not running", point, {}), std::nullopt);
    point.alarm = AlarmRule{.when = false};
    point.states = {{0, "Closed"}, {1, "Open"}};
    EXPECT_EQ(stateOfWord("ALARM", point, {}), false);
    EXPECT_EQ(stateOfWord("OPEN", point, {}), true);
}

TEST(PatternRecord, ComesBackAsItWasSavedAndADamagedOneIsRefused) {
    const Scratch folder;
    const Pattern pattern = patternOf(5, 3);
    must(savePattern(pattern, folder.path("r.json")));
    const Pattern again = must(loadPattern(folder.path("r.json")));
    EXPECT_TRUE(std::ranges::equal(
        pattern.points, again.points, [](const PatternPoint& one, const PatternPoint& other) {
            return one.point == other.point && one.code == other.code && one.high == other.high;
        }));
    EXPECT_THAT(errorOf(loadPattern(folder.write(
                    "bad.json", folder.read("r.json").replace(R"("code": "01)", R"("code": "11)")))),
                HasSubstr("not a code"));
    EXPECT_EQ(must(loadPattern(PUENTE_TEST_DATA "/v1/pattern.json")).points.size(), 3);
}

TEST(PollReview, NamesReadsThatAreOffByOneFromTheWrongTableOrSplit) {
    using modbus::Table;
    PointMap map;
    const auto add = [&map](const char* name, Table table, u32 address, DataType type) {
        map.points.emplace_back().name = name;
        map.points.back().modbus = {table, address, type};
    };
    add("A", Table::Coil, 10, DataType::Bool);
    add("B", Table::Coil, 11, DataType::Bool);
    add("C", Table::InputRegister, 0, DataType::Float32);
    add("D", Table::InputRegister, 50, DataType::UInt16);
    add("E", Table::HoldingRegister, 100, DataType::UInt32);
    const auto review = [&map](const std::vector<modbus::Range>& reads) {
        PollReview listener(map, 7);
        for (const modbus::Range& read : reads) {
            Buffer<modbus::kMaxPdu> pdu;
            Buffer<modbus::kMaxRtuFrame> frame;
            modbus::encodeRead(read, pdu);
            modbus::encodeRtu({7, pdu.bytes()}, frame);
            listener.take({toByteArray(frame.bytes()), {}, Protocol::ModbusRtu});
        }
        std::string found;
        for (const PollReview::Finding& each : listener.findings())
            found += map.points[each.point].name.toStdString() + ' ' + each.name() + ';';
        return found;
    };
    EXPECT_EQ(review({{Table::Coil, 8, 8}, {Table::InputRegister, 0, 60}, {Table::HoldingRegister, 100, 2}}),
              "");
    EXPECT_EQ(review({{Table::Coil, 11, 1},
                      {Table::Coil, 12, 1},
                      {Table::HoldingRegister, 0, 2},
                      {Table::HoldingRegister, 100, 1},
                      {Table::HoldingRegister, 101, 1}}),
              "A off_by_one;B off_by_one;C wrong_table;D never_read;E split;");
    EXPECT_THAT(review({{Table::HoldingRegister, 99, 2}}), HasSubstr("E off_by_one"));
}

TEST(FileNames, NoneIsOneThatWindowsReserves) {
    for (const auto& [name, safe] :
         {std::pair("CON", "CON-"), {"com1.old", "com1-.old"}, {"G1.", "G1-"}, {"Console", "Console"}})
        EXPECT_EQ(safeFileName(name), safe);
}

}  // namespace
}  // namespace puente::test
