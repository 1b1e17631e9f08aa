#include "grid/selection/character_classes.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <cstdint>
#include <fmt/format.h>
#include <optional>

namespace glass::grid {

namespace {

constexpr char32_t lastClassifiedCode = 0x10ffff;

/// Decimal, or octal or hexadecimal as C writes them.
std::optional<int> parseClassNumber(std::string_view text) {
    text = base::trim(text);
    const auto number = text.starts_with("0x") || text.starts_with("0X")
                            ? base::parseInteger(text.substr(2), 16)
                            : base::parseInteger(text, text.starts_with('0') ? 8 : 10);
    return number && *number >= 0 ? number : std::nullopt;
}

} // namespace

CharacterClasses::CharacterClasses() {
    // Each class is numbered after one of its characters.
    constexpr int control = 1;
    constexpr int blank = ' ';
    constexpr int letter = '0';
    constexpr int ideograph = 0x4e00;
    // clang-format off
    spans_ = {
        {0x01, 0x1f, control}, {0x7f, 0x9f, control}, {0, 0, blank}, {'\t', '\t', blank},
        {'0', '9', letter}, {'A', 'Z', letter}, {'_', '_', letter}, {'a', 'z', letter},
        {0xc0, 0xffdf, letter},
        // Punctuation and symbols among the letters.
        {0xd7, 0xd7, own}, {0xf7, 0xf7, own}, {0x37e, 0x37e, own}, {0x387, 0x387, own},
        {0x55a, 0x55f, own}, {0x589, 0x589, own}, {0x700, 0x70d, own}, {0x104a, 0x104f, own},
        {0x10fb, 0x10fb, own}, {0x1361, 0x1368, own}, {0x166d, 0x166e, own}, {0x17d4, 0x17dc, own},
        {0x1800, 0x180a, own}, {0x2010, 0x27ff, own}, {0x3001, 0x3020, own}, {0xfe30, 0xfe6b, own},
        {0xff00, 0xff0f, own}, {0xff1a, 0xff20, own}, {0xff3b, 0xff40, own}, {0xff5b, 0xff64, own},
        // Spaces and format characters.
        {0x2000, 0x200a, blank}, {0x3000, 0x3000, blank},
        {0x200b, 0x200f, control}, {0x202a, 0x202e, control}, {0x2060, 0x206f, control},
        {0xfeff, 0xfeff, control}, {0xfff9, 0xfffb, control},
        // Superscripts, subscripts, Hiragana, Katakana, Hangul and ideographs.
        {0x2070, 0x207f, 0x2070}, {0x2080, 0x208f, 0x2080}, {0x3040, 0x309f, 0x3040},
        {0x30a0, 0x30ff, 0x30a0}, {0xac00, 0xd7a3, 0xac00},
        {0x3300, 0x9fff, ideograph}, {0xf900, 0xfaff, ideograph}, {0x20000, 0x3ffff, ideograph},
    };
    // clang-format on
}

std::vector<std::string> CharacterClasses::add(std::string_view list) {
    std::vector<std::string> malformed;
    for (const std::string_view item : base::split(list, ',')) {
        const auto [range, number] = base::splitOnce(item, ':');
        const auto [low, high] = base::splitOnce(range, '-');
        const auto first = parseClassNumber(low);
        const auto last = low.size() == range.size() ? first : parseClassNumber(high);
        const auto value = range.size() == item.size() ? own : parseClassNumber(number);
        if (first && last && value && *first <= *last &&
            static_cast<char32_t>(*last) <= lastClassifiedCode) {
            spans_.push_back({static_cast<char32_t>(*first), static_cast<char32_t>(*last), *value});
        } else if (!base::trim(item).empty()) {
            malformed.emplace_back(base::trim(item));
        }
    }
    return malformed;
}

int CharacterClasses::valueOf(char32_t code) const {
    const auto span = std::find_if(spans_.rbegin(), spans_.rend(), [code](const Span& candidate) {
        return code >= candidate.first && code <= candidate.last;
    });
    return span == spans_.rend() ? own : span->value;
}

int CharacterClasses::classOf(char32_t code) const {
    const int value = valueOf(code);
    return value == own ? static_cast<int>(code) : value;
}

std::string CharacterClasses::report() const {
    std::vector<char32_t> edges{0, lastClassifiedCode + 1};
    for (const Span& span : spans_) {
        edges.insert(edges.end(), {span.first, span.last + 1});
    }
    std::ranges::sort(edges);

    std::string text = "! A range with no class has each character in a class of its own.\n"
                       "*VT100.charClass: \\\n";
    char32_t first = 0;
    for (const char32_t edge : edges) {
        const int value = valueOf(first);
        const bool atEnd = edge > lastClassifiedCode;
        if (edge == first || (!atEnd && valueOf(edge) == value)) {
            continue;
        }
        const auto spell = [](std::uint32_t number) {
            return number < 256 ? std::to_string(number) : fmt::format("{:#x}", number);
        };
        text +=
            fmt::format("\t{}{}{}{}\n", spell(first), edge - first > 1 ? "-" + spell(edge - 1) : "",
                        value == own ? "" : ":" + spell(value), atEnd ? "" : ", \\");
        first = edge;
    }
    return text;
}

} // namespace glass::grid
