#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "platform/capabilities.hpp"
#include "platform/devices.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "render/painter.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

namespace glass::platform {

struct Maximised {
    bool horizontally = false;
    bool vertically = false;
    bool operator==(const Maximised&) const = default;
};

/// A window's size and state, which the window manager grants or refuses.
class Placement {
public:
    virtual ~Placement() = default;

    /// Asks for a size. WindowListener::resized() tells what was granted.
    virtual void resize(base::PixelSize size) = 0;
    virtual void raise() = 0;
    virtual void setIconified(bool iconified) = 0;
    virtual void setMaximised(Maximised ways) = 0;
    /// Does nothing if the `fullscreen` setting is "always" or "never".
    virtual void setFullScreen(bool fullScreen) = 0;

    /// Whether every request has been answered or has timed out. If not,
    /// WindowListener::requestsSettled() follows, and reports to the program should wait for it.
    [[nodiscard]] virtual bool settled() const = 0;

    [[nodiscard]] virtual base::PixelSize size() const = 0;
    [[nodiscard]] virtual bool fullScreen() const = 0;
    /// May wait for the window system's reply.
    [[nodiscard]] virtual bool iconified() const = 0;
    /// The monitor that shows the window. May wait for the window system's reply.
    [[nodiscard]] virtual base::PixelRect monitor() const = 0;
};

/// A window's pixels.
class Surface {
public:
    virtual ~Surface() = default;

    virtual render::Painter& painter() = 0;
    /// Shows again what was painted in an area. Returns false if those pixels were not kept; then
    /// everything must be painted again.
    [[nodiscard]] virtual bool expose(base::PixelRect area) = 0;
    /// Asks to hear, through WindowListener::frameShown(), when what was presented has been shown.
    virtual void endFrame() = 0;
    /// How many frames have been ended and not yet shown.
    [[nodiscard]] virtual int framesInFlight() const = 0;

    /// Whether the pixels have an alpha channel.
    [[nodiscard]] virtual bool hasAlpha() const = 0;
    /// Less than 255 if the user wants to see through the background, and the desktop allows it.
    [[nodiscard]] virtual std::uint8_t backgroundAlpha() const = 0;
};

/// A bare window above all others, such as a menu. Its events go to its parent, in the parent's
/// coordinates: see Pointer::capture().
class Popup {
public:
    virtual ~Popup() = default;

    /// Shows a whole drawing. The area is measured from the top left corner of the parent.
    virtual void show(base::PixelRect area, const render::Drawing& drawing,
                      const font::GlyphCache& glyphs) = 0;
};

/// The ways in which one ring of the bell draws attention.
struct Ring {
    /// From -100 to 100, where 0 is the usual volume.
    int volume = 0;
    bool audible = true;
    /// Whether a window without the focus is marked as wanting attention.
    bool urgent = false;
    bool raises = false;
};

/// A top-level window. All of its measures are in the pixels of its surface.
class Window {
public:
    virtual ~Window() = default;

    /// To be called before the event loop turns.
    virtual void attach(WindowListener& listener) = 0;
    /// Gives the window its first size and place, and shows it as the settings say. Only sizes that
    /// differ from this one are reported.
    virtual void open(const WindowMetrics& metrics, base::GridSize grid) = 0;
    /// Takes an open window off the desktop, or brings it back.
    virtual void setShown(bool shown) = 0;
    /// Follows a new font or bar, and asks for the size that keeps `grid` unless the window is
    /// maximised or fills the screen. What fits is known once the placement has settled.
    virtual void setMetrics(const WindowMetrics& metrics, base::GridSize grid) = 0;

    virtual Placement& placement() = 0;
    virtual Surface& surface() = 0;
    virtual Keyboard& keyboard() = 0;
    virtual Pointer& pointer() = 0;
    /// The window's scale, where 96 is unscaled. WindowListener::scaleChanged() tells of a new one.
    [[nodiscard]] virtual double dotsPerInch() const = 0;
    /// The factor by which the desktop wants everything enlarged, even what is given in pixels.
    /// X has no such thing.
    [[nodiscard]] virtual std::optional<double> desktopScale() const { return std::nullopt; }

    /// The title is UTF-8.
    virtual void setTitle(std::string_view title) = 0;
    /// Sets what shows before a part has been drawn, and the colour of the outer border.
    virtual void setColours(base::Rgb background, base::Rgb border) = 0;
    virtual void ringBell(const Ring& ring) = 0;

    virtual std::unique_ptr<Popup> createPopup() = 0;
    /// The area that a popup near a point must stay within. Both are measured from the window's top
    /// left corner. May wait for the window system's reply.
    [[nodiscard]] virtual base::PixelRect popupBounds(base::PixelPoint near) const = 0;

    /// Each of these is null if the window system has no such thing.
    virtual WindowPosition* position() { return nullptr; }
    virtual WindowProperties* properties() { return nullptr; }
    virtual WindowIcon* icon() { return nullptr; }
};

/// A length that xterm has in pixels, grown with the window's scale.
int scaledToWindow(int pixels, const Window& window);

} // namespace glass::platform
