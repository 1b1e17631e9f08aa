#include "grid/row.hpp"

#include "base/utf8.hpp"

#include <cstdlib>

namespace glass::grid {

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

void Row::writeCluster(int column, std::u32string_view codes, int width, const Style& style) {
    const std::uint32_t content =
        codes.size() == 1 ? codes[0] : storeCluster(codes) | Cell::clusterFlag;
    write(column, content, width, style);
}

void Row::setStyle(int column, const Style& style) {
    extendTo(column + 1);
    plain_ = false;
    const int first = cells_[column].isSpacer() ? column - 1 : column;
    cells_[first].style = style;
    if (cells_[first].isWide()) {
        cells_[first + 1].style = style;
    }
}

void Row::addStrip(const Strip& strip) {
    if (!strip.floats) {
        extendTo(std::min(strip.to, columns_));
    }
    plain_ = false;
    strips_.add(strip, columns_);
}

void Row::copyFloatingStrips(const Row* source, int from, int to) {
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

void Row::clearText(const Style& fill) {
    const std::vector<Strip> floating = strips_.within(0, Strips::rowEnd, 0, true);
    clear(fill);
    addStrips(floating);
}

void Row::erase(int from, int to, const Style& style) {
    if (from >= to || (from >= used_ && style == fill_)) {
        return;
    }
    if (to >= columns_ || (to >= used_ && style == fill_)) {
        extendTo(from);
        breakWideAt(from);
        used_ = from;
        fill_ = style;
        strips_.cut(from, Strips::rowEnd);
        plain_ |= from == 0 && strips_.empty();
        return;
    }
    std::fill_n(open(from, to), to - from, Cell{0, style});
    plain_ &= style.isPlain();
}

void Row::shift(int from, int to, int count, const Style& blank) {
    const int distance = std::min(std::abs(count), to - from);
    const int kept = to - from - distance;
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
    // Storing a cluster may look at every cell, so none may be left over from earlier text.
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
    plain_ &= source.plain_ && source.fill_.isPlain();
    addStrips(source.strips_.within(from, to, column - from, false));
}

void Row::resize(int columns) {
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
    } else if (!plain_) {
        breakWideAt(from);
        breakWideAt(to);
        strips_.cut(from, to);
    }
    used_ = std::max(used_, to);
}

void Row::extendTo(int column) {
    if (column > used_) {
        std::fill_n(cells_.data() + used_, column - used_, Cell{0, fill_});
        plain_ &= fill_.isPlain();
        used_ = column;
    }
}

/// Empties a wide character that lies on both sides of the left edge of `column`.
void Row::breakWideAt(int column) {
    if (column < used_ && cells_[column].isSpacer()) {
        cells_[column].content = 0;
        cells_[column - 1].content = 0;
    }
}

std::uint32_t Row::storeCluster(std::u32string_view codes) {
    if (clusters_.size() > static_cast<std::size_t>(columns_) * (longestCluster + 1) * 2) {
        dropUnusedClusters();
    }
    codes = codes.substr(0, longestCluster);
    const auto place = static_cast<std::uint32_t>(clusters_.size());
    clusters_ += static_cast<char32_t>(codes.size());
    clusters_ += codes;
    return place;
}

void Row::dropUnusedClusters() {
    std::u32string kept;
    for (Cell& cell : std::span(cells_).first(used_)) {
        if (cell.isCluster()) {
            const std::u32string_view codes = cluster(cell);
            cell.content =
                (cell.content & ~Cell::codeMask) | static_cast<std::uint32_t>(kept.size());
            kept += static_cast<char32_t>(codes.size());
            kept += codes;
        }
    }
    clusters_ = std::move(kept);
}

void Row::storeAscii(Cell* cells, std::string_view text, const Style& style) {
    Cell cell{0, style};
    for (const char c : text) {
        cell.content = static_cast<unsigned char>(c);
        *cells++ = cell;
    }
}

} // namespace glass::grid
