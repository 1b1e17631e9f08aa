#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "platform/capabilities.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "x11/connection.hpp"
#include "x11/devices/grabs.hpp"
#include "x11/devices/pointer.hpp"
#include "x11/devices/pointer_shape.hpp"
#include "x11/owned.hpp"
#include "x11/properties.hpp"
#include "x11/selection/drop_target.hpp"
#include "x11/window/bell.hpp"
#include "x11/window/embedding.hpp"
#include "x11/window/focus_tracker.hpp"
#include "x11/window/manager_hints.hpp"
#include "x11/window/placement.hpp"
#include "x11/window/translucency.hpp"
#include "x11/window/user_time.hpp"
#include "x11/window/window_identity.hpp"
#include "x11/window/window_labels.hpp"
#include "x11/window/window_state.hpp"

#include <optional>
#include <string_view>

namespace glass::x11 {

class Keyboard;

/// A window on the desktop or embedded in another program's. It hands its events to the listener,
/// and each convention to the part that knows it.
class TopLevelWindow final : public platform::WindowProperties {
public:
    /// Creates the window unmapped and, unless it is embedded, with no round trip. The settings
    /// are read as they are needed, so changes to them count. Throws base::Failure.
    TopLevelWindow(Connection& connection, const config::WindowSettings& settings,
                   const platform::WindowGeometry& geometry, const ClientIdentity& identity);

    /// To be called before the event loop turns. The keyboard is told of the focus.
    void attach(Keyboard& keyboard, platform::WindowListener& listener);
    /// Names the window that stands for this one while it is iconified, or None.
    void setIconWindow(::Window window) { hints_.setIconWindow(window); }
    /// Takes a key event of this window or of that one.
    void handleKey(const XKeyEvent& event);

    // These are as in platform::Window and its parts.
    [[nodiscard]] unsigned long id() const override { return id_; }
    void setProperty(std::string_view name, std::optional<std::string_view> value) override;

    void open(const platform::WindowMetrics& metrics, base::GridSize grid);
    void setShown(bool shown);
    Placement& placement() { return placement_; }
    Pointer& pointer() { return pointer_; }

    void endFrame();
    [[nodiscard]] int framesInFlight() const { return framesInFlight_; }

    void setTitle(std::string_view title) { labels_.setTitle(title); }
    void setIconName(std::string_view name) { labels_.setIconName(name); }
    void setIcon(std::string_view name) { hints_.setIcon(name); }
    void setColours(base::Rgb background, base::Rgb border);
    [[nodiscard]] const Translucency& translucency() const { return translucency_; }

    void ringBell(const platform::Ring& ring) { bell_.ring(ring, focused_); }
    void noteOutput() { bell_.noteOutput(); }
    bool secureKeyboard(bool secure) { return grabs_.secureKeyboard(secure); }

private:
    [[nodiscard]] WindowProperty property(Atom name) const { return {display_, id_, name}; }
    void loseSecureKeyboard();

    void handle(XEvent& event);
    void handlePointer(const XEvent& event);
    void handleFocus(const XEvent& event);
    void handleMessage(const XClientMessageEvent& message);
    void handleColourMessage(const XClientMessageEvent& message);
    void setVisible(bool visible);
    void reportFocus();

    Connection& connection_;
    ::Display* display_;
    const config::WindowSettings& settings_;
    platform::WindowGeometry geometry_;
    /// What the window is embedded in, or None.
    ::Window parent_;
    Translucency translucency_;
    WindowId window_;
    ::Window id_;
    Keyboard* keyboard_ = nullptr;
    platform::WindowListener* listener_ = nullptr;

    WindowState state_;
    Placement placement_;
    ManagerHints hints_;
    WindowLabels labels_;
    Bell bell_;
    Embedding embedding_;
    UserTime userTime_;
    PointerShape pointerShape_;
    DropTarget drops_;
    FocusTracker focus_;
    Grabs grabs_{display_, id_};
    Pointer pointer_{display_, id_, pointerShape_, grabs_};

    bool visible_ = false;
    bool focused_ = false;
    int framesInFlight_ = 0;
    /// Not the window itself, whose changes of property would wake the window manager each frame.
    WindowId fence_;
    Connection::Route fenceRoute_;
    Connection::Route route_;
};

} // namespace glass::x11
