#pragma once

#include <optional>

namespace glass::io {

/// The constant of termios for a standard baud rate, such as B9600.
std::optional<unsigned> speedCode(int baud);

/// A device's baud rate, standard or not; nothing if the system cannot tell.
std::optional<int> exactSpeed(int descriptor);
/// Returns whether the system took it. The driver may still have chosen another.
bool setExactSpeed(int descriptor, int baud);

} // namespace glass::io
