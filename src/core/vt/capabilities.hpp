#pragma once

#include "input/encoding/keyboard_state.hpp"
#include "vt/options.hpp"
#include "vt/permissions.hpp"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace glass::vt {

/// What the terminal does beyond xterm-256color, in terminfo's notation, for programs that ask.
struct TerminfoExtension {
    std::string_view name;
    std::string_view value;
};

std::span<const TerminfoExtension> terminfoExtensions();

/// The value that XTGETTCAP gives for a termcap or terminfo name.
std::optional<std::string> capability(std::string_view name, const input::KeyboardState& keyboard,
                                      const Permissions& permissions, const Options& options);

} // namespace glass::vt
