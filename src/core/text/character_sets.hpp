#pragma once

#include <span>
#include <string>
#include <string_view>

namespace glass::text {

/// A set of 94 or 96 characters that ISO 2022 can put in G0 to G3.
struct CharacterSet {
    enum class Kind {
        plain94,
        plain96,
        /// A 94-character set that is only there in national mode (DECNRCM).
        national,
        /// Stands for whichever set the user prefers.
        preferred,
    };

    std::string_view name;
    /// What ends the sequence that designates it; several are divided by spaces.
    std::string_view designators;
    Kind kind;
    /// The first conformance level that has it.
    int level;
    /// The position of characters[0]. Positions outside `characters` are as in ASCII.
    char32_t first;
    std::u32string_view characters;

    /// The character at a position from 0x20 to 0x7f.
    [[nodiscard]] char32_t map(char32_t code) const;
    /// Replaces each of the set's own characters by the ASCII that stands for it.
    [[nodiscard]] std::string encode(std::string_view utf8) const;
    [[nodiscard]] std::string_view designator() const;
    [[nodiscard]] bool has96() const { return kind == Kind::plain96; }
    [[nodiscard]] bool isAscii() const { return characters.empty(); }
};

/// Returns the intermediate bytes at the start of a text, together with the byte that follows them.
std::string_view leadingDesignator(std::string_view text);

std::span<const CharacterSet> allCharacterSets();
/// What "<" designates from the VT300 on. findCharacterSet() gives the VT200's meaning.
const CharacterSet& userPreferredSet();
const CharacterSet* findCharacterSet(std::string_view designator, bool has96);

} // namespace glass::text
