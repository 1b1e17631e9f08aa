#pragma once

#include "base/colour.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/resource_sources.hpp"
#include "config/sources/resources.hpp"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// Checks for the values that only other layers understand. An empty function accepts everything.
struct Validators {
    /// Returns a message for each mistake in the value of the named resource.
    using Validator =
        std::function<std::vector<std::string>(std::string_view resource, std::string_view value)>;

    /// Checks font names. faceName and faceNameDoublesize hold fontconfig patterns by default, and
    /// font, boldFont and the like hold core font names.
    Validator font;
    Validator translations;
    /// The names of the menus' entries, which are widgets to a resource file.
    std::vector<std::string_view> menuEntries;
    /// For every other resource.
    Validator other = {};
};

/// The mistakes in every source and option, for -check, even in lines that others override.
std::vector<Problem> checkConfiguration(const CommandLine& line, const DisplayResources& display,
                                        base::ColourNames& colours, const Validators& validators);

} // namespace glass::config
