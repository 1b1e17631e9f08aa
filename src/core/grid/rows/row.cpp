#include "grid/rows/row.hpp"

#include "base/utf8.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/run_style.hpp"
#include "grid/rows/style.hpp"

#include <array>
#include <cstdint>
#include <cstdlib>

namespace glass::grid {
namespace {

std::uint32_t addCluster(std::u32string& clusters, std::u32string_view codes) {
    const auto place = static_cast<std::uint32_t>(clusters.size());
    clusters += static_cast<char32_t>(codes.size());
    clusters += codes;
    return place;
}

} // namespace

std::u32string_view Row::cluster(const Cell& cell) const {
    return std::u32string_view(clusters_).substr(cell.code() + 1, clusters_[cell.code()]);
}

std::u32string Row::codesAt(int column) const {
    const Cell cell = at(column);
    if (cell.isCluster()) {
        return std::u32string(cluster(cell));
    }
    return cell.code() == 0 ? std::u32string() : std::u32string(1, cell.code());
}

Row::Character Row::characterAt(int column) const {
    if (drafting_ && column == used_ - 1) {
        const auto [bytes, runStyle] = draft_.last();
        std::u32string codes = base::fromUtf8(bytes);
        const int width = widthIn(runStyle, codes[0]);
        return {used_ - width, width, runStyle.style, std::move(codes)};
    }
    column -= at(column).isSpacer() ? 1 : 0;
    const Cell cell = at(column);
    return {column, cell.isWide() ? 2 : 1, cell.style, codesAt(column)};
}

void Row::appendText(std::string& text, int from, int to) const {
    for (int column = from; column < to; ++column) {
        const Cell cell = at(column);
        if (cell.isCluster()) {
            text += base::toUtf8(cluster(cell));
        } else if (!cell.isSpacer()) {
            base::appendUtf8(text, cell.isEmpty() ? U' ' : cell.code());
        }
    }
}

[[gnu::noinline]] void Row::writeLongAscii(int column, std::string_view text, const Style& style) {
    const int count = static_cast<int>(text.size());
    Cell* const first = open(column, column + count);
    // The kernel writes whole blocks, so it can overshoot safely only at the end of the row.
    const bool atEnd = column + count == used_;
    if (!atEnd && count < widenedBlock) {
        storeAscii(text, style, first);
        return;
    }
    plain_ &= style.isPlain();
    const char* const bytes = text.data();
    if (atEnd) {
        widenAscii(bytes, count, style, first);
        return;
    }
    const int last = count - widenedBlock;
    widenAscii(bytes, last, style, first);
    widenAscii(bytes + last, widenedBlock, style, first + last);
}

void Row::writeCluster(int column, std::u32string_view codes, int width, const Style& style) {
    codes = codes.substr(0, longestCluster);
    if (drafting_ && draftCluster(column, codes, width, style)) {
        return;
    }
    const std::uint32_t content =
        codes.size() == 1 ? codes[0] : storeCluster(codes) | Cell::clusterFlag;
    write(column, content, width, style);
}

/// Appends a cell to the draft, or replaces its last cell, as happens when a combining mark is
/// added.
bool Row::draftCluster(int column, std::u32string_view codes, int width, const Style& style) {
    if (column + width == used_) {
        const auto [bytes, runStyle] = draft_.last();
        if (widthIn(runStyle, base::decodeUtf8(bytes).code) == width) {
            draft_.dropLast();
            used_ = column;
        }
    }
    std::array<char, longestCluster * base::longestUtf8 + Draft::block> bytes;
    char* end = bytes.data();
    for (const char32_t code : codes) {
        end = base::encodeUtf8(code, end);
    }
    const std::uint32_t kind =
        (codes.size() > 1 ? Cell::clusterFlag : 0) | (width == 2 ? Cell::wideFlag : 0);
    return column == used_ && appendToDraft({bytes.data(), end}, width, kind, style);
}

void Row::makeCells() const {
    plain_ = isPlain();
    drafting_ = false;
    Cell* cell = cells_.data();
    const auto add = [&](std::uint32_t content, int width, const Style& style) {
        const CellStamp stamp(style);
        stamp.put(cell, width == 2 ? content | Cell::wideFlag : content);
        stamp.put(cell + 1, Cell::spacerFlag);
        cell += width;
    };
    const auto addText = [&](std::string_view bytes, const RunStyle& runStyle) {
        if (runStyle.isCluster()) {
            add(addCluster(clusters_, base::fromUtf8(bytes)) | Cell::clusterFlag,
                widthIn(runStyle, 0), runStyle.style);
        } else if (runStyle.content == 0 && base::isAscii(bytes)) {
            widenAscii(bytes.data(), static_cast<int>(bytes.size()), runStyle.style, cell);
            cell += bytes.size();
        } else {
            for (base::DecodedUtf8 next{}; !bytes.empty(); bytes.remove_prefix(next.length)) {
                next = base::decodeUtf8(bytes);
                add(next.code, widthIn(runStyle, next.code), runStyle.style);
            }
        }
    };
    const std::string_view text = draft_.text();
    std::size_t done = 0;
    for (const Draft::Run& run : draft_.runs()) {
        addText(text.substr(done, run.begin - done), {});
        addText(text.substr(run.begin, run.end - run.begin), run.runStyle);
        done = run.end;
    }
    addText(text.substr(done), {});
    draft_.clear();
}

void Row::setStyle(int column, const Style& style) {
    beginEdit();
    extendTo(column + 1);
    plain_ = false;
    const int first = cells_[column].isSpacer() ? column - 1 : column;
    cells_[first].style = style;
    if (cells_[first].isWide()) {
        cells_[first + 1].style = style;
    }
}

void Row::addStrip(const Strip& strip) {
    beginEdit();
    if (!strip.floats) {
        extendTo(std::min(strip.to, columns_));
    }
    plain_ = false;
    strips_.add(strip, columns_);
}

void Row::copyFloatingStrips(const Row* source, int from, int to) {
    edited_ = true;
    strips_.cut(from, to, true);
    if (source != nullptr) {
        addStrips(source->strips_.within(from, to, 0, true));
    }
}

void Row::addStrips(const std::vector<Strip>& strips) {
    for (const Strip& strip : strips) {
        addStrip(strip);
    }
}

[[gnu::noinline]] void Row::clearAroundFloatingStrips(const Style& fill) {
    const std::vector<Strip> floating = strips_.within(0, Strips::rowEnd, 0, true);
    clear(fill);
    addStrips(floating);
}

void Row::erase(int from, int to, const Style& style) {
    if (from >= to || (from >= used_ && style == fill_)) {
        return;
    }
    edited_ = true;
    if (to >= columns_ || (to >= used_ && style == fill_)) {
        if (from > used_) {
            extendTo(from);
        }
        breakWideAt(from);
        used_ = from;
        fill_ = style;
        strips_.cut(from, Strips::rowEnd);
        plain_ |= from == 0 && strips_.empty();
        return;
    }
    const CellStamp stamp(style);
    for (Cell& cell : std::span(open(from, to), to - from)) {
        stamp.put(&cell);
    }
    plain_ &= style.isPlain();
}

void Row::shift(int from, int to, int count, const Style& blank) {
    const int distance = std::min(std::abs(count), to - from);
    const int kept = to - from - distance;
    beginEdit();
    extendTo(to);
    breakWideAt(from);
    breakWideAt(to);
    breakWideAt(count > 0 ? from + kept : from + distance);
    Cell* first = cells_.data() + from;
    if (count > 0) {
        std::copy_backward(first, first + kept, first + distance + kept);
        std::fill_n(first, distance, Cell{0, blank});
    } else {
        std::copy_n(first + distance, kept, first);
        std::fill_n(first + kept, distance, Cell{0, blank});
    }
    plain_ &= blank.isPlain();
    if (!strips_.empty()) [[unlikely]] {
        const int start = count > 0 ? from : from + distance;
        const std::vector<Strip> moved = strips_.within(start, start + kept, count, false);
        strips_.cut(from, to);
        addStrips(moved);
        return;
    }
    while (used_ > 0 && cells_[used_ - 1] == Cell{0, fill_}) {
        --used_;
    }
}

void Row::copyFrom(const Row& source, int from, int to, int column) {
    if (from >= to) {
        return;
    }
    Cell* target = open(column, column + to - from);
    // Storing a cluster may scan every cell, so stale cells from earlier text must be cleared
    // first.
    std::fill_n(target, to - from, Cell{});
    for (int i = from; i < to; ++i, ++target) {
        Cell cell = source.at(i);
        if ((i == from && cell.isSpacer()) || (i == to - 1 && cell.isWide())) {
            cell.content = 0;
        } else if (cell.isCluster()) {
            cell.content = (cell.content & ~Cell::codeMask) | storeCluster(source.cluster(cell));
        }
        *target = cell;
    }
    plain_ &= source.isPlain() && source.fill_.isPlain();
    addStrips(source.strips_.within(from, to, column - from, false));
}

void Row::resize(int columns) {
    beginEdit();
    breakWideAt(columns);
    used_ = std::min(used_, columns);
    columns_ = columns;
    cells_.resize(columns + kernelSlack);
    for (const Strip& strip : strips_.all()) {
        extendTo(strip.floats ? 0 : std::min(strip.to, columns));
    }
}

void Row::openInside(int from, int to) {
    if (from > used_) {
        extendTo(from);
    } else if (from < used_ && !plain_) {
        breakWideAt(from);
        breakWideAt(to);
        strips_.cut(from, to);
    }
}

void Row::extendTo(int column) {
    if (column > used_) {
        // This fills four cells at a time, which is safe because there is slack after the last
        // column.
        const CellStamp stamp(fill_);
        Cell* const first = cells();
        for (Cell *cell = first + used_, *end = first + column; cell < end; cell += 4) {
            stamp.put(cell);
            stamp.put(cell + 1);
            stamp.put(cell + 2);
            stamp.put(cell + 3);
        }
        plain_ &= fill_.isPlain();
        used_ = column;
    }
}

/// Erases the wide character, if any, whose right half is in `column`.
[[gnu::always_inline]] inline void Row::breakWideAt(int column) {
    if (column < used_ && cells()[column].isSpacer()) {
        cells_[column].content = 0;
        cells_[column - 1].content = 0;
    }
}

std::uint32_t Row::storeCluster(std::u32string_view codes) {
    settle();
    if (clusters_.size() > static_cast<std::size_t>(columns_) * (longestCluster + 1) * 2) {
        dropUnusedClusters();
    }
    return addCluster(clusters_, codes);
}

void Row::dropUnusedClusters() {
    std::u32string kept;
    for (Cell& cell : std::span(cells_).first(used_)) {
        if (cell.isCluster()) {
            cell.content = (cell.content & ~Cell::codeMask) | addCluster(kept, cluster(cell));
        }
    }
    clusters_ = std::move(kept);
}

} // namespace glass::grid
