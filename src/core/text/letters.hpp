#pragma once

#include <array>

namespace glass::text {

bool isUpperCase(char32_t code);
/// A letter of any script, a digit, a mark or the underscore.
bool isWordCharacter(char32_t code);
/// A space, a control, or a character that shows nothing itself, such as a direction override.
bool isUnseen(char32_t code);

/// The character in each of its cases. Some of the entries may be equal.
using CaseForms = std::array<char32_t, 4>;
CaseForms caseForms(char32_t code);

} // namespace glass::text
