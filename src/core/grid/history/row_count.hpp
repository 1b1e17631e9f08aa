#pragma once

#include "grid/history/chunk.hpp"

#include <cstdint>
#include <optional>

namespace glass::grid {

/// Counts the rows that a chunk has at a given width, far faster than wrapping it. It caches facts
/// about the chunk, so the chunk must not grow between calls.
class RowCounter {
public:
    /// Returns nothing if the rows can be counted only by wrapping the text.
    std::optional<int> count(const Chunk& chunk, int columns);

private:
    enum class Text : std::uint8_t { unknown, ascii, narrow, mixed };

    static Text classify(const Chunk& chunk);

    Text text_ = Text::unknown;
};

} // namespace glass::grid
