#include "io/foreground.hpp"

#include "base/descriptor.hpp"
#include "base/utf8.hpp"

#include <algorithm>
#include <array>
#include <csignal>
#include <cstddef>
#include <fcntl.h>
#include <fmt/format.h>
#include <string_view>
#include <unistd.h>

namespace glass::io {

std::string programOfGroup(pid_t group) {
    if (group <= 0) {
        return {};
    }
    const base::Descriptor file(
        ::open(fmt::format("/proc/{}/comm", group).c_str(), O_RDONLY | O_CLOEXEC));
    std::array<char, 64> bytes{};
    const ssize_t length = ::read(file.get(), bytes.data(), bytes.size());
    if (length <= 0) {
        // The first program of a pipeline, which leads the group, may have ended before the rest.
        return ::kill(-group, 0) == 0 ? "a pipeline" : "";
    }
    std::u32string name = base::fromUtf8({bytes.data(), static_cast<std::size_t>(length)});
    std::erase_if(name, base::isControl);
    return base::toUtf8(name);
}

bool isShellName(const std::string& name) {
    bool listed = name == "sh";
    setusershell();
    for (const char* path = nullptr; !listed && (path = getusershell()) != nullptr;) {
        listed = std::string_view(path).ends_with("/" + name);
    }
    endusershell();
    // Some systems list these two as shells, though neither waits at a prompt.
    return listed && name != "tmux" && name != "screen";
}

} // namespace glass::io
