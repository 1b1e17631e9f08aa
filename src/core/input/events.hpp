#pragma once

#include "base/geometry.hpp"
#include "input/held_sets.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace glass::input {

/// A key's meaning, numbered as X and xkbcommon number keysyms.
using Keysym = std::uint32_t;

/// The modifiers of an event by what they mean, whichever real modifiers stand for them.
struct Modifiers {
    bool shift = false;
    bool control = false;
    bool alt = false;
    /// This is set only if the keymap has Meta on another modifier than Alt.
    bool meta = false;
    bool super = false;
    /// This is set only if the keymap has Hyper on another modifier than Super.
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
    /// The modifiers and buttons that were held before the event.
    RealModifiers realModifiers;
    Buttons buttons;
    std::uint32_t milliseconds = 0;

    /// The keysyms of the key's first two levels in the current layout. They are 0 for text that no
    /// single key typed.
    Keysym unshifted = 0;
    Keysym shifted = 0;
    /// The key's keysyms in a Latin layout: the current one, or else another of the user's, or else
    /// US.
    Keysym latin = 0;
    Keysym latinShifted = 0;
    /// What a US keyboard has in the key's place; 0 outside the main block and the keypad.
    Keysym physical = 0;
    /// The keysym by which the key is reported to a program that gets the modifiers separately. It
    /// is `unshifted`, unless AltGr or the like chose another level, which the protocol cannot
    /// report.
    Keysym identity = 0;
    /// The keysym that the same level has with Shift.
    Keysym shiftedIdentity = 0;
    /// For a modifier key, the modifiers that are in force after this event.
    std::optional<Modifiers> modifiersAfter;
};

struct PointerEvent {
    enum class Kind { press, release, motion, enter, leave };

    Kind kind = Kind::motion;
    /// Buttons are numbered from 1. This is 0 unless one was pressed or released.
    int button = 0;
    /// Relative to the window.
    base::PixelPoint position;
    Modifiers modifiers;
    /// The modifiers and buttons that were held before the event.
    RealModifiers realModifiers;
    Buttons buttons;
    std::uint32_t milliseconds = 0;

    /// Whether a button other than the wheel was down before the event.
    [[nodiscard]] bool dragging() const { return buttons.hasAny({1, 2, 3}); }
};

/// Scrolling by any distance, from a touchpad or a wheel of high resolution.
struct ScrollEvent {
    enum class Unit { clicks, pixels };

    Unit unit = Unit::clicks;
    /// Negative for up and left. Either may be a fraction.
    double down = 0;
    double right = 0;
    /// Relative to the window.
    base::PixelPoint position;
    Modifiers modifiers;
    RealModifiers realModifiers;
    Buttons buttons;
    std::uint32_t milliseconds = 0;
};

/// The unfinished text of an input method, for the terminal to show at its cursor. Each event
/// replaces the one before, and one with no text removes it.
struct Preedit {
    /// In UTF-8.
    std::string text;
    /// The input method's cursor as an offset in bytes; nothing if it is hidden.
    std::optional<std::size_t> cursor;
    bool operator==(const Preedit&) const = default;
};

} // namespace glass::input
