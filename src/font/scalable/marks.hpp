#pragma once

#include "base/geometry.hpp"
#include "font/bitmap.hpp"

#include <span>
#include <string>
#include <string_view>

namespace glass::font {

class FontChain;

inline constexpr char32_t textSelector = 0xfe0e;
inline constexpr char32_t emojiSelector = 0xfe0f;

/// Whether this is a joiner, a variation selector or a tag, which only guides the shaping.
bool isInvisibleMember(char32_t code);

/// An accented Latin letter as its plain letter and marks; any other character as it is.
std::u32string decomposedLatin(char32_t code);

/// A cluster, arranged so that its marks cannot move its letter into another font.
struct ClusterParts {
    /// The letter, with the marks that its own font composes or positions.
    std::u32string shaped;
    /// The marks that are drawn by themselves, from whichever font has them.
    std::u32string loose;
    /// Whether everything in `shaped` after the first code is a mark. Otherwise it is an emoji
    /// sequence or a syllable.
    bool isOneLetter = true;
};

ClusterParts splitCluster(std::u32string_view codes, FontChain& fonts);

struct LooseMark {
    char32_t code = 0;
    /// At the height that its font gives it.
    Bitmap bitmap;
};

/// The cells that a cluster is drawn in.
struct ClusterCells {
    base::PixelSize size;
    int baseline = 0;
    bool italic = false;
};

/// Adds marks to a letter that is already in its place. If the row is too low, the marks are
/// adjusted and the letter is not.
Bitmap withMarks(Bitmap letter, std::span<const LooseMark> marks, const ClusterCells& cells);

} // namespace glass::font
