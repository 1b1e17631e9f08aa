#include "wayland/devices/keymap.hpp"

#include "input/keysyms.hpp"

#include <algorithm>
#include <malloc.h>
#include <new>
#include <utility>

namespace glass::wayland {
namespace {

/// The kernel has no more keys than this, whatever a keymap claims.
constexpr unsigned lastKeycode = 0x2ff + 8;

input::RealModifiers realModifiersIn(xkb_state* state) {
    // The first eight modifiers of every keymap are the real ones, in X's order.
    return input::RealModifiers::fromMask(
        xkb_state_serialize_mods(state, XKB_STATE_MODS_EFFECTIVE));
}

} // namespace

std::unique_ptr<Keymap> Keymap::compile(std::string_view text) {
    xkb_context* context = xkb_context_new(XKB_CONTEXT_NO_DEFAULT_INCLUDES);
    if (context == nullptr) {
        return nullptr;
    }
    // A virtual keyboard's keymap may include files, but a system need not have any.
    xkb_context_include_path_append_default(context);
    xkb_keymap* keymap = xkb_keymap_new_from_buffer(
        context, text.data(), text.size(), XKB_KEYMAP_FORMAT_TEXT_V1, XKB_KEYMAP_COMPILE_NO_FLAGS);
    xkb_context_unref(context);
#ifdef __GLIBC__
    // Compiling takes several times the memory that the keymap keeps.
    ::malloc_trim(0);
#endif
    return keymap != nullptr ? std::make_unique<Keymap>(keymap) : nullptr;
}

Keymap::Keymap(xkb_keymap* keymap) : keymap_(keymap, xkb_keymap_unref) {
    findModifierKeys();
}

Keymap::State Keymap::newState() const {
    State state(xkb_state_new(keymap_.get()), xkb_state_unref);
    if (!state) {
        throw std::bad_alloc();
    }
    return state;
}

input::RealModifiers Keymap::setByPressing(unsigned keycode, input::RealModifiers held) const {
    const State trial = newState();
    xkb_state_update_mask(trial.get(), 0, 0, held.mask(), 0, 0, 0);
    xkb_state_update_key(trial.get(), keycode, XKB_KEY_DOWN);
    return realModifiersIn(trial.get()) - held;
}

void Keymap::findModifierKeys() {
    using enum input::RealModifier;
    // xkbcommon does not show the modifier map, so each modifier key is tried.
    input::RealModifiers claimed;
    const unsigned last = std::min(xkb_keymap_max_keycode(keymap_.get()), lastKeycode);
    for (unsigned keycode = xkb_keymap_min_keycode(keymap_.get()); keycode <= last; ++keycode) {
        for (const input::RealModifiers held : {input::RealModifiers(), {shift}}) {
            const input::Keysym keysym = keysymAt({keycode, 0}, held);
            if (input::isModifierKey(keysym) || keysym == XKB_KEY_Scroll_Lock) {
                const input::RealModifiers set = setByPressing(keycode, held);
                modifiers_.add(keysym, set);
                claimed |= set;
            }
        }
    }
    // A virtual keyboard may hold modifiers that it has no keys for. They mean what is usual.
    using Usual = std::pair<input::Keysym, input::RealModifier>;
    for (const auto& [keysym, modifier] : {Usual{XKB_KEY_Alt_L, mod1},
                                           {XKB_KEY_Meta_L, mod1},
                                           {XKB_KEY_Num_Lock, mod2},
                                           {XKB_KEY_Super_L, mod4}}) {
        if (!claimed.has(modifier) && modifiers_.setBy(keysym).empty()) {
            modifiers_.add(keysym, {modifier});
        }
    }
}

void Keymap::setState(const ModifierState& state) {
    xkb_state_update_mask(state_.get(), state.depressed, state.latched, state.locked, 0, 0,
                          state.layout);
}

input::RealModifiers Keymap::realModifiers() const {
    return realModifiersIn(state_.get());
}

unsigned Keymap::layout() const {
    return xkb_state_serialize_layout(state_.get(), XKB_STATE_LAYOUT_EFFECTIVE);
}

input::Keysym Keymap::keysymOf(unsigned keycode) const {
    constexpr input::Keysym lastAscii = 0x7f;
    constexpr auto control = input::RealModifier::control;
    const input::Keysym own = xkb_state_key_get_one_sym(state_.get(), keycode);
    if (own <= lastAscii || !realModifiers().has(control) ||
        xkb_state_mod_index_is_consumed(state_.get(), keycode,
                                        static_cast<xkb_mod_index_t>(control)) != 0) {
        return own;
    }
    // As in Xlib, Control takes the first layout in which the key is a character of ASCII.
    for (unsigned other = 0; other < xkb_keymap_num_layouts_for_key(keymap_.get(), keycode);
         ++other) {
        if (const input::Keysym keysym = keysymAt({keycode, other}, realModifiers());
            keysym != 0 && keysym <= lastAscii) {
            return keysym;
        }
    }
    return own;
}

bool Keymap::isLit(const char* led) const {
    return xkb_state_led_name_is_active(state_.get(), led) > 0;
}

input::Keysym Keymap::keysymAt(input::KeyPlace place, input::RealModifiers held) const {
    xkb_state_update_mask(scratch_.get(), held.mask(), 0, 0, 0, 0, place.layout);
    const xkb_keysym_t* keysyms = nullptr;
    return xkb_state_key_get_syms(scratch_.get(), place.keycode, &keysyms) > 0 ? keysyms[0] : 0;
}

bool Keymap::repeats(unsigned keycode) const {
    return xkb_keymap_key_repeats(keymap_.get(), keycode) != 0;
}

} // namespace glass::wayland
