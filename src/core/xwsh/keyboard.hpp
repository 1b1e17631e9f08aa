#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "xwsh/key_map.hpp"

#include <array>
#include <cstddef>
#include <map>
#include <optional>
#include <string>

namespace glass::xwsh {

/// The user's key maps, by when they are applied.
struct KeyMaps {
    KeyMap atStart;
    /// For the reset and the setting of application cursor keys, and of the application keypad.
    std::array<KeyMap, 2> cursorMode;
    std::array<KeyMap, 2> keypadMode;
};

struct KeyboardOptions {
    bool ibm = true;
    /// Any of these sets a character's eighth bit.
    input::RealModifiers meta;
};

/// xwsh's keyboard has two tiers. The upper one binds keys to strings and functions, and the lower
/// one decides what the other keys type.
class Keyboard {
public:
    /// The longest string that a program may bind to a key.
    static constexpr std::size_t longestBoundString = 4096;

    Keyboard(KeyboardOptions options, KeyMaps maps);
    /// Replaces the user's maps, and applies those for the modes that the program has set. The
    /// program's own bindings stay.
    void reconfigure(KeyboardOptions options, KeyMaps maps);

    /// Returns the key's send or func binding in the upper tier, or null.
    [[nodiscard]] const Mapping* bindingOf(const input::KeyEvent& event) const;
    /// Returns the key's bytes in the lower tier, or nothing if it sends the same as on any
    /// terminal.
    [[nodiscard]] std::optional<std::string> encode(const input::KeyEvent& event,
                                                    const input::KeyboardState& state) const;
    [[nodiscard]] bool isBreak(const input::KeyEvent& event) const;

    void followCursorMode(bool application);
    void followKeypadMode(bool application);

    /// Adds a binding from the program, which hides the user's binding of that key.
    void bind(Mapping mapping);
    void dropProgramBindings() { programs_.clear(); }
    /// Returns to the bindings that there were at the start.
    void reset();

private:
    using Tier = std::map<Chord, Mapping>;

    void apply(const KeyMap& map);
    void applyAll();
    [[nodiscard]] const Mapping* find(const Tier& tier, const input::KeyEvent& event) const;

    KeyboardOptions options_;
    KeyMaps maps_;
    Tier programs_;
    Tier upper_;
    Tier lower_;
    /// Nothing until a program has switched the mode.
    std::optional<bool> cursorMode_;
    std::optional<bool> keypadMode_;
};

} // namespace glass::xwsh
