#pragma once

#include <optional>
#include <string>

namespace glass::io {

/// The parts of a terminfo entry that are needed to start a program.
struct TerminalType {
    std::string name;
    /// What the entry says that Backspace sends.
    std::optional<char> backspace;
};

/// The entry of that name. If there is none, warns and takes the closest that is installed.
TerminalType chooseTerminalType(const std::string& wanted);

} // namespace glass::io
