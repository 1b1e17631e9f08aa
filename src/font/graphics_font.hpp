#pragma once

#include "font/typeface.hpp"

#include <memory>

namespace glass::font {

/// Returns a font that takes DEC's line-drawing characters from a second font, if that has them.
std::unique_ptr<Typeface> withGraphicsFont(std::unique_ptr<Typeface> text,
                                           std::unique_ptr<Typeface> graphics);

} // namespace glass::font
