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
/// The text is divided into passages. Each is a chunk of the history, and the last one includes the
/// screen.
class BufferText {
public:
    struct Passage {
        TextOffset begin;
        std::string_view text;
    };

    explicit BufferText(const Buffer& buffer) : buffer_(buffer) { update(); }

    /// Call this after the buffer has changed. Returns the offset up to which the last passage is
    /// unchanged.
    TextOffset update();

    [[nodiscard]] std::size_t passages() const { return buffer_.history().chunks(); }
    [[nodiscard]] Passage passage(std::size_t index) const;
    /// The passage that holds an offset, or else the nearest.
    [[nodiscard]] std::size_t passageAt(TextOffset offset) const;

    /// Returns the offset at which a row starts. A row that does not exist gives the nearer end of
    /// the text.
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
