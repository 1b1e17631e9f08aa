#include "text/graphemes.hpp"

#include "text/width.hpp"

#include <algorithm>
#include <array>
#include <utf8proc.h>

namespace glass::text {
namespace {

constexpr char32_t textPresentation = 0xfe0e;
constexpr char32_t emojiPresentation = 0xfe0f;

utf8proc_int32_t signedCode(char32_t code) {
    return static_cast<utf8proc_int32_t>(code);
}

bool hasBoundClass(char32_t code, utf8proc_boundclass_t wanted) {
    return utf8proc_get_property(signedCode(code))->boundclass == wanted;
}

bool hasEmojiForm(char32_t code) {
    const bool keycap = (code >= '0' && code <= '9') || code == '#' || code == '*';
    return keycap || hasBoundClass(code, UTF8PROC_BOUNDCLASS_EXTENDED_PICTOGRAPHIC);
}

} // namespace

std::optional<char32_t> compose(char32_t base, char32_t mark) {
    std::array codes{signedCode(base), signedCode(mark)};
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_STABLE);
    if (utf8proc_normalize_utf32(codes.data(), codes.size(), options) != 1) {
        return std::nullopt;
    }
    return static_cast<char32_t>(codes[0]);
}

bool continuesGrapheme(std::u32string_view cluster, char32_t next) {
    utf8proc_int32_t state = 0;
    for (std::size_t i = 1; i < cluster.size(); ++i) {
        utf8proc_grapheme_break_stateful(signedCode(cluster[i - 1]), signedCode(cluster[i]),
                                         &state);
    }
    return !utf8proc_grapheme_break_stateful(signedCode(cluster.back()), signedCode(next), &state);
}

int graphemeWidth(std::u32string_view cluster, bool ambiguousIsWide) {
    if (cluster.size() > 1 && hasEmojiForm(cluster[0])) {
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
