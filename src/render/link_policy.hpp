#pragma once

#include <span>
#include <string>
#include <string_view>

namespace glass::render {

/// What may be done with a link that came from a program's output.
struct VettedLink {
    /// The target with its invisible characters percent-encoded. This is what is shown, opened and
    /// copied.
    std::string target;
    /// Why it must not be opened; empty if it may.
    std::string refusal;
};

/// The schemes are in lower case.
VettedLink vetLink(std::string_view target, std::span<const std::string> schemes,
                   std::string_view ownHost);

} // namespace glass::render
