#include "x11/devices/grabs.hpp"

#include <X11/cursorfont.h>
#include <utility>

namespace glass::x11 {

bool Grabs::holdKeyboard(bool hold) {
    if (!hold && !keyboardHeld_) {
        return false;
    }
    lastChange_ = XNextRequest(display_);
    if (hold) {
        // Our other windows may have their keys, but not while a menu is open.
        keyboardHeld_ = XGrabKeyboard(display_, window_, lost_ ? False : True, GrabModeAsync,
                                      GrabModeAsync, CurrentTime) == GrabSuccess;
    } else {
        XUngrabKeyboard(display_, CurrentTime);
        keyboardHeld_ = false;
    }
    // So that whatever happens later bears another request's number.
    XNoOp(display_);
    return keyboardHeld_;
}

bool Grabs::secureKeyboard(bool secure) {
    secured_ = holdKeyboard(secure || lost_) && secure;
    return secured_;
}

bool Grabs::capture(std::function<void()> lost) {
    if (!arrow_) {
        arrow_ = {display_, XCreateFontCursor(display_, XC_left_ptr)};
    }
    if (XGrabPointer(display_, window_, False,
                     ButtonPressMask | ButtonReleaseMask | PointerMotionMask, GrabModeAsync,
                     GrabModeAsync, None, arrow_.get(), CurrentTime) != GrabSuccess) {
        return false;
    }
    lost_ = std::move(lost);
    // If another program has the keyboard, the pointer is enough.
    holdKeyboard(true);
    return true;
}

void Grabs::endCapture() {
    if (std::exchange(lost_, nullptr)) {
        XUngrabPointer(display_, CurrentTime);
        holdKeyboard(secured_);
    }
}

void Grabs::loseCapture() {
    if (const std::function<void()> lost = lost_) {
        endCapture();
        lost();
    }
}

bool Grabs::isEcho(const XEvent& event) const {
    return (event.type == FocusIn || event.type == FocusOut) &&
           (event.xfocus.mode == NotifyGrab || event.xfocus.mode == NotifyUngrab) &&
           event.xfocus.serial <= lastChange_;
}

} // namespace glass::x11
