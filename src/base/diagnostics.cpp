#include "base/diagnostics.hpp"

#include <cstdio>
#include <system_error>

namespace glass::base {

void warn(std::string_view message) {
    const std::string line = "glassterm: " + std::string(message) + "\n";
    std::fwrite(line.data(), 1, line.size(), stderr);
}

std::string errorText(int error) {
    return std::generic_category().message(error);
}

} // namespace glass::base
