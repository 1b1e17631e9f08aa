#pragma once

#include "base/geometry.hpp"
#include "input/events.hpp"
#include "input/wheel_clicks.hpp"

#include <string>
#include <string_view>

namespace glass::platform {

/// Hears what happens to a window. Calls come from the event loop, never from within a request.
class WindowListener {
public:
    virtual ~WindowListener() = default;

    virtual void resized(base::PixelSize size) = 0;
    /// Window::dotsPerInch() has changed, as when the window moves to another monitor.
    virtual void scaleChanged() {}
    /// This part has lost its pixels.
    virtual void exposed(base::PixelRect area) = 0;
    /// Nothing need be drawn while no part of the window can be seen, as is the case at first.
    virtual void visibilityChanged(bool /*visible*/) {}
    /// The window system has shown one of the frames in flight.
    virtual void frameShown() {}
    /// See Placement::settled().
    virtual void requestsSettled() {}
    virtual void closeRequested() = 0;

    virtual void focusChanged(bool /*focused*/) {}
    virtual void keyEvent(const input::KeyEvent& event) = 0;
    /// An input method leaves it to the window to show its unfinished text.
    virtual void preeditChanged(const input::Preedit& /*preedit*/) {}
    virtual void pointerEvent(const input::PointerEvent& event) = 0;
    /// Unless this is overridden, smooth scrolling arrives as clicks of the wheel's buttons.
    virtual void scrolled(const input::ScrollEvent& event) {
        scrollByClicks(event, {usualPixelsPerClick, usualPixelsPerClick});
    }
    /// The keyboard that Keyboard::setSecure() took is no longer ours alone.
    virtual void secureKeyboardLost() {}
    /// Text or quoted paths have been dropped on the window, and are to be treated as a paste.
    virtual void dropped(const std::string& /*text*/) {}
    /// Another program sets one of the dynamic colours, 10 to 19, that `colorEvents` allows it to.
    virtual void colourRequested(int /*code*/, std::string_view /*spelling*/) {}

protected:
    static constexpr int usualPixelsPerClick = 40;

    void scrollByClicks(const input::ScrollEvent& event, base::PixelSize pixelsPerClick) {
        for (const input::PointerEvent& click : wheel_.take(event, pixelsPerClick)) {
            pointerEvent(click);
        }
    }

private:
    input::WheelClicks wheel_;
};

} // namespace glass::platform
