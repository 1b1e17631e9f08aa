#include "config/settings/scroll_settings.hpp"

#include "config/binding.hpp"

namespace glass::config {

Table tableOf(ScrollSettings& settings) {
    using namespace widget;
    return {
        {vt100, "scrollKey", "ScrollCond", boolean(settings.onKey),
         "scroll to the bottom when a key is typed", "-/+sk"},
        {vt100, "scrollTtyOutput", "ScrollCond", boolean(settings.onOutput),
         "scroll to the bottom when there is output", "+/-si"},
        {vt100, "allowScrollLock", "AllowScrollLock", boolean(settings.allowLock),
         "let the Scroll Lock key hold the view still"},
        {vt100, "autoScrollLock", "AutoScrollLock", boolean(settings.autoLock),
         "keep a view that is scrolled back on its text while output arrives"},
        {vt100, "scrollLines", "ScrollLines", integer(settings.lines),
         "the rows that scroll-back and scroll-forw move without an argument"},
        {vt100, "fastScroll", "FastScroll", boolean(settings.fast),
         "let whole screens of output scroll by between two frames", "-/+jf"},
        {vt100, "refreshRate", "RefreshRate", integer(settings.refreshRate, 1, 1000),
         "the display's frames a second, which continuous output is drawn to keep up with"},
        {application, "buffered", "Buffered", boolean(settings.buffered),
         "draw continuous output at bufferedFPS; drawing is double-buffered in any case"},
        {application, "bufferedFPS", "BufferedFPS", integer(settings.bufferedFps, 1, 100),
         "the most frames a second under buffered"},
    };
}

} // namespace glass::config
