#pragma once

#include "input/events.hpp"

#include <string_view>

namespace glass::input {

/// A key as "C-a", "M-Left" or "S-Return" has it, in any layout.
bool isChord(const KeyEvent& key, std::string_view chord);

} // namespace glass::input
