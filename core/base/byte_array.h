#pragma once

#include <QByteArray>

#include "protocols/base/bytes.h"

namespace puente {

inline Bytes asBytes(const QByteArray& array) {
    return {reinterpret_cast<const u8*>(array.constData()), static_cast<std::size_t>(array.size())};
}

inline QByteArray toByteArray(Bytes bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size())};
}

}  // namespace puente
