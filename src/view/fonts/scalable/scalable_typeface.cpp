#include "view/fonts/scalable/scalable_typeface.hpp"

#include "base/strings.hpp"
#include "view/fonts/scalable/face_measure.hpp"
#include "view/fonts/scalable/face_pattern.hpp"
#include "view/fonts/scalable/fallback_coverage.hpp"
#include "view/fonts/scalable/fcft.hpp"

#include <map>
#include <tuple>

namespace glass::view {
namespace {

constexpr double smallestFacePixels = 2;
constexpr double largestFacePixels = 600;
/// No font has this noncharacter, so it shows what a font draws for what it lacks.
constexpr char32_t absentCode = 0xfdd0;

struct FcftDeleter {
    void operator()(fcft_font* font) const { fcft_destroy(font); }
};
using FcftFont = std::unique_ptr<fcft_font, FcftDeleter>;

/// The glyph with its origin at `pen`.
Bitmap bitmapOfGlyph(const fcft_glyph& glyph, base::PixelPoint pen) {
    using enum Bitmap::Format;
    if (glyph.pix == nullptr || glyph.width <= 0 || glyph.height <= 0) {
        return {};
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

    Bitmap bitmap({pen.x + glyph.x, pen.y - glyph.y, glyph.width, glyph.height}, format);
    std::uint8_t* out = bitmap.pixels.data();
    for (const std::uint32_t pixel : argb) {
        for (int shift = 0; format != alpha && shift < 24; shift += 8) {
            *out++ = static_cast<std::uint8_t>(pixel >> shift);
        }
        *out++ = static_cast<std::uint8_t>(pixel >> (format == subpixel ? 8 : 24));
    }
    return bitmap;
}

/// Fallback fonts have other proportions. Their glyphs are centred, and shrunk if they would cover
/// their neighbours or be cut off.
Bitmap placeInCells(Bitmap bitmap, int advance, base::PixelSize box, int baseline,
                    int excessPercent) {
    if (bitmap.format == Bitmap::Format::colour) {
        return fitted(cropped(bitmap, bitmap.bounds), box);
    }
    if (advance == box.width || advance == 0) {
        return bitmap;
    }
    bitmap = cropped(bitmap, bitmap.bounds);
    base::PixelRect& ink = bitmap.bounds;
    const int excess = box.width * excessPercent / 100;
    if (ink.width > box.width + excess || ink.height > box.height) {
        const int bottom = ink.y + ink.height;
        const int middle = ink.y + ink.height / 2;
        bitmap = fitted(bitmap, {box.width + std::min(excess, box.width / 8), box.height});
        ink.y = std::abs(bottom - baseline) <= 1 ? bottom - ink.height : middle - ink.height / 2;
    }
    ink.x = ink.width >= box.width || advance > box.width ? std::max(0, (box.width - ink.width) / 2)
                                                          : ink.x + (box.width - advance) / 2;
    ink.y = std::clamp(ink.y, 0, box.height - ink.height);
    return bitmap;
}

/// The tags of fontFeatures, as the end of a fontconfig pattern.
std::string featureAttributes(std::string tags) {
    std::ranges::replace(tags, ',', ' ');
    std::string attributes;
    for (const std::string_view tag : base::split(tags, ' ')) {
        if (!tag.empty()) {
            attributes.append(":fontfeatures=").append(tag);
        }
    }
    return attributes;
}

class ScalableTypeface final : public Typeface {
public:
    ScalableTypeface(const FaceRequest& request, const config::FontSettings& settings,
                     FontRendering rendering, FontNotes& notes)
        : rendering_(std::move(rendering)), notes_(notes), fallbackLimit_(settings.fallbackLimit),
          widthLimit_(settings.widthLimit), heightLimit_(settings.heightLimit), zoom_(request.zoom),
          overridesPatterns_(request.overridesPattern),
          patterns_(installed(request.patterns, "faceName", true)),
          widePatterns_(installed(request.widePatterns, "faceNameDoublesize", false)),
          pixels_(request.points * rendering_.dpi / 72) {
        pixels_ = sizeOf(patterns_.front());
    }

    /// Loads the regular font, and returns whether there is one.
    bool measure(const config::FontSettings& settings) {
        features_ = featureAttributes(settings.features);
        const double pixels = zoomedSizeOf(patterns_.front());
        std::optional<FaceMeasure> cell =
            measureFace(patterns_.front().spell(pixels, FontStyle::regular, rendering_));
        if (cell) {
            rounding_ = cell->drawnPixels / pixels;
        }
        fcft_font* font = fontFor({});
        if (font == nullptr) {
            return false;
        }
        if (!cell) {
            const fcft_glyph* letter = fcft_rasterize_char_utf32(font, 'M', subpixels());
            cell = {letter != nullptr ? letter->advance.x : font->max_advance.x, font->ascent,
                    font->descent, font->height};
        }
        const int height = cell->ascent + cell->descent;
        const int excess = settings.forceXftHeight ? std::max(0, height - cell->lineHeight) : 0;
        const int ascent = cell->ascent - (excess + 1) / 2;
        // Many fonts ask for lines much thinner than their letters' strokes, which shows when
        // large.
        const int thickness = std::max({1, font->underline.thickness, (height + 10) / 20});
        metrics_ = withLineSpacing({{cell->width, height - excess},
                                    ascent,
                                    ascent + std::max(thickness, -font->underline.position),
                                    ascent - font->strikeout.position,
                                    thickness},
                                   settings);
        return true;
    }

    [[nodiscard]] FontMetrics metrics() const override { return metrics_; }
    [[nodiscard]] bool fillsCells() const override { return false; }
    void forgetGlyphs() override { fonts_.clear(); }

    std::optional<Bitmap> rasterise(const GlyphRequest& request) override {
        fcft_font* font = fontFor(request);
        if (font == nullptr || !withinFallbackLimit(request)) {
            return std::nullopt;
        }
        // A bitmap font may have no larger size.
        if (const GlyphRequest single{request.codes, request.style, request.cells};
            request.scale > 1 && !isTaller(font, fontFor(single))) {
            const std::optional<Bitmap> small = rasterise(single);
            return small ? std::optional(magnified(*small, request.scale)) : std::nullopt;
        }
        const int baseline = metrics_.baseline * request.scale;
        Bitmap bitmap;
        int advance = 0;
        for (const fcft_glyph* glyph : shape(font, request.codes)) {
            // Monospaced fonts draw a mark as if it had a cell of its own, and shaping moves it
            // back only onto the letters that the font has anchors for.
            const bool stray = advance > 0 && glyph->advance.x == 0 && glyph->x >= 0;
            bitmap = merged(bitmap, bitmapOfGlyph(*glyph, {stray ? 0 : advance, baseline}));
            advance += glyph->advance.x;
        }
        if (request.codes[0] > 0x7e && !bitmap.bounds.empty()) {
            const fcft_glyph* absent = fcft_rasterize_char_utf32(font, absentCode, subpixels());
            if (absent != nullptr && bitmap == bitmapOfGlyph(*absent, {0, baseline})) {
                return std::nullopt;
            }
        }
        const base::PixelSize box{metrics_.cell.width * request.cells * request.scale,
                                  metrics_.cell.height * request.scale};
        // Rounding can leave the font's own letters a pixel wider or narrower than the cell.
        const bool sameFont = std::abs(advance - box.width) <= request.scale;
        return placeInCells(bitmap, sameFont ? box.width : advance, box, baseline, widthLimit_);
    }

    bool hasEmoji(std::u32string_view codes) override {
        fcft_font* font = fontFor({.cells = 2});
        if (font == nullptr) {
            return false;
        }
        std::vector<const fcft_glyph*> glyphs = shape(font, codes);
        std::erase_if(glyphs, [](const fcft_glyph* glyph) { return glyph->advance.x == 0; });
        return glyphs.size() == 1 && bitmapOfGlyph(*glyphs[0], {}).format == Bitmap::Format::colour;
    }

    std::optional<Bitmap> rasteriseRun(std::u32string_view codes, FontStyle style) override {
        fcft_font* font = fontFor({.style = style});
        if (font == nullptr) {
            return std::nullopt;
        }
        const int width = metrics_.cell.width;
        Bitmap bitmap;
        int cells = 0;
        for (const fcft_glyph* glyph : shape(font, codes)) {
            bitmap = merged(bitmap, bitmapOfGlyph(*glyph, {cells * width, metrics_.baseline}));
            cells += (glyph->advance.x + width / 2) / width;
        }
        return cells == std::ssize(codes) ? std::optional(bitmap) : std::nullopt;
    }

private:
    std::vector<FacePattern> installed(const std::vector<std::string>& names,
                                       std::string_view resource, bool required) {
        std::vector<FacePattern> found;
        for (const std::string& name : names) {
            if (FacePattern pattern(name); pattern.isInstalled()) {
                found.push_back(std::move(pattern));
            } else if (required && found.empty() && &name == &names.back()) {
                notes_.warnOfMain(name, resource, "is not installed; using another");
            } else {
                notes_.warn(name, resource, "is not installed; using another");
            }
        }
        if (found.empty() && required) {
            found.emplace_back(names.empty() ? "" : names.front()).setFamily("monospace");
        }
        return found;
    }

    [[nodiscard]] fcft_subpixel subpixels() const {
        return rendering_.translucent ? FCFT_SUBPIXEL_NONE : FCFT_SUBPIXEL_DEFAULT;
    }

    /// Before zooming; a pattern without a size takes that of the first.
    [[nodiscard]] double sizeOf(const FacePattern& pattern) const {
        return overridesPatterns_ ? pixels_ : pattern.size(rendering_.dpi).value_or(pixels_);
    }

    [[nodiscard]] double zoomedSizeOf(const FacePattern& pattern) const {
        return std::min(largestFacePixels, std::max(smallestFacePixels, sizeOf(pattern) * zoom_));
    }

    [[nodiscard]] bool usesWideFont(const GlyphRequest& request) const {
        return request.cells > 1 && !widePatterns_.empty();
    }

    [[nodiscard]] bool isTaller(const fcft_font* large, const fcft_font* usual) const {
        return usual == nullptr || 100 * large->height >= (100 + heightLimit_) * usual->height;
    }

    bool withinFallbackLimit(const GlyphRequest& request) {
        if (fallbackLimit_ == config::allFallbacks || request.codes[0] < 0x7f) {
            return true;
        }
        std::optional<FallbackCoverage>& coverage =
            usesWideFont(request) ? wideCoverage_ : coverage_;
        if (!coverage) {
            coverage.emplace(spellPatterns({.cells = request.cells}), fallbackLimit_);
        }
        return coverage->has(request.codes[0]);
    }

    [[nodiscard]] std::vector<std::string> spellPatterns(const GlyphRequest& request) const {
        std::vector<std::string> names;
        for (const FacePattern& pattern : usesWideFont(request) ? widePatterns_ : patterns_) {
            const double pixels = zoomedSizeOf(pattern) * rounding_;
            names.push_back(pattern.spell(pixels * request.scale, request.style, rendering_) +
                            features_);
        }
        return names;
    }

    fcft_font* fontFor(const GlyphRequest& request) {
        const auto [entry, added] =
            fonts_.try_emplace({request.style, usesWideFont(request), request.scale});
        if (!added) {
            return entry->second.get();
        }
        const std::vector<std::string> names = spellPatterns(request);
        std::vector<const char*> texts(names.size());
        std::ranges::transform(names, texts.begin(), &std::string::c_str);
        entry->second.reset(fcft_from_name(texts.size(), texts.data(), nullptr));
        fcft_font* font = entry->second.get();
        if (font != nullptr) {
            notes_.report(names.front() + " = " + (font->name != nullptr ? font->name : "?"),
                          font->max_advance.x, font->ascent, font->descent);
        }
        return font;
    }

    std::vector<const fcft_glyph*> shape(fcft_font* font, std::u32string_view codes) const {
        // Only shaping heeds the features.
        if (codes.size() > 1 || !features_.empty()) {
            const std::vector<std::uint32_t> text(codes.begin(), codes.end());
            const fcft_grapheme* grapheme =
                fcft_rasterize_grapheme_utf32(font, text.size(), text.data(), subpixels());
            if (grapheme != nullptr && grapheme->count > 0) {
                return {grapheme->glyphs, grapheme->glyphs + grapheme->count};
            }
        }
        const fcft_glyph* glyph = fcft_rasterize_char_utf32(font, codes[0], subpixels());
        return glyph != nullptr ? std::vector{glyph} : std::vector<const fcft_glyph*>{};
    }

    FontRendering rendering_;
    FontNotes& notes_;
    int fallbackLimit_;
    int widthLimit_;
    int heightLimit_;
    std::string features_;
    double zoom_;
    /// What makes the size of the first pattern a whole number of pixels.
    double rounding_ = 1;
    bool overridesPatterns_;
    std::vector<FacePattern> patterns_;
    std::vector<FacePattern> widePatterns_;
    double pixels_;
    FontMetrics metrics_;
    std::optional<FallbackCoverage> coverage_;
    std::optional<FallbackCoverage> wideCoverage_;
    /// By style, wideness and scale, each loaded when it is first needed.
    std::map<std::tuple<FontStyle, bool, int>, FcftFont> fonts_;
};

} // namespace

std::unique_ptr<Typeface> loadScalableTypeface(const FaceRequest& request,
                                               const config::FontSettings& settings,
                                               const FontRendering& rendering, FontNotes& notes) {
    static const bool ready = fcft_init(FCFT_LOG_COLORIZE_NEVER, false, FCFT_LOG_CLASS_NONE);
    auto typeface =
        ready ? std::make_unique<ScalableTypeface>(request, settings, rendering, notes) : nullptr;
    if (!typeface || !typeface->measure(settings)) {
        notes.warnOfMain(settings.faceName, "faceName", "cannot be loaded");
        return nullptr;
    }
    return typeface;
}

} // namespace glass::view
