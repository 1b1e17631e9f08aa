#include "x11/connection.hpp"

#include "base/colour_names.hpp"
#include "base/strings.hpp"
#include "x11/properties.hpp"

#include <X11/Xatom.h>
#include <X11/Xproto.h>
#include <X11/Xresource.h>
#include <X11/Xutil.h>
#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <fmt/format.h>

namespace glass::x11 {

namespace {

constexpr std::size_t mostCachedColours = 1024;
constexpr std::size_t longestColourSpelling = 256;

::Display* openDisplay(const std::string& requested) {
    const std::string name = XDisplayName(requested.c_str());
    if (name.empty()) {
        throw base::Failure("no display: DISPLAY is not set, and -display was not given");
    }
    ::Display* display = XOpenDisplay(name.c_str());
    if (display == nullptr) {
        throw base::Failure(fmt::format(
            "cannot open display \"{}\": no X server answers there, or it refuses us", name));
    }
    return display;
}

/// Xlib's error handlers get only the display, so it is made to remember its Connection.
XContext connectionContext() {
    return XrmPermStringToQuark("glassterm.connection");
}

/// Whether an error is one that other clients can cause at any time, by destroying a window or
/// sending nonsense, or by which the server denies something inessential to an untrusted client.
bool isHarmless(const XErrorEvent& error) {
    constexpr std::array inessential{X_ChangeProperty,    X_DeleteProperty,
                                     X_GetProperty,       X_InternAtom,
                                     X_GetAtomName,       X_SendEvent,
                                     X_ConvertSelection,  X_SetSelectionOwner,
                                     X_SetInputFocus,     X_ConfigureWindow,
                                     X_OpenFont,          X_CloseFont,
                                     X_CreateGlyphCursor, X_Bell};
    constexpr std::array excusable{BadWindow, BadDrawable, BadAccess, BadCursor};
    return std::ranges::count(excusable, error.error_code) > 0 ||
           std::ranges::count(inessential, error.request_code) > 0;
}

bool supersedes(const XEvent& next, const XEvent& event) {
    return next.type == MotionNotify && next.xmotion.window == event.xmotion.window &&
           next.xmotion.state == event.xmotion.state &&
           next.xmotion.send_event == event.xmotion.send_event;
}

} // namespace

Connection::Connection(io::EventLoop& loop, const std::string& displayName)
    : loop_(loop), display_(openDisplay(displayName)), atoms_(display()) {
    XSaveContext(display(), None, connectionContext(), reinterpret_cast<XPointer>(this));
    XSetErrorHandler(handleError);
    XSetIOErrorHandler(handleLostServer);
}

void Connection::rereadResources() {
    const WindowProperty property{display(), XRootWindow(display(), 0), XA_RESOURCE_MANAGER};
    laterResources_ = property.bytes().value_or(TypedBytes{}).bytes;
}

std::string Connection::serverResources() const {
    if (laterResources_) {
        return *laterResources_;
    }
    const char* text = XResourceManagerString(display());
    return text != nullptr ? text : "";
}

std::string Connection::screenResources() const {
    const XlibMemory<char> text(XScreenResourceString(XDefaultScreenOfDisplay(display())));
    return text ? text.get() : "";
}

double Connection::dotsPerInch() const {
    const auto plausible = [](double dpi) { return dpi >= 24 && dpi <= 1200; };
    const std::string resources = serverResources();
    for (const std::string_view line : base::split(resources, '\n')) {
        if (const auto [name, value] = base::splitOnce(line, ':'); base::trim(name) == "Xft.dpi") {
            const double dpi = std::strtod(std::string(value).c_str(), nullptr);
            if (plausible(dpi)) {
                return dpi;
            }
        }
    }
    ::Screen* screen = XDefaultScreenOfDisplay(display());
    const double dpi = XHeightOfScreen(screen) * 25.4 / std::max(1, XHeightMMOfScreen(screen));
    return plausible(dpi) ? dpi : 96;
}

std::optional<base::Rgb> Connection::lookUpColour(std::string_view spelling) {
    if (const auto standard = base::StandardColourNames().lookUpColour(spelling)) {
        return standard;
    }
    if (spelling.size() > longestColourSpelling || spelling.find('\0') != std::string_view::npos) {
        return std::nullopt;
    }
    if (const auto known = colours_.find(spelling); known != colours_.end()) {
        return known->second;
    }
    if (colours_.size() == mostCachedColours) {
        colours_.clear();
    }
    const std::string name(spelling);
    std::optional<base::Rgb>& result = colours_[name];
    XColor colour{};
    if (XParseColor(display(), XDefaultColormap(display(), XDefaultScreen(display())), name.c_str(),
                    &colour) != 0) {
        const auto high = [](unsigned short value) {
            return static_cast<std::uint8_t>(value >> 8);
        };
        result = base::Rgb{high(colour.red), high(colour.green), high(colour.blue)};
    }
    return result;
}

unsigned long Connection::pixelOf(base::Rgb colour) const {
    ::Screen* screen = XDefaultScreenOfDisplay(display());
    const Visual& visual = *XDefaultVisualOfScreen(screen);
    XColor wide = toXColour(colour);
    if (visual.c_class == TrueColor) {
        const auto part = [](unsigned long value, unsigned long mask) {
            return value >> (16 - std::popcount(mask)) << std::countr_zero(mask);
        };
        const unsigned long channels = visual.red_mask | visual.green_mask | visual.blue_mask;
        const unsigned long opaque =
            XDefaultDepthOfScreen(screen) == 32 ? 0xffffffff & ~channels : 0;
        return part(wide.red, visual.red_mask) | part(wide.green, visual.green_mask) |
               part(wide.blue, visual.blue_mask) | opaque;
    }
    if (XAllocColor(display(), XDefaultColormapOfScreen(screen), &wide) != 0) {
        return wide.pixel;
    }
    return colour.green < 128 ? XBlackPixelOfScreen(screen) : XWhitePixelOfScreen(screen);
}

void Connection::onFatalError(std::function<void(const base::Failure&)> beforeExit) {
    beforeExit_ = std::move(beforeExit);
}

int Connection::handleError(::Display* display, XErrorEvent* error) {
    if (isHarmless(*error)) {
        return 0;
    }
    std::array<char, 128> text{};
    XGetErrorText(display, error->error_code, text.data(), static_cast<int>(text.size()));
    die(display, base::Failure(fmt::format("the X server refused request {}.{}: {}",
                                           error->request_code, error->minor_code, text.data()),
                               base::ExitCode::xError));
}

int Connection::handleLostServer(::Display* display) {
    die(display,
        base::Failure(fmt::format("lost the connection to display \"{}\"", XDisplayString(display)),
                      base::ExitCode::xConnection));
}

void Connection::die(::Display* display, const base::Failure& failure) {
    base::warn(failure.what());
    XPointer self = nullptr;
    if (XFindContext(display, None, connectionContext(), &self) == 0) {
        if (const auto last = std::exchange(reinterpret_cast<Connection*>(self)->beforeExit_, {})) {
            last(failure);
        }
    }
    // Neither an exception nor destructors can get through Xlib in this state.
    std::fflush(nullptr);
    std::_Exit(static_cast<int>(failure.code()));
}

void Connection::listen() {
    watch_ = io::Watch(loop_, XConnectionNumber(display()), [this](io::Readiness) {
        XEventsQueued(display(), QueuedAfterReading);
        dispatchQueued();
    });
    // Any call into Xlib may have read events, for which the socket will not wake us.
    hook_ = io::SleepHook(loop_, [this] {
        // XFlush also tries to read, which under a flood would be two system calls for every 4 KB.
        if (std::exchange(flushedUpTo_, XNextRequest(display())) != XNextRequest(display())) {
            XFlush(display());
        }
        const bool queued = XQLength(display()) > 0;
        dispatchQueued();
        return queued;
    });
}

Connection::Route Connection::route(::Window window, EventHandler handler) {
    std::erase_if(routes_, [](const auto& entry) { return entry.second.expired(); });
    Route route = std::make_shared<Route::element_type>(
        std::make_shared<const EventHandler>(std::move(handler)));
    routes_.emplace_back(window, route);
    return route;
}

bool Connection::isRouted(::Window window) const {
    return std::ranges::any_of(routes_, [window](const auto& entry) {
        return entry.first == window && !entry.second.expired();
    });
}

WindowId Connection::createHiddenWindow(long eventMask) const {
    XSetWindowAttributes attributes{};
    attributes.event_mask = eventMask;
    return {display(), XCreateWindow(display(), root(), 0, 0, 1, 1, 0, 0, InputOnly, nullptr,
                                     CWEventMask, &attributes)};
}

void Connection::dispatchQueued() {
    // Only what is there now, so that a stream of events cannot starve the rest of the loop.
    for (int left = XQLength(display()); left > 0 && XQLength(display()) > 0; --left) {
        XEvent event;
        XNextEvent(display(), &event);
        if (event.type == MotionNotify && XQLength(display()) > 0) {
            XEvent next;
            XPeekEvent(display(), &next);
            if (supersedes(next, event)) {
                continue;
            }
        }
        dispatch(event);
    }
}

void Connection::dispatch(XEvent& event) {
    if ((event.type == KeyPress || event.type == ButtonPress) && event.xany.send_event == False) {
        userTime_ = event.xkey.time;
    }
    if (filter_ && filter_(event)) {
        return;
    }
    // Handlers add and drop routes.
    std::vector<Route::weak_type> handlers;
    for (const auto& [window, handler] : routes_) {
        if (window == event.xany.window) {
            handlers.push_back(handler);
        }
    }
    for (const auto& handler : handlers) {
        if (!handler.expired()) {
            // This keeps the handler alive while it runs, but not its route.
            const std::shared_ptr<const EventHandler> running = *handler.lock();
            (*running)(event);
        }
    }
}

XColor toXColour(base::Rgb colour) {
    const auto widen = [](std::uint8_t value) { return static_cast<unsigned short>(value * 257); };
    return {0, widen(colour.red), widen(colour.green), widen(colour.blue),
            DoRed | DoGreen | DoBlue};
}

} // namespace glass::x11
