#pragma once

#include "config/sources/resource_text.hpp"

#include <string>

namespace glass::config {

/// Takes the next line with its continuations, and puts a blank in place of each C comment. Unlike
/// cpp, this leaves alone the "//" of a URL and the "/*" of a pattern for file names.
std::string takeWithoutComments(ResourceLines& lines);

} // namespace glass::config
