#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "font/typeface.hpp"
#include "render/painter.hpp"

#include <string_view>

/// What menus, bars and dialogs are drawn with.
namespace glass::widgets {

/// Shades for a widget, all of them between two colours.
struct WidgetColours {
    base::Rgb ink;
    base::Rgb ground;

    /// The ground at 0 and the ink at 100.
    [[nodiscard]] base::Rgb shade(int percent) const {
        return base::blend(ground, ink, percent, 100);
    }
    /// For something that lies above the text that has these colours.
    [[nodiscard]] WidgetColours raised() const { return {ink, shade(6)}; }
    [[nodiscard]] base::Rgb highlight() const { return shade(15); }
    [[nodiscard]] base::Rgb rule() const { return shade(22); }
    [[nodiscard]] base::Rgb faint() const { return shade(48); }
    bool operator==(const WidgetColours&) const = default;
};

enum class Symbol {
    check,
    ring,
    dot,
    left,
    right,
    up,
    down,
    plus,
    cross,
    disc,
    bell,
    warning,
    expand
};

/// The cells that a line of UTF-8 takes.
int labelColumns(std::string_view label);

/// Adds a line of UTF-8 whose first cell starts at `corner`.
void addLabel(render::Drawing& drawing, font::GlyphCache& glyphs, std::string_view label,
              base::PixelPoint corner, base::Rgb colour,
              font::FontStyle style = font::FontStyle::regular);

/// Adds marks for a symbol in the largest square in the middle of `box`.
void addSymbol(render::Drawing& drawing, Symbol symbol, base::PixelRect box, WidgetColours colours);

/// Adds a background in the ink, with corners that are rounded off towards the ground.
void addRoundedBox(render::Drawing& drawing, base::PixelRect box, int radius,
                   WidgetColours colours);

} // namespace glass::widgets
