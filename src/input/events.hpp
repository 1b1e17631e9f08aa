#pragma once

#include "base/geometry.hpp"

#include <cstdint>
#include <string>

namespace glass::input {

/// A key's meaning, numbered as X and xkbcommon number keysyms.
using Keysym = std::uint32_t;

/// The modifiers of an event by what they mean, whichever bits the window system gave them.
struct Modifiers {
    bool shift = false;
    bool control = false;
    bool alt = false;
    /// Only where Meta is a modifier apart from Alt.
    bool meta = false;
    bool super = false;
    /// Only where Hyper is a modifier apart from Super.
    bool hyper = false;
    bool capsLock = false;
    bool numLock = false;
    bool operator==(const Modifiers&) const = default;
};

struct KeyEvent {
    enum class Kind { press, repeat, release };

    Kind kind = Kind::press;
    Keysym keysym = 0;
    /// What the key types, in UTF-8, with Control applied.
    std::string text;
    Modifiers modifiers;
    /// The modifier and button mask, with X's bit for each.
    unsigned state = 0;
    std::uint32_t milliseconds = 0;

    /// The key's first two levels in the current layout; 0 for text that no one key typed.
    Keysym unshifted = 0;
    Keysym shifted = 0;
    /// The same in a Latin layout: the current one, or else another of the user's, or else US.
    Keysym latin = 0;
    Keysym latinShifted = 0;
    /// What a US keyboard has in the key's place; 0 outside the main block.
    Keysym physical = 0;
};

struct PointerEvent {
    enum class Kind { press, release, motion, enter, leave };

    Kind kind = Kind::motion;
    /// From 1; 0 unless a button was pressed or released.
    int button = 0;
    /// Relative to the window.
    base::PixelPoint position;
    Modifiers modifiers;
    /// The modifier and button mask before the event, with X's bit for each.
    unsigned state = 0;
    std::uint32_t milliseconds = 0;

    [[nodiscard]] bool holds(int heldButton) const { return (state & 0x80U << heldButton) != 0; }
    /// Whether a button other than the wheel was down before the event.
    [[nodiscard]] bool dragging() const { return holds(1) || holds(2) || holds(3); }
};

} // namespace glass::input
