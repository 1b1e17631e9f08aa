#include "wayland/devices/pointer_device.hpp"

#include "wayland/paint/surface.hpp"

#include <linux/input-event-codes.h>
#include <utility>

namespace glass::wayland {
namespace {

using PointerKind = input::PointerEvent::Kind;

/// What libinput makes of one click of most wheels.
constexpr double unitsInAClick = 15;

/// As X numbers buttons, with 4 to 7 left for the wheel; 0 for what is no button of a mouse.
int buttonNumber(std::uint32_t code) {
    switch (code) {
    case BTN_LEFT: return 1;
    case BTN_MIDDLE: return 2;
    case BTN_RIGHT: return 3;
    default:
        return code >= BTN_SIDE && code < BTN_JOYSTICK ? static_cast<int>(code) - BTN_SIDE + 8 : 0;
    }
}

} // namespace

PointerDevice::PointerDevice(SeatContext& context)
    : context_(context), pointer_(wl_seat_get_pointer(context.seat())),
      cursor_(context.connection, context.globals, pointer_.get()),
      leaving_(context.connection.loop(), [this] { leave(); }) {
    using Self = PointerDevice;
    static constexpr wl_pointer_listener events{
        call<&Self::onEnter>,        call<&Self::onLeave>,
        call<&Self::onMotion>,       call<&Self::onButton>,
        call<&Self::onAxis>,         call<&Self::onFrame>,
        call<&Self::onAxisSource>,   ignore,
        call<&Self::onAxisDiscrete>, call<&Self::onAxisValue120>};
    wl_pointer_add_listener(pointer_.get(), &events, this);
}

std::shared_ptr<PointerRecipient> PointerDevice::recipient() const {
    return target_ ? target_->pointer.lock() : nullptr;
}

void PointerDevice::refreshCursor() {
    if (const auto under = recipient()) {
        cursor_.show(under->cursor());
    }
}

Pointing PointerDevice::eventOf(PointerKind kind, int button) {
    Pointing pointing{context_.heldNow(), place_};
    pointing.event.kind = kind;
    pointing.event.button = button;
    pointing.event.milliseconds = time_;
    return pointing;
}

void PointerDevice::send(const Pointing& pointing) {
    if (const auto under = recipient()) {
        under->point(pointing);
        refreshCursor();
    }
}

void PointerDevice::onEnter(std::uint32_t serial, wl_surface* surface, wl_fixed_t x, wl_fixed_t y) {
    std::shared_ptr<InputTarget> target = Surface::targetOf(surface);
    const bool stays = target && recipient() && target->pointer.lock() == recipient();
    if (!stays) {
        leave();
    }
    leaving_.stop();
    target_ = std::move(target);
    if (target_) {
        place_ = target_->placeOf(x, y);
        cursor_.entered(serial);
        send(eventOf(stays ? PointerKind::motion : PointerKind::enter));
    }
}

void PointerDevice::leave() {
    leaving_.stop();
    send(eventOf(PointerKind::leave));
    // The real releases will go to someone else.
    for (const int button : {1, 2, 3}) {
        if (context_.buttons.has(button)) {
            Pointing release = eventOf(PointerKind::release, button);
            release.madeUp = true;
            context_.buttons -= {button};
            send(release);
        }
    }
    target_.reset();
}

void PointerDevice::onMotion(std::uint32_t time, wl_fixed_t x, wl_fixed_t y) {
    time_ = time;
    if (target_) {
        place_ = target_->placeOf(x, y);
        send(eventOf(PointerKind::motion));
    }
}

void PointerDevice::onButton(std::uint32_t serial, std::uint32_t time, std::uint32_t code,
                             std::uint32_t state) {
    const bool pressed = state == WL_POINTER_BUTTON_STATE_PRESSED;
    const int button = buttonNumber(code);
    const Serial event = context_.noteEvent(serial, pressed);
    time_ = time;
    if (button == 0) {
        return;
    }
    Pointing pointing = eventOf(pressed ? PointerKind::press : PointerKind::release, button);
    pointing.serial = event;
    if (pressed) {
        pointing.event.buttons -= {button};
        context_.buttons |= {button};
    } else {
        pointing.event.buttons |= {button};
        context_.buttons -= {button};
    }
    send(pointing);
}

void PointerDevice::onAxis(std::uint32_t time, std::uint32_t axis, wl_fixed_t value) {
    time_ = time;
    if (axis < axes_.size()) {
        axes_[axis].units += wl_fixed_to_double(value);
    }
    if (wl_pointer_get_version(pointer_.get()) < WL_POINTER_FRAME_SINCE_VERSION) {
        onFrame();
    }
}

void PointerDevice::addClicks(std::uint32_t axis, double clicks) {
    countsClicks_ = true;
    if (axis < axes_.size()) {
        axes_[axis].clicks = axes_[axis].clicks.value_or(0) + clicks;
    }
}

void PointerDevice::onFrame() {
    using enum input::ScrollEvent::Unit;
    const auto [down, right] = std::exchange(axes_, {});
    const std::optional<std::uint32_t> source = std::exchange(axisSource_, std::nullopt);
    const bool smooth =
        (source == WL_POINTER_AXIS_SOURCE_FINGER || source == WL_POINTER_AXIS_SOURCE_CONTINUOUS) &&
        !down.clicks && !right.clicks;
    // A fine wheel's parts of a click must not count if the whole click is still to come.
    const bool clickFollows = countsClicks_ && source == WL_POINTER_AXIS_SOURCE_WHEEL;
    const auto distance = [&](const Axis& axis) {
        return smooth ? axis.units
                      : axis.clicks.value_or(clickFollows ? 0 : axis.units / unitsInAClick);
    };
    const std::shared_ptr<PointerRecipient> under = recipient();
    if (under && (distance(down) != 0 || distance(right) != 0)) {
        const input::PointerEvent held = context_.heldNow();
        under->scroll({smooth ? pixels : clicks,
                       distance(down),
                       distance(right),
                       {},
                       held.modifiers,
                       held.realModifiers,
                       held.buttons,
                       time_},
                      place_);
    }
}

} // namespace glass::wayland
