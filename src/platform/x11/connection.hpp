#pragma once

#include "base/colour.hpp"
#include "base/diagnostics.hpp"
#include "io/event_loop.hpp"
#include "x11/atoms.hpp"
#include "x11/owned.hpp"

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::x11 {

/// The connection to the X server. It hands each event to those who asked for its window's.
class Connection final : public base::ColourNames {
public:
    using EventHandler = std::function<void(XEvent&)>;
    /// Events arrive for as long as this is kept. A handler may drop its own.
    using Route = std::shared_ptr<const std::shared_ptr<const EventHandler>>;

    /// An empty name means $DISPLAY. Throws base::Failure.
    Connection(io::EventLoop& loop, const std::string& displayName);
    Connection(const Connection&) = delete;
    Connection& operator=(const Connection&) = delete;
    ~Connection() override = default;

    [[nodiscard]] ::Display* display() const { return display_.get(); }
    [[nodiscard]] ::Window root() const { return XDefaultRootWindow(display()); }
    [[nodiscard]] const Atoms& atoms() const { return atoms_; }
    [[nodiscard]] io::EventLoop& loop() const { return loop_; }
    /// What DISPLAY is to be for the child.
    [[nodiscard]] std::string name() const { return XDisplayString(display()); }

    /// What xrdb loaded for the whole server, and for this screen.
    [[nodiscard]] std::string serverResources() const;
    [[nodiscard]] std::string screenResources() const;
    /// Xlib reads the server's only once, as it connects.
    void rereadResources();
    /// The server's Xft.dpi, or else what follows from the screen's size.
    [[nodiscard]] double dotsPerInch() const;

    std::optional<base::Rgb> lookUpColour(std::string_view spelling) override;
    /// The value that shows a colour in the default visual.
    [[nodiscard]] unsigned long pixelOf(base::Rgb colour) const;

    /// `beforeExit` runs when the server is gone or has refused a request that we cannot do
    /// without. It must not use the connection: the process exits as soon as it returns.
    void onFatalError(std::function<void(const base::Failure&)> beforeExit);

    /// Starts handing out events. Call it after all other io::SleepHooks have been made, so that
    /// what they draw is sent before the loop sleeps.
    void listen();
    [[nodiscard]] Route route(::Window window, EventHandler handler);
    [[nodiscard]] bool isRouted(::Window window) const;
    /// The filter sees each event first, and returns true to use it up: see Keyboard::filter().
    void setFilter(std::function<bool(XEvent&)> filter) { filter_ = std::move(filter); }
    /// The server's time at the latest press of a key or button, or CurrentTime.
    [[nodiscard]] Time userTime() const { return userTime_; }
    void noteUserTime(Time time) { userTime_ = time; }

    /// A window that is never shown, for messages and properties.
    [[nodiscard]] WindowId createHiddenWindow(long eventMask) const;

private:
    struct CloseDisplay {
        void operator()(::Display* display) const { XCloseDisplay(display); }
    };

    static int handleError(::Display* display, XErrorEvent* error);
    static int handleLostServer(::Display* display);
    [[noreturn]] static void die(::Display* display, const base::Failure& failure);
    void dispatchQueued();
    void dispatch(XEvent& event);

    io::EventLoop& loop_;
    /// Before the display, as closing that can still fail.
    std::function<void(const base::Failure&)> beforeExit_;
    std::unique_ptr<::Display, CloseDisplay> display_;
    Atoms atoms_;
    std::optional<std::string> laterResources_;
    std::map<std::string, std::optional<base::Rgb>, std::less<>> colours_;
    std::vector<std::pair<::Window, Route::weak_type>> routes_;
    std::function<bool(XEvent&)> filter_;
    Time userTime_ = CurrentTime;
    unsigned long flushedUpTo_ = 0;
    io::Watch watch_;
    io::SleepHook hook_;
};

XColor toXColour(base::Rgb colour);

} // namespace glass::x11
