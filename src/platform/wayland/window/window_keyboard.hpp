#pragma once

#include "base/geometry.hpp"
#include "base/subscribers.hpp"
#include "input/events.hpp"
#include "input/input_method_options.hpp"
#include "input/modifier_map.hpp"
#include "io/event_loop.hpp"
#include "platform/devices.hpp"
#include "platform/window_listener.hpp"
#include "wayland/desktop.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/devices/seats.hpp"
#include "wayland/paint/canvas.hpp"
#include "wayland/units.hpp"
#include "wayland/window/sizing.hpp"

#include <array>
#include <optional>

namespace glass::wayland {

/// The keyboards and input methods of all seats, as one window sees them.
class WindowKeyboard final : public platform::Keyboard, public KeyRecipient {
public:
    WindowKeyboard(const Desktop& desktop, const input::InputMethodOptions& inputMethod,
                   const Sizing& sizing, Canvas& canvas);

    void attach(platform::WindowListener& listener) { listener_ = &listener; }
    /// To be called when the window's state has changed.
    void reviewFocus() { review_.start({}); }
    [[nodiscard]] bool focused() const { return focused_; }

    void prepare() override { seats_.prepareKeyboards(); }
    [[nodiscard]] const input::ModifierMap& modifierMap() const override {
        return seats_.modifierMap();
    }
    void setCursorArea(base::PixelRect cell, int baseline) override;
    void setLed(Led led, bool lit) override { leds_[static_cast<int>(led)] = lit; }
    [[nodiscard]] bool isLit(Led led) const override;
    bool setSecure(bool secure) override;

    void keyboardEntered() override;
    void keyboardLeft() override;
    void key(const input::KeyEvent& event) override;
    void preedit(const input::Preedit& text) override { listener_->preeditChanged(text); }
    [[nodiscard]] std::optional<LogicalRect> textCursor() const override;

private:
    void reportFocus();

    Seats& seats_;
    const input::InputMethodOptions& inputMethod_;
    const Sizing& sizing_;
    Canvas& canvas_;
    platform::WindowListener* listener_ = nullptr;

    int keyboards_ = 0;
    bool focused_ = false;
    bool secured_ = false;
    base::PixelRect cursorCell_;
    /// The real lights are the compositor's, so what was asked for is only remembered.
    std::array<bool, 3> leds_{};
    /// The focus is judged after a batch of events, in which it may pass to our own menu.
    io::Timer review_;
    base::Subscription keyboardsChanged_;
};

} // namespace glass::wayland
