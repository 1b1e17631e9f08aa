#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "config/settings/window_settings.hpp"
#include "render/painter.hpp"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What X offers and another window system may lack. Whoever asks for one of these must be ready
/// to do without it.
namespace glass::platform {

/// A window's place on the screen and in the stack of windows.
class WindowPosition {
public:
    virtual ~WindowPosition() = default;

    /// Moves the top left corner of the frame.
    virtual void move(base::PixelPoint position) = 0;
    virtual void lower() = 0;

    /// The top left pixel of the window's contents. Waits for the window system's reply.
    [[nodiscard]] virtual base::PixelPoint origin() const = 0;
    /// The window with its decorations. Waits for the window system's reply.
    [[nodiscard]] virtual base::PixelRect frame() const = 0;
};

/// A window that other programs can name, and whose properties they can read.
class WindowProperties {
public:
    virtual ~WindowProperties() = default;

    [[nodiscard]] virtual unsigned long id() const = 0;
    /// Sets a text property, or deletes it if there is no value.
    virtual void setProperty(std::string_view name, std::optional<std::string_view> value) = 0;
};

/// A small window that the window manager shows in place of an iconified one, while this is kept.
class IconWindow {
public:
    virtual ~IconWindow() = default;

    virtual void resize(base::PixelSize size) = 0;
    virtual void setBorder(int width, base::Rgb colour) = 0;
    virtual render::Painter& painter() = 0;
};

/// What stands for a window while it is iconified.
class WindowIcon {
public:
    virtual ~WindowIcon() = default;

    /// The name is UTF-8.
    virtual void setIconName(std::string_view name) = 0;
    /// Takes the picture from an XPM file, which is found as for `iconHint`.
    virtual void setIcon(std::string_view name) = 0;
    /// Tells of output, which an icon may announce (`zIconBeep`). It is cheap to call.
    virtual void noteOutput() = 0;

    /// The callback hears when the icon window is shown and hidden. The window must outlive it.
    virtual std::unique_ptr<IconWindow> createIconWindow(std::function<void(bool)> shown) = 0;
    /// Whether the window manager is known to show icon windows. Waits for its reply.
    [[nodiscard]] virtual bool managerShowsIconWindows() const = 0;
};

/// Eight numbered buffers of Latin-1 text that the server itself keeps.
class CutBuffers {
public:
    static constexpr int count = 8;

    virtual ~CutBuffers() = default;

    /// The text is UTF-8 in both directions. Reading waits for the window system's reply.
    virtual void writeCutBuffer(int number, const std::string& text) = 0;
    virtual std::string readCutBuffer(int number, bool asLatin1) = 0;
};

/// A session manager, which ends the program at logout and starts it again at the next login.
class SessionManagement {
public:
    virtual ~SessionManagement() = default;

    /// To be called once. `command` starts the program again, and `quit` ends it.
    virtual void join(const config::WindowSettings& settings, std::vector<std::string> command,
                      std::function<void()> quit) = 0;
    /// Marks a window as part of the session, for as long as the result is kept.
    [[nodiscard]] virtual base::Subscription enrol(const WindowProperties& window) = 0;
};

} // namespace glass::platform
