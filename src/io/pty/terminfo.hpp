#pragma once

#include <optional>
#include <string>

namespace glass::io {

/// What starting a program needs of a terminfo entry.
struct TerminalType {
    std::string name;
    /// What the entry says that Backspace sends.
    std::optional<char> backspace;
};

/// The entry of that name. If there is none, warns and takes the closest that is installed.
TerminalType chooseTerminalType(const std::string& wanted);

} // namespace glass::io
