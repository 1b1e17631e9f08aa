#include "wayland/window/window_keyboard.hpp"

#include <utility>
#include <xkbcommon/xkbcommon-names.h>

namespace glass::wayland {

WindowKeyboard::WindowKeyboard(const Desktop& desktop, const input::InputMethodOptions& inputMethod,
                               const Sizing& sizing, Canvas& canvas)
    : seats_(desktop.seats), inputMethod_(inputMethod), sizing_(sizing), canvas_(canvas),
      review_(desktop.connection.loop(), [this] { reportFocus(); }),
      keyboardsChanged_(seats_.onKeyboardsChanged.add([this] { reviewFocus(); })) {}

void WindowKeyboard::keyboardEntered() {
    ++keyboards_;
    reviewFocus();
}

void WindowKeyboard::keyboardLeft() {
    --keyboards_;
    reviewFocus();
}

void WindowKeyboard::reportFocus() {
    // On a tablet, the active window gets its text from an input method alone.
    const bool focused = keyboards_ > 0 || (sizing_.state().activated && !seats_.hasKeyboard());
    if (std::exchange(focused_, focused) == focused) {
        return;
    }
    canvas_.setTyping(false);
    if (!focused && secured_) {
        setSecure(false);
        listener_->secureKeyboardLost();
    }
    listener_->focusChanged(focused);
}

void WindowKeyboard::key(const input::KeyEvent& event) {
    reportFocus();
    if (event.kind != input::KeyEvent::Kind::release) {
        canvas_.stopWaiting();
        canvas_.setTyping(true);
    }
    listener_->keyEvent(event);
}

void WindowKeyboard::setCursorArea(base::PixelRect cell, int /*baseline*/) {
    cursorCell_ = cell;
    seats_.refreshTextInputs();
}

std::optional<LogicalRect> WindowKeyboard::textCursor() const {
    if (!inputMethod_.open || secured_) {
        return std::nullopt;
    }
    const Scale scale = sizing_.scale();
    const auto [x, y, width, height] = cursorCell_;
    return LogicalRect{scale.toUnits(x), scale.toUnits(y), scale.toUnits(width),
                       scale.toUnits(height)};
}

bool WindowKeyboard::isLit(Led led) const {
    constexpr std::array names{XKB_LED_NAME_NUM, XKB_LED_NAME_CAPS, XKB_LED_NAME_SCROLL};
    const int index = static_cast<int>(led);
    return leds_[index] || seats_.isLit(names[index]);
}

bool WindowKeyboard::setSecure(bool secure) {
    // No other program gets the keys of the focused window, except an input method.
    secured_ = secure && focused_;
    seats_.refreshTextInputs();
    return secured_;
}

} // namespace glass::wayland
