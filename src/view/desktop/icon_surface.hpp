#pragma once

#include "view/painter.hpp"

namespace glass::view {

/// What a window manager shows in place of an iconified window, for as long as this is kept.
class IconSurface {
public:
    virtual ~IconSurface() = default;

    virtual void resize(base::PixelSize size) = 0;
    virtual void setBorder(int width, base::Rgb colour) = 0;
    virtual Painter& painter() = 0;
};

} // namespace glass::view
