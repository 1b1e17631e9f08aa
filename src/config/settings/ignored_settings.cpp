#include "config/settings/ignored_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(IgnoredSettings& settings) {
    using namespace widget;
    // clang-format off
    return {
        {application, "minBufSize", "MinBufSize", integer(settings.minBufSize),
         "in xterm, the bytes asked for in each read"},
        {application, "maxBufSize", "MaxBufSize", integer(settings.maxBufSize),
         "in xterm, the size of the input buffer"},
        {application, "ptyHandshake", "PtyHandshake", boolean(settings.ptyHandshake),
         "in xterm, wait for the child to set up its terminal"},
        {application, "ptySttySize", "PtySttySize", boolean(settings.ptySttySize),
         "in xterm, set the pty's size a second time"},
        {application, "useInsertMode", "UseInsertMode", boolean(settings.useInsertMode),
         "in xterm, add insert mode to the variable TERMCAP", "-/+im"},
        {vt100, "awaitInput", "AwaitInput", boolean(settings.awaitInput),
         "in xterm, wake every 50 ms for the Xaw3d scrollbar"},
        {vt100, "nextEventDelay", "NextEventDelay", integer(settings.nextEventDelay),
         "in xterm, the milliseconds between looks for events"},
        {vt100, "multiScroll", "MultiScroll", boolean(settings.multiScroll),
         "in xterm, scroll without waiting for the X server", "-/+s"},
        {vt100, "useClipping", "UseClipping", boolean(settings.useClipping),
         "in xterm, clip text so that it leaves no stray dots"},
        {vt100, "useBorderClipping", "UseBorderClipping", boolean(settings.useBorderClipping),
         "in xterm, clip it only at the border"},
        {vt100, "xftMaxGlyphMemory", "XftMaxGlyphMemory", integer(settings.xftMaxGlyphMemory),
         "in xterm, the size of Xft's cache of glyphs"},
        {vt100, "xftMaxUnrefFonts", "XftMaxUnrefFonts", integer(settings.xftMaxUnrefFonts),
         "in xterm, the size of Xft's cache of fonts"},
        {vt100, "xftTrackMemUsage", "XftTrackMemUsage", boolean(settings.xftTrackMemUsage),
         "in xterm, let Xft note which glyphs are in use"},
    };
    // clang-format on
}

} // namespace glass::config
