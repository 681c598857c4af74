#pragma once

#include <tl/expected.hpp>

#include <QString>

namespace puente {

/// A failure, with a translated sentence that names its cause and, where there is one, what to try.
struct Error {
    enum class Kind : quint8 {
        Refused,  ///< The board said no, or a write could not be verified.
        BadInput,
        NoAnswer,
        PortFailed,
        Cancelled,
    };

    Kind kind = Kind::Refused;
    QString message;
    QString field{};  ///< The settings key at fault, if one is.
};

template <typename T>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

inline Failure refused(const QString& message) {
    return Failure({Error::Kind::Refused, message});
}

inline Failure badInput(const QString& message, const QString& field = {}) {
    return Failure({Error::Kind::BadInput, message, field});
}

inline Failure noAnswer(const QString& message) {
    return Failure({Error::Kind::NoAnswer, message});
}

inline Failure portFailed(const QString& message) {
    return Failure({Error::Kind::PortFailed, message});
}

template <typename T>
bool failedWith(const Result<T>& result, Error::Kind kind) {
    return !result && result.error().kind == kind;
}

}  // namespace puente

/// Returns the error of a Result, if it holds one, from the enclosing function.
#define PUENTE_TRY(result) \
    if (auto&& tried = (result); !tried) return tl::unexpected(tried.error())
