#include "io/pty/saved_tty_state.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/sources/resource_text.hpp"
#include "config/sources/small_file.hpp"

#include <charconv>
#include <cstdlib>
#include <fmt/format.h>
#include <string_view>
#include <system_error>
#include <vector>

namespace glass::io {

void restoreTtyState(const std::string& path, termios& modes) {
    const char* home = std::getenv("HOME");
    const std::string file =
        path.starts_with('/') || home == nullptr ? path : fmt::format("{}/{}", home, path);
    std::string bytes;
    if (config::readConfigurationFile(file, bytes) != 0) {
        return;
    }
    const std::string text = config::plainText(bytes);
    const std::vector<std::string_view> fields = base::split(base::trim(text), ':');
    termios saved = modes;
    std::size_t next = 0;
    bool valid = true;
    const auto read = [&](auto& value) {
        const std::string_view field = next < fields.size() ? fields[next] : "";
        const auto [end, error] = std::from_chars(field.begin(), field.end(), value, 16);
        valid = valid && error == std::errc{} && end == field.end();
        ++next;
    };
    for (tcflag_t* flags : {&saved.c_iflag, &saved.c_oflag, &saved.c_cflag, &saved.c_lflag}) {
        read(*flags);
    }
    for (cc_t& character : saved.c_cc) {
        read(character);
    }
    if (valid && next == fields.size()) {
        modes = saved;
    } else {
        base::warn(fmt::format("ignoring {}: it is not what \"stty -g\" prints here", file));
    }
}

} // namespace glass::io
