#pragma once

#include "text/character_sets.hpp"
#include "vt/conformance.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/soft_font.hpp"

#include <array>
#include <string>
#include <string_view>

namespace glass::vt {

/// The character sets that programs load with DECDLD.
class SoftCharsets {
public:
    SoftCharsets();
    SoftCharsets(const SoftCharsets&) = delete;
    SoftCharsets& operator=(const SoftCharsets&) = delete;

    /// The model and the level decide the default size of the glyphs.
    void load(const Sequence& sequence, const Conformance& conformance);
    void clear();

    [[nodiscard]] const text::CharacterSet* find(std::string_view designator, bool has96) const;
    [[nodiscard]] const SoftFont& font() const { return font_; }

private:
    struct Slot {
        /// Empty while the slot is free.
        std::string designator;
        char32_t firstCode = 0;
        /// A position without a glyph shows the error character.
        std::u32string characters;
        text::CharacterSet set;
    };

    Slot& slotFor(int number, std::string_view designator);
    void erase(Slot& slot);

    std::array<Slot, 2> slots_;
    SoftFont font_;
};

} // namespace glass::vt
