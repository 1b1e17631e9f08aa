#include "font/regis_font.hpp"

#include "font/bitmap.hpp"
#include "font/typeface.hpp"

#include <algorithm>
#include <memory>
#include <utility>

namespace glass::font {
namespace {

/// One size serves all: ReGIS stretches each character to its cell, which is seldom larger.
constexpr double regisMasterPoints = 48;
/// The threshold is less than half, so that thin strokes survive at small sizes.
constexpr int regisInkThreshold = 96;

std::optional<graphics::regis::GlyphMask> maskFromTypeface(Typeface& typeface, char32_t code,
                                                           base::PixelSize size) {
    const std::optional<Bitmap> glyph = typeface.rasterise({.codes = {&code, 1}});
    if (!glyph || size.width <= 0 || size.height <= 0) {
        return std::nullopt;
    }
    const auto [width, height] = typeface.metrics().cell;
    const base::PixelRect cell{0, 0, width, height};
    size = {std::min(size.width, width), std::min(size.height, height)};
    const Bitmap bitmap =
        scaled(merged(Bitmap(cell), cropped(*glyph, cell)), {0, 0, size.width, size.height});
    graphics::regis::GlyphMask mask{size, {}};
    for (int y = 0; y < size.height; ++y) {
        for (int x = 0; x < size.width; ++x) {
            mask.ink.push_back(bitmap.at(x, y)[bitmap.channels() - 1] >= regisInkThreshold ? 1 : 0);
        }
    }
    return mask;
}

} // namespace

RegisFont regisFont(std::string pattern, FontLoader& loader, const config::FontSettings& settings) {
    if (pattern.empty()) {
        return {};
    }
    const FaceRequest request{
        .patterns = {std::move(pattern)}, .points = regisMasterPoints, .overridesPattern = true};
    const auto loaded = std::make_shared<std::optional<std::unique_ptr<Typeface>>>();
    return [request, loaded, &loader, &settings](char32_t code, base::PixelSize size) {
        if (!*loaded) {
            *loaded = loader.load(request, settings);
        }
        return **loaded ? maskFromTypeface(***loaded, code, size) : std::nullopt;
    };
}

} // namespace glass::font
