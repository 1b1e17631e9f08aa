#pragma once

#include <optional>
#include <string_view>

namespace glass::text {

/// The single character that Unicode has for a base with a mark, such as U+00E9 for e and U+0301.
std::optional<char32_t> compose(char32_t base, char32_t mark);

/// Whether `next` belongs to the grapheme cluster that `cluster` begins.
bool continuesGrapheme(std::u32string_view cluster, char32_t next);

/// The columns that a whole grapheme cluster takes: emoji sequences and flags are wide.
int graphemeWidth(std::u32string_view cluster, bool ambiguousIsWide);

} // namespace glass::text
