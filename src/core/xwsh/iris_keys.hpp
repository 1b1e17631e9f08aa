#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "input/events.hpp"
#include "xwsh/key_map.hpp"

#include <optional>
#include <string>

namespace glass::xwsh {

/// What the IBM RT keyboard sends for a key with at most one modifier; nothing where that is the
/// same as on any other terminal.
std::optional<std::string> ibmSequence(Chord chord, const input::KeyboardState& state);

/// The key that has a number in IRIS GL's device.h; 0 if none has.
input::Keysym keyOfDevice(int number);

} // namespace glass::xwsh
