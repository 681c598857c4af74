#pragma once

#include "core/base/result.h"
#include "core/model/point.h"

/// How people write values in a cell. An error's `field` holds what was probably meant, if anything.
namespace puente {

Result<bool> readFlag(const QString& text);
Result<modbus::Table> readTable(const QString& text);
/// With the word order, if the word says that too, as "floatsw" does.
Result<std::pair<DataType, std::optional<WordOrder>>> readType(const QString& text);
Result<WordOrder> readOrder(const QString& text);
Result<Access> readAccess(const QString& text);
Result<Severity> readSeverity(const QString& text);
/// By its name or its number.
Result<QString> readIecType(const QString& text);

/// The decimal mark that a number shows. Null if it has none, or if it may be grouping thousands, as in
/// 1,000.
QChar decimalMarkOf(const QString& text);
/// `decimal` settles what the text itself does not. If that is null too, it fails as Refused.
Result<double> readNumber(const QString& text, QChar decimal);
/// Also in hex, and with its thousands grouped.
Result<u32> readWhole(const QString& text, u32 min, u32 max);

/// An address as it was written.
struct WrittenAddress {
    enum class Notation : u8 { Plain, Hex, Reference };

    u32 number = 0;
    Notation notation = Notation::Plain;
    /// What it is as a register number, if it has the form of one.
    std::optional<modbus::Range> reference{};
    std::optional<u8> bit{};
    std::optional<u16> length{};  ///< Of a string, as Kepware writes it.
    bool isLowByteFirst = false;
    u32 span = 0;  ///< In registers, if it is written as a range.
};
Result<WrittenAddress> readWrittenAddress(const QString& text);

}  // namespace puente
