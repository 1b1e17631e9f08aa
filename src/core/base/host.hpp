#pragma once

#include <string>

namespace glass::base {

/// The name of the machine that this runs on.
std::string hostName();

} // namespace glass::base
