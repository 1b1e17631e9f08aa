#include "font/scalable/colr_table.hpp"

namespace glass::font {
namespace {

/// In a list that starts with a count and is sorted by glyph, goes to the last record whose first
/// field is at most `glyph`. Returns false if there is none.
bool seekGlyphRecord(TableReader& list, std::size_t countPlace, std::size_t recordSize,
                     unsigned glyph) {
    const std::size_t first = countPlace + 4;
    std::size_t low = 0;
    for (std::size_t high = list.seek(countPlace).number(4); low < high;) {
        const std::size_t middle = low + (high - low) / 2;
        if (list.seek(first + middle * recordSize).number(2) <= glyph) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    if (low > 0) {
        list.seek(first + (low - 1) * recordSize);
    }
    return low > 0;
}

} // namespace

TableReader& TableReader::seek(std::size_t place) {
    place_ = place;
    return *this;
}

std::uint32_t TableReader::number(int bytes) {
    std::uint32_t value = 0;
    for (; bytes > 0; --bytes, ++place_) {
        value = value << 8 | (place_ < bytes_.size() ? bytes_[place_] : 0);
    }
    return value;
}

TableReader TableReader::follow(int bytes) {
    const std::size_t offset = number(bytes);
    return offset > 0 && offset < bytes_.size() ? TableReader(bytes_.subspan(offset))
                                                : TableReader();
}

ColrTable::ColrTable(std::span<const std::uint8_t> bytes) {
    constexpr std::size_t headerOfVersion0 = 14;
    if (TableReader header(bytes); header.number(2) >= 1) {
        glyphs_ = header.seek(headerOfVersion0).follow(4);
        layers_ = header.follow(4);
        clips_ = header.follow(4);
    }
}

TableReader ColrTable::paintOf(unsigned glyph) const {
    TableReader list = glyphs_;
    return seekGlyphRecord(list, 0, 6, glyph) && list.number(2) == glyph ? list.follow(4)
                                                                         : TableReader();
}

TableReader ColrTable::layer(std::size_t index) const {
    TableReader list = layers_;
    return index < list.number(4) ? list.seek(4 + 4 * index).follow(4) : TableReader();
}

std::optional<ColrTable::ClipBox> ColrTable::clipBoxOf(unsigned glyph) const {
    // Each record has the first and last glyphs of a range.
    TableReader list = clips_;
    if (!seekGlyphRecord(list, 1, 7, glyph) || (list.number(4) & 0xffff) < glyph) {
        return std::nullopt;
    }
    TableReader box = list.follow(3).seek(1);
    return ClipBox{box.point(), box.point()};
}

} // namespace glass::font
