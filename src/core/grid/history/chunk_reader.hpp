#pragma once

#include "grid/history/chunk.hpp"
#include "grid/rows/row.hpp"

#include <cstdint>
#include <utility>
#include <vector>

namespace glass::grid {

/// A chunk's lists unpacked, for reading its rows in any order. The chunk must not change.
class ChunkReader {
public:
    /// A position in the text, which stays valid when the rows are wrapped again.
    struct Place {
        std::uint32_t offset;
        /// How many columns past the end of the text it is.
        int beyond;
    };

    explicit ChunkReader(const Chunk& chunk)
        : chunk_(&chunk), records_(chunk.rowRecords()), runs_(chunk.runs()) {}

    /// Text that is wider than `row` is cut short.
    void read(int index, Row& row) const;

    [[nodiscard]] Place placeOf(int index, int column) const;
    /// Returns the row index and the column of a place.
    [[nodiscard]] std::pair<int, int> positionOf(Place place) const;

    /// Returns the rows that result from wrapping the text at this width.
    [[nodiscard]] std::vector<Chunk::RowRecord> wrapTo(int columns) const;

private:
    template <class Visit>
    void forEachCell(std::uint32_t begin, std::uint32_t end, Visit visit) const;

    const Chunk* chunk_;
    std::vector<Chunk::RowRecord> records_;
    std::vector<Chunk::Run> runs_;
};

} // namespace glass::grid
