#include "input/kitty_keys.hpp"

#include "base/utf8.hpp"
#include "input/key_sequence.hpp"
#include "input/keysyms.hpp"

#include <X11/XF86keysym.h>
#include <X11/keysym.h>
#include <algorithm>

namespace glass::input {
namespace {

/// The bits of the modifier field.
enum : int {
    kittyShift = 1,
    kittyAlt = 2,
    kittyControl = 4,
    kittySuper = 8,
    kittyHyper = 16,
    kittyMeta = 32,
    kittyCapsLock = 64,
    kittyNumLock = 128,
};

struct KittyKey {
    Keysym keysym;
    char32_t number;
    char final = 'u';
    /// The modifier that it sets while it is down.
    int modifier = 0;
};

constexpr KittyKey kittyKeys[] = {
    {XK_Escape, 27},
    {XK_Return, 13},
    {XK_Tab, 9},
    {XK_ISO_Left_Tab, 9},
    {XK_BackSpace, 127},
    {XK_Insert, 2, '~'},
    {XK_Delete, 3, '~'},
    {XK_Prior, 5, '~'},
    {XK_Next, 6, '~'},
    {XK_Up, 1, 'A'},
    {XK_Down, 1, 'B'},
    {XK_Right, 1, 'C'},
    {XK_Left, 1, 'D'},
    {XK_Home, 1, 'H'},
    {XK_End, 1, 'F'},
    {XK_KP_Begin, 1, 'E'},
    {XK_Begin, 1, 'E'},
    {XK_F1, 1, 'P'},
    {XK_F2, 1, 'Q'},
    {XK_F4, 1, 'S'},
    {XK_Caps_Lock, 57358},
    {XK_Scroll_Lock, 57359},
    {XK_Num_Lock, 57360},
    {XK_Print, 57361},
    {XK_Pause, 57362},
    {XK_Menu, 57363},
    {XK_KP_Decimal, 57409},
    {XK_KP_Divide, 57410},
    {XK_KP_Multiply, 57411},
    {XK_KP_Subtract, 57412},
    {XK_KP_Add, 57413},
    {XK_KP_Enter, 57414},
    {XK_KP_Equal, 57415},
    {XK_KP_Separator, 57416},
    {XK_KP_Left, 57417},
    {XK_KP_Right, 57418},
    {XK_KP_Up, 57419},
    {XK_KP_Down, 57420},
    {XK_KP_Prior, 57421},
    {XK_KP_Next, 57422},
    {XK_KP_Home, 57423},
    {XK_KP_End, 57424},
    {XK_KP_Insert, 57425},
    {XK_KP_Delete, 57426},
    {XF86XK_AudioPlay, 57428},
    {XF86XK_AudioPause, 57429},
    {XF86XK_AudioStop, 57432},
    {XF86XK_AudioForward, 57433},
    {XF86XK_AudioRewind, 57434},
    {XF86XK_AudioNext, 57435},
    {XF86XK_AudioPrev, 57436},
    {XF86XK_AudioRecord, 57437},
    {XF86XK_AudioLowerVolume, 57438},
    {XF86XK_AudioRaiseVolume, 57439},
    {XF86XK_AudioMute, 57440},
    {XK_Shift_L, 57441, 'u', kittyShift},
    {XK_Control_L, 57442, 'u', kittyControl},
    {XK_Alt_L, 57443, 'u', kittyAlt},
    {XK_Super_L, 57444, 'u', kittySuper},
    {XK_Hyper_L, 57445, 'u', kittyHyper},
    {XK_Meta_L, 57446, 'u', kittyMeta},
    {XK_Shift_R, 57447, 'u', kittyShift},
    {XK_Control_R, 57448, 'u', kittyControl},
    {XK_Alt_R, 57449, 'u', kittyAlt},
    {XK_Super_R, 57450, 'u', kittySuper},
    {XK_Hyper_R, 57451, 'u', kittyHyper},
    {XK_Meta_R, 57452, 'u', kittyMeta},
    {XK_ISO_Level3_Shift, 57453},
    {XK_ISO_Level5_Shift, 57454},
};

std::optional<KittyKey> functionalKey(Keysym keysym) {
    if (const auto* found = std::ranges::find(kittyKeys, keysym, &KittyKey::keysym);
        found != std::end(kittyKeys)) {
        return *found;
    }
    if (keysym >= XK_F1 && keysym <= XK_F12) { // F3 too, as CSI R is a cursor position report.
        return KittyKey{keysym, static_cast<char32_t>(decKeyNumber({keysym, true})), '~'};
    }
    if (keysym >= XK_F13 && keysym <= XK_F35) {
        return KittyKey{keysym, 57376 + (keysym - XK_F13)};
    }
    if (keysym >= XK_KP_0 && keysym <= XK_KP_9) {
        return KittyKey{keysym, 57399 + (keysym - XK_KP_0)};
    }
    return std::nullopt;
}

int kittyModifiers(const Modifiers& held) {
    return (held.shift ? kittyShift : 0) | (held.alt ? kittyAlt : 0) |
           (held.control ? kittyControl : 0) | (held.super ? kittySuper : 0) |
           (held.hyper ? kittyHyper : 0) | (held.meta ? kittyMeta : 0) |
           (held.capsLock ? kittyCapsLock : 0) | (held.numLock ? kittyNumLock : 0);
}

std::string alternateKeys(const KeyEvent& event, char32_t code) {
    const auto field = [code](Keysym keysym) {
        const char32_t other = characterOf(keysym);
        return other == 0 || other == code ? std::string() : std::to_string(other);
    };
    const std::string shifted = event.modifiers.shift ? field(event.shifted) : "";
    const std::string physical = field(event.physical);
    return !physical.empty() ? ':' + shifted + ':' + physical
           : shifted.empty() ? ""
                             : ':' + shifted;
}

std::string textField(std::string_view text) {
    std::string field;
    for (const char32_t code : base::fromUtf8(text)) {
        field += (field.empty() ? "" : ":") + std::to_string(code);
    }
    return field;
}

} // namespace

std::optional<std::string> encodeKittyKey(const KeyEvent& event, const KeyboardState& state) {
    const auto wants = [&state](int flags) { return (state.kittyFlags & flags) != 0; };
    const bool release = event.kind == KeyEvent::Kind::release;
    if (release && !wants(kitty::reportEvents)) {
        return "";
    }
    // Shift+Alt gives the keysym Meta, but the key is still Alt.
    const bool modifierKey = isModifierKey(event.keysym) || event.keysym == XK_Scroll_Lock;
    const std::optional<KittyKey> functional =
        functionalKey(modifierKey && event.unshifted != 0 ? event.unshifted : event.keysym);
    const KittyKey key = functional.value_or(KittyKey{0, characterOf(lowerCase(event.unshifted))});
    int modifiers = kittyModifiers(event.modifiers);
    const int chord = modifiers & ~(kittyCapsLock | kittyNumLock);
    const bool typesText = (chord & ~kittyShift) == 0 && !event.text.empty() &&
                           static_cast<unsigned char>(event.text[0]) >= ' ' &&
                           event.text[0] != 0x7f;

    if (!wants(kitty::reportAllKeys)) {
        // These three stay as they were, so that "reset" can be typed after a crash.
        const bool rescueKey = functional &&
                               (key.number == 13 || key.number == 9 || key.number == 127) &&
                               key.final == 'u';
        const bool traditional =
            !wants(kitty::disambiguate) &&
            (event.kind == KeyEvent::Kind::press || !wants(kitty::reportEvents));
        if (modifierKey) {
            return "";
        }
        if (typesText && !release) {
            return event.text;
        }
        if (traditional || (rescueKey && (chord == 0 || release))) {
            return std::nullopt;
        }
        // Programs that know little of the protocol would not recognise Ctrl+C under Num Lock.
        if (!functional) {
            modifiers = chord;
        }
    }
    const bool withText = wants(kitty::reportText) && typesText && !release;
    if (key.number == 0 && !withText) {
        return typesText && !release ? event.text : "";
    }

    // X gives the state before the event, and the protocol wants the one after it.
    modifiers = release ? modifiers & ~key.modifier : modifiers | key.modifier;
    std::string second = modifiers != 0 ? std::to_string(modifiers + 1) : "";
    if (wants(kitty::reportEvents) && event.kind != KeyEvent::Kind::press) {
        second = std::to_string(modifiers + 1) + (release ? ":3" : ":2");
    }
    std::string rest =
        wants(kitty::reportAlternates) && !functional ? alternateKeys(event, key.number) : "";
    if (withText) {
        rest += ';' + second + ';' + textField(event.text);
    } else if (!second.empty()) {
        rest += ';' + second;
    }
    const bool implied = key.number == 1 && rest.empty();
    return "\033[" + (implied ? "" : std::to_string(key.number)) + rest + key.final;
}

} // namespace glass::input
