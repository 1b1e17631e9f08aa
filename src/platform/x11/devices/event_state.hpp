#pragma once

#include "input/held_sets.hpp"

#include <X11/X.h>

namespace glass::x11 {

/// The modifiers in the state of an X event.
constexpr input::RealModifiers modifiersIn(unsigned state) {
    return input::RealModifiers::fromMask(state);
}

/// The buttons in the state of an X event.
constexpr input::Buttons buttonsIn(unsigned state) {
    return input::Buttons::fromMask(state / Button1Mask);
}

} // namespace glass::x11
