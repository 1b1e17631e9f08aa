#pragma once

#include "config/setting.hpp"

namespace glass::config {

/// How the view moves through the history.
struct ScrollSettings {
    bool onKey = false;
    bool onOutput = true;
    bool allowLock = false;
    bool autoLock = true;
    int lines = 1;
    bool fast = true;
    int refreshRate = 60;
    bool buffered = false;
    int bufferedFps = 40;
};

Table tableOf(ScrollSettings& settings);

} // namespace glass::config
