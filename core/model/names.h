#pragma once

#include <optional>

#include <QStringList>

#include "core/model/point.h"
#include "core/model/quirks.h"
#include "protocols/base/line_format.h"
#include "protocols/iec101/asdu.h"

/// How enumerations are spelled in files and on the command line. These are never translated.
namespace puente {

/// The names of an enumeration, in the order of its values.
template <typename Enum>
const QStringList& namesOf();

template <>
const QStringList& namesOf<modbus::Table>();
template <>
const QStringList& namesOf<DataType>();
template <>
const QStringList& namesOf<WordOrder>();
template <>
const QStringList& namesOf<Access>();
template <>
const QStringList& namesOf<Severity>();
template <>
const QStringList& namesOf<CharacterFormat>();
template <>
const QStringList& namesOf<Rts>();

template <typename Enum>
inline constexpr int kFirstValue = 0;
template <>
inline constexpr int kFirstValue<modbus::Table> = 1;

template <typename Enum>
QString nameOf(Enum value) {
    return namesOf<Enum>().value(static_cast<int>(value) - kFirstValue<Enum>);
}

template <typename Enum>
std::optional<Enum> fromName(const QString& name) {
    const qsizetype index = namesOf<Enum>().indexOf(name);
    if (index < 0) return std::nullopt;
    return static_cast<Enum>(index + kFirstValue<Enum>);
}

/// The IEC types that a point may have.
const QStringList& iecPointTypes();
QString iecTypeName(iec::TypeId type);
std::optional<iec::TypeId> iecTypeId(const QString& name);

/// Returns the first `most`, and how many more there are.
QString firstFew(const QStringList& names, qsizetype most = 5);
/// "9600 8N1".
QString lineText(const LineFormat& line);

}  // namespace puente
