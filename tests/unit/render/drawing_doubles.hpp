#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/bitmap.hpp"
#include "font/glyph_cache.hpp"
#include "font/typeface.hpp"
#include "render/painter.hpp"
#include "render/raster.hpp"
#include "render/renderer.hpp"
#include "render/scene.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace glass::render {

/// Glyphs of arbitrary grey pixels. Italics, and "W", reach into the cells beside them. From
/// "b" to "z" they have various heights.
class PatternTypeface final : public font::Typeface {
public:
    static constexpr char32_t lacking = 0x1234;

    explicit PatternTypeface(base::PixelSize cell = {4, 6}) : cell_(cell) {}

    [[nodiscard]] font::FontMetrics metrics() const override { return {cell_, 4, 4, 2, 1}; }
    [[nodiscard]] bool fillsCells() const override { return false; }
    void forgetGlyphs() override {}

    std::optional<font::Bitmap> rasterise(const font::GlyphRequest& request) override {
        if (request.codes[0] == lacking) {
            return std::nullopt;
        }
        const int reach = request.codes[0] == 'W'         ? 3 * cell_.width
                          : font::isItalic(request.style) ? 1
                                                          : 0;
        const bool small = request.codes[0] > 'a' && request.codes[0] <= 'z';
        const int top = small ? static_cast<int>(request.codes[0] % 4) - 1 : -1;
        const int bottom =
            cell_.height * request.scale + (small ? 1 - static_cast<int>(request.codes[0] % 3) : 1);
        font::Bitmap bitmap(
            {-reach, top, cell_.width * request.cells * request.scale + 2 * reach, bottom - top});
        auto seed = static_cast<std::uint32_t>(request.style);
        for (const char32_t code : request.codes) {
            seed = seed * 31 + code;
        }
        for (std::uint8_t& pixel : bitmap.pixels) {
            seed = seed * 1664525 + 1013904223;
            pixel = static_cast<std::uint8_t>(seed >> 24 | 1);
        }
        return bitmap;
    }

private:
    base::PixelSize cell_;
};

/// Paints in memory, and counts its work.
class MemoryPainter final : public Painter {
public:
    std::vector<std::uint32_t> pixels;
    int glyphsDrawn = 0;
    int copies = 0;

    void resize(base::PixelSize size) override {
        size_ = size;
        pixels.assign(static_cast<std::size_t>(size.width) * size.height, 0);
    }
    void paint(const Drawing& drawing, const font::GlyphCache& glyphs) override {
        Rasteriser(drawing, glyphs).paint(rasterOver(pixels));
        glyphsDrawn += static_cast<int>(drawing.glyphs.size());
    }
    void copy(base::PixelRect from, base::PixelPoint to) override {
        std::vector<std::uint32_t> before = pixels;
        for (int y = 0; y < from.height; ++y) {
            std::copy_n(rasterOver(before).at(from.x, from.y + y), from.width,
                        rasterOver(pixels).at(to.x, to.y + y));
        }
        ++copies;
    }
    void copySparse(base::PixelRect from, base::PixelPoint to,
                    std::span<const base::PixelRect> parts) override {
        std::vector<std::uint32_t> before = pixels;
        for (const base::PixelRect& whole : parts) {
            const base::PixelRect part = whole.intersection({to.x, to.y, from.width, from.height});
            for (int y = part.y; y < part.y + part.height; ++y) {
                std::copy_n(rasterOver(before).at(part.x + from.x - to.x, y + from.y - to.y),
                            part.width, rasterOver(pixels).at(part.x, y));
            }
        }
        ++copies;
    }
    void present() override {}

    /// Has a renderer draw a scene whose area ends in this painter's bottom right corner.
    bool draw(Renderer& renderer, const Scene& scene) {
        const auto [x, y, width, height] = scene.area;
        if (size_ != base::PixelSize{x + width, y + height}) {
            resize({x + width, y + height});
            renderer.invalidate();
        }
        return renderer.draw(scene, *this);
    }

    [[nodiscard]] base::Rgb at(int x, int y) const {
        return base::Rgb::fromPacked(pixels[y * size_.width + x]);
    }

private:
    Raster rasterOver(std::vector<std::uint32_t>& memory) const {
        return {memory.data(), {0, 0, size_.width, size_.height}};
    }

    base::PixelSize size_;
};

} // namespace glass::render
