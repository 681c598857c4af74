#include "core/maps/address_style.h"

#include <QRegularExpression>

#include "core/base/text.h"
#include "core/maps/headings.h"
#include "core/model/names.h"

namespace puente {
namespace {

constexpr const char* kOneBased = "1 based|base 1|one ?based";
using Notation = WrittenAddress::Notation;

struct AddressEvidence {
    QString example;  ///< The first that its notation does not settle.
    bool isExampleTyped = false;
    bool hasZero = false;
    bool hasReference = false;
    bool areAllReferences = true;  ///< But for a 0.
    bool hasFirstOfATable = false;
    bool hasLowReference = false;  ///< One of the first thousand of its table.
    bool isAgreedByTable = false;
    bool hasSettledReference = false;
};

void weighAddress(ListLayout& layout, const SheetRow& row, AddressEvidence& seen) {
    const QString& text = layout.cell(row, layout.addressColumn()).text;
    const Result<WrittenAddress> address = readListAddress(layout, text);
    if (!address) return;
    const bool hasFraction = address->bit.value_or(0) != 0 && !address->isBitMarked;
    layout.zeroFractionIsBit = layout.zeroFractionIsBit || hasFraction;
    layout.padsBits = layout.padsBits || (hasFraction && text.contains(u".0"));
    seen.hasSettledReference = seen.hasSettledReference || address->notation == Notation::Reference;
    if (address->notation != Notation::Plain) return;
    const bool isTyped = !layout.has(Column::Type) || parseType(layout.cell(row, Column::Type).text);
    if (seen.example.isEmpty() || (isTyped && !seen.isExampleTyped))
        seen.example = fill(Text::tr("%1 in row %2"), text, row.number);
    seen.isExampleTyped = seen.isExampleTyped || isTyped;
    seen.hasZero = seen.hasZero || address->number == 0;
    const QString& tableText = layout.cell(row, Column::Table).text;
    const Result<modbus::Table> table = tableText.isEmpty() ? badInput({}) : readTable(tableText);
    if (layout.hasSixDigits && table == modbus::Table::Coil) return;
    if (const std::optional<modbus::Range> reference = address->reference) {
        seen.hasReference = true;
        seen.hasLowReference = seen.hasLowReference || reference->address < 1000;
        seen.hasFirstOfATable = seen.hasFirstOfATable || reference->address == 0;
        seen.isAgreedByTable = seen.isAgreedByTable || table == reference->table;
        seen.areAllReferences = seen.areAllReferences && table.value_or(reference->table) == reference->table;
    } else if (address->number != 0 && (table != modbus::Table::Coil || address->number > 9999)) {
        seen.areAllReferences = false;  // A spreadsheet drops a coil's zeros, so a coil may be short.
    }
}

/// Returns by how much one column's numbers exceed another's, if that is the same in every row. For a
/// register number, `byReference` takes its wire address.
std::optional<qint64> distanceBetween(const ListLayout& layout, const Import& import, int minuend,
                                      int subtrahend, bool byReference) {
    const auto read = [&](const SheetRow& row, int at) {
        const QString& heading = import.columns[static_cast<std::size_t>(at)].heading;
        return readListAddress({.isHex = headingSays(heading, "hex") && !headingSays(heading, R"(\bdec)")},
                               row.at(at).text);
    };
    std::set<qint64> distances;
    std::set<u32> numbers;
    for (const SheetRow& row : layout.rows.first(std::min<std::size_t>(layout.rows.size(), 200))) {
        const Result<WrittenAddress> first = read(row, minuend);
        const Result<WrittenAddress> second = read(row, subtrahend);
        if (!first || !second) continue;
        const std::optional<modbus::Range> reference = first->reference;
        if (byReference && !reference) return std::nullopt;
        numbers.insert(second->number);
        distances.insert(qint64{byReference && reference ? reference->address : first->number} -
                         second->number);
    }
    return numbers.size() > 1 && distances.size() == 1 ? std::optional(*distances.begin()) : std::nullopt;
}

/// Returns whether one column has the register numbers of another's addresses, which count from 0 or from 1.
bool isRegisterNumberOf(const ListLayout& layout, const Import& import, int place, int other) {
    const std::optional<qint64> distance = distanceBetween(layout, import, place, other, true);
    return distance == 0 || (distance == -1 &&
                             !headingSays(import.columns[static_cast<std::size_t>(other)].heading, "offset"));
}

/// Returns the unused columns whose headings say that they hold addresses too.
std::vector<int> otherAddressColumns(const ListLayout& layout, const Import& import) {
    std::vector<int> places;
    for (int place = 0; place < std::ssize(import.columns); ++place) {
        const QString& heading = import.columns[static_cast<std::size_t>(place)].heading;
        const bool isFree =
            std::ranges::count(layout.places, place) == 0 || place == layout.placeOf(Column::Register);
        if (isFree && place != layout.placeOf(layout.addressColumn()) &&
            headingSays(heading, R"(ad+r|\bdir|endereco|\breg|offset|hex|referenc)"))
            places.push_back(place);
    }
    return places;
}

std::optional<AddressStyle> styleFromOtherColumn(const ListLayout& layout, const Import& import) {
    const int own = layout.placeOf(layout.addressColumn());
    for (const int other : otherAddressColumns(layout, import)) {
        if (isRegisterNumberOf(layout, import, own, other)) return AddressStyle::Reference;
        std::optional<qint64> distance = distanceBetween(layout, import, own, other, false);
        if (const std::optional<qint64> fromNumber = distanceBetween(layout, import, other, own, true);
            fromNumber == 0 || fromNumber == -1)
            distance = fromNumber == 0 ? -1 : 1;
        if (distance == 1) return AddressStyle::OneBased;
        if (distance == -1) return AddressStyle::Wire;
    }
    return std::nullopt;
}

/// Where a list gives each address twice, a slip in one shows.
void compareAddressColumns(const ListLayout& layout, Import& import, int other) {
    const auto wireOf = [](const WrittenAddress& address) -> qint64 {
        return address.reference ? address.reference->address : address.number;
    };
    QStringList differing;
    qsizetype agreeing = 0;
    for (const SheetRow& row : layout.rows) {
        const Result<WrittenAddress> own =
            readListAddress(layout, layout.cell(row, layout.addressColumn()).text);
        const Result<WrittenAddress> second = own ? readWrittenAddress(row.at(other).text) : own;
        if (!second) continue;
        const bool agrees =
            std::ranges::any_of(std::array{wireOf(*own) - second->number, own->number - wireOf(*second),
                                           qint64{own->number} - second->number},
                                [](qint64 distance) { return std::abs(distance) <= 1; });
        agreeing += agrees ? 1 : 0;
        if (!agrees) differing << asText(row.number);
    }
    const QString& heading = import.columns[static_cast<std::size_t>(other)].heading;
    if (differing.isEmpty() || agreeing < differing.size() || headingSays(heading, "hex|offset")) return;
    import.checked.warnings << withFlag(
        import,
        fill(Text::tr("column \"%1\" gives other addresses in these rows: %2."), heading,
             firstFew(differing)),
        fill("--columns %1=%2", columnLetters(other), keyOf(Column::Address)));
}

/// Such devices start at wire address 40000, and their lists look just like register numbers.
bool tellsOfSunSpec(const ListLayout& layout) {
    static const QRegularExpression kSign(R"(sunspec|sunssf|\bSunS\b|\bSMA\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    const auto tells = [](const SheetRow& row) {
        return std::ranges::any_of(row.cells, [](const Cell& cell) { return cell.text.contains(kSign); });
    };
    return (layout.header != nullptr && tells(*layout.header)) ||
           std::ranges::any_of(layout.rows.first(std::min<std::size_t>(layout.rows.size(), 100)), tells);
}

std::optional<AddressStyle> styleFrom(const AddressEvidence& seen, const ListLayout& layout, Import& import,
                                      const QString& title) {
    const bool isNamedSo = layout.addressColumn() == Column::Register;
    const bool isSure = isNamedSo || seen.hasFirstOfATable || seen.hasSettledReference;
    if (seen.areAllReferences && !seen.hasZero && (isSure || seen.isAgreedByTable)) {
        if (tellsOfSunSpec(layout) ||
            (!isSure && !seen.hasLowReference && !styleFromOtherColumn(layout, import)))
            import.checked.warnings << withFlag(import,
                                                fill(Text::tr("%1 is taken for a register number. Some "
                                                              "devices have such numbers as wire addresses."),
                                                     seen.example),
                                                "--addresses reference|wire|one-based");
        return AddressStyle::Reference;
    }
    if (headingSays(title, kOneBased)) return AddressStyle::OneBased;
    // A spare row with a 0 does not make wire addresses of register numbers.
    if (seen.hasZero && !(seen.areAllReferences && seen.hasReference)) return AddressStyle::Wire;
    return styleFromOtherColumn(layout, import);
}

}  // namespace

Result<WrittenAddress> readListAddress(const ListLayout& layout, const QString& text) {
    Result<WrittenAddress> asHex = layout.isHex ? readWrittenAddress("0x" + text) : badInput({});
    return asHex ? asHex : readWrittenAddress(text);
}

void preferRegisterNumbers(ListLayout& layout, const Import& import) {
    if (layout.isOurs || !layout.has(Column::Address) || layout.has(Column::Table) || import.used.addresses ||
        import.used.table)
        return;
    for (int other = 0; other < std::ssize(import.columns); ++other) {
        const bool isFree =
            std::ranges::count(layout.places, other) == 0 || other == layout.placeOf(Column::Register);
        if (!isFree || !isRegisterNumberOf(layout, import, other, layout.placeOf(Column::Address))) continue;
        layout.assign(other, Column::Address);
        return;
    }
}

void settleAddresses(ListLayout& layout, Import& import) {
    std::optional<AddressStyle>& style = import.used.addresses;
    AddressEvidence seen;
    layout.hasSixDigits = std::ranges::any_of(layout.rows, [&layout](const SheetRow& row) {
        const QString& text = layout.cell(row, layout.addressColumn()).text;
        return text.size() == 6 && text.toUInt() > 100'000;
    });
    for (const SheetRow& row : layout.rows) weighAddress(layout, row, seen);
    const QString& title =
        import.columns.at(static_cast<std::size_t>(layout.placeOf(layout.addressColumn()))).heading;
    const bool isWire =
        headingSays(title, "wire|0 based|base 0|zero ?based|en linea|en trama|pdu|protocol|^offset$") ||
        title == keyOf(Column::Address) || layout.isHex;
    if (!style && isWire && !headingSays(title, kOneBased)) style = AddressStyle::Wire;
    if (!style && !seen.example.isEmpty()) {
        style = styleFrom(seen, layout, import, title);
        if (!style) {
            ask(import,
                fill(Text::tr("nothing says what its addresses mean: %1 may be a register number, a wire "
                              "address from 0, or an address from 1."),
                     seen.example),
                "--addresses reference|wire|one-based");
            if (headingSays(title, "point|punto|ponto|index|object|number") &&
                !headingSays(title, "modbus|reg") && !layout.has(Column::Type))
                import.checked.warnings
                    << withFlag(import,
                                fill(Text::tr("\"%1\" is taken for Modbus addresses. It may hold the IOAs of "
                                              "IEC points instead."),
                                     title),
                                fill("--columns %1=%2", columnLetters(layout.placeOf(layout.addressColumn())),
                                     keyOf(Column::Ioa)));
        }
    }
    if (!style || layout.isOurs) return;
    for (const int other : otherAddressColumns(layout, import)) compareAddressColumns(layout, import, other);
    import.notes << QStringList{Text::tr("Addresses are register numbers: 40001 is holding register 0."),
                                Text::tr("Addresses are wire addresses, from 0."),
                                Text::tr("Addresses count from 1.")}
                        .value(static_cast<int>(*style));
}

}  // namespace puente
