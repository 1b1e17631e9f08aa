#pragma once

#include "config/setting.hpp"
#include "vt/colour_scheme.hpp"

#include <string>

namespace glass::config {

struct ColourSettings {
    /// After loading, reverseVideo has already been applied to these colours.
    vt::ColourScheme scheme;
    bool reverseVideo = false;
    /// An index into themes().
    int theme = 0;
};

Table tableOf(ColourSettings& settings);

/// For -report-colors: a line for each colour that has a value, with its parts in decimal too.
std::string colourReport(ColourSettings settings);

/// Applies reverseVideo, whose effect depends on which of the two colours the user gave.
void settleColours(ColourSettings& settings, bool foregroundGiven, bool backgroundGiven);

} // namespace glass::config
