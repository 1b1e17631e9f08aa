#pragma once

#include "base/diagnostics.hpp"
#include "config/settings/selection_settings.hpp"
#include "config/settings/window_settings.hpp"
#include "config/sources/resource_sources.hpp"
#include "input/input_method_options.hpp"
#include "input/modifier_map.hpp"
#include "view/desktop/clipboard.hpp"
#include "view/desktop/icon_surface.hpp"
#include "view/desktop/popup.hpp"
#include "view/desktop/window.hpp"
#include "view/fonts/font_loader.hpp"
#include "view/painter.hpp"

#include <memory>

namespace glass::view {

/// A top-level window with its pixels and its keyboard.
class Surface {
public:
    enum class Led { numLock, capsLock, scrollLock };

    virtual ~Surface() = default;

    /// To be called before the event loop turns.
    virtual void attach(WindowListener& listener) = 0;
    virtual TopLevel& window() = 0;
    virtual Painter& painter() = 0;
    /// Shows again what was painted there. After a Painter::copy() or a renewable drawing that may
    /// be lost: then this returns false, and everything must be painted again.
    virtual bool expose(base::PixelRect area) = 0;

    /// The callback hears when the icon comes and goes. The surface must outlive the icon.
    virtual std::unique_ptr<IconSurface> createIcon(std::function<void(bool)> shown) = 0;
    /// Whether such icons are known to be shown here. Waits for the window system's reply.
    [[nodiscard]] virtual bool managerShowsIcons() const = 0;

    /// Does now what the first key would otherwise wait for.
    virtual void prepareKeyboard() = 0;
    [[nodiscard]] virtual const input::ModifierMap& modifierMap() const = 0;
    /// Where an input method shows unfinished text: the left end of the cursor's baseline.
    virtual void setInputSpot(base::PixelPoint spot) = 0;
    virtual void setLed(Led led, bool lit) = 0;
    /// Waits for the window system's reply.
    [[nodiscard]] virtual bool isLit(Led led) const = 0;
    /// Waits for the window system's reply; nothing if the pointer is on another screen.
    virtual std::optional<input::PointerEvent> queryPointer() = 0;

    virtual std::unique_ptr<Popup> createPopup() = 0;
    /// The monitor that shows a point of the screen; waits for the window system's reply.
    [[nodiscard]] virtual base::PixelRect monitorAt(base::PixelPoint point) const = 0;
};

struct SurfaceRequest {
    /// It is read as it is needed, and must outlive the surface.
    const config::WindowSettings& settings;
    const input::InputMethodOptions& inputMethod;
    WindowGeometry geometry;
    config::Identity identity;
    /// All of argv.
    std::vector<std::string> command;
    /// The main window's id, if this is another.
    unsigned long leader = 0;
};

/// A window system: all that the application needs of one. It must outlive what it makes.
class FrontEnd {
public:
    virtual ~FrontEnd() = default;

    /// What DISPLAY is to be for the child.
    [[nodiscard]] virtual std::string displayName() const = 0;
    [[nodiscard]] virtual config::DisplayResources resources() const = 0;
    /// Notices the resources and fonts that have been installed since the start.
    virtual void refresh() = 0;
    virtual base::ColourNames& colourNames() = 0;
    [[nodiscard]] virtual double dotsPerInch() const = 0;

    /// Takes the user's settings for drawing text, such as Xft.antialias, from the resources.
    virtual FontLoader& fontLoader(const config::Resources& resources) = 0;
    virtual std::unique_ptr<Surface> createSurface(const SurfaceRequest& request) = 0;
    virtual std::unique_ptr<Clipboard>
    createClipboard(const config::SelectionSettings& settings) = 0;

    /// Lets a session manager restart this window's program, and end it with `quit`.
    virtual void joinSession(const SurfaceRequest& request, unsigned long window,
                             std::function<void()> quit) = 0;
    /// `lastWords` runs when the window system is gone, and must not use it. The process then ends.
    virtual void onFatalError(std::function<void(const base::Failure&)> lastWords) = 0;
    /// Starts handing out events; to be called after all io::SleepHooks that draw have been made.
    virtual void listen() = 0;
};

} // namespace glass::view
