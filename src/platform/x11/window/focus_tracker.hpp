#pragma once

#include <X11/Xlib.h>

namespace glass::x11 {

/// Works out from a window's events whether keys go to it.
class FocusTracker {
public:
    /// With `quietGrab`, another client's grab of the keyboard does not count as losing it.
    void handle(const XEvent& event, bool quietGrab);
    /// What an XEmbed embedder says, which keeps the real focus to itself.
    void setEmbeddedFocus(bool focused) { embeddedFocus_ = focused; }
    void setEmbedderActive(bool active) { embedderActive_ = active; }

    [[nodiscard]] bool focused() const {
        return (!grabbedAway_ && (given_ || underPointer_)) || (embeddedFocus_ && embedderActive_);
    }

private:
    /// The window is the focus window.
    bool given_ = false;
    /// The focus is on the root or an ancestor, as with no window manager, and the pointer is here.
    bool underPointer_ = false;
    bool pointerInside_ = false;
    bool grabbedAway_ = false;
    bool embeddedFocus_ = false;
    bool embedderActive_ = true;
};

} // namespace glass::x11
