#pragma once

#include "base/geometry.hpp"
#include "grid/history/chunk.hpp"
#include "grid/history/chunk_reader.hpp"
#include "grid/history/row_count.hpp"
#include "grid/history/slabs.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/strips.hpp"

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace glass::grid {

/// A byte offset into all the text that the history has ever held. Reflow and eviction do not
/// change it.
using TextOffset = std::int64_t;

/// The rows that scrolled off the top. Their numbers run up to end(), which grows with each new
/// row.
///
/// Reflow is lazy: a chunk is wrapped anew when a row in it or above it is first asked for.
class History {
public:
    /// A position in the text that stays valid across reflow().
    struct Anchor {
        std::size_t chunk;
        ChunkReader::Place place;
    };

    explicit History(std::int64_t limit);
    History(const History&) = delete;
    History& operator=(const History&) = delete;

    [[nodiscard]] RowNumber end() const { return end_; }
    /// The oldest row. After a reflow this is an estimate until that row has been read.
    [[nodiscard]] RowNumber first() const;
    /// `number` itself, or the oldest row if it is before that.
    [[nodiscard]] RowNumber atLeastFirst(RowNumber number) const;
    [[nodiscard]] std::size_t bytesHeld() const;
    /// Appends the pictures that its rows show, and returns how many steps that took.
    std::size_t listPictures(std::vector<PictureId>& pictures) const;

    void setLimit(std::int64_t limit);
    void clear();

    [[gnu::always_inline]] void push(const Row& row) {
        makeRoom(true);
        append(row);
    }
    /// Appends lines that meet the conditions of Chunk::appendLines().
    void pushLines(std::span<const std::string_view> lines);
    /// Like push(), but never evicts old rows. Use it for rows that are about to be taken back.
    void lend(const Row& row);
    /// Removes the rows from `number` on.
    void truncate(RowNumber number);

    /// Reads a row before end(). A row that has been evicted reads as blank.
    void read(RowNumber number, Row& row) const;

    void reflow(int columns);
    [[nodiscard]] std::optional<Anchor> anchorOf(Point point) const;
    [[nodiscard]] Point pointOf(const Anchor& anchor) const;
    /// Does a little of the wrapping that pointOf() needs for this chunk. Returns true when none is
    /// left.
    [[nodiscard]] bool wrapTowards(std::size_t index) const;

    /// The chunks, from the oldest. There is at least one, and only the last one grows.
    [[nodiscard]] std::size_t chunks() const { return entries_.size(); }
    [[nodiscard]] const Chunk& chunk(std::size_t index) const { return entries_[index].chunk; }
    [[nodiscard]] TextOffset offsetOf(std::size_t index) const { return entries_[index].offset; }
    /// Where the text of first() begins.
    [[nodiscard]] TextOffset firstOffset() const;

private:
    struct Entry {
        Chunk chunk;
        RowNumber first = 0;
        TextOffset offset = 0;
        /// How much the chunk counts against the limit. This is its number of rows before any
        /// reflow, so that reflow evicts nothing.
        std::int64_t weight = 0;
        /// The chunk's number of rows at a new width, if they have been counted but not yet
        /// wrapped.
        std::optional<base::GridSize> pendingSize = {};
        RowCounter counter = {};

        [[nodiscard]] int rows() const { return pendingSize ? pendingSize->rows : chunk.rows(); }
        void keepPromise();
    };

    [[gnu::always_inline]] void makeRoom(bool forgets) {
        if (last_->chunk.full()) [[unlikely]] {
            startChunk();
            if (forgets) {
                dropOldChunks();
            }
        }
    }
    [[gnu::always_inline]] void append(const Row& row) {
        last_->chunk.append(row, runStyleCache_);
        countRows(1);
    }
    void countRows(std::int64_t count) {
        last_->weight += count;
        end_ += count;
    }
    [[nodiscard]] TextOffset endOffset() const;
    void startChunk();
    void dropOldChunks();
    void wrapNewestStaleChunk() const;
    void wrapBackTo(RowNumber number) const;
    [[nodiscard]] std::optional<std::size_t> chunkOf(RowNumber number) const;
    [[nodiscard]] const ChunkReader& readerOf(std::size_t index) const;

    /// This is never empty. It and the counts below are mutable because reflow is lazy.
    mutable std::deque<Entry> entries_;
    Entry* last_ = nullptr;
    /// How many of the oldest chunks are still wrapped for an earlier width, and their rows.
    mutable std::size_t staleChunks_ = 0;
    mutable std::int64_t staleRows_ = 0;
    /// The weight of all chunks but the last.
    std::int64_t closedWeight_ = 0;
    std::int64_t limit_;
    RowNumber end_ = 0;
    int columns_ = 0;
    Chunk::RunStyleCache runStyleCache_{};
    Slabs slabs_;

    mutable std::optional<ChunkReader> reader_;
    mutable const Entry* readerEntry_ = nullptr;
    mutable int readerRows_ = 0;
};

} // namespace glass::grid
