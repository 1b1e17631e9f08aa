#pragma once

#include "config/setting.hpp"

#include <array>
#include <string>

namespace glass::config {

struct Configuration;

enum class IrisKeyboard { ibm, xlib };

/// What SGI's xwsh has and xterm lacks, apart from its menu, gestures and scrollbar.
struct XwshSettings {
    bool autoFork = false;
    bool noKeyboard = false;
    bool invertY = false;
    std::string initSequence;
    std::string redirectDevice;

    /// Everything below takes effect only with this.
    bool irisAnsi = false;
    bool vt100 = false;
    bool vt100Wrap = false;
    std::string decAsciiFont;
    std::string decGraphicsFont;
    std::string display;

    IrisKeyboard keyboard = IrisKeyboard::ibm;
    int metaKeyMask = 0;
    bool programsBindKeys = false;
    std::string keyMapFile;
    bool keyMapFileAfter = false;
    std::array<std::string, 3> keyMappings;
    /// The key maps for when the mode is reset, and for when it is set.
    std::array<std::string, 2> cursorModeMaps;
    std::array<std::string, 2> keypadModeMaps;
};

Table tableOf(XwshSettings& settings);

/// Applies the effects that vt100, vt100Wrap and invertY have on other settings.
void settleXwsh(Configuration& configuration);

} // namespace glass::config
