#pragma once

namespace glass::io {

/// Puts /dev/null on each of descriptors 0 to 2 that is closed. The connection to the X server
/// would take its number otherwise, and be sent our warnings.
void fillStandardStreams();

} // namespace glass::io
