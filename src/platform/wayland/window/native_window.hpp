#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "config/settings/window_settings.hpp"
#include "io/event_loop.hpp"
#include "platform/devices.hpp"
#include "platform/platform.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "wayland/connection.hpp"
#include "wayland/desktop.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/paint/canvas.hpp"
#include "wayland/window/placement.hpp"
#include "wayland/window/popups.hpp"
#include "wayland/window/shown_window.hpp"
#include "wayland/window/sizing.hpp"
#include "wayland/window/toplevel_state.hpp"
#include "wayland/window/window_keyboard.hpp"
#include "wayland/window/window_pointer.hpp"

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace glass::wayland {

/// A window of the compositor. It puts the parts together, and commits a state only together with
/// a picture of the size that goes with it.
class NativeWindow final : public platform::Window, Canvas::Owner {
public:
    /// The token, unless it is empty, gives the window the focus when it appears.
    NativeWindow(const Desktop& desktop, const platform::WindowRequest& request,
                 std::string activationToken);
    NativeWindow(const NativeWindow&) = delete;
    NativeWindow& operator=(const NativeWindow&) = delete;
    ~NativeWindow() override;

    void attach(platform::WindowListener& listener) override;
    void open(const platform::WindowMetrics& metrics, base::GridSize grid) override;
    void setShown(bool shown) override;
    void setMetrics(const platform::WindowMetrics& metrics, base::GridSize grid) override;

    platform::Placement& placement() override { return placement_; }
    platform::Surface& surface() override { return canvas_; }
    platform::Keyboard& keyboard() override { return *keyboard_; }
    platform::Pointer& pointer() override { return *pointer_; }
    [[nodiscard]] double dotsPerInch() const override { return 96 * sizing_.scale().factor(); }
    [[nodiscard]] std::optional<double> desktopScale() const override {
        return sizing_.scale().factor();
    }

    void setTitle(std::string_view title) override;
    void setColours(base::Rgb background, base::Rgb border) override;
    void ringBell(const platform::Ring& ring) override;

    std::unique_ptr<platform::Popup> createPopup() override { return popups_.create(); }
    [[nodiscard]] base::PixelRect popupBounds(base::PixelPoint near) const override;

private:
    [[nodiscard]] base::PixelSize pixelSize() const override { return sizing_.pixels(); }
    void frameReady() override { commit(); }
    void frameShown() override { listener_->frameShown(); }
    void pixelsLost() override;

    void show();
    void update();
    void followScale();
    void configure(const ToplevelState& state);
    void requestCommit();
    void commit();
    void commitFrame();
    void finishMapping();

    const Desktop& desktop_;
    const config::WindowSettings& settings_;
    /// Null for a terminal's own window.
    const NativeWindow* owner_;
    bool isDialog_;
    std::string appId_;
    std::string title_;
    std::string activationToken_;
    bool dark_ = false;
    platform::WindowListener* listener_ = nullptr;

    Sizing sizing_;
    Canvas canvas_;
    std::shared_ptr<InputTarget> target_ = std::make_shared<InputTarget>();
    std::unique_ptr<ShownWindow> shown_;
    Placement placement_;
    Popups popups_{desktop_, sizing_, shown_, *target_};
    std::shared_ptr<WindowKeyboard> keyboard_;
    std::shared_ptr<WindowPointer> pointer_;

    bool visible_ = false;
    /// Whether something besides the picture waits for a commit.
    bool stateChanged_ = false;
    /// The changes of scale that have followed each other quickly, and the time of the last.
    int quickScaleChanges_ = 0;
    io::Clock::time_point lastScaleChange_;
    bool keepsSize_ = false;

    io::Timer update_;
    PacedRequest stateCommit_;
    PacedRequest titleRequest_;
    PacedRequest bellRequest_;
    base::Subscription drained_;
};

} // namespace glass::wayland
