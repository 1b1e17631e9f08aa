#pragma once

#include "grid/rows/cell.hpp"
#include "grid/rows/style.hpp"

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

namespace glass::grid {

/// Writes cells of one style with a single store each. Without this, GCC builds each cell from its
/// four fields.
class CellStamp {
public:
    explicit CellStamp(const Style& style) {
        const auto words = std::bit_cast<std::array<std::uint32_t, 3>>(style);
        blank_ = Words{0, words[0], words[1], words[2]};
    }

    void put(Cell* cell, std::uint32_t content = 0) const {
        const Words words = blank_ | Words{content, 0, 0, 0};
        std::memcpy(static_cast<void*>(cell), &words, sizeof words);
    }

private:
    using Words [[gnu::vector_size(sizeof(Cell))]] = std::uint32_t;

    Words blank_;
};

} // namespace glass::grid
