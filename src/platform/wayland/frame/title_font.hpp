#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/scalable/fcft_font.hpp"
#include "render/raster.hpp"
#include "wayland/units.hpp"

#include <string_view>

namespace glass::wayland {

/// The desktop's proportional font, in which a title bar is written.
class TitleFont {
public:
    explicit TitleFont(Scale scale);

    [[nodiscard]] Scale scale() const { return scale_; }
    /// Writes a line within `box`, as near to being centred on `middle` as it can be. A line that
    /// is too long ends in an ellipsis.
    void write(const render::Raster& raster, std::string_view text, base::PixelRect box, int middle,
               base::Rgb colour) const;

private:
    Scale scale_;
    font::FcftFont font_;
};

} // namespace glass::wayland
