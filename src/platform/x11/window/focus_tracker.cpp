#include "x11/window/focus_tracker.hpp"

namespace glass::x11 {

void FocusTracker::handle(const XEvent& event, bool quietGrab) {
    if (event.type == EnterNotify || event.type == LeaveNotify) {
        if (event.xcrossing.detail != NotifyInferior) {
            pointerInside_ = event.type == EnterNotify;
            underPointer_ = pointerInside_ && event.xcrossing.focus == True && !given_;
        }
        return;
    }
    if ((event.type != FocusIn && event.type != FocusOut) ||
        event.xfocus.detail == NotifyInferior) {
        return;
    }
    const bool in = event.type == FocusIn;
    if (event.xfocus.mode == NotifyGrab && !in) {
        grabbedAway_ = !quietGrab;
        return;
    }
    if (event.xfocus.mode != NotifyWhileGrabbed) {
        grabbedAway_ = false;
    }
    if (event.xfocus.detail == NotifyPointer) {
        underPointer_ = in;
    } else {
        given_ = in;
        underPointer_ = !in && pointerInside_ && event.xfocus.detail == NotifyAncestor;
    }
}

} // namespace glass::x11
