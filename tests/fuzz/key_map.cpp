#include "xwsh/key_map.hpp"
#include "config/sources/resource_text.hpp"
#include "input.hpp"
#include "input/events.hpp"
#include "targets.hpp"
#include "xwsh/keyboard.hpp"

#include <algorithm>
#include <string_view>
#include <vector>

namespace glass::fuzz {
namespace {

xwsh::KeyMap checkedKeyMap(std::string_view text, xwsh::KeyMapSource source) {
    std::vector<xwsh::KeyMapFault> faults;
    xwsh::KeyMap map = xwsh::parseKeyMap(text, source, faults);
    const auto lines = 1 + std::ranges::count(text, '\n');
    for (const xwsh::KeyMapFault& fault : faults) {
        require(fault.line >= 1 && fault.line <= lines && !fault.message.empty(),
                "a fault has a line and a message");
    }
    for (const xwsh::Mapping& mapping : map) {
        require(mapping.chord.keysym != 0, "a mapping has a key");
        require(mapping.target != xwsh::Mapping::Target::func ||
                    xwsh::findFunction(mapping.text) != nullptr,
                "func() names a function");
    }
    return map;
}

input::KeyEvent keyFor(xwsh::Chord chord) {
    return {.keysym = chord.keysym,
            .modifiers = {.shift = (chord.modifiers & xwsh::Chord::shift) != 0,
                          .control = (chord.modifiers & xwsh::Chord::control) != 0,
                          .alt = (chord.modifiers & xwsh::Chord::alt) != 0}};
}

} // namespace

void fuzzKeyMap(std::string_view bytes) {
    using enum xwsh::Mapping::Target;
    const xwsh::KeyMap file = checkedKeyMap(config::plainText(bytes), xwsh::KeyMapSource::file);
    const xwsh::KeyMap resource = checkedKeyMap(bytes, xwsh::KeyMapSource::resource);

    xwsh::Keyboard keyboard({.ibm = Choices(bytes).flag()}, {file, {xwsh::KeyMap(), resource}});
    keyboard.followCursorMode(true);
    for (const xwsh::Mapping& mapping : resource) {
        const input::KeyEvent key = keyFor(mapping.chord);
        require(keyboard.encode(key, {}) || mapping.target != rebind, "a rebound key sends text");
        const xwsh::Mapping* bound = keyboard.bindingOf(key);
        require(bound == nullptr || bound->target == send || bound->target == func,
                "a binding does something");
    }
}

} // namespace glass::fuzz
