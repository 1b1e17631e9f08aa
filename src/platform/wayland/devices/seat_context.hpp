#pragma once

#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/modifier_map.hpp"
#include "wayland/connection.hpp"
#include "wayland/devices/input_target.hpp"
#include "wayland/globals.hpp"
#include "wayland/protocols.hpp"

#include <cstdint>

namespace glass::wayland {

/// What the devices of one seat share.
class SeatContext {
public:
    SeatContext(Connection& link, const Globals& offered) : connection(link), globals(offered) {}
    virtual ~SeatContext() = default;

    [[nodiscard]] virtual wl_seat* seat() const = 0;
    /// Tells of an event of the user's. `pressed` says that a key, button or finger went down.
    virtual Serial noteEvent(std::uint32_t serial, bool pressed) = 0;
    /// Tells that the keyboard has come, or has been given another keymap.
    virtual void keymapChanged() = 0;
    /// A pointer event with the modifiers and buttons that are held.
    [[nodiscard]] virtual input::PointerEvent heldNow() = 0;

    Connection& connection;
    const Globals& globals;
    input::Buttons buttons;
};

} // namespace glass::wayland
