#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace glass::widgets {

/// Labels of equal length for so many links, from letters that number at least two.
std::string hintLabel(std::size_t index, std::size_t count, std::string_view letters);

} // namespace glass::widgets
