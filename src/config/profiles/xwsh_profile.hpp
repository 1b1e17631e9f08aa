#pragma once

#include "config/profiles/profile.hpp"

namespace glass::config {

/// The defaults of SGI's xwsh, and its names for the settings.
Profile xwshProfile();

} // namespace glass::config
