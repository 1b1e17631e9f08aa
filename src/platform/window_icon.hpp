#pragma once

#include <cstdint>
#include <vector>

namespace glass::platform {

/// The program's icon as `side` rows of 0xAARRGGBB, not premultiplied: a prompt behind a pane.
std::vector<std::uint32_t> drawIcon(int side);

} // namespace glass::platform
