#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "input/modifier_map.hpp"
#include "platform/capabilities.hpp"
#include "platform/devices.hpp"
#include "platform/platform.hpp"
#include "platform/window.hpp"
#include "platform/window_geometry.hpp"
#include "platform/window_listener.hpp"
#include "render/painter.hpp"
#include "x11/connection.hpp"
#include "x11/devices/keyboard.hpp"
#include "x11/paint/paint_contexts.hpp"
#include "x11/paint/window_painter.hpp"
#include "x11/window/top_level_window.hpp"

#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>
#include <vector>

namespace glass::x11 {

/// A top-level window with its keyboard and its painter, as the platform's interface shows them.
class NativeWindow final : public platform::Window,
                           platform::Surface,
                           platform::Keyboard,
                           platform::WindowIcon {
public:
    /// The window's keyboard is in `keyboards` for as long as it lives.
    NativeWindow(Connection& connection, PaintContexts& paint,
                 std::vector<x11::Keyboard*>& keyboards, const platform::WindowRequest& request);
    NativeWindow(const NativeWindow&) = delete;
    NativeWindow& operator=(const NativeWindow&) = delete;
    ~NativeWindow() override;

    void attach(platform::WindowListener& listener) override {
        window_.attach(keyboard_, listener);
    }
    void open(const platform::WindowMetrics& metrics, base::GridSize grid) override {
        window_.open(metrics, grid);
    }
    void setShown(bool shown) override { window_.setShown(shown); }
    void setMetrics(const platform::WindowMetrics& metrics, base::GridSize grid) override {
        window_.placement().setMetrics(metrics, grid);
    }

    platform::Placement& placement() override { return window_.placement(); }
    platform::Surface& surface() override { return *this; }
    platform::Keyboard& keyboard() override { return *this; }
    platform::Pointer& pointer() override { return window_.pointer(); }
    [[nodiscard]] double dotsPerInch() const override { return connection_.dotsPerInch(); }

    void setTitle(std::string_view title) override { window_.setTitle(title); }
    void setColours(base::Rgb background, base::Rgb border) override {
        window_.setColours(background, border);
    }
    void ringBell(const platform::Ring& ring) override { window_.ringBell(ring); }

    std::unique_ptr<platform::Popup> createPopup() override;
    [[nodiscard]] base::PixelRect popupBounds(base::PixelPoint near) const override;

    platform::WindowPosition* position() override { return &window_.placement(); }
    platform::WindowProperties* properties() override { return &window_; }
    platform::WindowIcon* icon() override { return this; }

private:
    render::Painter& painter() override { return painter_; }
    bool expose(base::PixelRect area) override { return painter_.expose(area); }
    void endFrame() override { window_.endFrame(); }
    [[nodiscard]] int framesInFlight() const override { return window_.framesInFlight(); }
    [[nodiscard]] bool hasAlpha() const override { return window_.translucency().hasAlpha(); }
    [[nodiscard]] std::uint8_t backgroundAlpha() const override {
        return window_.translucency().backgroundAlpha();
    }

    void prepare() override { keyboard_.prepare(); }
    [[nodiscard]] const input::ModifierMap& modifierMap() const override {
        return keyboard_.modifierMap();
    }
    void setCursorArea(base::PixelRect cell, int baseline) override {
        keyboard_.setSpot({cell.x, baseline});
    }
    void setLed(Led led, bool lit) override {
        keyboard_.setLed(static_cast<x11::Keyboard::Led>(led), lit);
    }
    [[nodiscard]] bool isLit(Led led) const override {
        return keyboard_.isLit(static_cast<x11::Keyboard::Led>(led));
    }
    bool setSecure(bool secure) override { return window_.secureKeyboard(secure); }

    void setIconName(std::string_view name) override { window_.setIconName(name); }
    void setIcon(std::string_view name) override { window_.setIcon(name); }
    void noteOutput() override { window_.noteOutput(); }
    std::unique_ptr<platform::IconWindow>
    createIconWindow(std::function<void(bool)> shown) override;
    [[nodiscard]] bool managerShowsIconWindows() const override;

    void noteCover(const XEvent& event);

    Connection& connection_;
    PaintContexts& paint_;
    std::vector<x11::Keyboard*>& keyboards_;
    TopLevelWindow window_;
    x11::Keyboard keyboard_;
    WindowPainter painter_;
    Connection::Route route_;
};

} // namespace glass::x11
