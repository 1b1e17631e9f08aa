#include "vt/capabilities.hpp"

#include "input/encoding/key_capabilities.hpp"

#include <algorithm>

namespace glass::vt {
namespace {

constexpr TerminfoExtension extensions[] = {
    {"Smulx", "\033[4:%p1%dm"},
    {"Setulc", "\033[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm"},
    {"Smol", "\033[53m"},
    {"Rmol", "\033[55m"},
    {"setrgbf", "\033[38:2::%p1%d:%p2%d:%p3%dm"},
    {"setrgbb", "\033[48:2::%p1%d:%p2%d:%p3%dm"},
    {"Sync", "\033[?2026%?%p1%{1}%-%tl%eh%;"},
    {"Hls", "\033]8;%?%p1%l%tid=%p1%s%;;%p2%s\033\\"},
    {"Ss", "\033[%p1%d q"},
    {"Se", "\033[0 q"},
};

} // namespace

std::span<const TerminfoExtension> terminfoExtensions() {
    return extensions;
}

std::optional<std::string> capability(std::string_view name, const input::KeyboardState& keyboard,
                                      const Permissions& permissions, const Options& options) {
    if (name == "TN" || name == "name") {
        return keyboard.terminfoName;
    }
    if (name == "Ms" && permissions.allows(WindowOp::setSelection)) {
        return "\033]52;%p1%s;%p2%s\a";
    }
    if (name == "Co" || name == "colors") {
        return "256";
    }
    if (name == "RGB") {
        return options.text.directColours ? "8" : "-1";
    }
    const auto* extension = std::ranges::find(extensions, name, &TerminfoExtension::name);
    if (extension != std::end(extensions)) {
        return std::string(extension->value);
    }
    return input::keyCapability(name, keyboard);
}

} // namespace glass::vt
