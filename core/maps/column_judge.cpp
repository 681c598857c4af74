#include "core/maps/column_judge.h"

#include <bit>

#include <QRegularExpression>
#include <QSet>

#include "core/base/sorting.h"
#include "core/maps/grammar.h"
#include "core/maps/headings.h"
#include "core/maps/spellings.h"

namespace puente {
namespace {

using Strength = HeadingGuess::Strength;

constexpr std::size_t kSampledRows = 150;
/// Fewer say too little of a column that has no heading.
constexpr std::size_t kFewestJudgedRows = 3;

/// A column takes the field of its best claim, unless another column has a better one to that field.
namespace claim {
constexpr double kKnown = 100;
constexpr double kRemarked = 90;
constexpr double kWord = 60;
constexpr double kCells = 50;
constexpr double kComment = 40;
/// A known heading whose cells cannot be read. It stands if nothing else does, so that they are reported.
constexpr double kContradicted = 10;
}  // namespace claim

bool hasLetter(const QString& text) {
    return std::ranges::any_of(text, [](QChar each) { return each.isLetter(); });
}

bool isCommonUnit(const QString& text) {
    static const QRegularExpression kUnit(
        R"(^([mkM]?(V|A|W|VA|var|Wh|VAh|varh|Hz|Ah|Pa|bar)|[°º]?[CF]|%|rpm|s|ms|min|h|psi|volts?|amps?|watts?)$)",
        QRegularExpression::CaseInsensitiveOption);
    return text.contains(kUnit);
}

bool suitsField(const QString& text, Column column) {
    switch (column) {
        case Column::Name:
        case Column::Description: return hasLetter(text) && !readWrittenAddress(text) && !readType(text);
        case Column::Unit:
            return text.size() < 24 && (!text[0].isDigit() || parseScaledUnit(text)) &&
                   (text.size() < 3 || !readType(text));
        case Column::Address:
        case Column::Register:
        case Column::EndAddress: return readWrittenAddress(text).has_value();
        case Column::Table: return readTable(text).has_value();
        case Column::Type: return readType(text) || (!text[0].isDigit() && readTable(text));
        case Column::Order:
        case Column::ByteOrder: return parseOrder(text).has_value();
        case Column::Access: return readAccess(text).has_value();
        case Column::BitMask: return maskIn(text).has_value();
        case Column::When:
        case Column::Signed:
        case Column::Writable: return readFlag(text).has_value();
        case Column::IecType: return readIecType(text).has_value();
        case Column::Bit: return readWhole(text, 0, 63).has_value();
        case Column::Length: return readLength(text).has_value();
        case Column::Scale: return parseScale(text) || text.startsWith(u"mod10k");
        case Column::Scaling: return hasLetter(text);
        default: return !holdsNumbers(column) || readNumber(text, u'.') || readWhole(text, 0, UINT32_MAX);
    }
}

struct Claim {
    int place = 0;
    Column column = Column::Ignored;
    double score = 0;
};

class Judge {
public:
    Judge(const QStringList& headings, std::span<const SheetRow> rows) : headings_(headings), rows_(rows) {
        for (int place = 0; place < headings.size(); ++place) samples_.emplace_back(rows, place);
        fields_.resize(samples_.size(), Column::Ignored);
    }

    std::vector<Column> run() {
        for (int place = 0; place < headings_.size(); ++place) {
            claimByHeading(place);
            claimByCells(place);
        }
        sortStably(claims_, [](const Claim& each) { return -each.score; });
        for (const Claim& each : claims_) {
            if (fieldAt(each.place) == Column::Ignored && !has(each.column))
                fieldAt(each.place) = each.column;
        }
        settleOrders();
        settleAddress();
        settleNames();
        dropRanges();
        if (!has(Column::BitMask) && !has(Column::Bit)) findMask();
        if (has(Column::Address) && !has(Column::Scale)) findScale();
        return fields_;
    }

private:
    const ColumnSample& sampleAt(int place) const { return samples_[static_cast<std::size_t>(place)]; }
    Column& fieldAt(int place) { return fields_[static_cast<std::size_t>(place)]; }
    bool has(Column column) const { return placeOf(column) >= 0; }
    int placeOf(Column column) const {
        const auto found = std::ranges::find(fields_, column);
        return found == fields_.end() ? -1 : static_cast<int>(found - fields_.begin());
    }

