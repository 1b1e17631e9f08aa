#pragma once

#include "config/reloading.hpp"

namespace glass::app {

struct Parts;

/// Gives new settings to the parts that have made something of the old ones.
void followReload(Parts& parts, const config::Changes& changes);

} // namespace glass::app
