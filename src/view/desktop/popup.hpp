#pragma once

#include "view/painter.hpp"

namespace glass::view {

/// A bare window above all others, for as long as this lives. Its owner's window hears its events:
/// see TopLevel::captureInput().
class Popup {
public:
    virtual ~Popup() = default;

    /// Shows a whole drawing in an area of the screen.
    virtual void show(base::PixelRect area, const Drawing& drawing, const GlyphCache& glyphs) = 0;
};

} // namespace glass::view
