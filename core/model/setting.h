#pragma once

#include <map>
#include <optional>
#include <vector>

#include <QString>

#include "core/base/result.h"
#include "protocols/base/bytes.h"

namespace puente {

/// By key, as the board stores them: raw counts, the code of a choice, or kLimitOff.
using Settings = std::map<QString, i32>;

/// KEY=VALUE as a user wrote it, not yet checked.
struct Assignment {
    QString key;
    QString value;

    bool operator==(const Assignment&) const = default;
};
using Assignments = std::vector<Assignment>;

/// Keys that jobs act on. The rest matter only to profiles.
namespace key {
inline constexpr const char* kSlaveId = "slave_id";
inline constexpr const char* kBaud = "baud";
inline constexpr const char* kFormat = "format";
inline constexpr const char* kRegisterBase = "register_base";
inline constexpr const char* kLinkAddress = "iec.link_address";
inline constexpr const char* kAsduAddress = "iec.asdu_address";
inline constexpr const char* kLinkAddressSize = "iec.link_address_size";
inline constexpr const char* kAsduAddressSize = "iec.asdu_address_size";
inline constexpr const char* kCotSize = "iec.cot_size";
inline constexpr const char* kIoaSize = "iec.ioa_size";
inline constexpr const char* kBalanced = "iec.balanced";
inline constexpr const char* kThreshold = "iec.threshold";
inline constexpr const char* kServeIec = "iec.enabled";
inline constexpr const char* kTimeTags = "iec.time_tags";
inline constexpr const char* kTakeCommands = "iec.commands";
inline constexpr const char* kRtuSlaveId = "rtu.slave_id";
inline constexpr const char* kStride = "analog_stride";
inline constexpr const char* kRefuseCommands = "commands.refuse";
inline constexpr const char* kSafeAfter = "outputs.safe_after";
// These are changed as settings are, but are none: no profile has them.
inline constexpr const char* kOriginator = "iec.originator";
inline constexpr const char* kTable = "table";
inline constexpr const char* kProfile = "profile";
inline constexpr const char* kRelayPassword = "relay.password";
inline constexpr const char* kTripPassword = "relay.trip_password";
inline constexpr const char* kAccessKey = "access_key";
}  // namespace key

/// One setting of a profile: its form field, its validation and its help.
struct SettingSpec {
    enum class Kind : u8 {
        Number,
        Limit,  ///< A number, or off.
        Choice,
        Flag,
    };

    /// What becomes of a number that falls between two counts.
    enum class Rounding : u8 { Refused, Down, Up, Nearest };

    struct Choice {
        QString text;
        i32 value = 0;
    };

    QString key;
    Message label;
    Message help;
    QString unit;
    QString group;
    QString row;  ///< In a group laid out as a table: the point or kind of point that it belongs to.
    std::optional<u16> id;  ///< In the settings image. The quick form's counts have none.
    Kind kind = Kind::Number;
    i32 min = 0;
    i32 max = 0;
    i32 factory = 0;
    double scale = 1;  ///< Units per raw count.
    double offset = 0;
    Rounding rounding = Rounding::Refused;
    std::vector<Choice> choices;
    bool onOriginal = false;
    /// Earlier firmware refuses it, so it is left out of the image while it has its factory value.
    bool isAddition = false;

    /// It has one choice only.
    bool isFixed() const { return choices.size() == 1; }

    /// The error names the key and its range.
    Result<i32> parse(const QString& text) const;
    /// Returns a typed number with a point for its decimal comma, unless that may be grouping thousands.
    QString withDecimalPoint(const QString& typed) const;
    /// What parse() takes back.
    QString text(i32 value) const;
    QString textWithUnit(i32 value) const;
    /// The same, with yes, no and off in the user's language.
    QString wordsFor(i32 value) const;
    /// "1 to 247", or the choices.
    Message rangeText() const;
    /// In the setting's units. Where it rounds, this is the shortest number that gives that count.
    double number(i32 value) const;
    /// Returns the count for a number in its units, whether or not that is in its range.
    double countOf(double number) const;
};

/// A setting's value as it is typed, but with true, false and off in the user's words, and the user's decimal
/// mark.
QString inWords(const QString& value);

/// The error names `label` and the range.
Result<i32> parseWholeNumber(const QString& label, const QString& text, i32 min, i32 max);

/// Returns whether a setting tells a board from the others on its line.
inline bool isBoardAddressKey(const QString& name) {
    return QStringList{key::kSlaveId, key::kLinkAddress, key::kAsduAddress}.contains(name);
}

}  // namespace puente
