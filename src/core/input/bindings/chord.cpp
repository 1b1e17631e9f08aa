#include "input/bindings/chord.hpp"

#include "input/keysyms.hpp"

#include <string>

namespace glass::input {

bool isChord(const KeyEvent& key, std::string_view chord) {
    const auto takes = [&chord](std::string_view prefix) {
        const bool there = chord.starts_with(prefix);
        chord.remove_prefix(there ? prefix.size() : 0);
        return there;
    };
    if (takes("C-") != key.modifiers.control ||
        takes("M-") != (key.modifiers.alt || key.modifiers.meta) ||
        takes("S-") != key.modifiers.shift) {
        return false;
    }
    const Keysym named = keysymNamed(chord);
    if (chord.size() == 1) {
        return named == key.latin;
    }
    return named == key.keysym ||
           (isKeypadKey(key.keysym) &&
            keysymNamed(chord == "Return" ? "KP_Enter" : "KP_" + std::string(chord)) == key.keysym);
}

} // namespace glass::input
