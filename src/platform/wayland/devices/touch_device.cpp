#include "wayland/devices/touch_device.hpp"

#include "input/held_sets.hpp"
#include "wayland/paint/surface.hpp"

#include <chrono>
#include <cmath>

namespace glass::wayland {
namespace {

using TouchKind = input::PointerEvent::Kind;

constexpr std::chrono::milliseconds longPressTime{400};
/// A finger that stays within this many units has not moved.
constexpr double tapRadius = 8;

} // namespace

TouchDevice::TouchDevice(SeatContext& context)
    : context_(context), touch_(wl_seat_get_touch(context.seat())),
      rest_(context.connection.loop(), [this] { press(); }) {
    static constexpr wl_touch_listener events{call<&TouchDevice::onDown>,
                                              call<&TouchDevice::onUp>,
                                              call<&TouchDevice::onMotion>,
                                              ignore,
                                              call<&TouchDevice::cancel>,
                                              ignore,
                                              ignore};
    wl_touch_add_listener(touch_.get(), &events, this);
}

void TouchDevice::onDown(std::uint32_t serial, std::uint32_t time, wl_surface* surface, int id,
                         wl_fixed_t x, wl_fixed_t y) {
    // A compositor that took the finger over, to move the window, may not have said so.
    if (id == finger_) {
        cancel();
    }
    if (gesture_ != Gesture::none) {
        return;
    }
    target_ = Surface::targetOf(surface);
    const std::shared_ptr<PointerRecipient> recipient = target_ ? target_->pointer.lock() : nullptr;
    if (!recipient) {
        return;
    }
    finger_ = id;
    serial_ = context_.noteEvent(serial, true);
    time_ = time;
    place_ = target_->placeOf(x, y);
    gesture_ = Gesture::undecided;
    send(TouchKind::motion);
    if (recipient->scrollsByTouch()) {
        rest_.start(longPressTime);
    } else {
        press();
    }
}

void TouchDevice::onMotion(std::uint32_t time, int id, wl_fixed_t x, wl_fixed_t y) {
    if (gesture_ == Gesture::none || id != finger_) {
        return;
    }
    time_ = time;
    const LogicalPoint now = target_->placeOf(x, y);
    const LogicalPoint back{place_.x - now.x, place_.y - now.y};
    if (gesture_ == Gesture::undecided && std::hypot(back.x, back.y) < tapRadius) {
        return;
    }
    place_ = now;
    if (gesture_ == Gesture::dragging) {
        send(TouchKind::motion);
        return;
    }
    gesture_ = Gesture::scrolling;
    rest_.stop();
    if (const auto recipient = target_->pointer.lock()) {
        const input::PointerEvent held = context_.heldNow();
        recipient->scroll({input::ScrollEvent::Unit::pixels,
                           back.y,
                           0,
                           {},
                           held.modifiers,
                           held.realModifiers,
                           held.buttons,
                           time},
                          place_);
    }
}

void TouchDevice::onUp(std::uint32_t serial, std::uint32_t time, int id) {
    if (gesture_ != Gesture::none && id == finger_) {
        context_.noteEvent(serial, false);
        time_ = time;
        finish(false);
    }
}

void TouchDevice::press() {
    send(TouchKind::press);
    gesture_ = Gesture::dragging;
}

void TouchDevice::finish(bool cancelled) {
    rest_.stop();
    if (gesture_ == Gesture::undecided && !cancelled) {
        press();
    }
    if (gesture_ == Gesture::dragging) {
        send(TouchKind::release, cancelled);
    }
    if (gesture_ != Gesture::none) {
        gesture_ = Gesture::none;
        send(TouchKind::leave);
    }
}

void TouchDevice::send(TouchKind kind, bool madeUp) {
    Pointing pointing{context_.heldNow(), place_, serial_, madeUp};
    pointing.event.kind = kind;
    pointing.event.button = kind == TouchKind::press || kind == TouchKind::release ? 1 : 0;
    pointing.event.buttons = gesture_ == Gesture::dragging ? input::Buttons{1} : input::Buttons();
    pointing.event.milliseconds = time_;
    if (const auto recipient = target_->pointer.lock()) {
        recipient->point(pointing);
    }
}

} // namespace glass::wayland
