#pragma once

#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "wayland/devices/cursor.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/devices/seat_context.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"

#include <array>
#include <cstdint>
#include <memory>
#include <optional>

namespace glass::wayland {

/// A seat's pointer. Moving between the surfaces of one recipient, such as a window and its menu,
/// is mere motion.
class PointerDevice {
public:
    explicit PointerDevice(SeatContext& context);
    PointerDevice(const PointerDevice&) = delete;
    PointerDevice& operator=(const PointerDevice&) = delete;

    /// Shows the shape that is now wanted where the pointer is.
    void refreshCursor();
    /// Ends a drag, and tells the recipient that the pointer has gone.
    void leave();

private:
    /// The scrolling along one axis that the events of a frame tell of.
    struct Axis {
        double units = 0;
        std::optional<double> clicks;
    };

    void onEnter(std::uint32_t serial, wl_surface* surface, wl_fixed_t x, wl_fixed_t y);
    void onLeave(std::uint32_t /*serial*/, wl_surface* /*surface*/) { leaving_.start({}); }
    void onMotion(std::uint32_t time, wl_fixed_t x, wl_fixed_t y);
    void onButton(std::uint32_t serial, std::uint32_t time, std::uint32_t code,
                  std::uint32_t state);
    void onAxis(std::uint32_t time, std::uint32_t axis, wl_fixed_t value);
    void onAxisSource(std::uint32_t source) { axisSource_ = source; }
    void onAxisDiscrete(std::uint32_t axis, int clicks) { addClicks(axis, clicks); }
    void onAxisValue120(std::uint32_t axis, int value) { addClicks(axis, value / 120.0); }
    void onFrame();

    [[nodiscard]] std::shared_ptr<PointerRecipient> recipient() const;
    void addClicks(std::uint32_t axis, double clicks);
    Pointing eventOf(input::PointerEvent::Kind kind, int button = 0);
    void send(const Pointing& pointing);

    SeatContext& context_;
    Owned<wl_pointer> pointer_;
    Cursor cursor_;
    std::shared_ptr<InputTarget> target_;
    LogicalPoint place_;
    std::uint32_t time_ = 0;
    /// Runs until it is clear that no other surface of ours is entered at once.
    io::Timer leaving_;

    /// Vertical, then horizontal.
    std::array<Axis, 2> axes_;
    std::optional<std::uint32_t> axisSource_;
    bool countsClicks_ = false;
};

} // namespace glass::wayland
