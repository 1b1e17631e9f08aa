#include "wayland/devices/keyboard_device.hpp"

#include "base/descriptor.hpp"
#include "input/held_sets.hpp"
#include "input/key_description.hpp"
#include "input/keysyms.hpp"
#include "wayland/paint/surface.hpp"

#include <algorithm>
#include <cstddef>
#include <unistd.h>
#include <utility>

namespace glass::wayland {
namespace {

/// XKB counts from 8, where the kernel counts from 0.
constexpr unsigned firstKeycode = 8;
constexpr std::size_t longestKeymap = 16 << 20;
constexpr int mostRepeatsInASecond = 1000;

/// Reads and does not map the file, which may be shorter than it is said to be.
std::string readKeymap(const base::Descriptor& file, std::size_t size) {
    std::string text(std::min(size, longestKeymap), '\0');
    const ssize_t count = ::pread(file.get(), text.data(), text.size(), 0);
    text.resize(count > 0 ? std::min<std::size_t>(count, text.find('\0')) : 0);
    return text;
}

} // namespace

KeyboardDevice::KeyboardDevice(SeatContext& context)
    : context_(context), keyboard_(wl_seat_get_keyboard(context.seat())),
      repeatTimer_(context.connection.loop(), [this] { repeat(); }) {
    using Self = KeyboardDevice;
    static constexpr wl_keyboard_listener events{
        call<&Self::onKeymap>, call<&Self::onEnter>,     call<&Self::onLeave>,
        call<&Self::onKey>,    call<&Self::onModifiers>, call<&Self::onRepeatInfo>};
    wl_keyboard_add_listener(keyboard_.get(), &events, this);
}

void KeyboardDevice::onKeymap(std::uint32_t format, int descriptor, std::uint32_t size) {
    const base::Descriptor file(descriptor);
    known_ = true;
    repeatTimer_.stop();
    if (format == WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1 && size > 0) {
        keymapText_ = readKeymap(file, size);
    } else {
        keymapText_.reset();
        keymap_.reset();
    }
    context_.keymapChanged();
}

const Keymap* KeyboardDevice::keymap() {
    if (const std::optional<std::string> text = std::exchange(keymapText_, std::nullopt)) {
        if (std::unique_ptr<Keymap> fresh = Keymap::compile(*text)) {
            keymap_ = std::move(fresh);
            keymap_->setState(modifiers_);
        } else {
            context_.connection.loop().faults().report("cannot read the compositor's keymap");
        }
    }
    return keymap_.get();
}

void KeyboardDevice::onEnter(std::uint32_t serial, wl_surface* surface, wl_array* /*keys*/) {
    leave();
    focus_ = Surface::targetOf(surface);
    context_.noteEvent(serial, false);
    if (const auto window = recipient()) {
        window->keyboardEntered();
    }
}

void KeyboardDevice::leave() {
    repeatTimer_.stop();
    reader_.reset();
    if (!focus_) {
        return;
    }
    // The compositor tells of the modifiers again when the focus comes back.
    onModifiers(0, 0, 0, modifiers_.locked, modifiers_.layout);
    if (const auto window = std::exchange(focus_, nullptr)->keys.lock()) {
        window->keyboardLeft();
    }
}

void KeyboardDevice::onModifiers(std::uint32_t /*serial*/, std::uint32_t depressed,
                                 std::uint32_t latched, std::uint32_t locked,
                                 std::uint32_t layout) {
    modifiers_ = {depressed, latched, locked, layout};
    if (keymap_) {
        keymap_->setState(modifiers_);
    }
}

void KeyboardDevice::onRepeatInfo(int rate, int delay) {
    repeatsInASecond_ = std::clamp(rate, 0, mostRepeatsInASecond);
    repeatDelay_ = std::chrono::milliseconds(std::max(delay, 0));
    if (repeatsInASecond_ == 0) {
        repeatTimer_.stop();
    }
}

void KeyboardDevice::onKey(std::uint32_t serial, std::uint32_t time, std::uint32_t key,
                           std::uint32_t state) {
    const bool pressed = state != WL_KEYBOARD_KEY_STATE_RELEASED;
    const unsigned keycode = key + firstKeycode;
    if (keymap() == nullptr) {
        return;
    }
    context_.noteEvent(serial, pressed);
    if (pressed && repeatsInASecond_ > 0 && keymap_->repeats(keycode) &&
        !input::isModifierKey(keymap_->keysymOf(keycode))) {
        repeatedKey_ = keycode;
        pressTime_ = time;
        pressedAt_ = io::Clock::now();
        nextRepeat_ = pressedAt_ + repeatDelay_;
        repeatTimer_.startAt(nextRepeat_);
    } else if (keycode == repeatedKey_) {
        repeatTimer_.stop();
    }
    send(pressed ? input::KeyEvent::Kind::press : input::KeyEvent::Kind::release, keycode, time);
}

void KeyboardDevice::repeat() {
    using namespace std::chrono;
    if (focusedSurface() == nullptr) {
        return;
    }
    const io::Clock::time_point now = io::Clock::now();
    const io::Clock::duration interval = io::Clock::duration(1s) / repeatsInASecond_;
    // Repeats that were missed are not made up for.
    nextRepeat_ = std::max(nextRepeat_ + interval, now + interval / 2);
    repeatTimer_.startAt(nextRepeat_);
    if (!signOfLife_.pending()) {
        signOfLife_.await(wl_display_sync(context_.connection.display()));
        const auto held = duration_cast<milliseconds>(now - pressedAt_).count();
        send(input::KeyEvent::Kind::repeat, repeatedKey_,
             pressTime_ + static_cast<std::uint32_t>(held));
    }
}

void KeyboardDevice::send(input::KeyEvent::Kind kind, unsigned keycode, std::uint32_t time) {
    const std::shared_ptr<KeyRecipient> window = recipient();
    if (!window) {
        return;
    }
    input::KeyEvent key;
    key.kind = kind;
    key.keysym = keymap_->keysymOf(keycode);
    key.realModifiers = keymap_->realModifiers();
    key.buttons = context_.buttons;
    key.milliseconds = time;
    const auto keysymAt = [this](input::KeyPlace place, input::RealModifiers held) {
        return keymap_->keysymAt(place, held);
    };
    if (reader_.read(key, {keycode, keymap_->layout()}, keysymAt, keymap_->modifiers())) {
        window->key(key);
    }
}

} // namespace glass::wayland
