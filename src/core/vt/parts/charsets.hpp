#pragma once

#include "text/character_sets.hpp"

#include <array>

namespace glass::vt {

/// ISO 2022's state: the sets in G0 to G3, and which of them are in use.
struct Charsets {
    Charsets(bool preferLatin1, bool utf8);

    std::array<const text::CharacterSet*, 4> designated{};
    /// The G-sets for the codes below 0x80, and above.
    int left = 0;
    int right = 2;
    /// The G-set for the next character alone, or 0.
    int singleShift = 0;
    /// The user-preferred supplemental set.
    const text::CharacterSet* preferred;

    [[nodiscard]] const text::CharacterSet& setIn(int slot) const {
        const bool standsIn = designated[slot]->kind == text::CharacterSet::Kind::preferred;
        return standsIn ? *preferred : *designated[slot];
    }
    [[nodiscard]] bool leavesAsciiAlone() const {
        return singleShift == 0 && designated[left]->isAscii();
    }
    /// Whether the set in use for the lower half has characters in place of space and DEL.
    [[nodiscard]] bool fillsLeftHalf() const {
        return setIn(singleShift != 0 ? singleShift : left).has96();
    }
    /// Translates a code through the set in use, and ends any single shift. In UTF-8, codes past
    /// ASCII are not translated.
    char32_t map(char32_t code, bool utf8);
};

} // namespace glass::vt
