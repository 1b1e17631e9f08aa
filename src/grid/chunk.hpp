#pragma once

#include "grid/byte_stream.hpp"
#include "grid/row.hpp"

#include <array>
#include <vector>

namespace glass::grid {

/// Some hundred rows of history, packed.
///
/// The text is UTF-8 with a newline after each logical line, and knows nothing of wrapping. Where
/// rows end is a separate list, so reflow rewrites only that. A third list gives the style and
/// cell kind of each run that is not plain.
class Chunk {
public:
    /// Remembers where styles went. Entries are checked before use, so chunks can share one.
    using LookCache = std::array<std::uint32_t, 256>;

    struct RowRecord {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        bool wrapped = false;
        LineSize size = LineSize::single;
        std::uint8_t marks = 0;
        /// One more than the look of the row's empty end, or 0 if that is plain.
        std::uint32_t fill = 0;
        /// One more than the number of the row's list of strips, or 0 if it has none.
        std::uint32_t strips = 0;
    };

    /// Bytes whose cells share a look. A run of a cluster is one cell.
    struct Run {
        std::uint32_t begin;
        std::uint32_t end;
        std::uint32_t look;
    };

    Chunk();

    [[nodiscard]] int rows() const { return rowCount_; }
    [[nodiscard]] std::string_view text() const { return text_.view(); }
    /// A cell without its code.
    [[nodiscard]] const Cell& look(std::uint32_t index) const { return looks_[index]; }
    [[nodiscard]] bool hasStrips() const { return !stripLists_.empty(); }
    [[nodiscard]] std::span<const Strip> strips(const RowRecord& record) const {
        return record.strips == 0 ? std::span<const Strip>() : stripLists_[record.strips - 1];
    }
    [[nodiscard]] std::vector<RowRecord> rowRecords() const;
    [[nodiscard]] std::vector<Run> runs() const;
    [[nodiscard]] std::size_t bytesHeld() const;

    /// Whether to start another chunk. A logical line is only divided if it is very long.
    [[nodiscard]] bool full() const {
        const std::size_t size = text_.size() + looks_.size() * sizeof(Cell);
        return size >= usualSize && (!lastWrapped_ || size >= largestSize);
    }

    void append(const Row& row, LookCache& cache);
    /// Divides the same text into other rows.
    void setRows(const std::vector<RowRecord>& records);
    void keepFirstRows(int count);
    void shrinkToFit();

private:
    static constexpr std::size_t usualSize = 16 << 10;
    static constexpr std::size_t largestSize = 256 << 10;

    char* appendStyled(const Row& row, char* out, LookCache& cache);
    char* appendCells(const Row& row, std::span<const Cell> cells, char* out, LookCache& cache);
    void appendRecord(const RowRecord& record);
    void appendRun(const Run& run);
    std::uint32_t lookIndex(std::array<std::uint64_t, 2> look, LookCache& cache);

    ByteStream text_;
    ByteStream rowStream_;
    ByteStream runStream_;
    std::vector<Cell> looks_;
    std::vector<std::vector<Strip>> stripLists_;
    std::uint32_t lastRunEnd_ = 0;
    int rowCount_ = 0;
    bool lastWrapped_ = false;
};

} // namespace glass::grid
