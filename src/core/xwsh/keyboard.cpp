#include "xwsh/keyboard.hpp"

#include "base/utf8.hpp"
#include "input/keysyms.hpp"
#include "xwsh/iris_keys.hpp"

#include <X11/keysym.h>
#include <bit>
#include <utility>

namespace glass::xwsh {
namespace {

int modifiersHeld(const input::KeyEvent& event) {
    const input::Modifiers& held = event.modifiers;
    return (held.shift ? Chord::shift : 0) | (held.control ? Chord::control : 0) |
           (held.alt || held.meta ? Chord::alt : 0);
}

/// The IBM keyboard uses one modifier at a time: Alt wins over Control, and Control over Shift.
int strongestModifier(const input::KeyEvent& event) {
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(modifiersHeld(event))));
}

/// Returns the key's keysym without modifiers, except that Num Lock still applies on the keypad.
input::Keysym plainKeysym(const input::KeyEvent& event) {
    return input::isKeypadKey(event.keysym) || event.unshifted == 0 ? event.keysym
                                                                    : event.unshifted;
}

} // namespace

Keyboard::Keyboard(KeyboardOptions options, KeyMaps maps)
    : options_(options), maps_(std::move(maps)) {
    reset();
}

void Keyboard::reconfigure(KeyboardOptions options, KeyMaps maps) {
    options_ = options;
    maps_ = std::move(maps);
    applyAll();
}

void Keyboard::reset() {
    programs_.clear();
    cursorMode_ = keypadMode_ = std::nullopt;
    applyAll();
}

void Keyboard::followCursorMode(bool application) {
    cursorMode_ = application;
    apply(maps_.cursorMode[application ? 1 : 0]);
}

void Keyboard::followKeypadMode(bool application) {
    keypadMode_ = application;
    apply(maps_.keypadMode[application ? 1 : 0]);
}

void Keyboard::applyAll() {
    upper_.clear();
    lower_.clear();
    apply(maps_.atStart);
    if (cursorMode_) {
        followCursorMode(*cursorMode_);
    }
    if (keypadMode_) {
        followKeypadMode(*keypadMode_);
    }
}

void Keyboard::apply(const KeyMap& map) {
    for (const Mapping& mapping : map) {
        if (mapping.target == Mapping::Target::unbind) {
            upper_.erase(mapping.chord);
        } else {
            (mapping.target == Mapping::Target::rebind ? lower_ : upper_)[mapping.chord] = mapping;
        }
    }
}

void Keyboard::bind(Mapping mapping) {
    const Chord chord = mapping.chord;
    if (mapping.text.empty()) {
        programs_.erase(chord);
    } else if (mapping.text.size() <= longestBoundString) {
        programs_[chord] = std::move(mapping);
    }
}

const Mapping* Keyboard::find(const Tier& tier, const input::KeyEvent& event) const {
    const int held = modifiersHeld(event);
    for (const int modifiers :
         {held, options_.ibm ? strongestModifier(event) : held, static_cast<int>(Chord::any)}) {
        for (const input::Keysym keysym : {event.keysym, plainKeysym(event)}) {
            if (const auto found = tier.find({keysym, modifiers}); found != tier.end()) {
                return &found->second;
            }
        }
    }
    return nullptr;
}

const Mapping* Keyboard::bindingOf(const input::KeyEvent& event) const {
    const Mapping* mapping = find(programs_, event);
    return mapping != nullptr ? mapping : find(upper_, event);
}

std::optional<std::string> Keyboard::encode(const input::KeyEvent& event,
                                            const input::KeyboardState& state) const {
    if (event.kind == input::KeyEvent::Kind::release || state.kittyFlags != 0) {
        return std::nullopt;
    }
    if (const Mapping* mapping = find(lower_, event)) {
        return mapping->text;
    }
    if (event.realModifiers.hasAny(options_.meta) && event.text.size() == 1) {
        const std::string byte(1, static_cast<char>(event.text[0] | 0x80));
        return state.utf8 ? base::latin1ToUtf8(byte) : byte;
    }
    return options_.ibm ? ibmSequence({plainKeysym(event), strongestModifier(event)}, state)
                        : std::nullopt;
}

bool Keyboard::isBreak(const input::KeyEvent& event) const {
    return options_.ibm && plainKeysym(event) == XK_Pause && event.modifiers.control;
}

} // namespace glass::xwsh
