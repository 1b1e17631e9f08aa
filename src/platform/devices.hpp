#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "input/events.hpp"
#include "input/modifier_map.hpp"

#include <functional>
#include <optional>
#include <string_view>

namespace glass::platform {

/// The keyboard and the input method, as one window sees them.
class Keyboard {
public:
    enum class Led { numLock, capsLock, scrollLock };

    virtual ~Keyboard() = default;

    /// Loads now what the first key would otherwise wait for.
    virtual void prepare() = 0;
    /// The map is filled by the first key at the latest, and is kept up to date.
    [[nodiscard]] virtual const input::ModifierMap& modifierMap() const = 0;
    /// Tells an input method where text is typed: the cursor's cell, and the baseline's y.
    virtual void setCursorArea(base::PixelRect cell, int baseline) = 0;

    virtual void setLed(Led led, bool lit) = 0;
    /// May wait for the window system's reply.
    [[nodiscard]] virtual bool isLit(Led led) const = 0;

    /// Keeps all keys from other programs, or stops doing so. Returns whether it now does.
    virtual bool setSecure(bool secure) = 0;
};

struct PointerStyle {
    std::string_view shape;
    /// If these are unset, the pointer has its usual colours.
    std::optional<base::Rgb> foreground;
    std::optional<base::Rgb> background;
};

/// Shape names come from programs too, and a theme looks them up as files.
bool isPointerShapeName(std::string_view name);

/// The pointer, as one window sees it.
class Pointer {
public:
    virtual ~Pointer() = default;

    /// An unknown or empty name means the shape in the settings.
    virtual void setShape(std::string_view name) = 0;
    /// Shows another shape for a while, as over a bar. An empty name ends that.
    virtual void overrideShape(const PointerStyle& style) = 0;
    virtual void setColours(base::Rgb foreground, base::Rgb background) = 0;
    /// Hides the pointer until it is used again, or only until it is moved.
    virtual void hide(bool untilMoved) = 0;

    /// Its position and buttons, if they can be known. May wait for the window system's reply.
    virtual std::optional<input::PointerEvent> query() = 0;

    /// Brings all events of the pointer and the keys to this window, as a menu needs them. That
    /// lasts until release(), or until the window system ends it and `lost` is called. Returns
    /// whether it could be done.
    virtual bool capture(std::function<void()> lost) = 0;
    virtual void release() = 0;
};

} // namespace glass::platform
