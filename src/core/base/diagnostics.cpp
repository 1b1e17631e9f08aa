#include "base/diagnostics.hpp"

#include "base/utf8.hpp"

#include <algorithm>
#include <cstdio>
#include <system_error>

namespace glass::base {

void warn(std::string_view message) {
    // A message can quote what a program sent, and standard error is often another terminal.
    std::u32string codes = fromUtf8(message);
    std::ranges::replace_if(
        codes, [](char32_t code) { return isControl(code) && code != '\n'; }, U'?');
    const std::string line = "glassterm: " + toUtf8(codes) + "\n";
    std::fwrite(line.data(), 1, line.size(), stderr);
}

std::string errorText(int error) {
    return std::generic_category().message(error);
}

} // namespace glass::base
