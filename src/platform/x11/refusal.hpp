#pragma once

#include <X11/Xlib.h>
#include <functional>

namespace glass::x11 {

/// Makes requests that the server may refuse, as for want of memory, and returns whether it
/// granted them all. It waits for the server.
bool granted(::Display* display, const std::function<void()>& requests);

} // namespace glass::x11
