#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// The value of the ttyModes resource.
struct TtyModes {
    struct Character {
        /// An index into termios's `c_cc`.
        int slot;
        unsigned char value;
        bool operator==(const Character&) const = default;
    };

    std::vector<Character> characters;
    std::optional<bool> expandTabs;
    bool operator==(const TtyModes&) const = default;
};

/// Reads a list such as "erase ^H intr \003 susp ^- -tabs".
std::optional<TtyModes> parseTtyModes(std::string_view text);
std::string printTtyModes(const TtyModes& modes);

} // namespace glass::config
