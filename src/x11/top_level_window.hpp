#pragma once

#include "x11/drop_target.hpp"
#include "x11/focus_tracker.hpp"
#include "x11/grabs.hpp"
#include "x11/icon.hpp"
#include "x11/placement.hpp"
#include "x11/pointer_shape.hpp"
#include "x11/translucency.hpp"
#include "x11/window_labels.hpp"

namespace glass::x11 {

class Keyboard;

/// Who a window belongs to, as window and session managers see it.
struct ClientIdentity {
    /// The two halves of WM_CLASS.
    std::string name;
    std::string className;
    /// All of argv.
    std::vector<std::string> command;
    /// The main window, if this is another.
    ::Window leader = None;
};

/// A window on the desktop or embedded in another program's.
class TopLevelWindow final : public view::TopLevel {
public:
    /// Creates the window unmapped and, unless it is embedded, with no round trip. The settings
    /// are read as they are needed, so changes to them count. Throws base::Failure.
    TopLevelWindow(Connection& connection, const config::WindowSettings& settings,
                   const view::WindowGeometry& geometry, const ClientIdentity& identity);

    /// To be called before the event loop turns. The keyboard is told of the focus.
    void attach(Keyboard& keyboard, view::WindowListener& listener);
    /// Names the window that stands for this one while it is iconified, or None.
    void setIconWindow(::Window window);
    /// Takes a key event of this window or of that one.
    void handleKey(XKeyEvent& event);

    [[nodiscard]] unsigned long id() const override { return id_; }
    void open(const view::WindowMetrics& metrics, base::GridSize grid) override;
    void setShown(bool shown) override;
    void setMetrics(const view::WindowMetrics& metrics, base::GridSize grid) override;
    view::WindowPlacement& placement() override { return placement_; }

    void endFrame() override;
    [[nodiscard]] int framesInFlight() const override { return framesInFlight_; }

    void setTitle(std::string_view title) override { labels_.setTitle(title); }
    void setIconName(std::string_view name) override { labels_.setIconName(name); }
    void setIcon(std::string_view name) override;
    void setProperty(std::string_view name, std::optional<std::string_view> value) override;
    void setColours(base::Rgb background, base::Rgb border) override;
    [[nodiscard]] std::uint8_t backgroundAlpha() const override {
        return translucency_.backgroundAlpha();
    }
    [[nodiscard]] const Translucency& translucency() const { return translucency_; }

    bool ringBell(int volume) override;
    void noteOutput() override;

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
    void writeIdentity(const ClientIdentity& identity) const;
    void writeManagerHints() const;
    void declareEmbedded(bool shown) const;
    void setUrgent(bool urgent);
    void sound(int volume) const;
    void loseSecureKeyboard();

    void handle(XEvent& event);
    void handlePointer(const XEvent& event);
    void handleFocus(const XEvent& event);
    void handleMessage(const XClientMessageEvent& message);
    void handleEmbedding(const XClientMessageEvent& message);
    void handleColourMessage(const XClientMessageEvent& message);
    void handleProperty(const XPropertyEvent& event);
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
    ::Window leader_;
    Keyboard* keyboard_ = nullptr;
    view::WindowListener* listener_ = nullptr;

    Placement placement_;
    WindowLabels labels_;
    PointerShape pointer_;
    DropTarget drops_;
    FocusTracker focus_;
    Grabs grabs_{display_, id_};
    IconPixmaps icon_;
    ::Window iconWindow_ = None;
    std::optional<base::PixelPoint> iconPosition_;
    /// The client that speaks XEmbed to us, if any does.
    ::Window embedder_ = None;

    bool startsIconic_;
    bool iconic_ = false;
    bool visible_ = false;
    bool focused_ = false;
    bool urgent_ = false;
    int framesInFlight_ = 0;
    io::Clock::time_point quietUntil_;
    /// Not the window itself, whose changes of property would wake the window manager each frame.
    WindowId fence_;
    Connection::Route fenceRoute_;
    Connection::Route route_;
};

} // namespace glass::x11
