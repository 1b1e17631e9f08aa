#pragma once

#include "base/colour.hpp"
#include "input/events.hpp"
#include "wayland/protocols.hpp"
#include "wayland/units.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace glass::wayland {

/// Names an event of a seat. The compositor grants some requests only in answer to one.
struct Serial {
    /// Null if there has been no such event.
    wl_seat* seat = nullptr;
    std::uint32_t number = 0;
};

struct CursorStyle {
    /// The pointer is hidden if this is empty.
    std::string shape;
    /// Stands in for a shape that the theme lacks.
    std::string fallback;
    /// Whether the user chose the shape, and should hear if there is none.
    bool configured = false;
    /// Empty for the desktop's.
    std::string theme;
    /// What the theme's black and white become.
    base::Rgb dark;
    base::Rgb light{255, 255, 255};
    int scale = 1;
    bool operator==(const CursorStyle&) const = default;
};

/// An event of a pointer, or one that a finger stands for.
struct Pointing {
    /// Its position is not filled in.
    input::PointerEvent event;
    /// From the top left corner of the window's contents.
    LogicalPoint place;
    Serial serial;
    /// Whether it is a release that we made up, because the compositor took the pointer away.
    bool madeUp = false;
};

class PointerRecipient {
public:
    virtual ~PointerRecipient() = default;

    virtual void point(const Pointing& pointing) = 0;
    /// The event's position is not filled in, and its pixels are logical units.
    virtual void scroll(const input::ScrollEvent& /*event*/, LogicalPoint /*place*/) {}
    virtual void drop(const std::string& /*text*/) {}
    [[nodiscard]] virtual bool takesDrops() const { return false; }
    /// Whether a finger that moves scrolls. Otherwise it is the first button.
    [[nodiscard]] virtual bool scrollsByTouch() const { return false; }
    [[nodiscard]] virtual CursorStyle cursor() const = 0;
};

class KeyRecipient {
public:
    virtual ~KeyRecipient() = default;

    /// Several seats may have their keyboards in one window.
    virtual void keyboardEntered() = 0;
    virtual void keyboardLeft() = 0;
    virtual void key(const input::KeyEvent& event) = 0;
    virtual void preedit(const input::Preedit& preedit) = 0;
    /// The cursor's cell; nothing if no input method is wanted.
    [[nodiscard]] virtual std::optional<LogicalRect> textCursor() const = 0;
};

/// Where the events of one surface go. A device may keep this longer than the window lives.
struct InputTarget {
    std::weak_ptr<PointerRecipient> pointer;
    std::weak_ptr<KeyRecipient> keys;
    /// The surface's top left corner, from that of the window's contents.
    LogicalPoint origin;
    /// Whether the surface is those contents.
    bool isContents = false;
    /// Null once the surface has been destroyed.
    wl_surface* surface = nullptr;

    [[nodiscard]] LogicalPoint placeOf(wl_fixed_t x, wl_fixed_t y) const {
        return {origin.x + wl_fixed_to_double(x), origin.y + wl_fixed_to_double(y)};
    }
};

} // namespace glass::wayland
