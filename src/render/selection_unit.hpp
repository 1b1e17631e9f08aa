#pragma once

#include "grid/selection/selection_units.hpp"

#include <optional>
#include <string_view>

namespace glass::render {

/// What one click, or several in a row, select.
struct SelectionUnit {
    enum class Kind { character, word, line, group, page, all, regex };
    Kind kind = Kind::character;
    std::optional<grid::SelectionPattern> pattern;
};

/// Reads a value of on2Clicks; nothing for "none". Throws std::invalid_argument, naming the fault.
std::optional<SelectionUnit> parseSelectionUnit(std::string_view setting);

} // namespace glass::render
