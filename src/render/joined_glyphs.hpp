#pragma once

#include "font/glyph_cache.hpp"
#include "grid/rows/cell.hpp"
#include "grid/rows/row.hpp"
#include "render/colour_rules.hpp"

#include <iterator>
#include <optional>
#include <vector>

namespace glass::render {

/// Finds the glyphs of cells that are drawn together as one picture: ligatures, and emoji sequences
/// that take a cell for each member.
class JoinedGlyphs {
public:
    /// Whether a row with this cell may have an emoji sequence.
    static bool mayJoin(const grid::Cell& cell) {
        return cell.isCluster() || cell.code() >= firstRegionalIndicator;
    }

    JoinedGlyphs() = default;
    /// No ligature is made with the cell in column `cursor`.
    JoinedGlyphs(const grid::Row& row, int cursor, const ColourRules& rules,
                 font::GlyphCache& glyphs);

    /// Nothing if the cell shows its own glyph.
    [[nodiscard]] std::optional<font::GlyphId> at(int column) const {
        return column < std::ssize(ids_) ? ids_[column] : std::nullopt;
    }
    /// Returns the column after the last cell that has a joined glyph.
    [[nodiscard]] int end() const { return static_cast<int>(ids_.size()); }

private:
    static constexpr char32_t firstRegionalIndicator = 0x1f1e6;

    void set(int column, font::GlyphId id);
    int joinEmoji(const grid::Row& row, int column, font::GlyphCache& glyphs);

    std::vector<std::optional<font::GlyphId>> ids_;
};

} // namespace glass::render