    /// Which of several headings for one field is taken.
    double preference(int place, Column column) const {
        const QString& heading = headings_[place];
        const ColumnSample& sample = sampleAt(place);
        double score = sample.isEmpty() ? -45 : 2 * sample.filled();
        if (headingSays(heading, "^(tag|tag ?name|etiqueta|data ?type|tipo de da[td]os?)$")) score += 4;
        if (column == Column::Name) score += 3 * sample.distinct();
        if (column != Column::Address) return score;
        if (headingSays(heading, "wire|0 based|base 0|en linea|en trama|pdu")) score += 14;
        if (headingSays(heading, "modbus")) score += 3;
        return score + 3 * sample.distinct() - (headingSays(heading, "hex") ? 4 : 0);
    }

    /// Some known headings mean one thing in one list and another in the next.
    Column meaningOf(const HeadingGuess& guess, int place) const {
        const ColumnSample& sample = sampleAt(place);
        const QString word = folded(headings_[place]);
        const bool isSuited = sample.isEmpty() || sample.shareThatSuits(guess.column) > 0.5;
        if (guess.column == Column::Scaling && !isSuited) return Column::Scale;
        if (guess.column == Column::IecType && word == u"asdu" && !isSuited) return Column::AsduAddress;
        if (guess.column == Column::Address && word.size() < 9 && word.startsWith(u"regist") &&
            sample.shareThatSuits(Column::Name) > 0.5 && !sample.isBareHex())
            return Column::Name;
        if (guess.column == Column::Type && sample.speaksOf(Column::Table)) return Column::Table;
        if (guess.column == Column::Unit && sample.looksLikeScale() &&
            std::ranges::none_of(sample.texts(), hasLetter))
            return Column::Scale;
        return guess.column;
    }

    double scoreOf(const HeadingGuess& guess, int place, Column column) const {
        const ColumnSample& sample = sampleAt(place);
        const QString& heading = headings_[place];
        const bool isHex = column == Column::Address && (sample.isBareHex() || headingSays(heading, "hex"));
        const double share = isHex ? 1 : sample.shareThatSuits(column);
        if (guess.strength == Strength::Word) {
            const bool isConstant =
                column == Column::Name && sample.texts().size() >= 10 && sample.distinct() < 0.3;
            const bool isCode = column == Column::Table && !sample.speaksOf(column) &&
                                !headingSays(heading, R"(func|\bfc\b)");
            return share > (column == Column::BitMask ? 0.1 : 0.6) && !isConstant && !isCode ? claim::kWord
                                                                                             : 0;
        }
        if (column == Column::Description && headingSays(heading, "^com+ent")) return claim::kComment;
        if (isFreeText(column) || sample.isEmpty() || share > 0.5)
            return (guess.strength == Strength::Known ? claim::kKnown : claim::kRemarked) -
                   20 * (isFreeText(column) || sample.isEmpty() ? 0 : 1 - share);
        return meansOther(place, column) ? 0 : claim::kContradicted;
    }

    /// For a known heading whose cells do not suit it.
    bool meansOther(int place, Column column) const {
        const ColumnSample& sample = sampleAt(place);
        const bool hasWords = std::ranges::any_of(sample.texts(), hasLetter);
        if (column == Column::Table)
            return headingSays(headings_[place], "^(func|area|object)") ||
                   (!hasWords && sample.distinct() < 0.5 && sample.texts().front().count(u'.') > 1);
        return column == Column::When || (column == Column::Order && !hasWords);
    }

    void claimByHeading(int place) {
        double rank = 0;
        for (const HeadingGuess& guess : guessesFor(headings_[place])) {
            const Column column = meaningOf(guess, place);
            if (const double score = scoreOf(guess, place, column); score > 0)
                claims_.push_back({place, column, std::max(1.0, score + preference(place, column) - rank)});
            if (guess.strength == Strength::Word) rank += 0.5;
        }
    }

    void claimByCells(int place) {
        if ((headings_[place].isEmpty() && rows_.size() < kFewestJudgedRows) ||
            isOfOtherMatter(headings_[place]))
            return;
        for (const Column column :
             {Column::IecType, Column::Table, Column::Type, Column::Order, Column::Access, Column::Unit}) {
            if (sampleAt(place).speaksOf(column))
                claims_.push_back({place, column, claim::kCells + sampleAt(place).filled()});
        }
    }

    /// Returns the free column with the highest score above zero, or -1.
    template <typename Score>
    int bestFree(const Score& score) const {
        int best = -1;
        double highest = 0;
        for (int place = 0; place < headings_.size(); ++place) {
            if (fields_[static_cast<std::size_t>(place)] != Column::Ignored || sampleAt(place).isEmpty())
                continue;
            if (const double each = score(place); each > highest)
                std::tie(best, highest) = std::pair(place, each);
        }
        return best;
    }

    void give(int place, Column column) {
        if (place >= 0) fieldAt(place) = column;
    }

    double claimOf(int place, Column column) const {
        const auto found = std::ranges::find_if(
            claims_, [&](const Claim& each) { return each.place == place && each.column == column; });
        return found == claims_.end() ? 0 : found->score;
    }

