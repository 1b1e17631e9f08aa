#pragma once

#include "grid/history/byte_stream.hpp"
#include "grid/history/slabs.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/draft.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/run_style.hpp"
#include "grid/rows/strips.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

namespace glass::grid {

/// A few hundred rows of history in a packed form.
///
/// The text is UTF-8 with a newline after each logical line, and knows nothing of wrapping. Where
/// rows end is a separate list, so reflow rewrites only that. A third list gives the style and
/// cell kind of each run that is not plain.
class Chunk {
public:
    /// Remembers the index that each recent style was given. Entries are checked before use, so
    /// chunks can share one cache.
    using RunStyleCache = std::array<std::uint32_t, 256>;

    static constexpr std::size_t longestLine = ByteStream::shortVarints / 4;

    struct RowRecord {
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        bool wrapped = false;
        LineSize size = LineSize::single;
        std::uint8_t marks = 0;
        /// One more than the run style of the row's empty end, or 0 if that is plain.
        std::uint32_t fill = 0;
        /// One more than the number of the row's list of strips, or 0 if it has none.
        std::uint32_t strips = 0;
    };

    /// Bytes whose cells share a run style.
    struct Run {
        std::uint32_t begin;
        std::uint32_t end;
        std::uint32_t runStyle;
    };

    Chunk();

    [[nodiscard]] int rows() const { return rowCount_; }
    [[nodiscard]] std::string_view text() const { return text_.view(); }
    [[nodiscard]] const RunStyle& runStyle(std::uint32_t index) const { return runStyles_[index]; }
    [[nodiscard]] bool hasStrips() const { return !stripLists_.empty(); }
    [[nodiscard]] std::span<const Strip> strips(const RowRecord& record) const {
        return record.strips == 0 ? std::span<const Strip>() : stripLists_[record.strips - 1];
    }
    [[nodiscard]] std::vector<RowRecord> rowRecords() const;
    [[nodiscard]] std::vector<Run> runs() const;
    [[nodiscard]] std::size_t bytesHeld() const;

    /// Whether the next row should go in a new chunk. A logical line is split between chunks only
    /// if it is very long.
    [[nodiscard]] bool full() const {
        const std::size_t size = text_.size() + runStyles_.size() * sizeof(Cell);
        return (size >= usualSize && (!lastWrapped_ || size >= largestSize)) ||
               rowCount_ >= mostRows;
    }

    [[gnu::always_inline]] void append(const Row& row, RunStyleCache& cache) {
        const Draft* draft = row.draft();
        if (draft == nullptr || row.hasDetails()) [[unlikely]] {
            appendInFull(row, cache);
            return;
        }
        if (!draft->runs().empty()) {
            appendRuns(*draft, cache);
        }
        copyText(draft->text(), row.wrapped());
        const auto length = static_cast<std::uint32_t>(draft->text().size());
        char* out = rowStream_.reserve(ByteStream::longestVarint);
        endRecords(ByteStream::putShortVarint(out, recordHead(length, row.wrapped(), false)), 1,
                   row.wrapped());
    }
    /// Appends lines of plain text, one row each. Each must be shorter than longestLine, and be
    /// followed by Draft::block readable bytes. Returns how many it took, which is at least one.
    std::size_t appendLines(std::span<const std::string_view> lines);
    /// Replaces the row boundaries and keeps the text.
    void setRows(const std::vector<RowRecord>& records);
    void keepFirstRows(int count);
    /// Frees spare memory. The text is moved into `slabs`, unless that is null.
    void shrinkToFit(Slabs* slabs);

private:
    static constexpr std::size_t usualSize = 16 << 10;
    static constexpr std::size_t largestSize = 256 << 10;
    /// The number of rows needs a limit of its own, because an erased wrapped row takes no bytes of
    /// text.
    static constexpr int mostRows = 1 << 16;

    // A row's record holds its length, with these two flags in the low bits. Details follow only if
    // flagged.
    static constexpr std::uint32_t recordWrapped = 1;
    static constexpr std::uint32_t recordHasDetails = 2;
    static std::uint32_t recordHead(std::uint32_t length, bool wrapped, bool details) {
        return length << 2 | (wrapped ? recordWrapped : 0) | (details ? recordHasDetails : 0);
    }

    [[gnu::always_inline]] void copyText(std::string_view bytes, bool wrapped) {
        char* out = text_.reserve(bytes.size() + Draft::largeBlock);
        Draft::copyBlocks<Draft::largeBlock>(bytes, out);
        endText(out + bytes.size(), wrapped);
    }
    void endText(char* end, bool wrapped) {
        text_.commit(end + (wrapped ? 0 : 1));
        *end = '\n';
    }
    void endRecords(const char* end, std::size_t count, bool wrapped) {
        rowStream_.commit(end);
        rowCount_ += static_cast<int>(count);
        lastWrapped_ = wrapped;
    }
    void appendRuns(const Draft& draft, RunStyleCache& cache);
    void appendInFull(const Row& row, RunStyleCache& cache);
    char* appendStyled(const Row& row, char* out, RunStyleCache& cache);
    char* appendCells(const Row& row, std::span<const Cell> cells, char* out, RunStyleCache& cache);
    void appendRecord(const RowRecord& record);
    void appendRun(const Run& run);
    void addRunStyle(RunStyle runStyle);
    std::uint32_t runStyleIndex(std::array<std::uint64_t, 2> runStyle, RunStyleCache& cache);

    ByteStream text_;
    ByteStream rowStream_;
    ByteStream runStream_;
    std::vector<RunStyle> runStyles_;
    std::vector<std::vector<Strip>> stripLists_;
    std::uint32_t lastRunEnd_ = 0;
    int rowCount_ = 0;
    bool lastWrapped_ = false;
};

} // namespace glass::grid
