#include "font/scalable/fcft_font.hpp"

#include "font/bitmap.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace glass::font {
namespace {

/// No font has this noncharacter, so it shows what a font draws for what it lacks.
constexpr char32_t absentCode = 0xfdd0;

ShapedGlyph convertGlyph(const fcft_glyph& glyph) {
    using enum Bitmap::Format;
    if (glyph.pix == nullptr || glyph.width <= 0 || glyph.height <= 0) {
        return {{}, glyph.advance.x};
    }
    const pixman_format_code_t source = pixman_image_get_format(glyph.pix);
    const auto format = PIXMAN_FORMAT_RGB(source) == 0 ? alpha
                        : PIXMAN_FORMAT_A(source) == 0 ? subpixel
                                                       : colour;
    std::vector<std::uint32_t> argb(static_cast<std::size_t>(glyph.width) * glyph.height);
    pixman_image_t* image = pixman_image_create_bits(PIXMAN_a8r8g8b8, glyph.width, glyph.height,
                                                     argb.data(), 4 * glyph.width);
    pixman_image_composite32(PIXMAN_OP_SRC, glyph.pix, nullptr, image, 0, 0, 0, 0, 0, 0,
                             glyph.width, glyph.height);
    pixman_image_unref(image);

    const Bitmap bitmap =
        bitmapOfArgb(argb, {glyph.x, -glyph.y, glyph.width, glyph.height}, format);
    return {cropped(bitmap, bitmap.bounds), glyph.advance.x};
}

} // namespace

FcftFont::FcftFont(std::span<const std::string> patterns, Options options)
    : shapesAll_(options.shapesAll),
      subpixels_(options.allowsSubpixels ? FCFT_SUBPIXEL_DEFAULT : FCFT_SUBPIXEL_NONE) {
    static const bool ready = fcft_init(FCFT_LOG_COLORIZE_NEVER, false, FCFT_LOG_CLASS_NONE);
    std::vector<const char*> texts(patterns.size());
    std::ranges::transform(patterns, texts.begin(), &std::string::c_str);
    font_.reset(ready ? fcft_from_name(texts.size(), texts.data(), nullptr) : nullptr);
}

void FcftFont::setPresentation(bool emoji) {
    if (font_) {
        // fcft 3.3 deprecates this, but earlier releases lack its replacement.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
        fcft_set_emoji_presentation(font_.get(), emoji ? FCFT_EMOJI_PRESENTATION_EMOJI
                                                       : FCFT_EMOJI_PRESENTATION_TEXT);
#pragma GCC diagnostic pop
    }
}

ShapedText FcftFont::shape(std::u32string_view codes) const {
    ShapedText text;
    if (!font_) {
        return text;
    }
    if (codes.size() > 1 || shapesAll_) {
        const std::vector<std::uint32_t> wide(codes.begin(), codes.end());
        const fcft_grapheme* grapheme =
            fcft_rasterize_grapheme_utf32(font_.get(), wide.size(), wide.data(), subpixels_);
        for (std::size_t index = 0; grapheme != nullptr && index < grapheme->count; ++index) {
            text.push_back(convertGlyph(*grapheme->glyphs[index]));
        }
    }
    if (text.empty()) {
        if (const fcft_glyph* glyph =
                fcft_rasterize_char_utf32(font_.get(), codes[0], subpixels_)) {
            text.push_back(convertGlyph(*glyph));
        }
    }
    if (codes[0] > 0x7e && !text.empty() && isSignForMissing(text.front())) {
        text.clear();
    }
    return text;
}

bool FcftFont::isSignForMissing(const ShapedGlyph& glyph) const {
    const fcft_glyph* absent = fcft_rasterize_char_utf32(font_.get(), absentCode, subpixels_);
    return absent != nullptr && !glyph.bitmap.bounds.empty() &&
           glyph.bitmap == convertGlyph(*absent).bitmap;
}

} // namespace glass::font