    /// A list that gives the order of words and of bytes apart.
    void settleOrders() {
        const int taken = placeOf(Column::Order);
        const int other = bestFree([this](int place) { return claimOf(place, Column::Order); });
        if (taken < 0 || other < 0) return;
        const auto isFor = [this](int place, const char* word) {
            return headingSays(headings_[place], word);
        };
        if (isFor(taken, "word|palabra") && isFor(other, "byte")) give(other, Column::ByteOrder);
        if (!isFor(taken, "byte") || !isFor(other, "word|palabra")) return;
        give(taken, Column::ByteOrder);
        give(other, Column::Order);
    }

    void settleAddress() {
        const int address = placeOf(Column::Address);
        // An address that few rows differ in is that of the device.
        if (address >= 0 && has(Column::Register) &&
            sampleAt(address).distinct() < sampleAt(placeOf(Column::Register)).distinct() / 2)
            give(address, Column::Ignored);
        if (address >= 0 && !has(Column::Ioa) && holdsIoas(address)) give(address, Column::Ioa);
        if (address >= 0 || has(Column::Register) || has(Column::Ioa) || has(Column::Function)) return;
        // Some vendors call the wire address an offset.
        if (const int offset = placeOf(Column::Offset);
            offset >= 0 && sampleAt(offset).distinct() > 0.8 && rows_.size() >= kFewestJudgedRows) {
            give(offset, Column::Address);
            return;
        }
        if (rows_.size() < kFewestJudgedRows) return;
        give(bestFree([this](int place) { return addressScore(place); }), Column::Address);
    }

    bool holdsIoas(int place) const {
        const QString first = sampleAt(place).texts().value(0);
        return !readWrittenAddress(first).value_or(WrittenAddress{}).iecType.isEmpty() ||
               (has(Column::IecType) && !has(Column::Table) &&
                !headingSays(headings_[place], "modbus|regist|wire"));
    }

    /// For a column whose heading says nothing.
    double addressScore(int place) const {
        const ColumnSample& sample = sampleAt(place);
        const QStringList& texts = sample.texts();
        const bool isRowNumber = texts.front() == u"1" && texts.value(1) == u"2" && place == 0;
        const bool isMarked =
            texts.front().startsWith(u"0x") || std::ranges::all_of(texts, [](const QString& text) {
                return readWrittenAddress(text).value_or(WrittenAddress{}).reference.has_value();
            });
        const bool isRising =
            headings_[place].isEmpty() &&
            std::ranges::is_sorted(texts, {}, [](const QString& text) { return text.toUInt(); });
        const bool hasHexTwin = headingSays(headings_.value(place + 1), "hex");
        if (isRowNumber || !(has(Column::Type) || has(Column::Table) || isMarked || isRising || hasHexTwin))
            return 0;
        // Each table may count from its own start.
        const double score = sample.shareThatSuits(Column::Address) * sample.filled() *
                             std::min(1.0, sample.distinct() * (has(Column::Table) ? 2 : 1));
        return score > 0.6 ? score + sample.distinct() : 0;
    }

    void settleNames() {
        const auto claimsName = [this](int place) { return claimOf(place, Column::Name); };
        const int description = placeOf(Column::Description);
        if (!has(Column::Name) && description >= 0 &&
            claimOf(description, Column::Description) > claim::kCells)
            give(description, Column::Name);
        if (!has(Column::Name) && (has(Column::Address) || has(Column::Register) || has(Column::Ioa))) {
            give(bestFree([this](int place) {
                     const ColumnSample& sample = sampleAt(place);
                     const double score =
                         sample.shareThatSuits(Column::Name) * sample.distinct() * sample.filled();
                     return score > 0.4 ? score - 0.01 * place : 0;
                 }),
                 Column::Name);
        }
        if (!has(Column::Name)) give(description, Column::Name);
        give(bestFree(claimsName), has(Column::Description) ? Column::OtherName : Column::Description);
        if (!has(Column::Description))
            give(bestFree([this](int place) { return claimOf(place, Column::Description); }),
                 Column::Description);
    }

    /// Beside a default value, limits are what a setting may be, and no alarms.
    void dropRanges() {
        if (std::ranges::none_of(headings_, [](const QString& heading) {
                return headingSays(heading, "default|defecto|padrao");
            }))
            return;
        for (const int place : {placeOf(Column::High), placeOf(Column::Low)}) {
            if (place >= 0 && headingSays(headings_[place], "inferior|superior"))
                give(place, Column::Ignored);
        }
    }

