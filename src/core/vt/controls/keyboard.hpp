#pragma once

#include "input/encoding/keyboard_state.hpp"

namespace glass::vt {

constexpr bool isKeyGroup(int number) {
    return number >= 0 && number < input::keyGroupCount && number != 5;
}

} // namespace glass::vt
