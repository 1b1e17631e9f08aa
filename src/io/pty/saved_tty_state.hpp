#pragma once

#include <string>
#include <termios.h>

namespace glass::io {

/// Takes the modes from a file that holds the output of "stty -g". A relative path starts at the
/// home directory. A missing file changes nothing, and neither does a bad one, which is warned of.
void restoreTtyState(const std::string& path, termios& modes);

} // namespace glass::io
