#pragma once

#include "base/geometry.hpp"
#include "config/profiles/alias.hpp"

#include <span>
#include <string_view>

namespace glass::config {

/// Defaults that only make sense together. If the user overrides one, all of them are dropped.
struct DefaultGroup {
    /// Qualified names, with spaces between. If the user sets one, xterm's defaults apply instead.
    std::string_view yieldsTo;
    /// Lines of "name: value", for resources of the application or of its vt100 widget.
    std::string_view values;
};

/// A layer of defaults between xterm's and the user's settings, and the names to look for.
struct Profile {
    std::string_view name;
    std::string_view resourceName;
    std::string_view resourceClass;
    /// Whether resources for xterm apply where there are none under the profile's own names.
    bool inheritsXterm;
    std::span<const DefaultGroup> defaults;
    std::span<const Alias> aliases = {};
    /// The size to use for any side that the geometry leaves out.
    base::GridSize grid{80, 24};
};

/// The first is the one that applies unless another is asked for.
std::span<const Profile> profiles();

/// Null if there is none of that name.
const Profile* findProfile(std::string_view name);

} // namespace glass::config
