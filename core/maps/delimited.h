#pragma once

#include "core/maps/sheet.h"

/// Text with a separator between its cells.
namespace puente {

struct DecodedText {
    QString text;
    QString encoding;
    bool isDoubtful = false;  ///< It is in a code page, and not one that reads as English or Spanish.
};

/// With no `encoding`: by the byte-order mark, as UTF-8 or UTF-16 if it is, or else in the likeliest of the
/// Western code pages.
Result<DecodedText> decodeText(const QByteArray& bytes, const QString& encoding = {});

/// The one that a first line of the form sep=; names. Null if there is none.
QChar declaredSeparator(const QString& text);

/// Takes away the apostrophe that keeps a cell from being a formula. It stops after `mostRows`, if that is
/// not zero.
Result<Sheet> splitText(const QString& text, QChar separator, std::size_t mostRows = 0);

}  // namespace puente
