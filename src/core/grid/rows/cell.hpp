#pragma once

#include "grid/rows/style.hpp"

#include <cstdint>
#include <type_traits>

namespace glass::grid {

/// One position of the grid. All zeros is a cell that nothing was written to.
struct Cell {
    static constexpr std::uint32_t codeMask = 0x1fffff;
    /// The code is an index into the row's clusters, and not a character.
    static constexpr std::uint32_t clusterFlag = 1U << 21;
    /// The left half of a wide character.
    static constexpr std::uint32_t wideFlag = 1U << 22;
    /// The right half of a wide character, which has no code of its own.
    static constexpr std::uint32_t spacerFlag = 1U << 23;

    std::uint32_t content = 0;
    Style style;

    [[nodiscard]] constexpr char32_t code() const { return content & codeMask; }
    [[nodiscard]] constexpr bool isEmpty() const { return content == 0; }
    [[nodiscard]] constexpr bool isCluster() const { return (content & clusterFlag) != 0; }
    [[nodiscard]] constexpr bool isWide() const { return (content & wideFlag) != 0; }
    [[nodiscard]] constexpr bool isSpacer() const { return (content & spacerFlag) != 0; }

    bool operator==(const Cell&) const = default;
};

static_assert(sizeof(Cell) == 16 && std::has_unique_object_representations_v<Cell>);

} // namespace glass::grid
