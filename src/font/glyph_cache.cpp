#include "font/glyph_cache.hpp"

#include "font/glyphs/builtin.hpp"
#include "font/scalable/marks.hpp"
#include "graphics/kitty_placement.hpp"

#include <algorithm>
#include <utility>

namespace glass::font {
namespace {

/// Packs the form into the bits above those of a character's code.
std::uint32_t formBits(GlyphForm form) {
    return static_cast<std::uint32_t>(form.style) << 24 |
           static_cast<std::uint32_t>(form.lineSize) << 26 | (form.wide ? 1U << 28 : 0) |
           (form.beforeBlank ? 1U << 29 : 0);
}

Bitmap stretchSoftGlyph(const vt::SoftGlyph& glyph, base::PixelSize box) {
    Bitmap dots({0, 0, glyph.width, glyph.height});
    for (std::size_t i = 0; i < std::min(dots.pixels.size(), glyph.dots.size()); ++i) {
        dots.pixels[i] = glyph.dots[i] != 0 ? 255 : 0;
    }
    return scaled(dots, {0, 0, box.width, box.height});
}

} // namespace

void GlyphCache::setTypeface(std::unique_ptr<Typeface> typeface) {
    typeface_ = std::move(typeface);
    metrics_ = typeface_->metrics();
    clear();
}

void GlyphCache::setOptions(const GlyphOptions& options) {
    if (options != options_) {
        options_ = options;
        clear();
    }
}

void GlyphCache::trim() {
    // Characters without ink have no glyph, but take room in the maps.
    const std::size_t keys =
        characters_.size() + clusters_.size() + emoji_.size() + runs_.size() + softGlyphs_.size();
    if (std::max(keys, glyphs_.size()) > mostGlyphs || bytes_ > mostBytes) {
        typeface_->forgetGlyphs();
        clear();
    }
}

void GlyphCache::clear() {
    glyphs_.assign(1, {});
    ascii_.fill(unknown);
    recent_.fill({});
    characters_.clear();
    clusters_.clear();
    emoji_.clear();
    runs_.clear();
    softGlyphs_.clear();
    bytes_ = 0;
    ++generation_;
}

GlyphId GlyphCache::findOther(char32_t code, GlyphForm form) {
    const std::uint32_t key = code | formBits(form);
    Recent& recent = recent_[key * 0x9e3779b1U >> (32 - recentBits)];
    if (recent.key != key) {
        const auto [entry, added] = characters_.try_emplace(key);
        if (added) {
            entry->second = make({&code, 1}, form);
        }
        recent = {key, entry->second};
    }
    return recent.id;
}

GlyphId GlyphCache::find(std::u32string_view cluster, GlyphForm form) {
    clusterKey_ = cluster;
    clusterKey_ += static_cast<char32_t>(formBits(form));
    const auto [entry, added] = clusters_.try_emplace(clusterKey_);
    if (added) {
        entry->second = make(cluster, form);
    }
    return entry->second;
}

GlyphId GlyphCache::find(const vt::SoftGlyph& glyph, GlyphForm form) {
    std::string key = std::to_string(glyph.width) + ' ' + std::to_string(formBits(form)) + ' ';
    key.append(glyph.dots.begin(), glyph.dots.end());
    const auto [entry, added] = softGlyphs_.try_emplace(std::move(key));
    if (added) {
        bytes_ += entry->first.size();
        entry->second = make({&vt::firstSoftCode, 1}, form, &glyph);
    }
    return entry->second;
}

std::optional<GlyphId> GlyphCache::findEmoji(const std::u32string& codes) {
    const auto [entry, added] = emoji_.try_emplace(codes);
    if (added) {
        entry->second = typeface_->hasEmoji(codes);
    }
    return entry->second ? std::optional(find(codes, {.wide = true})) : std::nullopt;
}

const std::vector<GlyphId>& GlyphCache::findRun(const std::u32string& codes, FontStyle style) {
    style = fontStyle(isBold(style) && options_.allowBold, isItalic(style));
    const auto [entry, added] = runs_.try_emplace(codes + static_cast<char32_t>(style));
    const std::optional<Bitmap> whole =
        added ? typeface_->rasteriseRun(codes, style) : std::nullopt;
    const auto [width, height] = metrics_.cell;
    const int count = static_cast<int>(codes.size());
    for (int index = 0; whole && index < count; ++index) {
        // The first and last glyphs keep the ink that overhangs the run.
        const int from = index == 0 ? -1 : index;
        const int to = index + 1 == count ? count + 1 : index + 1;
        Bitmap slice = cropped(*whole, {from * width, 0, (to - from) * width, height});
        slice.bounds.x -= index * width;
        entry->second.push_back(keep(std::move(slice), width));
    }
    return entry->second;
}

GlyphId GlyphCache::make(std::u32string_view codes, GlyphForm form, const vt::SoftGlyph* soft) {
    using enum grid::LineSize;
    if (codes.empty() || (codes.size() == 1 && codes[0] <= ' ') ||
        codes[0] == graphics::kittyPlaceholder) {
        return blankGlyph;
    }
    const int pitch = metrics_.cell.width * (form.lineSize == single ? 1 : 2);
    const int height = metrics_.cell.height;
    const GlyphRequest request{
        codes, fontStyle(isBold(form.style) && options_.allowBold, isItalic(form.style)),
        form.wide ? 2 : 1,
        form.lineSize != single && (options_.scaleDoubled || isUnderlineCode(codes[0])) ? 2 : 1,
        form.beforeBlank};
    const int advance = pitch * request.cells;

    const base::PixelSize box{metrics_.cell.width * request.cells * request.scale,
                              height * request.scale};
    Bitmap bitmap = soft != nullptr ? stretchSoftGlyph(*soft, box) : draw(request, box);
    if (request.scale == 2 && (form.lineSize == doubleWidth || !options_.scaleDoubled)) {
        // Halving from the top of the cell keeps pairs of pixel rows together.
        const base::PixelRect whole{bitmap.bounds.x, 0, bitmap.bounds.width, 2 * height};
        bitmap = scaled(merged(Bitmap(whole), cropped(bitmap, whole)),
                        {whole.x, 0, whole.width, height});
    } else if (request.scale == 2 && form.lineSize == doubleBottom) {
        bitmap.bounds.y -= height;
    }
    return keep(cropped(bitmap, {-pitch, 0, advance + 2 * pitch, height}), advance);
}

GlyphId GlyphCache::keep(Bitmap bitmap, int advance) {
    if (bitmap.bounds.empty()) {
        return blankGlyph;
    }
    const std::size_t padded = bitmap.pixels.size() + blendedTogether * bitmap.channels();
    bitmap.pixels.reserve(padded);
    bitmap.pixels.resize(padded);
    bytes_ += padded;
    glyphs_.push_back({std::move(bitmap), advance});
    return static_cast<GlyphId>(glyphs_.size() - 1);
}

Bitmap GlyphCache::draw(const GlyphRequest& request, base::PixelSize box) {
    const char32_t first = request.codes[0];
    if (isUnderlineCode(first)) {
        return drawUnderline(first, box, metrics_.underlineTop * request.scale,
                             metrics_.lineThickness * request.scale);
    }
    const auto fromFont = [&](std::u32string_view codes) {
        GlyphRequest part = request;
        part.codes = codes;
        return typeface_->rasterise(part);
    };
    const bool fontFirst = request.codes.find(U'\ufe0f') != std::u32string_view::npos ||
                           (typeface_->fillsCells() && !options_.forceBoxes);
    std::optional<Bitmap> bitmap = fontFirst ? fromFont(request.codes) : std::nullopt;
    if (!bitmap) {
        bitmap = drawBuiltinGlyph(first, box, metrics_.lineThickness * request.scale);
        if (bitmap && request.codes.size() > 1) {
            const std::u32string marks = U' ' + std::u32string(request.codes.substr(1));
            bitmap = merged(*bitmap, fromFont(marks).value_or(Bitmap{}));
        }
    }
    if (!bitmap && !fontFirst) {
        bitmap = fromFont(request.codes);
    }
    // It may be that no font has a whole sequence, or the form that a selector asks for.
    if (!bitmap && request.codes.size() > 1) {
        bitmap = fromFont(request.codes.substr(0, 1));
    }
    if (const std::u32string parts = bitmap ? U"" : decomposedLatin(first); parts.size() > 1) {
        bitmap = fromFont(parts + std::u32string(request.codes.substr(1)));
    }
    if (!bitmap && options_.showMissing && !options_.forceBoxes) {
        bitmap = typeface_->missingSign(request);
    }
    if (bitmap) {
        return *bitmap;
    }
    return options_.showMissing ? drawMissingGlyph(box, metrics_.lineThickness) : Bitmap{};
}

} // namespace glass::font
