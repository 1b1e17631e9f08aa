#include "font/scalable/scalable_typeface.hpp"

#include "font/bitmap.hpp"
#include "font/scalable/cluster_drawing.hpp"
#include "font/scalable/face_check.hpp"
#include "font/scalable/face_measure.hpp"
#include "font/scalable/face_pattern.hpp"
#include "font/scalable/fcft_font.hpp"
#include "font/scalable/font_chain.hpp"
#include "font/scalable/shaped_glyph.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace glass::font {
namespace {

constexpr double smallestFacePixels = 2;
/// The number of patterns is limited, because each costs a search of all fonts and a program can
/// supply the list.
constexpr std::size_t mostFacePatterns = 64;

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
        CheckedName features = checkFontFeatures(settings.features);
        notes_.warnOfWords("fontFeatures", features.faults);
        features_ = std::move(features.safe);

        const double pixels = zoomedSizeOf(patterns_.front());
        FacePattern::Owned match =
            FacePattern::match(patterns_.front().spell(pixels, FontStyle::regular, rendering_));
        std::optional<FaceMeasure> cell = measureFace(match.get());
        if (cell) {
            rounding_ = cell->drawnPixels / pixels;
            FcPatternDel(match.get(), FC_PIXEL_SIZE);
            FcPatternAddDouble(match.get(), FC_PIXEL_SIZE, cell->drawnPixels);
        }
        FontChain& fonts = fontsFor({}, std::move(match));
        const fcft_font* font = fonts.primary();
        if (font == nullptr) {
            return false;
        }
        if (!cell) {
            const ShapedText letter = fonts.shape(U"M");
            cell = {!letter.empty() ? letter[0].advance : font->max_advance.x, font->ascent,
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
        FontChain& fonts = fontsFor(request);
        if (fonts.primary() == nullptr) {
            return std::nullopt;
        }
        // A bitmap font may have no larger size.
        GlyphRequest single = request;
        single.scale = 1;
        if (request.scale > 1 && !isTaller(fonts.primary(), fontsFor(single).primary())) {
            const std::optional<Bitmap> small = rasterise(single);
            return small ? std::optional(magnified(*small, request.scale)) : std::nullopt;
        }
        const int width = metrics_.cell.width * request.scale;
        return drawCluster(request, fonts,
                           {{width * request.cells, metrics_.cell.height * request.scale},
                            metrics_.baseline * request.scale,
                            widthLimit_,
                            request.beforeBlank ? width : 0});
    }

    bool hasEmoji(std::u32string_view codes) override {
        ShapedText text = fontsFor({.cells = 2}).shape(codes);
        std::erase_if(text, [](const ShapedGlyph& glyph) { return glyph.advance == 0; });
        return text.size() == 1 && hasColour(text);
    }

    std::optional<Bitmap> rasteriseRun(std::u32string_view codes, FontStyle style) override {
        const int width = metrics_.cell.width;
        Bitmap bitmap;
        int cells = 0;
        for (const ShapedGlyph& glyph : fontsFor({.style = style}).shape(codes)) {
            bitmap = merged(bitmap, moved(glyph.bitmap, {cells * width, metrics_.baseline}));
            cells += (glyph.advance + width / 2) / width;
        }
        return cells == std::ssize(codes) ? std::optional(bitmap) : std::nullopt;
    }

private:
    std::vector<FacePattern> installed(const std::vector<std::string>& names,
                                       std::string_view resource, bool required) {
        std::vector<FacePattern> found;
        for (const std::string& name : names) {
            if (&name == names.data() + std::min(mostFacePatterns, names.size())) {
                notes_.warn(name, resource,
                            fmt::format("is ignored with all after it: a list has at most {} fonts",
                                        mostFacePatterns));
                break;
            }
            FacePattern pattern(name);
            notes_.warnOfWords(resource, pattern.faults());
            if (pattern.isInstalled()) {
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

    /// Returns the size before zooming. A pattern without a size takes that of the first pattern.
    [[nodiscard]] double sizeOf(const FacePattern& pattern) const {
        const std::optional<double> own = pattern.size(rendering_.dpi / rendering_.scale);
        return own && !overridesPatterns_ ? *own * rendering_.scale : pixels_;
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

    [[nodiscard]] std::vector<std::string> spellPatterns(const GlyphRequest& request) const {
        std::vector<std::string> names;
        for (const FacePattern& pattern : usesWideFont(request) ? widePatterns_ : patterns_) {
            const double pixels = zoomedSizeOf(pattern) * rounding_;
            names.push_back(pattern.spell(pixels * request.scale, request.style, rendering_) +
                            features_);
        }
        return names;
    }

    /// `best` saves a search, if the first pattern has just been matched.
    FontChain& fontsFor(const GlyphRequest& request,
                        FacePattern::Owned best = {nullptr, FcPatternDestroy}) {
        const std::tuple key{request.style, usesWideFont(request), request.scale};
        if (const auto found = fonts_.find(key); found != fonts_.end()) {
            return found->second;
        }
        const std::vector<std::string> names = spellPatterns(request);
        const FcftFont::Options options{.shapesAll = !features_.empty(),
                                        .allowsSubpixels = !rendering_.translucent};
        return fonts_
            .try_emplace(key, names, best ? std::move(best) : FacePattern::match(names.front()),
                         fallbackLimit_, options, notes_)
            .first->second;
    }

    FontRendering rendering_;
    FontNotes& notes_;
    int fallbackLimit_;
    int widthLimit_;
    int heightLimit_;
    std::string features_;
    double zoom_;
    /// The factor that makes the first pattern's size a whole number of pixels.
    double rounding_ = 1;
    bool overridesPatterns_;
    std::vector<FacePattern> patterns_;
    std::vector<FacePattern> widePatterns_;
    double pixels_;
    FontMetrics metrics_;
    /// By style, wideness and scale, each loaded when it is first needed.
    std::map<std::tuple<FontStyle, bool, int>, FontChain> fonts_;
};

} // namespace

std::unique_ptr<Typeface> loadScalableTypeface(const FaceRequest& request,
                                               const config::FontSettings& settings,
                                               const FontRendering& rendering, FontNotes& notes) {
    if (!rendering.refusedDpi.empty()) {
        notes.warnOfWords("Xft.dpi", {fmt::format("\"{}\" is ignored: it must be from {} to {}",
                                                  rendering.refusedDpi, lowestDpi, highestDpi)});
    }
    auto typeface = std::make_unique<ScalableTypeface>(request, settings, rendering, notes);
    if (!typeface->measure(settings)) {
        notes.warnOfMain(settings.faceName, "faceName", "cannot be loaded");
        return nullptr;
    }
    return typeface;
}

} // namespace glass::font
