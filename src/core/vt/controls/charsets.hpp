#pragma once

#include "text/character_sets.hpp"
#include "vt/parts/soft_charsets.hpp"

#include <string_view>

namespace glass::vt {

/// A soft set, the user-preferred one or a built-in one; null if the designator names none.
const text::CharacterSet* designatedSet(std::string_view designator, bool has96,
                                        const SoftCharsets& soft, int level);

} // namespace glass::vt
