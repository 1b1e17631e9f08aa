#pragma once

#include "config/setting.hpp"

namespace glass::config {

/// A window's tabs and splits.
struct PaneSettings {
    bool confirmClose = true;
    /// How far the text of the other panes fades into the background, in per cent.
    int dimUnfocused = 35;
};

Table tableOf(PaneSettings& settings);

} // namespace glass::config
