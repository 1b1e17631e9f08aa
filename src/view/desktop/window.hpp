#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "input/events.hpp"
#include "view/desktop/window_geometry.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>

namespace glass::view {

/// Hears what happens to a window. Calls come from the event loop, never from within a request.
class WindowListener {
public:
    virtual ~WindowListener() = default;

    virtual void resized(base::PixelSize size) = 0;
    /// This part has lost its pixels.
    virtual void exposed(base::PixelRect area) = 0;
    /// Nothing need be drawn while no part of the window can be seen, as is the case at first.
    virtual void visibilityChanged(bool /*visible*/) {}
    /// The window system has drawn one of the frames in flight.
    virtual void frameShown() {}
    /// See WindowPlacement::settled().
    virtual void requestsSettled() {}
    virtual void closeRequested() = 0;

    virtual void focusChanged(bool /*focused*/) {}
    virtual void keyEvent(const input::KeyEvent& event) = 0;
    virtual void pointerEvent(const input::PointerEvent& event) = 0;
    /// The keyboard that TopLevel::secureKeyboard() took is no longer ours alone.
    virtual void secureKeyboardLost() {}
    /// Text, or quoted paths, to be treated as a paste.
    virtual void dropped(std::string text) = 0;
    /// Another program sets a dynamic colour (10 to 19) that `colorEvents` allows it to.
    virtual void colourRequested(int /*code*/, std::string_view /*spelling*/) {}
};

struct Maximised {
    bool horizontally = false;
    bool vertically = false;
    bool operator==(const Maximised&) const = default;
};

struct PointerLook {
    std::string_view shape;
    /// The usual ones, if unset.
    std::optional<base::Rgb> foreground;
    std::optional<base::Rgb> background;
};

/// Where a window stands among the others.
class WindowPlacement {
public:
    virtual ~WindowPlacement() = default;

    /// Moves the top left corner of the frame.
    virtual void move(base::PixelPoint position) = 0;
    /// Asks for a size; WindowListener::resized() tells what was granted.
    virtual void resize(base::PixelSize size) = 0;
    virtual void raise() = 0;
    virtual void lower() = 0;
    virtual void setIconified(bool iconified) = 0;
    virtual void setMaximised(Maximised ways) = 0;
    /// Does nothing if the `fullscreen` setting is "always" or "never".
    virtual void setFullScreen(bool fullScreen) = 0;

    /// Whether each request above has been answered or has timed out. If not,
    /// WindowListener::requestsSettled() follows, and reports should wait for it.
    [[nodiscard]] virtual bool settled() const = 0;

    [[nodiscard]] virtual base::PixelSize size() const = 0;
    [[nodiscard]] virtual bool fullScreen() const = 0;

    // These wait for the window system's reply.
    [[nodiscard]] virtual bool iconified() const = 0;
    /// The top left pixel of the window's contents, on the screen.
    [[nodiscard]] virtual base::PixelPoint origin() const = 0;
    /// The window with its decorations.
    [[nodiscard]] virtual base::PixelRect frame() const = 0;
    /// The monitor that shows the window.
    [[nodiscard]] virtual base::PixelRect monitor() const = 0;
};

/// A window of the desktop.
class TopLevel {
public:
    virtual ~TopLevel() = default;

    /// The window system's number for it, which is known from the start.
    [[nodiscard]] virtual unsigned long id() const = 0;
    /// Gives the window its first size and place, and shows it as the settings say. Only
    /// sizes that differ from this one are reported.
    virtual void open(const WindowMetrics& metrics, base::GridSize grid) = 0;
    /// Takes an open window off the desktop, or brings it back.
    virtual void setShown(bool shown) = 0;
    /// Follows a new font or scrollbar, asking for the size that keeps `grid` unless the window
    /// is maximised or fills the screen. The size may stay as it is: what fits is known once the
    /// placement has settled.
    virtual void setMetrics(const WindowMetrics& metrics, base::GridSize grid) = 0;
    virtual WindowPlacement& placement() = 0;

    /// Marks the end of a frame's drawing, and sends it.
    virtual void endFrame() = 0;
    [[nodiscard]] virtual int framesInFlight() const = 0;

    /// Both are UTF-8.
    virtual void setTitle(std::string_view title) = 0;
    virtual void setIconName(std::string_view name) = 0;
    /// Takes the icon from an XPM file, found as for `iconHint`.
    virtual void setIcon(std::string_view name) = 0;
    /// Sets a text property, or deletes it if there is no value.
    virtual void setProperty(std::string_view name, std::optional<std::string_view> value) = 0;
    /// What shows before a part is drawn, and the outer border.
    virtual void setColours(base::Rgb background, base::Rgb border) = 0;
    /// Less than 255 where the user wants to see through the background, and can.
    [[nodiscard]] virtual std::uint8_t backgroundAlpha() const = 0;

    /// Rings at a volume from -100 to 100, 0 being the usual one, and draws attention as the
    /// settings say. Returns whether the caller is to flash the text in place of the sound.
    virtual bool ringBell(int volume) = 0;
    /// Tells of output, which an iconified window may announce; it costs next to nothing.
    virtual void noteOutput() = 0;

    /// An unknown or empty name means the shape in the settings.
    virtual void setPointerShape(std::string_view name) = 0;
    /// Shows another shape for a while, as over a bar; an empty name ends that.
    virtual void overridePointerShape(const PointerLook& look) = 0;
    virtual void setPointerColours(base::Rgb foreground, base::Rgb background) = 0;
    /// Hides the pointer until it is used again, or only until it is moved.
    virtual void hidePointer(bool untilMoved) = 0;

    /// Keeps all keys from other programs, or stops doing so. Returns whether it now does.
    virtual bool secureKeyboard(bool secure) = 0;
    /// Brings all events of the keys and the pointer to this window, as a menu needs them, until
    /// releaseInput(), or until the window is hidden and `lost` is called. Returns whether it
    /// could.
    virtual bool captureInput(std::function<void()> lost) = 0;
    virtual void releaseInput() = 0;
};

} // namespace glass::view