    /// Where several rows have one address, a column with masks of single bits tells them apart.
    void findMask() {
        if (!has(Column::Address) || sampleAt(placeOf(Column::Address)).distinct() > 0.95) return;
        give(bestFree([this](int place) {
                 QSet<u32> bits;
                 for (const QString& text : sampleAt(place).texts()) {
                     const std::optional<u32> mask = text.startsWith(u"0x") ? maskIn(text) : std::nullopt;
                     if (mask && !std::has_single_bit(*mask) && *mask != 0xFFFF) return 0;
                     if (mask) bits << *mask;
                 }
                 return bits.size() >= 4 ? 1 : 0;
             }),
             Column::BitMask);
    }

    /// Where the heading is missing or vague, only powers of ten, some of them fractions, are a scale.
    void findScale() {
        give(bestFree([this](int place) {
                 const ColumnSample& sample = sampleAt(place);
                 const bool isVague = headings_[place].isEmpty() ||
                                      headingSays(headings_[place], "precis|accura|^rat(io|e)$|lsb");
                 const bool hasFraction = std::ranges::any_of(sample.texts(), [](const QString& text) {
                     return text[0] == u'0' && text.contains(u'1');
                 });
                 return isVague && (hasFraction || headingSays(headings_[place], "precis|accura")) &&
                                sample.looksLikeScale()
                            ? 1
                            : 0;
             }),
             Column::Scale);
    }

    const QStringList& headings_;
    std::span<const SheetRow> rows_;
    std::vector<ColumnSample> samples_;
    std::vector<Claim> claims_;
    std::vector<Column> fields_;
};

}  // namespace

ColumnSample::ColumnSample(std::span<const SheetRow> rows, int place) {
    std::size_t taken = 0;
    for (std::size_t i = 0; i < rows.size();
         i += 1 + (i < kSampledRows / 3 ? 0 : rows.size() / kSampledRows)) {
        const QString& text = rows[i].at(place).text;
        if (std::ranges::count_if(rows[i].cells, [](const Cell& cell) { return !cell.text.isEmpty(); }) < 2)
            continue;  // A title.
        ++taken;
        if (!meansNothing(text)) texts_ << text;
    }
    if (taken > 0) filled_ = static_cast<double>(texts_.size()) / static_cast<double>(taken);
    // A column that few rows fill may still change their values.
    for (std::size_t i = 0; i < rows.size() && texts_.isEmpty() && rows.size() > kSampledRows; ++i) {
        if (rows[i].cells.size() > 1 && !meansNothing(rows[i].at(place).text))
            texts_ << rows[i].at(place).text;
    }
}

double ColumnSample::distinct() const {
    return isEmpty() ? 0
                     : static_cast<double>(QSet(texts_.begin(), texts_.end()).size()) /
                           static_cast<double>(texts_.size());
}

double ColumnSample::shareThatSuits(Column column) const {
    const auto suited =
        std::ranges::count_if(texts_, [column](const QString& text) { return suitsField(text, column); });
    return isEmpty() ? 0 : static_cast<double>(suited) / static_cast<double>(texts_.size());
}

bool ColumnSample::speaksOf(Column column) const {
    const auto speaks = [column](const QString& text) {
        if (column == Column::Unit)
            return isCommonUnit(parseScaledUnit(text).value_or(WrittenScale{.unit = text}).unit);
        if (column == Column::Type || column == Column::IecType)
            return hasLetter(text) && suitsField(text, column) && (column != Column::Type || readType(text));
        // A number or a letter alone could be anything.
        const bool isTelling = text.size() > 1 ? !readNumber(text, u'.') && !readWhole(text, 0, UINT32_MAX)
                                               : column == Column::Access && text.toLower() == u"r";
        return isTelling && suitsField(text, column) && (text[0].isDigit() || !readWrittenAddress(text));
    };
    return std::ranges::count_if(texts_, speaks) * 10 > texts_.size() * 6;
}

bool ColumnSample::looksLikeScale() const {
    static const QRegularExpression kPower(R"(^(10*([.,]0+)?|0[.,]0*10*)$)");
    static const QRegularExpression kOne(R"(^1([.,]0+)?$)");
    const QStringList powers = texts_.filter(kPower);
    return powers.size() * 10 >= texts_.size() * 8 && powers.filter(kOne).size() < powers.size();
}

bool ColumnSample::isBareHex() const {
    static const QRegularExpression kHex("^[0-9A-F]{2,4}$");
    static const QRegularExpression kDigitAndLetter("^\\d.*[A-F]");
    const QStringList numbers = texts_.filter(kHex);
    return numbers.size() * 10 >= texts_.size() * 9 && numbers.filter(kDigitAndLetter).size() > 1;
}

std::vector<Column> judgeColumns(const QStringList& headings, std::span<const SheetRow> rows) {
    return Judge(headings, rows).run();
}

}  // namespace puente
