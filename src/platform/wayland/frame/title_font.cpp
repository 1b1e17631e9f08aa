#include "wayland/frame/title_font.hpp"

#include "base/utf8.hpp"
#include "font/scalable/fcft.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <fmt/format.h>
#include <memory>
#include <pixman.h>
#include <string>
#include <vector>

namespace glass::wayland {
namespace {

/// GNOME's 11 points.
constexpr double titlePixels = 14.67;
/// More than fit into any title bar.
constexpr std::size_t mostTitleCharacters = 400;

using PixmanImage = std::unique_ptr<pixman_image_t, decltype(&pixman_image_unref)>;

std::vector<std::string> titlePatterns(Scale scale) {
    return {fmt::format("Adwaita Sans,Cantarell,sans\\-serif:bold:pixelsize={:.0f}",
                        titlePixels * scale.factor())};
}

/// The glyphs of a line, from left to right.
class TitleGlyphs {
public:
    TitleGlyphs(fcft_font* font, std::string_view text) {
        std::vector<std::uint32_t> codes;
        for (const char32_t code : base::fromUtf8(text).substr(0, mostTitleCharacters)) {
            codes.push_back(base::isControl(code) ? U' ' : code);
        }
        if ((fcft_capabilities() & FCFT_CAPABILITY_TEXT_RUN_SHAPING) != 0) {
            run_.reset(fcft_rasterize_text_run_utf32(font, codes.size(), codes.data(),
                                                     FCFT_SUBPIXEL_NONE));
        }
        if (run_) {
            list.assign(run_->glyphs, run_->glyphs + run_->count);
        } else {
            for (const std::uint32_t code : codes) {
                list.push_back(fcft_rasterize_char_utf32(font, code, FCFT_SUBPIXEL_NONE));
            }
        }
        std::erase(list, nullptr);
        for (const fcft_glyph* glyph : list) {
            width += glyph->advance.x;
        }
    }

    void shorten(int room, const fcft_glyph* ellipsis) {
        if (width <= room || ellipsis == nullptr) {
            return;
        }
        for (width += ellipsis->advance.x; width > room && !list.empty(); list.pop_back()) {
            width -= list.back()->advance.x;
        }
        list.push_back(ellipsis);
    }

    std::vector<const fcft_glyph*> list;
    int width = 0;

private:
    std::unique_ptr<fcft_text_run, void (*)(fcft_text_run*)> run_{nullptr, fcft_text_run_destroy};
};

} // namespace

TitleFont::TitleFont(Scale scale) : scale_(scale), font_(titlePatterns(scale), {}) {}

void TitleFont::write(const render::Raster& raster, std::string_view text, base::PixelRect box,
                      int middle, base::Rgb colour) const {
    box = box.intersection(raster.bounds);
    // fcft takes no pointer to const, because it keeps the glyphs that it has drawn.
    auto* font = const_cast<fcft_font*>(font_.get());
    if (font == nullptr || text.empty() || box.empty()) {
        return;
    }
    TitleGlyphs glyphs(font, text);
    glyphs.shorten(box.width, fcft_rasterize_char_utf32(font, U'…', FCFT_SUBPIXEL_NONE));

    const auto wide = [](std::uint8_t channel) {
        return static_cast<std::uint16_t>(channel * 257);
    };
    const pixman_color_t solid{wide(colour.red), wide(colour.green), wide(colour.blue), 0xffff};
    const PixmanImage ink(pixman_image_create_solid_fill(&solid), pixman_image_unref);
    const PixmanImage target(pixman_image_create_bits(PIXMAN_a8r8g8b8, box.width, box.height,
                                                      raster.at(box.x, box.y),
                                                      raster.bounds.width * 4),
                             pixman_image_unref);
    int x = std::max(0, std::min(middle - box.x - glyphs.width / 2, box.width - glyphs.width));
    const int baseline = (box.height + font->ascent - font->descent) / 2;
    for (const fcft_glyph* glyph : glyphs.list) {
        const bool coloured = pixman_image_get_format(glyph->pix) == PIXMAN_a8r8g8b8;
        pixman_image_composite32(PIXMAN_OP_OVER, coloured ? glyph->pix : ink.get(),
                                 coloured ? nullptr : glyph->pix, target.get(), 0, 0, 0, 0,
                                 x + glyph->x, baseline - glyph->y, glyph->width, glyph->height);
        x += glyph->advance.x;
    }
}

} // namespace glass::wayland
