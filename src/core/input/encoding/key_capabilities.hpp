#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "input/events.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::input {

/// What the key with this termcap or terminfo name sends now; nothing if no key has the name.
std::optional<std::string> keyCapability(std::string_view name, const KeyboardState& state);

bool terminfoEntryExists(std::string_view name);

/// What a terminfo entry says that a key sends, if it describes the key.
std::optional<std::string> terminfoKey(const std::string& entry, Keysym keysym, Modifiers held);

} // namespace glass::input
