#include "font/scalable/marks.hpp"

#include "font/scalable/font_chain.hpp"
#include "text/graphemes.hpp"
#include "text/width.hpp"

#include <algorithm>
#include <cstdint>
#include <hb.h>
#include <optional>
#include <utility>

namespace glass::font {
namespace {

constexpr char32_t zeroWidthJoiner = 0x200d;
constexpr char32_t keycap = 0x20e3;
constexpr char32_t ogonek = 0x328;

int combiningClass(char32_t code) {
    return hb_unicode_combining_class(hb_unicode_funcs_get_default(), code);
}

hb_unicode_general_category_t categoryOf(char32_t code) {
    return hb_unicode_general_category(hb_unicode_funcs_get_default(), code);
}

bool isLetterCode(char32_t code) {
    // The information sign is an emoji, though Unicode counts it as a letter.
    const hb_unicode_general_category_t category = categoryOf(code);
    return category >= HB_UNICODE_GENERAL_CATEGORY_LOWERCASE_LETTER &&
           category <= HB_UNICODE_GENERAL_CATEGORY_UPPERCASE_LETTER && code != U'ℹ';
}

/// The accents that go with any script. Few monospaced fonts say where to put them on each letter.
bool isGeneralMark(char32_t code) {
    return (code >= 0x300 && code <= 0x36f) || (code >= 0x483 && code <= 0x489) ||
           (code >= 0x1ab0 && code <= 0x1aff) || (code >= 0x1dc0 && code <= 0x1dff) ||
           (code >= 0x20d0 && code <= 0x20ff) || (code >= 0xfe20 && code <= 0xfe2f);
}

/// Whether the members make a new picture together, as those of emoji and Hangul syllables do.
bool isSequence(std::u32string_view codes) {
    const bool mayBeEmoji = !isLetterCode(codes[0]);
    const bool takesKeycap =
        std::u32string_view(U"#*0123456789").find(codes[0]) != std::u32string_view::npos;
    return std::ranges::any_of(codes.substr(1), [&](char32_t code) {
        const bool shapesEmoji = code == emojiSelector || code == textSelector ||
                                 code == zeroWidthJoiner || (code >= 0xe0020 && code <= 0xe007f);
        return text::width(code) > 0 || isLetterCode(code) || (takesKeycap && code == keycap) ||
               (mayBeEmoji && shapesEmoji && (takesKeycap || codes[0] > 0xa8));
    });
}

/// Returns the dotless form of a letter, since an accent takes the place of the dot.
char32_t withoutDot(char32_t code) {
    return code == U'i' || code == U'і' ? U'ı' : code == U'j' || code == U'ј' ? U'ȷ' : code;
}

/// Lines that run through the whole cell, to join those of the neighbours.
bool joinsNeighbours(char32_t code) {
    return code == 0x305 || code == 0x332 || code == 0x333 || code == 0x336 || code == 0x33f;
}

bool isAbove(char32_t mark) {
    return combiningClass(mark) == HB_UNICODE_COMBINING_CLASS_ABOVE && !joinsNeighbours(mark);
}

/// An accented letter is taken apart, to be composed again with any further marks as far as the
/// primary font allows. If that font lacks a letter with two accents above, it is left to a font
/// that has drawn them to fit, since Vietnamese depends on telling them apart.
std::u32string spellingForPrimary(char32_t code, FontChain& fonts) {
    const std::u32string parts = decomposedLatin(code);
    const auto isInstalled = [&fonts](char32_t part) { return fonts.fontOfBaseHas(part, part); };
    const bool builds = fonts.primaryHas(parts[0]) && std::ranges::all_of(parts, isInstalled) &&
                        (fonts.primaryHas(code) || std::ranges::count_if(parts, isAbove) <= 1);
    return builds ? parts : std::u32string(1, code);
}

int bottomOf(base::PixelRect area) {
    return area.y + area.height;
}

/// Places marks around one letter.
class MarkLayout {
public:
    MarkLayout(base::PixelRect letter, const ClusterCells& cells)
        : cells_(cells), gap_(std::max(1, cells.size.height / 20)),
          letter_(letter.empty() ? base::PixelRect{0, cells.baseline, cells.size.width, 0}
                                 : letter) {}

