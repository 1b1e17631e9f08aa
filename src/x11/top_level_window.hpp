#pragma once

#include "x11/bell.hpp"
#include "x11/drop_target.hpp"
#include "x11/embedding.hpp"
#include "x11/focus_tracker.hpp"
#include "x11/grabs.hpp"
#include "x11/placement.hpp"
#include "x11/pointer_shape.hpp"
#include "x11/translucency.hpp"
#include "x11/user_time.hpp"
#include "x11/window_identity.hpp"

namespace glass::x11 {

class Keyboard;

/// A window on the desktop or embedded in another program's. It hands its events to the listener,
/// and each convention to the part that knows it.
class TopLevelWindow final : public view::TopLevel {
public:
    /// Creates the window unmapped and, unless it is embedded, with no round trip. The settings
    /// are read as they are needed, so changes to them count. Throws base::Failure.
    TopLevelWindow(Connection& connection, const config::WindowSettings& settings,
                   const view::WindowGeometry& geometry, const ClientIdentity& identity);

    /// To be called before the event loop turns. The keyboard is told of the focus.
    void attach(Keyboard& keyboard, view::WindowListener& listener);
    /// Names the window that stands for this one while it is iconified, or None.
    void setIconWindow(::Window window) { hints_.setIconWindow(window); }
    /// Takes a key event of this window or of that one.
    void handleKey(const XKeyEvent& event);

    [[nodiscard]] unsigned long id() const override { return id_; }
    void open(const view::WindowMetrics& metrics, base::GridSize grid) override;
    void setShown(bool shown) override;
    void setMetrics(const view::WindowMetrics& metrics, base::GridSize grid) override;
    view::WindowPlacement& placement() override { return placement_; }

    void endFrame() override;
    [[nodiscard]] int framesInFlight() const override { return framesInFlight_; }

    void setTitle(std::string_view title) override { labels_.setTitle(title); }
    void setIconName(std::string_view name) override { labels_.setIconName(name); }
    void setIcon(std::string_view name) override { hints_.setIcon(name); }
    void setProperty(std::string_view name, std::optional<std::string_view> value) override;
    void setColours(base::Rgb background, base::Rgb border) override;
    [[nodiscard]] std::uint8_t backgroundAlpha() const override {
        return translucency_.backgroundAlpha();
    }
    [[nodiscard]] const Translucency& translucency() const { return translucency_; }

    bool ringBell(int volume) override { return bell_.ring(volume, focused_); }
    void noteOutput() override { bell_.noteOutput(); }

    void setPointerShape(std::string_view name) override { pointer_.setName(name); }
    void overridePointerShape(const view::PointerLook& look) override {
        pointer_.setOverride(look);
    }
    void setPointerColours(base::Rgb foreground, base::Rgb background) override {
        pointer_.setColours(foreground, background);
    }
    void hidePointer(bool untilMoved) override { pointer_.hide(untilMoved); }

    bool secureKeyboard(bool secure) override { return grabs_.secureKeyboard(secure); }
    bool captureInput(std::function<void()> lost) override {
        return grabs_.capture(std::move(lost));
    }
    void releaseInput() override { grabs_.endCapture(); }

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
    view::WindowGeometry geometry_;
    /// What the window is embedded in, or None.
    ::Window parent_;
    Translucency translucency_;
    WindowId window_;
    ::Window id_;
    Keyboard* keyboard_ = nullptr;
    view::WindowListener* listener_ = nullptr;

    WindowState state_;
    Placement placement_;
    ManagerHints hints_;
    WindowLabels labels_;
    Bell bell_;
    Embedding embedding_;
    UserTime userTime_;
    PointerShape pointer_;
    DropTarget drops_;
    FocusTracker focus_;
    Grabs grabs_{display_, id_};

    bool visible_ = false;
    bool focused_ = false;
    int framesInFlight_ = 0;
    /// Not the window itself, whose changes of property would wake the window manager each frame.
    WindowId fence_;
    Connection::Route fenceRoute_;
    Connection::Route route_;
};

} // namespace glass::x11
