#pragma once

#include "render/raster.hpp"
#include "wayland/frame/frame_layout.hpp"
#include "wayland/frame/title_font.hpp"
#include "wayland/units.hpp"

#include <string>

namespace glass::wayland {

/// All that decides the pixels around a window.
struct FrameAppearance {
    FrameLayout layout;
    Scale scale;
    /// A window that floats has a shadow and round corners.
    bool floats = true;
    bool active = false;
    bool dark = false;
    bool operator==(const FrameAppearance&) const = default;
};

/// What else decides those of its title bar.
struct TitleBarContents {
    std::string title;
    FrameButton hovered = FrameButton::none;
    FrameButton pressed = FrameButton::none;
    bool operator==(const TitleBarContents&) const = default;
};

// The raster's bounds are measured from the top left corner of the window's contents.

/// Paints the shadow, the outline and the bare title bar, in the manner of GNOME's.
void paintFrameGround(const render::Raster& raster, const FrameAppearance& frame);
/// The font may be null.
void paintTitleBar(const render::Raster& raster, const FrameAppearance& frame,
                   const TitleBarContents& contents, const TitleFont* font);

} // namespace glass::wayland
