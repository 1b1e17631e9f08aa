#include "input/encoding/kitty_keys.hpp"

#include "base/utf8.hpp"
#include "input/encoding/key_sequence.hpp"
#include "input/keysyms.hpp"

#include <X11/XF86keysym.h>
#include <X11/keysym.h>
#include <algorithm>
#include <iterator>
#include <string_view>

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
    {XK_Shift_L, 57441},
    {XK_Control_L, 57442},
    {XK_Alt_L, 57443},
    {XK_Super_L, 57444},
    {XK_Hyper_L, 57445},
    {XK_Meta_L, 57446},
    {XK_Shift_R, 57447},
    {XK_Control_R, 57448},
    {XK_Alt_R, 57449},
    {XK_Super_R, 57450},
    {XK_Hyper_R, 57451},
    {XK_Meta_R, 57452},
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

/// The number of a key, which is 0 for one that the protocol cannot name, such as a dead key.
char32_t keyNumber(Keysym keysym) {
    constexpr char32_t keypadBegin = 57427; // Its usual number, 1, needs a final of its own.
    const std::optional<KittyKey> functional = functionalKey(keysym);
    if (!functional) {
        return characterOf(keysym);
    }
    return keysym == XK_KP_Begin ? keypadBegin : functional->final == 'u' ? functional->number : 0;
}

std::string alternateKeys(const KeyEvent& event, char32_t code) {
    const auto field = [code](Keysym keysym) {
        const char32_t other = keyNumber(keysym);
        return other == 0 || other == code ? std::string() : std::to_string(other);
    };
    const std::string shifted = event.modifiers.shift ? field(event.shiftedIdentity) : "";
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

/// The key of the main block that a key of the keypad stands for; any other key stays itself.
Keysym withoutKeypad(Keysym keysym) {
    if (keysym >= XK_KP_Home && keysym <= XK_KP_Begin) {
        return XK_Home + (keysym - XK_KP_Home);
    }
    switch (keysym) {
    case XK_KP_Enter: return XK_Return;
    case XK_KP_Insert: return XK_Insert;
    case XK_KP_Delete: return XK_Delete;
    default:
        return isKeypadKey(keysym) && characterOf(keysym) >= U' ' ? characterOf(keysym) : keysym;
    }
}

/// Encodes one event under the flags in force.
class KittyEncoder {
public:
    KittyEncoder(const KeyEvent& event, const KeyboardState& state)
        : event_(event), state_(state), release_(event.kind == KeyEvent::Kind::release),
          modifiers_(kittyModifiers(event.modifiersAfter.value_or(event.modifiers))),
          chord_(modifiers_ & ~(kittyCapsLock | kittyNumLock)),
          // The keys that the terminal presses for the user have only a keysym.
          keysym_(event.identity != 0 ? event.identity : event.keysym) {
        if (!wants(kitty::disambiguate | kitty::reportAllKeys)) {
            keysym_ = withoutKeypad(keysym_);
        }
        functional_ = functionalKey(keysym_);
    }

    [[nodiscard]] std::optional<std::string> encode() const {
        if (release_ && !wants(kitty::reportEvents)) {
            return "";
        }
        if (wants(kitty::reportAllKeys)) {
            return sequence();
        }
        if (isModifierKey(keysym_) || keysym_ == XK_Scroll_Lock) {
            return "";
        }
        if (staysTraditional()) {
            return std::nullopt;
        }
        return typesText() ? text() : sequence();
    }

private:
    [[nodiscard]] bool wants(int anyOfFlags) const { return (state_.kittyFlags & anyOfFlags) != 0; }

    [[nodiscard]] bool typesText() const {
        return !release_ && (chord_ & ~kittyShift) == 0 && !event_.text.empty() &&
               !base::hasControls(event_.text);
    }

    [[nodiscard]] std::string text() const {
        return state_.utf8 ? event_.text : base::utf8ToLatin1(event_.text, "");
    }

    [[nodiscard]] bool staysTraditional() const {
        // These three keep their traditional encoding, so that "reset" can be typed after a crash.
        if (chord_ == 0 && (keysym_ == XK_Return || keysym_ == XK_Tab || keysym_ == XK_BackSpace)) {
            return true;
        }
        if (wants(kitty::disambiguate)) {
            return false;
        }
        // If the program asks for event types, the press of a functional key is sent in the same
        // form as its release.
        const bool plainEscape = keysym_ == XK_Escape && chord_ == 0;
        return !wants(kitty::reportEvents) ||
               (event_.kind == KeyEvent::Kind::press && (!functional_ || plainEscape));
    }

    [[nodiscard]] std::string sequence() const {
        // Text that an input method commits comes from no key, and has the number 0.
        const KittyKey key =
            functional_.value_or(KittyKey{0, event_.identity != 0 ? characterOf(keysym_) : 0});
        const bool withText = wants(kitty::reportText) && typesText();
        if (key.number == 0 && !withText) {
            return typesText() ? text() : "";
        }
        std::string modifiers = modifiers_ != 0 ? std::to_string(modifiers_ + 1) : "";
        if (wants(kitty::reportEvents) && event_.kind != KeyEvent::Kind::press) {
            modifiers = std::to_string(modifiers_ + 1) + (release_ ? ":3" : ":2");
        }
        const bool hasAlternates = !functional_ && !isKeypadKey(event_.identity);
        std::string rest = wants(kitty::reportAlternates) && hasAlternates
                               ? alternateKeys(event_, key.number)
                               : "";
        if (withText) {
            rest += ';' + modifiers + ';' + textField(event_.text);
        } else if (!modifiers.empty()) {
            rest += ';' + modifiers;
        }
        const bool implied = key.number == 1 && rest.empty();
        return "\033[" + (implied ? "" : std::to_string(key.number)) + rest + key.final;
    }

    const KeyEvent& event_;
    const KeyboardState& state_;
    bool release_;
    int modifiers_;
    /// The modifiers without the locks.
    int chord_;
    Keysym keysym_;
    std::optional<KittyKey> functional_;
};

} // namespace

std::optional<std::string> encodeKittyKey(const KeyEvent& event, const KeyboardState& state) {
    return KittyEncoder(event, state).encode();
}

} // namespace glass::input
