#pragma once

#include "config/configuration.hpp"
#include "config/sources/resources.hpp"
#include "xwsh/keyboard.hpp"

#include <vector>

namespace glass::config {

/// Reads xwsh's key map file and resources, and adds their bad lines to `problems`.
xwsh::KeyMaps loadKeyMaps(const Configuration& configuration, std::vector<Problem>& problems);

} // namespace glass::config
