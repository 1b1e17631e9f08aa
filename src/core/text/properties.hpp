#pragma once

#include "text/width.hpp"

#include <cstdint>

namespace glass::text {

/// A character's part in the rules for grapheme clusters of Unicode's Standard Annex 29.
enum class GraphemeClass : std::uint8_t {
    other,
    carriageReturn,
    lineFeed,
    control,
    prepend,
    spacingMark,
    extend,
    joiner,
    /// Extends a cluster, but ends an Indic conjunct.
    nonJoiner,
    /// A virama: it extends a cluster, and ties the next consonant to it.
    linker,
    consonant,
    leadingJamo,
    vowelJamo,
    trailingJamo,
    /// A Hangul syllable. Its code tells whether it has a trailing consonant.
    syllable,
    regionalIndicator,
    pictograph,
};

struct Properties {
    enum Flag : std::uint8_t {
        /// A letter, a mark or a number.
        word = 1,
        /// A space, a control, a format character, or one that is ignorable by default.
        unseen = 2,
        /// U+FE0E and U+FE0F choose whether the character is shown as text or as an emoji.
        twoStyles = 4,
        /// C libraries disagree on the character's width, or a newer one may.
        unsettled = 8,
    };

    WidthClass width;
    GraphemeClass grapheme;
    std::uint8_t flags;

    [[nodiscard]] constexpr bool has(Flag flag) const { return (flags & flag) != 0; }
};

/// A code past the last code point counts as unassigned.
const Properties& propertiesOf(char32_t code);

// Made at build time by tools/make_lookup_tables.cpp. A page holds indices into unicode::kinds.
extern const std::uint8_t kindPageIndex[0x110000 >> 8];
extern const std::uint8_t kindPages[][256];

/// Every `step`th code from `first` to `last` has its other case at that offset.
struct CaseRun {
    char32_t first;
    char32_t last;
    std::uint32_t step;
    std::int32_t offset;
};

struct Composition {
    char32_t base;
    char32_t mark;
    char32_t whole;
};

} // namespace glass::text
