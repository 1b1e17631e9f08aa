#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace glass::config {

/// Counts insertions, deletions, replacements and exchanges of neighbours.
std::size_t editDistance(std::string_view a, std::string_view b);

/// Returns the candidate that the word is most likely a typo for, or nothing if none is close.
std::string_view closestWord(std::string_view word, std::span<const std::string_view> candidates);

/// Joins the words in the form "a, b or c".
std::string listAlternatives(std::span<const std::string_view> words);

} // namespace glass::config
