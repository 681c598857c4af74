#include "app/puentectl/import_options.h"

#include "app/puentectl/console.h"
#include "core/base/text.h"
#include "core/maps/spellings.h"

namespace puente::cli {
namespace {

constexpr qsizetype kMostWarnings = 50;

Result<Column> columnNamed(const QString& name) {
    QStringList keys;
    for (int i = 0; i < kColumnCount; ++i) keys << keyOf(static_cast<Column>(i));
    if (keys.contains(name)) return static_cast<Column>(keys.indexOf(name));
    const Column column = recognise(name).column;
    if (column != Column::Ignored || name.isEmpty() || name == u"-") return column;
    return badInput(
        fill(Text::tr("%1 must be one of %2, not %3."), QString("--columns"), keys.join(", "), name));
}

/// By its name, or as itself.
Result<QChar> markFrom(const Arguments& arguments, const char* option, const QStringList& names,
                       const QString& marks) {
    const QString given = arguments.text(option).replace("\\t", "\t");
    if (given.size() == 1 && marks.contains(given)) return given[0];
    return arguments.choice(option, names).map([&](std::optional<std::size_t> index) {
        return index ? marks[static_cast<qsizetype>(*index)] : QChar();
    });
}

Result<void> readLists(const Arguments& arguments, ImportOptions& options) {
    int place = 0;
    for (const QString& item :
         arguments.has("columns") ? arguments.text("columns").split(u',') : QStringList()) {
        const Result<Column> column = columnNamed(item.section(u'=', -1).trimmed());
        PUENTE_TRY(column);
        ++place;
        options.columns[item.contains(u'=') ? item.section(u'=', 0, -2).trimmed() : asText(place)] = *column;
    }
    const Result<Assignments> corrections =
        parseAssignments(arguments.text("correct").split(u',', Qt::SkipEmptyParts));
    PUENTE_TRY(corrections);
    for (const Assignment& each : *corrections) options.corrections[each.key] = each.value;
    return {};
}

}  // namespace

Result<ImportOptions> importOptionsFrom(const Arguments& arguments) {
    ImportOptions options{.encoding = arguments.text("encoding"), .sheet = arguments.text("sheet")};
    PUENTE_TRY(
        markFrom(arguments, "separator", {"comma", "semicolon", "tab", "bar"}, ",;\t|").map([&](QChar mark) {
            options.separator = mark;
        }));
    PUENTE_TRY(markFrom(arguments, "decimal", {"point", "comma"}, ".,").map([&](QChar mark) {
        options.decimal = mark;
    }));
    PUENTE_TRY(arguments.choice("addresses", {"reference", "wire", "one-based"})
                   .map([&](std::optional<std::size_t> index) {
                       if (index) options.addresses = static_cast<AddressStyle>(*index);
                   }));
    PUENTE_TRY(arguments.choice("scale", {"multiply", "divide"}).map([&](std::optional<std::size_t> index) {
        if (index) options.scaleDivides = *index == 1;
    }));
    PUENTE_TRY(arguments.number("header-row", 0, INT32_MAX, -1).map([&](int row) {
        if (row >= 0) options.headerRow = row;
    }));
    if (arguments.has("table")) {
        const Result<modbus::Table> table = readTable(arguments.text("table"));
        if (!table) return badInput("--table: " + table.error().message);
        options.table = *table;
    }
    PUENTE_TRY(readLists(arguments, options));
    if (!arguments.has("merge")) return options;
    return readMap(arguments.text("merge"), {}).map([&](PointMap&& base) {
        options.base = std::make_shared<PointMap>(std::move(base));
        return options;
    });
}

void tellHowItWasRead(const QString& path, const Import& import) {
    if (import.isList) printNote(path + ": " + import.notes.join(u' '));
}

Result<Import> readPoints(const QString& path, const Arguments& arguments) {
    Result<Import> import = importOptionsFrom(arguments).and_then(
        [&path](const ImportOptions& options) { return importPoints(path, options); });
    if (import) tellHowItWasRead(path, *import);
    return import;
}

Result<PointMap> readMap(const QString& path, const Arguments& arguments) {
    Result<Import> import = readPoints(path, arguments);
    PUENTE_TRY(import);
    const QStringList& warnings = import->checked.warnings;
    for (const QString& warning : warnings.mid(0, kMostWarnings)) printWarning(warning);
    if (warnings.size() > kMostWarnings)
        printWarning(fill(Text::tr("and %1 more"), warnings.size() - kMostWarnings));
    if (!import->suggestions.empty()) {
        QStringList pairs;
        for (const auto& [typed, meant] : import->suggestions) pairs << typed + u'=' + meant;
        import->checked.errors << fill(Text::tr("Correct the file, or give --correct %1"), pairs.join(u','));
    }
    return std::move(*import).map();
}

}  // namespace puente::cli
