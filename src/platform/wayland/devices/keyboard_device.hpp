#pragma once

#include "input/events.hpp"
#include "input/key_reader.hpp"
#include "io/event_loop.hpp"
#include "wayland/callback.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/devices/keymap.hpp"
#include "wayland/devices/seat_context.hpp"
#include "wayland/protocols.hpp"

#include <chrono>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace glass::wayland {

/// A seat's keyboard. It sends key events to the window that has the focus, and repeats them.
class KeyboardDevice {
public:
    explicit KeyboardDevice(SeatContext& context);
    KeyboardDevice(const KeyboardDevice&) = delete;
    KeyboardDevice& operator=(const KeyboardDevice&) = delete;
    ~KeyboardDevice() { leave(); }

    /// Compiles the keymap if that has not been done, which takes some milliseconds. Null if there
    /// is none.
    const Keymap* keymap();
    /// Whether the compositor has told of a keymap, and so of the focus too.
    [[nodiscard]] bool known() const { return known_; }
    /// Null unless it is one of ours.
    [[nodiscard]] wl_surface* focusedSurface() const { return focus_ ? focus_->surface : nullptr; }
    [[nodiscard]] bool holdsModifiers() const { return modifiers_.anyHeld(); }

private:
    void onKeymap(std::uint32_t format, int descriptor, std::uint32_t size);
    void onEnter(std::uint32_t serial, wl_surface* surface, wl_array* keys);
    void onLeave(std::uint32_t /*serial*/, wl_surface* /*surface*/) { leave(); }
    void onKey(std::uint32_t serial, std::uint32_t time, std::uint32_t key, std::uint32_t state);
    void onModifiers(std::uint32_t serial, std::uint32_t depressed, std::uint32_t latched,
                     std::uint32_t locked, std::uint32_t layout);
    void onRepeatInfo(int rate, int delay);

    [[nodiscard]] std::shared_ptr<KeyRecipient> recipient() const {
        return focus_ ? focus_->keys.lock() : nullptr;
    }
    void leave();
    void repeat();
    void send(input::KeyEvent::Kind kind, unsigned keycode, std::uint32_t time);

    SeatContext& context_;
    Owned<wl_keyboard> keyboard_;
    bool known_ = false;
    /// A keymap that has not been needed yet.
    std::optional<std::string> keymapText_;
    std::unique_ptr<Keymap> keymap_;
    ModifierState modifiers_;
    input::KeyReader reader_;
    std::shared_ptr<InputTarget> focus_;

    /// The first two hold until the compositor says otherwise.
    int repeatsInASecond_ = 25;
    std::chrono::milliseconds repeatDelay_{600};
    unsigned repeatedKey_ = 0;
    std::uint32_t pressTime_ = 0;
    io::Clock::time_point pressedAt_;
    io::Clock::time_point nextRepeat_;
    io::Timer repeatTimer_;
    /// A compositor that has stalled cannot tell of the release, so each repeat waits for a sign
    /// of life that was asked for at the one before.
    Callback signOfLife_;
};

} // namespace glass::wayland
