#pragma once

#include "view/colour_rules.hpp"
#include "view/glyph_cache.hpp"

namespace glass::view {

/// The glyphs of a row's cells that are not their own, as several cells make one picture: emoji
/// sequences that take a cell for each member, and ligatures.
class JoinedGlyphs {
public:
    /// Whether a row with this cell may have an emoji sequence.
    static bool mayJoin(const grid::Cell& cell) {
        return cell.isCluster() || cell.code() >= firstRegionalIndicator;
    }

    JoinedGlyphs() = default;
    /// No ligature is made with the cell in column `cursor`.
    JoinedGlyphs(const grid::Row& row, int cursor, const ColourRules& rules, GlyphCache& glyphs);

    /// Nothing if the cell shows its own glyph.
    [[nodiscard]] std::optional<GlyphId> at(int column) const {
        return column < std::ssize(ids_) ? ids_[column] : std::nullopt;
    }
    /// The column after the last that has such a glyph.
    [[nodiscard]] int end() const { return static_cast<int>(ids_.size()); }

private:
    static constexpr char32_t firstRegionalIndicator = 0x1f1e6;

    void set(int column, GlyphId id);
    int joinEmoji(const grid::Row& row, int column, GlyphCache& glyphs);

    std::vector<std::optional<GlyphId>> ids_;
};

} // namespace glass::view
