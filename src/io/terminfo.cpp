#include "io/terminfo.hpp"

#include "base/diagnostics.hpp"

#include <cstring>
#include <fmt/core.h>
// Unlike <term.h>, this defines no macros with names such as "lines" and "columns".
#include <termcap.h>

namespace glass::io {

TerminalType chooseTerminalType(const std::string& wanted) {
    for (const char* name : {wanted.c_str(), "xterm", "vt102", "vt100", "ansi", "dumb"}) {
        if (*name == '\0' || tgetent(nullptr, name) != 1) {
            continue;
        }
        if (!wanted.empty() && wanted != name) {
            base::warn(fmt::format("terminfo has no entry \"{}\"; using TERM={}", wanted, name));
        }
        const char* key = tgetstr("kb", nullptr);
        return {name, key != nullptr && std::strlen(key) == 1 ? std::optional(*key) : std::nullopt};
    }
    // Without a database, the name is still right for other hosts.
    return {wanted.empty() ? "xterm" : wanted, std::nullopt};
}

} // namespace glass::io
