#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "input/events.hpp"

#include <string>

namespace glass::input {

/// The action that sends a key: insert-seven-bit or insert-eight-bit.
enum class Insertion { sevenBit, eightBit };

/// The modifiers that bindings use to choose between the insert actions. They are left out of
/// function keys' parameters unless alwaysUseMods is set.
struct BoundModifiers {
    bool alt = false;
    bool meta = true;
};

/// The bytes for the program, if any. Releases give none unless the program has asked for them.
std::string encodeKey(const KeyEvent& event, const KeyboardState& state,
                      Insertion insertion = Insertion::sevenBit, BoundModifiers bound = {});

} // namespace glass::input