    void add(const LooseMark& mark) {
        const int place = combiningClass(mark.code);
        Bitmap bitmap = narrowed(mark, place);
        base::PixelRect& ink = bitmap.bounds;
        const bool isFree = !joinsNeighbours(mark.code) &&
                            place != HB_UNICODE_COMBINING_CLASS_OVERLAY &&
                            place != HB_UNICODE_COMBINING_CLASS_ATTACHED_ABOVE_RIGHT;
        Bitmap* group = &inside_;
        if (categoryOf(mark.code) == HB_UNICODE_GENERAL_CATEGORY_ENCLOSING_MARK) {
            ink.y = letter_.height > 0 ? letter_.y + (letter_.height - ink.height) / 2 : ink.y;
        } else if (isFree &&
                   (place == HB_UNICODE_COMBINING_CLASS_BELOW || ink.y >= cells_.baseline - gap_)) {
            const int gap = place == HB_UNICODE_COMBINING_CLASS_ATTACHED_BELOW ? 0 : gap_;
            ink.y = std::max(ink.y, bottomOf(enclosing(letter_, below_.bounds)) + gap);
            group = &below_;
        } else if (isFree && (place == HB_UNICODE_COMBINING_CLASS_ABOVE ||
                              bottomOf(ink) <= cells_.baseline - cells_.size.height / 4)) {
            const int top = above_.bounds.empty() ? letter_.y : above_.bounds.y;
            ink.y = std::min(ink.y, top - gap_ - ink.height);
            group = &above_;
        }
        if (group == &inside_) {
            ink.y = std::max(0, std::min(ink.y, cells_.size.height - ink.height));
        }
        ink.x = joinsNeighbours(mark.code) ? 0 : leftEdge(mark.code, place, ink);
        *group = merged(*group, bitmap);
    }

    [[nodiscard]] Bitmap marks() const {
        const int height = cells_.size.height;
        const Bitmap above = squeezed(above_, letter_.y);
        const Bitmap below = squeezed(below_, height - bottomOf(letter_));
        return merged(inside_,
                      merged(moved(above, {0, std::max(0, -above.bounds.y)}),
                             moved(below, {0, std::min(0, height - bottomOf(below.bounds))})));
    }

private:
    /// A mark from a proportional font may be far wider than the cell.
    [[nodiscard]] Bitmap narrowed(const LooseMark& mark, int place) const {
        const auto [width, height] = cells_.size;
        const base::PixelRect ink = mark.bitmap.bounds;
        if (joinsNeighbours(mark.code)) {
            const Bitmap middle =
                cropped(mark.bitmap, {ink.x + ink.width / 2, ink.y, 1, ink.height});
            return scaled(middle, {0, middle.bounds.y, width, middle.bounds.height});
        }
        const int widest = spansTwoLetters(place) ? 2 * width : 3 * width / 2;
        if (ink.width <= widest && ink.height <= height) {
            return mark.bitmap;
        }
        Bitmap smaller = fitted(mark.bitmap, {widest, height});
        smaller.bounds.y = ink.y + (ink.height - smaller.bounds.height) / 2;
        return smaller;
    }

    static bool spansTwoLetters(int place) {
        return place == HB_UNICODE_COMBINING_CLASS_DOUBLE_ABOVE ||
               place == HB_UNICODE_COMBINING_CLASS_DOUBLE_BELOW;
    }

    [[nodiscard]] int leftEdge(char32_t code, int place, base::PixelRect ink) const {
        // Italics lean by about one pixel in five.
        const int rise = (2 * letter_.y + letter_.height - 2 * ink.y - ink.height) / 2;
        const int left = letter_.x + (cells_.italic ? rise / 5 : 0);
        const int right = left + letter_.width;
        if (spansTwoLetters(place)) {
            return cells_.size.width - ink.width / 2;
        }
        if (place == HB_UNICODE_COMBINING_CLASS_ATTACHED_ABOVE_RIGHT) {
            return right - ink.width / 2;
        }
        if (place == HB_UNICODE_COMBINING_CLASS_ABOVE_RIGHT ||
            place == HB_UNICODE_COMBINING_CLASS_KANA_VOICING || code == ogonek) {
            return right - ink.width;
        }
        return (left + right - ink.width + 1) >> 1;
    }

