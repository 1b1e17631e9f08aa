#pragma once

#include <X11/Xlib.h>
#include <string>

namespace glass::x11 {

/// Ends Xlib's wait for an XIM server that has died, which would otherwise last for ever.
///
/// Xlib waits for nothing but a message of the XIM protocol. So the event that tells of the
/// server's end is turned, as it is read, into such a message, whose data cannot be found.
class InputServerWatch {
public:
    /// For a server that Xlib has opened, and whose window it therefore listens to.
    InputServerWatch(::Display* display, const std::string& name);
    InputServerWatch(const InputServerWatch&) = delete;
    InputServerWatch& operator=(const InputServerWatch&) = delete;
    ~InputServerWatch();

    /// Once it has, nothing more may be asked of the server.
    [[nodiscard]] bool died() const { return farewell_.type != 0; }
    /// Shows Xlib the event that was kept from it, and returns whether it closed a method.
    bool tellXlib();

    using Converter = int (*)(::Display*, XEvent*, void*);

private:
    static int convert(::Display* display, XEvent* event, void* wire);
    /// The first watch in the display's list of extension data, from this node on.
    static InputServerWatch* watchFrom(XExtData* node);

    ::Display* display_;
    ::Window server_;
    Atom protocol_;
    Converter standard_;
    XExtData node_{};
    XEvent farewell_{};
};

} // namespace glass::x11
