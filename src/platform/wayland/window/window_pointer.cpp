#include "wayland/window/window_pointer.hpp"

#include "base/strings.hpp"
#include "wayland/devices/cursor_shapes.hpp"

#include <cmath>
#include <utility>

namespace glass::wayland {

WindowPointer::WindowPointer(Seats& seats, const config::WindowSettings& settings,
                             const Sizing& sizing, Popups& popups)
    : seats_(seats), settings_(settings), sizing_(sizing), popups_(popups) {
    popups.onDismissed = [this] {
        if (const std::function<void()> lost = lost_) {
            release();
            lost();
        }
    };
}

void WindowPointer::setShape(std::string_view name) {
    shape_ = platform::isPointerShapeName(name) ? name : "";
    seats_.refreshCursors();
}

void WindowPointer::overrideShape(const platform::PointerStyle& style) {
    override_ = style.shape;
    overrideForeground_ = style.foreground;
    overrideBackground_ = style.background;
    seats_.refreshCursors();
}

void WindowPointer::setColours(base::Rgb foreground, base::Rgb background) {
    foreground_ = foreground;
    background_ = background;
    seats_.refreshCursors();
}

void WindowPointer::hide(bool untilMoved) {
    const Hidden hidden = untilMoved ? Hidden::untilMoved : Hidden::untilUsed;
    if (std::exchange(hidden_, hidden) == Hidden::no) {
        seats_.refreshCursors();
    }
}

CursorStyle WindowPointer::cursor() const {
    const std::string& theme = settings_.cursorTheme;
    CursorStyle style{.scale = sizing_.scale().roundedUp()};
    if (lost_) {
        style.shape = "left_ptr";
    } else if (hidden_ == Hidden::no) {
        style.shape = !override_.empty() ? override_
                      : !shape_.empty()  ? shape_
                                         : settings_.pointerShape;
    }
    style.fallback =
        cursorShapeNumber(settings_.pointerShape) != 0 ? settings_.pointerShape : "xterm";
    style.configured = style.shape == settings_.pointerShape;
    // There is no cursor font, so the desktop's shapes take the colours that its glyphs would.
    if (base::equalsIgnoringCase(theme, "none")) {
        style.dark = overrideForeground_.value_or(foreground_);
        style.light = overrideBackground_.value_or(background_);
    } else if (theme != "default") {
        style.theme = theme;
    }
    return style;
}

std::optional<input::PointerEvent> WindowPointer::query() {
    if (!place_) {
        return std::nullopt;
    }
    input::PointerEvent now = seats_.heldNow();
    now.position = sizing_.scale().toPixels(*place_);
    return now;
}

bool WindowPointer::capture(std::function<void()> lost) {
    // The grab itself is made for each popup, in answer to this press.
    if (seats_.lastPress().seat == nullptr) {
        return false;
    }
    lost_ = std::move(lost);
    restingPlace_ = place_;
    seats_.refreshCursors();
    return true;
}

void WindowPointer::release() {
    lost_ = nullptr;
    restingPlace_.reset();
    seats_.refreshCursors();
}

base::PixelPoint WindowPointer::positionOf(LogicalPoint place) {
    // A menu that the compositor has moved under the pointer must not take the click that opened
    // it, or a second one, for a choice.
    constexpr double slack = 4;
    place_ = place;
    if (restingPlace_ &&
        std::hypot(place.x - restingPlace_->x, place.y - restingPlace_->y) <= slack) {
        return sizing_.scale().toPixels(*restingPlace_);
    }
    restingPlace_.reset();
    return popups_.asIfUnmoved(sizing_.scale().toPixels(place));
}

void WindowPointer::noteUse(bool moved) {
    if (moved || hidden_ == Hidden::untilUsed) {
        hidden_ = Hidden::no;
    }
}

void WindowPointer::point(const Pointing& pointing) {
    using enum input::PointerEvent::Kind;
    input::PointerEvent event = pointing.event;
    event.position = positionOf(pointing.place);
    noteUse(event.kind == motion || event.kind == enter);
    if (event.kind == leave || pointing.madeUp) {
        place_.reset();
    }
    if (lost_) {
        // A menu stays open while the pointer is over another program.
        if (event.kind == leave || pointing.madeUp) {
            return;
        }
        event.kind = event.kind == enter ? motion : event.kind;
    }
    listener_->pointerEvent(event);
}

void WindowPointer::scroll(const input::ScrollEvent& event, LogicalPoint place) {
    input::ScrollEvent scaled = event;
    scaled.position = positionOf(place);
    if (event.unit == input::ScrollEvent::Unit::pixels) {
        scaled.down *= sizing_.scale().factor();
        scaled.right *= sizing_.scale().factor();
    }
    noteUse(false);
    listener_->scrolled(scaled);
}

} // namespace glass::wayland
