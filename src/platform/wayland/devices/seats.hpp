#pragma once

#include "base/subscribers.hpp"
#include "input/events.hpp"
#include "input/modifier_map.hpp"
#include "wayland/connection.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/globals.hpp"
#include "wayland/protocols.hpp"

#include <cstdint>
#include <map>
#include <memory>
#include <vector>

namespace glass::wayland {

/// The seats and their devices, all of which come and go.
class Seats {
public:
    Seats(Connection& connection, Globals& globals);
    Seats(const Seats&) = delete;
    Seats& operator=(const Seats&) = delete;
    ~Seats();

    [[nodiscard]] std::vector<wl_seat*> all() const;
    /// The user's last event, and the last in which something went down.
    [[nodiscard]] Serial lastEvent() const { return lastEvent_; }
    [[nodiscard]] Serial lastPress() const { return lastPress_; }
    [[nodiscard]] bool hasKeyboard() const;
    /// A surface of ours that has a keyboard's focus, or null.
    [[nodiscard]] wl_surface* focusedSurface() const;

    /// Compiles the keymaps, now and as they change, so that no key waits for that.
    void prepareKeyboards();
    /// These three are about the seat that was used last.
    [[nodiscard]] const input::ModifierMap& modifierMap() const { return modifierMap_; }
    [[nodiscard]] input::PointerEvent heldNow();
    [[nodiscard]] bool isLit(const char* led);

    /// To be called when a recipient's answer to cursor() or to textCursor() may have changed.
    void refreshCursors();
    void refreshTextInputs();

    base::Subscribers<wl_seat*> onAdded;
    /// Notified while the seat is still there.
    base::Subscribers<wl_seat*> onRemoved;
    base::Subscribers<> onKeyboardsChanged;
    base::Subscribers<> onFirstEvent;

private:
    class Seat;

    [[nodiscard]] Seat* current() const;
    void remove(std::uint32_t name);

    Serial lastEvent_;
    Serial lastPress_;
    input::ModifierMap modifierMap_;
    /// The seat whose keymap that is; null if it is out of date.
    const Seat* modifierMapOwner_ = nullptr;
    bool prepared_ = false;
    std::map<std::uint32_t, std::unique_ptr<Seat>> seats_;
    base::Subscription added_;
    base::Subscription removed_;
};

} // namespace glass::wayland
