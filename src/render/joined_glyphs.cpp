#include "render/joined_glyphs.hpp"

#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "text/graphemes.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace glass::render {
namespace {

constexpr int longestLigature = 64;
/// Emoji begin with the arrows. The marks of Indic scripts also continue a cluster, but have lower
/// codes.
constexpr char32_t firstEmojiMember = 0x2190;

/// Only punctuation and symbols are shaped. A screen has few different runs of those, but any
/// number of words.
bool formsLigatures(const grid::Cell& cell) {
    constexpr std::string_view signs = "!#$%&()*+-./:;<=>?@[\\]^_{|}~";
    return cell.content < 0x80 &&
           signs.find(static_cast<char>(cell.content)) != std::string_view::npos;
}

int endOfSigns(std::span<const grid::Cell> cells, int from) {
    const int limit = std::min(static_cast<int>(cells.size()), from + longestLigature);
    int end = from;
    while (end < limit && formsLigatures(cells[end]) && cells[end].style == cells[from].style) {
        ++end;
    }
    return end;
}

} // namespace

JoinedGlyphs::JoinedGlyphs(const grid::Row& row, int cursor, const ColourRules& rules,
                           font::GlyphCache& glyphs) {
    if (row.lineSize() != grid::LineSize::single) {
        return;
    }
    const std::span<const grid::Cell> cells = row.usedCells();
    for (int column = 0; column < row.used();) {
        if (mayJoin(cells[column])) {
            column = joinEmoji(row, column, glyphs);
            continue;
        }
        const int end = glyphs.options().ligatures ? endOfSigns(cells, column) : column;
        if (end - column > 1 && (cursor < column || cursor >= end)) {
            std::u32string codes;
            for (const grid::Cell& cell : cells.subspan(column, end - column)) {
                codes += cell.code();
            }
            int place = column;
            for (const font::GlyphId id :
                 glyphs.findRun(codes, rules.resolveStyle(cells[column].style).font)) {
                set(place++, id);
            }
        }
        column = std::max(end, column + 1);
    }
}

void JoinedGlyphs::set(int column, font::GlyphId id) {
    ids_.resize(column + 1);
    ids_[column] = id;
}

/// Returns the column after the sequence that begins in this one.
int JoinedGlyphs::joinEmoji(const grid::Row& row, int column, font::GlyphCache& glyphs) {
    const auto after = [&row](int place) { return place + (row.at(place).isWide() ? 2 : 1); };
    std::u32string codes = row.codesAt(column);
    int end = after(column);
    for (; end < row.used() && codes.size() < grid::Row::longestCluster; end = after(end)) {
        const std::u32string next = row.codesAt(end);
        if (next.empty() || next[0] < firstEmojiMember ||
            !text::continuesGrapheme(codes, next[0])) {
            break;
        }
        codes += next;
    }
    // U+FE0F asks for a square picture, but wcwidth gives it one column: it may borrow a blank one.
    const bool borrows = end == column + 1 && end < row.columns() &&
                         (row.at(end).isEmpty() || row.at(end).content == ' ') &&
                         codes.find(U'\ufe0f') != std::u32string::npos;
    if (end > after(column) || borrows) {
        if (const std::optional<font::GlyphId> id = glyphs.findEmoji(codes)) {
            for (int place = column; place < end; ++place) {
                set(place, place == column ? *id : font::blankGlyph);
            }
        }
    }
    return end;
}

} // namespace glass::render
