#include "text/graphemes.hpp"

#include "text/properties.hpp"
#include "text/unicode_data.hpp"
#include "text/width.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

namespace glass::text {
namespace {

constexpr char32_t textPresentation = 0xfe0e;
constexpr char32_t emojiPresentation = 0xfe0f;

// Hangul syllables are numbered by their leading consonant, their vowel and their trailing
// consonant, of which number 0 is none.
constexpr char32_t firstSyllable = 0xac00;
constexpr char32_t firstLeading = 0x1100;
constexpr char32_t firstVowel = 0x1161;
constexpr char32_t noTrailing = 0x11a7;
constexpr char32_t leadingCount = 19;
constexpr char32_t vowelCount = 21;
constexpr char32_t trailingCount = 28;

GraphemeClass classOf(char32_t code) {
    return propertiesOf(code).grapheme;
}

bool isOpenSyllable(char32_t code) {
    return classOf(code) == GraphemeClass::syllable && (code - firstSyllable) % trailingCount == 0;
}

bool isControl(GraphemeClass kind) {
    using enum GraphemeClass;
    return kind == control || kind == carriageReturn || kind == lineFeed;
}

/// Rule GB9c: a consonant, and then marks that include a virama.
bool awaitsConsonant(std::u32string_view cluster) {
    using enum GraphemeClass;
    bool linked = false;
    for (; !cluster.empty(); cluster.remove_suffix(1)) {
        const GraphemeClass kind = classOf(cluster.back());
        if (kind != extend && kind != linker && kind != joiner) {
            return linked && kind == consonant;
        }
        linked |= kind == linker;
    }
    return false;
}

/// Rule GB11: a pictograph, any marks, and a joiner.
bool awaitsPictograph(std::u32string_view cluster) {
    using enum GraphemeClass;
    if (classOf(cluster.back()) != joiner) {
        return false;
    }
    for (cluster.remove_suffix(1); !cluster.empty(); cluster.remove_suffix(1)) {
        const GraphemeClass kind = classOf(cluster.back());
        if (kind != extend && kind != linker && kind != nonJoiner) {
            return kind == pictograph;
        }
    }
    return false;
}

/// Rules GB12 and GB13: regional indicators go in pairs.
bool awaitsHalfOfFlag(std::u32string_view cluster) {
    using enum GraphemeClass;
    bool odd = false;
    for (; !cluster.empty() && classOf(cluster.back()) == regionalIndicator; odd = !odd) {
        cluster.remove_suffix(1);
    }
    return odd;
}

} // namespace

std::optional<char32_t> compose(char32_t base, char32_t mark) {
    if (base - firstLeading < leadingCount && mark - firstVowel < vowelCount) {
        return firstSyllable +
               ((base - firstLeading) * vowelCount + (mark - firstVowel)) * trailingCount;
    }
    if (mark > noTrailing && mark < noTrailing + trailingCount && isOpenSyllable(base)) {
        return base + (mark - noTrailing);
    }
    const auto parts = [](const Composition& entry) { return std::pair(entry.base, entry.mark); };
    const std::pair wanted(base, mark);
    const Composition* found = std::ranges::lower_bound(unicode::compositions, wanted, {}, parts);
    if (found == std::end(unicode::compositions) || parts(*found) != wanted) {
        return std::nullopt;
    }
    return found->whole;
}

bool continuesGrapheme(std::u32string_view cluster, char32_t next) {
    using enum GraphemeClass;
    const GraphemeClass before = classOf(cluster.back());
    const GraphemeClass after = classOf(next);
    if (isControl(before) || isControl(after)) {
        return before == carriageReturn && after == lineFeed;
    }
    if (before == prepend) {
        return true;
    }
    switch (after) {
    case extend:
    case joiner:
    case nonJoiner:
    case linker:
    case spacingMark: return true;
    case leadingJamo:
    case syllable: return before == leadingJamo;
    case vowelJamo:
        return before == leadingJamo || before == vowelJamo || isOpenSyllable(cluster.back());
    case trailingJamo: return before == vowelJamo || before == trailingJamo || before == syllable;
    case consonant: return awaitsConsonant(cluster);
    case pictograph: return awaitsPictograph(cluster);
    case regionalIndicator: return awaitsHalfOfFlag(cluster);
    default: return false;
    }
}

int graphemeWidth(std::u32string_view cluster, bool ambiguousIsWide) {
    if (cluster.size() > 1 && propertiesOf(cluster[0]).has(Properties::twoStyles)) {
        if (cluster[1] == textPresentation || cluster[1] == emojiPresentation) {
            return cluster[1] == emojiPresentation ? 2 : 1;
        }
    }
    int total = 0;
    for (const char32_t code : cluster) {
        total += width(code, ambiguousIsWide);
    }
    return std::clamp(total, 1, 2);
}

} // namespace glass::text
