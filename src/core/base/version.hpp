#pragma once

#include <string_view>

namespace glass::base {

/// The xterm patch level whose behaviour we follow, and which we report to programs.
inline constexpr int xtermPatch = 410;

/// The release number, such as "1.2.0".
std::string_view version();

} // namespace glass::base
