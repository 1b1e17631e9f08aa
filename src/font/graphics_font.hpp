#pragma once

#include "font/typeface.hpp"

#include <memory>

namespace glass::font {

/// A font whose characters of DEC's line-drawing set come from another, where that has them.
std::unique_ptr<Typeface> withGraphicsFont(std::unique_ptr<Typeface> text,
                                           std::unique_ptr<Typeface> graphics);

} // namespace glass::font
