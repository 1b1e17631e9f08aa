#pragma once

#include "base/geometry.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::config {

/// Reads columns and rows, as "80x24" or "80,24".
std::optional<base::GridSize> parseSizeLimit(std::string_view text);
std::string printSizeLimit(const base::GridSize& size);

} // namespace glass::config
