#pragma once

#include "input/events.hpp"

#include <string_view>

namespace glass::input {

/// Whether the key matches a description such as "C-a", "M-Left" or "S-Return", in any layout.
bool isChord(const KeyEvent& key, std::string_view chord);

} // namespace glass::input
