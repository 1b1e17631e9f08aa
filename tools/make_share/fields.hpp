#pragma once

#include "config/profiles/profile.hpp"

#include <string>

// What stands in for each field of the files in share/templates.

namespace glass::share {

/// Sections of the manual page, in roff.
std::string manualOptions();
std::string manualResources();
std::string manualActions();

/// For all three shells, inside single quotes: a line of "option|argument|meaning" for each. The
/// argument is empty, a name such as "colour", or "=" and the words that it can be.
std::string completionOptions(const config::Profile& profile);
/// The names that -xrm can set, with spaces between.
std::string completionResources();

/// Lines of a terminfo source.
std::string terminfoCapabilities();

} // namespace glass::share
