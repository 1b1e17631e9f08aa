#pragma once

#include "grid/buffer.hpp"
#include "grid/history/chunk.hpp"
#include "grid/history/chunk_reader.hpp"
#include "grid/history/history.hpp"
#include "grid/point.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace glass::grid {

/// A buffer as one text, in which a character keeps its offset as it scrolls and is wrapped anew.
///
/// It comes in passages: the history's chunks, of which the last has the screen added to it.
class BufferText {
public:
    struct Passage {
        TextOffset begin;
        std::string_view text;
    };

    explicit BufferText(const Buffer& buffer) : buffer_(buffer) { update(); }

    /// Must be called when the buffer has changed. Returns the offset up to which the last
    /// passage has the lines that it had.
    TextOffset update();

    [[nodiscard]] std::size_t passages() const { return buffer_.history().chunks(); }
    [[nodiscard]] Passage passage(std::size_t index) const;
    /// The passage that holds an offset, or else the nearest.
    [[nodiscard]] std::size_t passageAt(TextOffset offset) const;

    /// Where a row starts. Rows that do not exist give the nearer end of the text.
    [[nodiscard]] TextOffset offsetOf(RowNumber row) const;
    [[nodiscard]] Point pointOf(TextOffset offset) const;

private:
    const Buffer& buffer_;
    Chunk screen_;
    std::optional<ChunkReader> screenReader_;
    TextOffset screenBegin_ = 0;
    TextOffset lastBegin_ = 0;
    std::string last_;
};

} // namespace glass::grid
