#pragma once

#include "config/setting.hpp"

namespace glass::config {

/// Resources that tune parts of xterm which glassterm does not have. They are read, so that a
/// configuration that has them is no mistake, and docs/compatibility.md lists each.
struct IgnoredSettings {
    int minBufSize = 4096;
    int maxBufSize = 32768;
    bool ptyHandshake = true;
    bool ptySttySize = false;
    bool useInsertMode = false;
    bool awaitInput = false;
    int nextEventDelay = 1;
    bool multiScroll = false;
    bool useClipping = true;
    bool useBorderClipping = false;
    int xftMaxGlyphMemory = 0;
    int xftMaxUnrefFonts = 0;
    bool xftTrackMemUsage = false;
};

Table tableOf(IgnoredSettings& settings);

} // namespace glass::config
