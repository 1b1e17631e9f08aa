#pragma once

#include "font/bitmap.hpp"
#include "font/glyph_cache.hpp"
#include "x11/paint/server_resource.hpp"

#include <cstdint>
#include <vector>

namespace glass::x11 {

/// The server's copies of the glyphs of a GlyphCache, each sent when it is first drawn.
class GlyphStore {
public:
    /// A mask is in a glyph set, under its id. A colour glyph, or a huge mask, is a picture.
    struct Entry {
        GlyphSet set = 0;
        PictureId picture;
    };

    GlyphStore(Display* display, Drawable root) : display_(display), root_(root) {}

    /// Drops what the cache has dropped; call it before each drawing.
    void follow(const font::GlyphCache& cache);

    const Entry& find(font::GlyphId id, const font::CachedGlyph& glyph) {
        Entry& entry = entries_[id];
        if (entry.set == 0 && !entry.picture) [[unlikely]] {
            entry = send(id, glyph);
        }
        return entry;
    }

private:
    Entry send(font::GlyphId id, const font::CachedGlyph& glyph);
    PictureId sendPicture(const font::Bitmap& bitmap, std::vector<char>& bytes, int stride);

    Display* display_;
    Drawable root_;
    const font::GlyphCache* cache_ = nullptr;
    std::uint64_t generation_ = 0;
    GlyphSetId alphaSet_;
    GlyphSetId subpixelSet_;
    std::vector<Entry> entries_;
};

} // namespace glass::x11
