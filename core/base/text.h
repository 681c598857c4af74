#pragma once

#include <concepts>

#include <QCoreApplication>

namespace puente {

/// The translation context of text that belongs to no widget.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// Up to 15 significant digits, with a decimal point in every language.
inline QString numberText(double value) {
    return QString::number(value, 'g', 15);
}

/// With as many digits as it takes to be read back as the same number.
inline QString exactText(double value) {
    QString text = numberText(value);
    return text.toDouble() == value ? text : QString::number(value, 'g', 17);
}

inline QString asText(const QString& text) {
    return text;
}

inline QString asText(double value) {
    return numberText(value);
}

template <std::integral T>
QString asText(T value) {
    return QString::number(value);
}

/// Fills %1, %2... in one pass, so that a user's text that holds "%2" stays as it is.
template <typename... Values>
QString fill(const QString& pattern, const Values&... values) {
    return pattern.arg(asText(values)...);
}

}  // namespace puente
