#pragma once

#include "grid/history/chunk.hpp"

#include <cstdint>
#include <optional>

namespace glass::grid {

/// Tells how many rows a chunk makes at a width, far faster than wrapping it. It remembers what it
/// has learnt of the chunk, which must not grow meanwhile.
class RowCounter {
public:
    /// Nothing if only laying the text out can tell.
    std::optional<int> count(const Chunk& chunk, int columns);

private:
    enum class Text : std::uint8_t { unknown, ascii, narrow, mixed };

    static Text classify(const Chunk& chunk);

    Text text_ = Text::unknown;
};

} // namespace glass::grid
