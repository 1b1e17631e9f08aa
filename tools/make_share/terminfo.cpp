#include "fields.hpp"
#include "vt/capabilities.hpp"

#include <fmt/format.h>
#include <string>

namespace glass::share {

std::string terminfoCapabilities() {
    std::string text;
    for (const auto& [name, value] : vt::terminfoExtensions()) {
        text += fmt::format("\t{}=", name);
        for (const char c : value) {
            text += c == '\033'                         ? "\\E"
                    : c == '\\' || c == ',' || c == '^' ? std::string{'\\', c}
                                                        : std::string{c};
        }
        text += ",\n";
    }
    return text;
}

} // namespace glass::share
