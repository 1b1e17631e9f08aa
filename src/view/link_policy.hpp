#pragma once

#include <span>
#include <string>

namespace glass::view {

/// What may be done with a link that came from a program's output.
struct VettedLink {
    /// The target with all that cannot be seen percent-encoded: what is shown, opened and copied.
    std::string target;
    /// Why it must not be opened; empty if it may.
    std::string refusal;
};

/// The schemes are in lower case.
VettedLink vetLink(std::string_view target, std::span<const std::string> schemes,
                   std::string_view ownHost);

/// Labels of equal length for so many links, from letters that number at least two.
std::string hintLabel(std::size_t index, std::size_t count, std::string_view letters);

} // namespace glass::view
