#pragma once

#include "base/colour.hpp"
#include "config/settings/window_settings.hpp"
#include "platform/devices.hpp"
#include "platform/window.hpp"
#include "x11/connection.hpp"
#include "x11/owned.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::x11 {

/// How the mouse pointer looks over one window. Nothing is loaded until it first comes there.
class PointerShape {
public:
    PointerShape(::Display* display, ::Window window, const config::WindowSettings& settings)
        : display_(display), window_(window), settings_(settings) {}

    /// An unknown or empty name means the shape in the settings.
    void setName(std::string_view name);
    /// Takes the place of that shape, unless it is empty.
    void setOverride(const platform::PointerStyle& style);
    /// These apply to the shapes of a font; a theme has its own.
    void setColours(base::Rgb foreground, base::Rgb background);
    void hide(bool untilMoved);
    /// To be called for each event of the pointer.
    void noteEvent(bool moved);

private:
    enum class Showing { inherited, shape, nothing };

    void show();
    void reload();
    [[nodiscard]] CursorId load(const std::string& name) const;
    [[nodiscard]] CursorId loadGlyph(int glyph) const;

    ::Display* display_;
    ::Window window_;
    const config::WindowSettings& settings_;
    std::string name_;
    std::string override_;
    std::optional<base::Rgb> overrideForeground_;
    std::optional<base::Rgb> overrideBackground_;
    base::Rgb foreground_;
    base::Rgb background_{255, 255, 255};
    Showing showing_ = Showing::inherited;
    bool hiddenUntilMoved_ = false;
    CursorId shape_;
    CursorId blank_;
};

} // namespace glass::x11
