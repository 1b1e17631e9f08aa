#include "x11/input_server_watch.hpp"

// Xlibint.h, which declares this, also defines macros called min and max.
extern "C" glass::x11::InputServerWatch::Converter
XESetWireToEvent(Display*, int, // NOLINT(readability-identifier-naming)
                 glass::x11::InputServerWatch::Converter);

namespace glass::x11 {

namespace {

/// Xlib numbers real extensions from 0.
constexpr int serverWatchNumber = -0x58494d;

XExtData** extensionDataOf(::Display* display) {
    return XEHeadOfExtensionList({.display = display});
}

} // namespace

InputServerWatch::InputServerWatch(::Display* display, const std::string& name)
    : display_(display), server_(XGetSelectionOwner(
                             display, XInternAtom(display, ("@server=" + name).c_str(), False))),
      protocol_(XInternAtom(display, "_XIM_PROTOCOL", False)),
      standard_(XESetWireToEvent(display, DestroyNotify, convert)) {
    if (const InputServerWatch* other = watchFrom(*extensionDataOf(display))) {
        standard_ = other->standard_;
    }
    node_.number = serverWatchNumber;
    node_.private_data = reinterpret_cast<XPointer>(this);
    XAddToExtensionList(extensionDataOf(display), &node_);
}

InputServerWatch::~InputServerWatch() {
    XExtData** link = extensionDataOf(display_);
    while (*link != &node_) {
        link = &(*link)->next;
    }
    *link = node_.next;
    if (watchFrom(*extensionDataOf(display_)) == nullptr) {
        XESetWireToEvent(display_, DestroyNotify, standard_);
    }
}

InputServerWatch* InputServerWatch::watchFrom(XExtData* node) {
    const XExtData* found = XFindOnExtensionList(&node, serverWatchNumber);
    return found != nullptr ? reinterpret_cast<InputServerWatch*>(found->private_data) : nullptr;
}

int InputServerWatch::convert(::Display* display, XEvent* event, void* wire) {
    InputServerWatch* watch = watchFrom(*extensionDataOf(display));
    const int wanted = watch->standard_(display, event, wire);
    const XEvent original = *event;
    for (; watch != nullptr; watch = watchFrom(watch->node_.next)) {
        if (watch->server_ == original.xdestroywindow.window) {
            watch->farewell_ = original;
            event->xclient = {ClientMessage, original.xany.serial, True, display,
                              None,          watch->protocol_,     32};
            // The length of the data, and a property that does not hold it.
            event->xclient.data.l[0] = 4;
            event->xclient.data.l[1] = static_cast<long>(watch->protocol_);
        }
    }
    return wanted;
}

bool InputServerWatch::tellXlib() {
    return XFilterEvent(&farewell_, None) != False;
}

} // namespace glass::x11
