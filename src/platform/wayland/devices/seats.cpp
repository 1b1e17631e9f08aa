#include "wayland/devices/seats.hpp"

#include "wayland/devices/keyboard_device.hpp"
#include "wayland/devices/keymap.hpp"
#include "wayland/devices/pointer_device.hpp"
#include "wayland/devices/seat_context.hpp"
#include "wayland/devices/text_input.hpp"
#include "wayland/devices/touch_device.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace glass::wayland {

class Seats::Seat final : public SeatContext {
public:
    Seat(Seats& seats, Connection& link, const Globals& offered, const Global& global)
        : SeatContext(link, offered), seats_(seats),
          seat_(offered.bind<wl_seat>(global, wl_seat_interface, 8)) {
        static constexpr wl_seat_listener events{call<&Seat::onCapabilities>, ignore};
        wl_seat_add_listener(seat(), &events, this);
        if (offered.textInputs) {
            textInput.emplace(*this);
        }
    }

    [[nodiscard]] wl_seat* seat() const override { return seat_.get(); }

    Serial noteEvent(std::uint32_t serial, bool pressed) override {
        const Serial event{seat(), serial};
        if (pressed) {
            seats_.lastPress_ = event;
            // Bindings name modifiers by their keys, so they need the map for any press.
            keymap();
        }
        if (std::exchange(seats_.lastEvent_, event).seat == nullptr) {
            seats_.onFirstEvent.notify();
        }
        return event;
    }

    void keymapChanged() override {
        seats_.modifierMapOwner_ = nullptr;
        if (seats_.prepared_) {
            keymap();
        }
        seats_.onKeyboardsChanged.notify();
    }

    [[nodiscard]] input::PointerEvent heldNow() override {
        input::PointerEvent held{.buttons = buttons};
        if (const Keymap* map = keyboard && keyboard->holdsModifiers() ? keymap() : nullptr) {
            held.realModifiers = map->realModifiers();
            held.modifiers = map->modifiers().meaningOf(held.realModifiers);
        }
        return held;
    }

    /// Also makes its modifiers those that the windows know.
    const Keymap* keymap() {
        const Keymap* map = keyboard ? keyboard->keymap() : nullptr;
        if (map != nullptr && std::exchange(seats_.modifierMapOwner_, this) != this) {
            seats_.modifierMap_ = map->modifiers();
        }
        return map;
    }

    void onCapabilities(std::uint32_t capabilities) {
        const auto has = [capabilities](std::uint32_t which) {
            return (capabilities & which) != 0;
        };
        if (pointer && !has(WL_SEAT_CAPABILITY_POINTER)) {
            pointer->leave();
        }
        if (touch && !has(WL_SEAT_CAPABILITY_TOUCH)) {
            touch->cancel();
        }
        follow(pointer, has(WL_SEAT_CAPABILITY_POINTER));
        follow(touch, has(WL_SEAT_CAPABILITY_TOUCH));
        follow(keyboard, has(WL_SEAT_CAPABILITY_KEYBOARD));
        seats_.onKeyboardsChanged.notify();
    }

private:
    template <class Device>
    void follow(std::optional<Device>& device, bool present) {
        if (!present) {
            device.reset();
        } else if (!device) {
            device.emplace(*this);
        }
    }

    Seats& seats_;
    Owned<wl_seat> seat_;

public:
    // These come last, so that they go before the seat does.
    std::optional<KeyboardDevice> keyboard;
    std::optional<PointerDevice> pointer;
    std::optional<TouchDevice> touch;
    std::optional<TextInput> textInput;
};

Seats::Seats(Connection& connection, Globals& globals)
    : added_(globals.follow(wl_seat_interface,
                            [this, &connection, &globals](const Global& global) {
                                remove(global.name);
                                auto& seat = seats_[global.name];
                                seat = std::make_unique<Seat>(*this, connection, globals, global);
                                onAdded.notify(seat->seat());
                            })),
      removed_(globals.onRemoved.add([this](std::uint32_t name) { remove(name); })) {}

Seats::~Seats() = default;

void Seats::remove(std::uint32_t name) {
    const auto found = seats_.find(name);
    if (found == seats_.end()) {
        return;
    }
    Seat& seat = *found->second;
    seat.onCapabilities(0);
    seat.textInput.reset();
    onRemoved.notify(seat.seat());
    for (Serial* serial : {&lastEvent_, &lastPress_}) {
        if (serial->seat == seat.seat()) {
            *serial = {};
        }
    }
    modifierMapOwner_ = nullptr;
    seats_.erase(found);
}

std::vector<wl_seat*> Seats::all() const {
    std::vector<wl_seat*> list;
    list.reserve(seats_.size());
    for (const auto& [name, seat] : seats_) {
        list.push_back(seat->seat());
    }
    return list;
}

Seats::Seat* Seats::current() const {
    for (const auto& [name, seat] : seats_) {
        if (seat->seat() == lastEvent_.seat) {
            return seat.get();
        }
    }
    return seats_.empty() ? nullptr : seats_.begin()->second.get();
}

bool Seats::hasKeyboard() const {
    return std::ranges::any_of(seats_, [](const auto& entry) {
        return entry.second->keyboard && entry.second->keyboard->known();
    });
}

wl_surface* Seats::focusedSurface() const {
    for (const auto& [name, seat] : seats_) {
        if (seat->keyboard && seat->keyboard->focusedSurface() != nullptr) {
            return seat->keyboard->focusedSurface();
        }
    }
    return nullptr;
}

void Seats::prepareKeyboards() {
    prepared_ = true;
    for (const auto& [name, seat] : seats_) {
        seat->keymap();
    }
}

input::PointerEvent Seats::heldNow() {
    return current() != nullptr ? current()->heldNow() : input::PointerEvent{};
}

bool Seats::isLit(const char* led) {
    const Keymap* keymap = current() != nullptr ? current()->keymap() : nullptr;
    return keymap != nullptr && keymap->isLit(led);
}

void Seats::refreshCursors() {
    for (const auto& [name, seat] : seats_) {
        if (seat->pointer) {
            seat->pointer->refreshCursor();
        }
    }
}

void Seats::refreshTextInputs() {
    for (const auto& [name, seat] : seats_) {
        if (seat->textInput) {
            seat->textInput->refresh();
        }
    }
}

} // namespace glass::wayland
