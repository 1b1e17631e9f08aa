#include "io/pty/terminfo.hpp"

#include "base/diagnostics.hpp"

#include <array>
#include <cstring>
#include <fmt/format.h>

// Unlike <term.h>, this defines no macros with names such as "lines" and "columns".
#include <termcap.h>

namespace glass::io {

TerminalType chooseTerminalType(const std::string& wanted) {
    using Names = std::array<const char*, 6>;
    const bool tektronix = wanted == "tek4014";
    // These two stand-ins wrap at the margin as the entries that they replace do.
    const char* closest = wanted == "iris-ansi"          ? "ansi"
                          : wanted == "iris-ansi-nowrap" ? "vt100"
                                                         : "xterm";
    for (const char* name :
         tektronix ? Names{"tek4014", "tek4015", "tek4012", "tek4013", "tek4010", "dumb"}
                   : Names{wanted.c_str(), closest, "vt102", "vt100", "ansi", "dumb"}) {
        if (*name == '\0' || tgetent(nullptr, name) != 1) {
            continue;
        }
        if (!wanted.empty() && wanted != name && !tektronix) {
            base::warn(fmt::format("terminfo has no entry \"{}\"; using TERM={}", wanted, name));
        }
        const char* key = tgetstr("kb", nullptr);
        return {name, key != nullptr && std::strlen(key) == 1 ? std::optional(*key) : std::nullopt};
    }
    // If there is no terminfo database here, the name is still useful on other hosts.
    return {wanted.empty() ? "xterm" : wanted, std::nullopt};
}

} // namespace glass::io
