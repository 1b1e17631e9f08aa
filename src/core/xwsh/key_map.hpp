#pragma once

#include "input/events.hpp"

#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::xwsh {

/// A key with the modifiers that must be held.
struct Chord {
    enum Modifier { shift = 1, control = 2, alt = 4, any = 8 };

    input::Keysym keysym = 0;
    int modifiers = 0;
    auto operator<=>(const Chord&) const = default;
};

/// One statement of a key map, such as `F1(Shift): send("ls\n");`.
struct Mapping {
    enum class Target { send, func, rebind, unbind };

    Chord chord;
    Target target = Target::send;
    /// The bytes to send, or the name of a function.
    std::string text;
    bool operator==(const Mapping&) const = default;
};

using KeyMap = std::vector<Mapping>;

struct KeyMapFault {
    /// From 1.
    int line;
    std::string message;
};

/// In a resource, "\n" has already become a real newline, so a string there may contain one.
enum class KeyMapSource { file, resource };

/// Skips each bad statement, and says in `faults` what is wrong with it.
KeyMap parseKeyMap(std::string_view text, KeyMapSource source, std::vector<KeyMapFault>& faults);

/// Resolves C's backslash sequences, and \e.
std::string unescape(std::string_view text);

/// What func() can name, with the action that does it.
struct Function {
    std::string_view name;
    std::string_view action;
    /// With commas between.
    std::string_view arguments;
};

/// Null if there is none of that name.
const Function* findFunction(std::string_view name);

} // namespace glass::xwsh
