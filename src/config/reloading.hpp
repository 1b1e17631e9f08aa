#pragma once

#include "config/configuration.hpp"

namespace glass::config {

/// How a configuration that was read anew differs from the one before.
struct Changes {
    /// Qualified names.
    std::vector<std::string> settings;
    /// Whether anything that bears on the font does, the desktop's Xft resources included.
    bool fonts = false;

    [[nodiscard]] bool includes(std::string_view name) const;
};

/// Moves `fresh` into `live`, in place. `loaded` is what the sources said the last time, and is
/// brought up to date. What a menu or a program has switched since then stays, unless its resource
/// has changed; so does all that concerns the running process.
Changes takeOver(Configuration& live, Settings& loaded, Configuration fresh,
                 base::ColourNames& colours);

} // namespace glass::config
