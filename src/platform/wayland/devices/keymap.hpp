#pragma once

#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/key_description.hpp"
#include "input/modifier_map.hpp"

#include <cstdint>
#include <memory>
#include <string_view>
#include <xkbcommon/xkbcommon.h>

namespace glass::wayland {

/// The modifiers and the layout, as the compositor tells of them.
struct ModifierState {
    std::uint32_t depressed = 0;
    std::uint32_t latched = 0;
    std::uint32_t locked = 0;
    std::uint32_t layout = 0;

    [[nodiscard]] bool anyHeld() const { return (depressed | latched | locked) != 0; }
};

/// A compiled keymap, and the state of its modifiers. Keycodes are the kernel's plus 8.
class Keymap {
public:
    /// Null if the text is no keymap.
    static std::unique_ptr<Keymap> compile(std::string_view text);
    explicit Keymap(xkb_keymap* keymap);

    void setState(const ModifierState& state);
    [[nodiscard]] input::RealModifiers realModifiers() const;
    [[nodiscard]] unsigned layout() const;
    /// What the key means in that state.
    [[nodiscard]] input::Keysym keysymOf(unsigned keycode) const;
    [[nodiscard]] bool isLit(const char* led) const;

    /// What the key means in any other.
    [[nodiscard]] input::Keysym keysymAt(input::KeyPlace place, input::RealModifiers held) const;
    [[nodiscard]] bool repeats(unsigned keycode) const;
    [[nodiscard]] const input::ModifierMap& modifiers() const { return modifiers_; }

private:
    using State = std::unique_ptr<xkb_state, void (*)(xkb_state*)>;

    [[nodiscard]] State newState() const;
    [[nodiscard]] input::RealModifiers setByPressing(unsigned keycode,
                                                     input::RealModifiers held) const;
    void findModifierKeys();

    std::unique_ptr<xkb_keymap, void (*)(xkb_keymap*)> keymap_;
    State state_ = newState();
    State scratch_ = newState();
    input::ModifierMap modifiers_;
};

} // namespace glass::wayland
