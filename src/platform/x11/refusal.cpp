#include "x11/refusal.hpp"

#include <X11/Xresource.h>
#include <X11/Xutil.h>

namespace glass::x11 {
namespace {

struct Attempt {
    unsigned long firstRequest;
    XErrorHandler usualHandler = nullptr;
    bool refused = false;
};

/// An error handler gets only the display, so that is made to remember the attempt.
XContext attemptContext() {
    return XrmPermStringToQuark("glassterm.attempt");
}

int noteRefusal(::Display* display, XErrorEvent* error) {
    XPointer found = nullptr;
    XFindContext(display, None, attemptContext(), &found);
    auto& attempt = *reinterpret_cast<Attempt*>(found);
    if (error->serial < attempt.firstRequest) {
        return attempt.usualHandler(display, error);
    }
    attempt.refused = true;
    return 0;
}

} // namespace

bool granted(::Display* display, const std::function<void()>& requests) {
    Attempt attempt{XNextRequest(display)};
    XSaveContext(display, None, attemptContext(), reinterpret_cast<XPointer>(&attempt));
    attempt.usualHandler = XSetErrorHandler(noteRefusal);
    requests();
    XSync(display, False);
    XSetErrorHandler(attempt.usualHandler);
    XDeleteContext(display, None, attemptContext());
    return !attempt.refused;
}

} // namespace glass::x11
