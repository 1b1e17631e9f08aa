#pragma once

#include "config/setting.hpp"
#include "vt/colour_scheme.hpp"

namespace glass::config {

struct ColourSettings {
    /// After loading, reverseVideo has had its effect on these.
    vt::ColourScheme scheme;
    bool reverseVideo = false;
};

Table tableOf(ColourSettings& settings);

} // namespace glass::config
