#pragma once

#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/devices/seat_context.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"

#include <cstdint>
#include <memory>

namespace glass::wayland {

/// A touch screen, of which only the first finger counts. A tap is a click and a swipe scrolls. A
/// finger that rests first holds the button down, and so selects.
class TouchDevice {
public:
    explicit TouchDevice(SeatContext& context);
    TouchDevice(const TouchDevice&) = delete;
    TouchDevice& operator=(const TouchDevice&) = delete;

    /// Ends the gesture, and makes no click of it.
    void cancel() { finish(true); }

private:
    enum class Gesture { none, undecided, scrolling, dragging };

    void onDown(std::uint32_t serial, std::uint32_t time, wl_surface* surface, int id, wl_fixed_t x,
                wl_fixed_t y);
    void onUp(std::uint32_t serial, std::uint32_t time, int id);
    void onMotion(std::uint32_t time, int id, wl_fixed_t x, wl_fixed_t y);

    void press();
    void finish(bool cancelled);
    void send(input::PointerEvent::Kind kind, bool madeUp = false);

    SeatContext& context_;
    Owned<wl_touch> touch_;
    Gesture gesture_ = Gesture::none;
    int finger_ = 0;
    std::shared_ptr<InputTarget> target_;
    Serial serial_;
    std::uint32_t time_ = 0;
    /// Where the finger was when it last had an effect.
    LogicalPoint place_;
    io::Timer rest_;
};

} // namespace glass::wayland
