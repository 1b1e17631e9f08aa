#include "grid/history/history.hpp"

#include <algorithm>

namespace glass::grid {

void History::Entry::keepPromise() {
    if (pendingSize) {
        chunk.setRows(ChunkReader(chunk).wrapTo(pendingSize->columns));
        pendingSize.reset();
    }
}

History::History(std::int64_t limit) : limit_(limit) {
    clear();
}

RowNumber History::first() const {
    RowNumber number = entries_[staleChunks_].first - staleRows_;
    // Chunks are freed whole, so the oldest may hold rows that are past the limit.
    std::int64_t excess = closedWeight_ + last_->weight - limit_;
    for (auto entry = entries_.begin(); excess > 0 && entry != entries_.end(); ++entry) {
        const int rows = entry->rows();
        number += excess >= entry->weight ? rows : excess * rows / entry->weight;
        excess -= entry->weight;
    }
    return number;
}

RowNumber History::atLeastFirst(RowNumber number) const {
    wrapBackTo(number);
    return std::max(number, first());
}

std::size_t History::bytesHeld() const {
    std::size_t total = 0;
    for (const Entry& entry : entries_) {
        total += entry.chunk.bytesHeld();
    }
    return total;
}

std::size_t History::listPictures(std::vector<PictureId>& pictures) const {
    std::size_t steps = entries_.size();
    // The index is negative for the rows that are past the limit but not yet freed.
    RowNumber index = entries_[staleChunks_].first - staleRows_ - first();
    for (const Entry& entry : entries_) {
        if (!entry.chunk.hasStrips()) {
            index += entry.rows();
            continue;
        }
        steps += entry.chunk.rows();
        for (const Chunk::RowRecord& record : entry.chunk.rowRecords()) {
            if (index++ >= 0) {
                notePictures(entry.chunk.strips(record), pictures);
            }
        }
    }
    return steps;
}

void History::setLimit(std::int64_t limit) {
    limit_ = limit;
    dropOldChunks();
    slabs_.trim();
}

void History::clear() {
    const TextOffset offset = entries_.empty() ? 0 : endOffset();
    entries_.clear();
    slabs_.trim();
    last_ = &entries_.emplace_back(Entry{Chunk(), end_, offset});
    staleChunks_ = 0;
    staleRows_ = 0;
    closedWeight_ = 0;
    reader_.reset();
}

void History::pushLines(std::span<const std::string_view> lines) {
    while (!lines.empty()) {
        makeRoom(true);
        const std::size_t count = last_->chunk.appendLines(lines);
        countRows(static_cast<std::int64_t>(count));
        lines = lines.subspan(count);
    }
}

void History::lend(const Row& row) {
    makeRoom(false);
    append(row);
}

void History::truncate(RowNumber number) {
    wrapBackTo(number - 1);
    reader_.reset();
    while (entries_.size() > 1 && last_->first >= number) {
        entries_.pop_back();
        last_ = &entries_.back();
        closedWeight_ -= last_->weight;
    }
    last_->keepPromise();
    last_->counter = {};
    const int rows = last_->chunk.rows();
    const int kept = static_cast<int>(number - last_->first);
    if (kept < rows) {
        last_->chunk.keepFirstRows(kept);
        last_->weight = std::max<std::int64_t>(last_->weight - (rows - kept), std::min(kept, 1));
    }
    end_ = number;
}

void History::read(RowNumber number, Row& row) const {
    if (const auto index = chunkOf(number)) {
        readerOf(*index).read(static_cast<int>(number - entries_[*index].first), row);
    } else {
        row.clear({});
    }
}

void History::reflow(int columns) {
    columns_ = columns;
    staleRows_ += end_ - entries_[staleChunks_].first;
    staleChunks_ = entries_.size();
    wrapNewestStaleChunk();
}

std::optional<History::Anchor> History::anchorOf(Point point) const {
    const auto index = chunkOf(point.row);
    if (!index) {
        return std::nullopt;
    }
    const int row = static_cast<int>(point.row - entries_[*index].first);
    return Anchor{*index, readerOf(*index).placeOf(row, point.column)};
}

Point History::pointOf(const Anchor& anchor) const {
    while (staleChunks_ > anchor.chunk) {
        wrapNewestStaleChunk();
    }
    const auto [row, column] = readerOf(anchor.chunk).positionOf(anchor.place);
    return {entries_[anchor.chunk].first + row, column};
}

bool History::wrapTowards(std::size_t index) const {
    if (staleChunks_ > index) {
        wrapNewestStaleChunk();
    }
    return staleChunks_ <= index;
}

TextOffset History::firstOffset() const {
    RowNumber gone = first() - (entries_[staleChunks_].first - staleRows_);
    for (Entry& entry : entries_) {
        if (gone < entry.rows()) {
            entry.keepPromise();
            return entry.offset + entry.chunk.rowRecords()[gone].begin;
        }
        gone -= entry.rows();
    }
    return endOffset();
}

TextOffset History::endOffset() const {
    return last_->offset + std::ssize(last_->chunk.text());
}

void History::startChunk() {
    // Slabs are used from about 16 MB of history on, where the unused ends of two slabs hardly
    // matter.
    constexpr std::size_t manyChunks = 1024;
    if (entries_.size() >= manyChunks) {
        last_->chunk.shrinkToFit(&slabs_);
    } else {
        last_->chunk.shrinkToFit(nullptr);
        slabs_.trim();
    }
    closedWeight_ += last_->weight;
    last_ = &entries_.emplace_back(Entry{Chunk(), end_, endOffset()});
}

void History::dropOldChunks() {
    while (entries_.size() > 1 &&
           closedWeight_ + last_->weight - entries_.front().weight >= limit_) {
        if (staleChunks_ > 0) {
            --staleChunks_;
            staleRows_ -= entries_.front().rows();
        }
        closedWeight_ -= entries_.front().weight;
        entries_.pop_front();
        reader_.reset();
    }
}

void History::wrapNewestStaleChunk() const {
    const RowNumber next = staleChunks_ < entries_.size() ? entries_[staleChunks_].first : end_;
    Entry& entry = entries_[--staleChunks_];
    staleRows_ -= entry.rows();
    // To reach a row far back, it is enough to count the rows of the chunks in between.
    const std::optional<int> rows =
        &entry == last_ ? std::nullopt : entry.counter.count(entry.chunk, columns_);
    entry.pendingSize = base::GridSize{columns_, rows.value_or(0)};
    if (!rows) {
        entry.keepPromise();
    }
    entry.first = next - entry.rows();
    reader_.reset();
}

void History::wrapBackTo(RowNumber number) const {
    while (staleChunks_ > 0 && number < entries_[staleChunks_].first) {
        wrapNewestStaleChunk();
    }
}

std::optional<std::size_t> History::chunkOf(RowNumber number) const {
    wrapBackTo(number);
    const auto exact = entries_.begin() + static_cast<std::ptrdiff_t>(staleChunks_);
    if (number < exact->first || number >= end_) {
        return std::nullopt;
    }
    return std::ranges::upper_bound(exact, entries_.end(), number, {}, &Entry::first) - 1 -
           entries_.begin();
}

const ChunkReader& History::readerOf(std::size_t index) const {
    Entry& entry = entries_[index];
    entry.keepPromise();
    if (!reader_ || readerEntry_ != &entry || readerRows_ != entry.chunk.rows()) {
        reader_.emplace(entry.chunk);
        readerEntry_ = &entry;
        readerRows_ = entry.chunk.rows();
    }
    return *reader_;
}

} // namespace glass::grid
