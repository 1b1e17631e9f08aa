#pragma once

#include "config/settings/process_settings.hpp"
#include "io/process/environment.hpp"

#include <string>
#include <vector>

namespace glass::io {

/// How the session's bytes stand for text.
struct Encoding {
    /// Whether the emulator starts in UTF-8 mode; if not, it is a plain 8-bit terminal.
    bool utf8 = false;
    /// Whether control sequences and the menu may turn UTF-8 mode on and off.
    bool switchable = false;
    /// What iconv converts from and to; empty if it is not needed.
    std::string charset;
    /// The command that converts instead, with its arguments; empty if there is none.
    std::vector<std::string> filter;
    /// The name of the locale.
    std::string locale;

    /// Whether the program itself reads and writes UTF-8.
    [[nodiscard]] bool nativeUtf8() const { return utf8 && charset.empty() && filter.empty(); }
};

/// Warns of an unknown encoding or a missing filter, and does without it.
Encoding chooseEncoding(const config::ProcessSettings& settings, const Environment& environment);

} // namespace glass::io