    /// Flattens a stack of marks to fit the room, if that leaves it legible. The edge away from the
    /// letter stays in place.
    [[nodiscard]] Bitmap squeezed(const Bitmap& stack, int room) const {
        base::PixelRect ink = stack.bounds;
        const int least = std::max(2, cells_.size.height / 8);
        const int height = std::min(ink.height, std::max(room - gap_, least));
        if (height == ink.height) {
            return stack;
        }
        ink.y += &stack == &below_ ? ink.height - height : 0;
        return darkened(scaled(stack, {ink.x, ink.y, ink.width, height}));
    }

    /// Shrinking thins the strokes, which would otherwise fade.
    static Bitmap darkened(Bitmap bitmap) {
        const int darkest = std::max<int>(1, std::ranges::max(bitmap.pixels));
        for (auto& coverage : bitmap.pixels) {
            coverage = static_cast<std::uint8_t>(coverage * 255 / darkest);
        }
        return bitmap;
    }

    ClusterCells cells_;
    int gap_;
    base::PixelRect letter_;
    Bitmap above_;
    Bitmap inside_;
    Bitmap below_;
};

} // namespace

bool isInvisibleMember(char32_t code) {
    return code == 0x34f || (code >= 0x180b && code <= 0x180f) ||
           (code >= 0x200b && code <= 0x200f) || (code >= 0x202a && code <= 0x202e) ||
           (code >= 0x2060 && code <= 0x206f) || (code >= 0xfe00 && code <= 0xfe0f) ||
           code == 0xfeff || code >> 12 == 0xe0;
}

std::u32string decomposedLatin(char32_t code) {
    std::u32string marks;
    hb_codepoint_t base = code;
    for (hb_codepoint_t first = 0, mark = 0;
         hb_unicode_decompose(hb_unicode_funcs_get_default(), base, &first, &mark) != 0 &&
         mark != 0;
         base = first) {
        marks.insert(marks.begin(), mark);
    }
    return base < 0x80 && isLetterCode(base) ? static_cast<char32_t>(base) + marks
                                             : std::u32string(1, code);
}

ClusterParts splitCluster(std::u32string_view codes, FontChain& fonts) {
    if (codes.size() == 1 && fonts.primaryHas(codes[0])) {
        return {std::u32string(codes)};
    }
    if (isSequence(codes)) {
        return {.shaped = std::u32string(codes), .isOneLetter = false};
    }
    std::u32string members = spellingForPrimary(codes[0], fonts);
    members += codes.substr(1);
    if (std::all_of(members.begin() + 1, members.end(), isGeneralMark)) {
        std::stable_sort(members.begin() + 1, members.end(), [](char32_t first, char32_t second) {
            return combiningClass(first) < combiningClass(second);
        });
    }

    const char32_t base = members[0];
    ClusterParts parts{{base}};
    // A mark that is not composed blocks later marks of the same combining class from being
    // composed.
    std::optional<int> blockedClass;
    std::u32string composedMarks;
    for (const char32_t mark : members.substr(1)) {
        const std::optional<char32_t> composed = text::compose(parts.shaped[0], mark);
        if (composed && blockedClass != combiningClass(mark) &&
            fonts.fontOfBaseHas(base, *composed)) {
            parts.shaped[0] = *composed;
            composedMarks += mark;
            continue;
        }
        blockedClass = combiningClass(mark);
        // An emoji's selector would send fcft to another font.
        if (!isGeneralMark(mark) && mark != emojiSelector && fonts.fontOfBaseHas(base, mark)) {
            parts.shaped += mark;
        } else if (!isInvisibleMember(mark)) {
            parts.loose += mark;
        }
    }
    if (const char32_t dotless = withoutDot(base);
        dotless != base && std::ranges::any_of(parts.loose, isAbove) &&
        std::ranges::none_of(composedMarks, isAbove) && fonts.fontOfBaseHas(base, dotless)) {
        parts.shaped[0] = dotless;
        parts.loose.insert(0, composedMarks);
    }
    return parts;
}

Bitmap withMarks(Bitmap letter, std::span<const LooseMark> marks, const ClusterCells& cells) {
    if (marks.empty()) {
        return letter;
    }
    MarkLayout layout(letter.bounds, cells);
    for (const LooseMark& mark : marks) {
        layout.add(mark);
    }
    return merged(letter, layout.marks());
}

} // namespace glass::font
