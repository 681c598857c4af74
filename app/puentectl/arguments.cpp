#include "app/puentectl/arguments.h"

#include "app/puentectl/console.h"
#include "core/base/text.h"
#include "core/files/point_map_file.h"
#include "core/files/profiles.h"
#include "core/model/names.h"

namespace puente::cli {
namespace {

Failure optionMissing(const char* option) {
    return badInput(fill(Text::tr("--%1 is required."), QString(option)));
}

Result<LineFormat> lineFrom(const Arguments& arguments, LineFormat line) {
    const Result<int> baud = arguments.number("baud", kMinBaud, kMaxBaud, line.baud);
    PUENTE_TRY(baud);
    line.baud = static_cast<u32>(*baud);
    if (!arguments.has("format")) return line;
    const auto character = fromName<CharacterFormat>(arguments.text("format").toUpper());
    if (!character) {
        return badInput(fill(Text::tr("%1 must be one of %2, not %3."), QString("--format"),
                             namesOf<CharacterFormat>().join(", "), arguments.text("format")));
    }
    return LineFormat{line.baud, *character};
}

}  // namespace

QString Arguments::text(const char* option) const {
    return has(option) ? options.at(option) : QString();
}

Result<int> Arguments::number(const char* option, int min, int max, std::optional<int> fallback) const {
    if (!has(option)) return fallback ? Result<int>(*fallback) : optionMissing(option);
    SettingSpec spec;
    spec.key = QString("--") + option;
    spec.min = min;
    spec.max = max;
    return spec.parse(text(option));
}

Result<u8> Arguments::slave() const {
    return number("slave", 1, kMaxSlave).map([](int id) { return static_cast<u8>(id); });
}

Result<const Profile*> Arguments::profile() const {
    return has("profile") ? findProfile(text("profile")) : nullptr;
}

Result<std::optional<PointMap>> Arguments::map() const {
    if (!has("map")) return std::nullopt;
    QStringList warnings;
    Result<PointMap> loaded = loadPointMap(text("map"), &warnings);
    PUENTE_TRY(loaded);
    for (const QString& warning : warnings) printWarning(warning);
    return std::move(*loaded);
}

Result<std::unique_ptr<Link>> Arguments::link(const Profile* profile) const {
    if (!has("port")) return optionMissing("port");
    const Result<Endpoint> endpoint = Endpoint::parse(text("port"));
    PUENTE_TRY(endpoint);
    const Result<LineFormat> line = lineFrom(*this, profile != nullptr ? profile->line : LineFormat{});
    PUENTE_TRY(line);
    const Result<int> timeout = number("timeout", 1, 600'000, 0);
    PUENTE_TRY(timeout);
    const Result<int> retries = number("retries", 0, 100, 1);
    PUENTE_TRY(retries);

    LinkOptions chosen{*endpoint, *line, {}, static_cast<unsigned>(*retries)};
    if (*timeout != 0) chosen.timeout = std::chrono::milliseconds(*timeout);
    auto made = std::make_unique<Link>(chosen);
    made->setInterrupt(stopRequested);
    return made;
}

Result<Assignments> parseAssignments(const QStringList& words) {
    Assignments assignments;
    for (const QString& word : words) {
        const qsizetype sign = word.indexOf(u'=', 1);  // A point's name may itself start with one.
        if (sign < 0) return badInput(fill(Text::tr("\"%1\" is not of the form KEY=VALUE."), word));
        const QString key = word.left(sign);
        if (std::ranges::count(assignments, key, &Assignment::key) > 0) {
            return badInput(fill(Text::tr("%1 is given twice."), key));
        }
        assignments.push_back({key, word.mid(sign + 1)});
    }
    return assignments;
}

Failure pointsMissing() {
    return badInput(Text::tr("Say which points: give --profile NAME or --map FILE."));
}

}  // namespace puente::cli
