#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace glass::config {

/// What the X Toolkit puts in place of the percent signs in a search path.
struct SearchTerms {
    /// %N, the application's class.
    std::string name;
    /// %C, such as "-color".
    std::string customization;
    /// %L, such as "de_AT.UTF-8"; its parts are %l, %t and %c.
    std::string language;
};

/// The first readable file that a path of templates, with colons between, leads to.
std::optional<std::string> searchPath(std::string_view path, const SearchTerms& terms);

/// Where the system's app-defaults are, given XFILESEARCHPATH.
std::string systemSearchPath(std::string_view variable);

/// Where the user's app-defaults are, given XUSERFILESEARCHPATH, XAPPLRESDIR and HOME.
std::string userSearchPath(std::string_view variable, std::string_view directory,
                           std::string_view home);

} // namespace glass::config
