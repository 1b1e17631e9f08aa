#pragma once

#include "font/typeface.hpp"

#include <memory>

namespace glass::font {

/// Enlarges a bitmap font by a whole `factor`, for a dense monitor. The font may be null.
std::unique_ptr<Typeface> enlarged(std::unique_ptr<Typeface> typeface, int factor);

} // namespace glass::font
