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
    /// A place in the text, which stays the same when the rows are divided anew.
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
    /// The index of the row, and the column.
    [[nodiscard]] std::pair<int, int> positionOf(Place place) const;

    /// The rows that the text makes at this width.
    [[nodiscard]] std::vector<Chunk::RowRecord> wrapTo(int columns) const;

private:
    template <class Visit>
    void forEachCell(std::uint32_t begin, std::uint32_t end, Visit visit) const;

    const Chunk* chunk_;
    std::vector<Chunk::RowRecord> records_;
    std::vector<Chunk::Run> runs_;
};

} // namespace glass::grid
