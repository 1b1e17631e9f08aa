#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// The names between the dots and stars of a pattern.
std::vector<std::string_view> componentsOf(std::string_view pattern);

/// Returns the first component. It is the application's name, or after a star perhaps a widget's.
std::string_view applicationIn(std::string_view pattern);

/// One step of the path to a resource: the application, a widget, or the resource itself.
struct ResourceLevel {
    std::string_view name;
    std::string_view className;
};

/// A longer path matches nothing.
inline constexpr std::size_t mostResourceLevels = 63;

/// How closely a pattern fits a path, as one digit for each level. Of two patterns, X's rules of
/// precedence choose the one whose rank compares greater.
using MatchRank = std::string;

/// Nothing if the pattern does not match.
std::optional<MatchRank> rankOfMatch(std::string_view pattern, std::span<const ResourceLevel> path);

} // namespace glass::config
