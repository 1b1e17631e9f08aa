#pragma once

#include "vt/options.hpp"

#include <optional>

namespace glass::vt {

constexpr bool isKeyGroup(int number) {
    return number >= 0 && number < input::keyGroupCount && number != 5;
}

/// The value that XTGETTCAP gives for a termcap or terminfo name.
std::optional<std::string> capability(std::string_view name, const input::KeyboardState& keyboard,
                                      const Permissions& permissions, const Options& options);

} // namespace glass::vt
