#include "config/sources/resource_pattern.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

namespace glass::config {
namespace {

/// A bit for each level of a path, and one more for its end.
using LevelSet = std::uint64_t;

/// A name beats a class, and that beats "?", which cannot stand for the resource itself.
int closenessOf(std::string_view component, std::span<const ResourceLevel> path,
                std::size_t level) {
    if (component == path[level].name) {
        return 3;
    }
    if (component == path[level].className) {
        return 2;
    }
    return component == "?" && level + 1 < path.size() ? 1 : 0;
}

/// Whether a star is among the separators before a component, which is a view into the pattern.
bool isLooselyBound(std::string_view pattern, std::string_view component) {
    const std::string_view before = pattern.substr(0, component.data() - pattern.data());
    return before.find('*', before.find_last_not_of(".*") + 1) != std::string_view::npos;
}

} // namespace

std::vector<std::string_view> componentsOf(std::string_view pattern) {
    std::vector<std::string_view> components;
    for (std::size_t start = 0; start < pattern.size();) {
        const std::size_t end = std::min(pattern.find_first_of(".*", start), pattern.size());
        if (end > start) {
            components.push_back(pattern.substr(start, end - start));
        }
        start = end + 1;
    }
    return components;
}

std::string_view applicationIn(std::string_view pattern) {
    pattern.remove_prefix(std::min(pattern.find_first_not_of(".*"), pattern.size()));
    return pattern.substr(0, pattern.find_first_of(".*"));
}

std::optional<MatchRank> rankOfMatch(std::string_view pattern,
                                     std::span<const ResourceLevel> path) {
    const std::vector<std::string_view> components = componentsOf(pattern);
    if (components.empty() || components.size() > path.size() || path.size() > mostResourceLevels) {
        return std::nullopt;
    }

    // Going backwards, find the levels that each component can take with room for those after it.
    std::array<LevelSet, mostResourceLevels> places{};
    LevelSet restMatchesFrom = LevelSet{1} << path.size();
    for (std::size_t index = components.size(); index-- > 0;) {
        for (std::size_t level = 0; level < path.size(); ++level) {
            if ((restMatchesFrom >> (level + 1) & 1) != 0 &&
                closenessOf(components[index], path, level) > 0) {
                places[index] |= LevelSet{1} << level;
            }
        }
        restMatchesFrom = isLooselyBound(pattern, components[index])
                              ? (LevelSet{1} << std::bit_width(places[index])) - 1
                              : places[index];
    }
    if ((restMatchesFrom & 1) == 0) {
        return std::nullopt;
    }

    // Matching a level beats skipping it, so each component takes the first place that it can.
    MatchRank rank(path.size(), '0');
    std::size_t level = 0;
    for (std::size_t index = 0; index < components.size(); ++index, ++level) {
        level += std::countr_zero(places[index] >> level);
        const int tightness = isLooselyBound(pattern, components[index]) ? 0 : 1;
        rank[level] =
            static_cast<char>('0' + 2 * closenessOf(components[index], path, level) + tightness);
    }
    return rank;
}

} // namespace glass::config
