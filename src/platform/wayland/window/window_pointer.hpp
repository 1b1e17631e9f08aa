#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "config/settings/window_settings.hpp"
#include "input/events.hpp"
#include "platform/devices.hpp"
#include "platform/window_listener.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/devices/seats.hpp"
#include "wayland/units.hpp"
#include "wayland/window/popups.hpp"
#include "wayland/window/sizing.hpp"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace glass::wayland {

/// The pointers and fingers of all seats, as one window sees them.
class WindowPointer final : public platform::Pointer, public PointerRecipient {
public:
    WindowPointer(Seats& seats, const config::WindowSettings& settings, const Sizing& sizing,
                  Popups& popups);

    void attach(platform::WindowListener& listener) { listener_ = &listener; }

    void setShape(std::string_view name) override;
    void overrideShape(const platform::PointerStyle& style) override;
    void setColours(base::Rgb foreground, base::Rgb background) override;
    void hide(bool untilMoved) override;
    std::optional<input::PointerEvent> query() override;
    bool capture(std::function<void()> lost) override;
    void release() override;

    void point(const Pointing& pointing) override;
    void scroll(const input::ScrollEvent& event, LogicalPoint place) override;
    void drop(const std::string& text) override { listener_->dropped(text); }
    [[nodiscard]] bool takesDrops() const override { return true; }
    [[nodiscard]] bool scrollsByTouch() const override { return !lost_; }
    [[nodiscard]] CursorStyle cursor() const override;

private:
    enum class Hidden { no, untilUsed, untilMoved };

    base::PixelPoint positionOf(LogicalPoint place);
    void noteUse(bool moved);

    Seats& seats_;
    const config::WindowSettings& settings_;
    const Sizing& sizing_;
    Popups& popups_;
    platform::WindowListener* listener_ = nullptr;

    std::string shape_;
    std::string override_;
    base::Rgb foreground_;
    base::Rgb background_{255, 255, 255};
    std::optional<base::Rgb> overrideForeground_;
    std::optional<base::Rgb> overrideBackground_;
    Hidden hidden_ = Hidden::no;

    /// Nothing while the pointer is elsewhere.
    std::optional<LogicalPoint> place_;
    /// Set while the pointer is captured.
    std::function<void()> lost_;
    /// Where the pointer was captured, for as long as it stays there.
    std::optional<LogicalPoint> restingPlace_;
};

} // namespace glass::wayland
