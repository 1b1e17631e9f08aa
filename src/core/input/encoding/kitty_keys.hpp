#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "input/events.hpp"

#include <optional>
#include <string>

namespace glass::input {

/// The bits of KeyboardState::kittyFlags.
namespace kitty {
inline constexpr int disambiguate = 1;
inline constexpr int reportEvents = 2;
inline constexpr int reportAlternates = 4;
inline constexpr int reportAllKeys = 8;
inline constexpr int reportText = 16;
} // namespace kitty

/// Encodes a key in kitty's keyboard protocol. Returns nothing if the flags leave it with its
/// traditional encoding.
std::optional<std::string> encodeKittyKey(const KeyEvent& event, const KeyboardState& state);

} // namespace glass::input
