#pragma once

#include <nlohmann/json_fwd.hpp>

#include <QByteArray>

namespace puente {

inline constexpr std::size_t kMaxJsonDepth = 64;
inline constexpr std::size_t kMaxJsonMembers = 4096;

/// Parses in one pass; the library's own parser copies an ordered object's members each time it grows. It
/// fails for just what findSyntaxError() explains.
bool buildJson(const QByteArray& utf8, nlohmann::ordered_json& result);

}  // namespace puente
