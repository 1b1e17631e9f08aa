#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "graphics/image.hpp"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace glass::render {

struct Fill {
    base::PixelRect area;
    base::Rgb colour;
};

struct PlacedGlyph {
    font::GlyphId id = font::blankGlyph;
    /// The top left of its cell.
    base::PixelPoint position;
    base::Rgb colour;
};

enum class PictureLayer { underBackgrounds, underText, overText };

struct PlacedPicture {
    std::shared_ptr<const graphics::Image> image;
    /// Where its top left is, or would be.
    base::PixelPoint position;
    /// The part of the window in which it shows.
    base::PixelRect area;
    PictureLayer layer = PictureLayer::overText;
};

/// New contents for some areas of a window, in layers from the bottom up.
///
/// Nothing in it depends on the pixels that were there before, so a painter may as well compute
/// the pixels itself. Within `clip`, everything must lie inside `areas`.
struct Drawing {
    /// Inside the window.
    base::PixelRect clip;
    /// Filled with `ground`.
    std::vector<base::PixelRect> areas;
    base::Rgb ground;
    /// The ground's opacity. Everything else is opaque.
    std::uint8_t groundAlpha = 255;
    /// Drawn in any order, so they must not overlap.
    std::vector<Fill> backgrounds;
    std::vector<PlacedGlyph> glyphs;
    /// Lines and frames, which are drawn in order.
    std::vector<Fill> marks;
    /// Drawn in order, each between the lists above as its layer says.
    std::vector<PlacedPicture> pictures;
    /// Marks that no picture may hide.
    std::vector<Fill> topMarks;
    /// Whether the whole window can be drawn again on request, so that the painter need not keep
    /// the pixels.
    bool renewable = false;

    /// Empties the lists and keeps their memory.
    void restart(base::PixelRect newClip, base::Rgb newGround, std::uint8_t alpha = 255);
    /// Marks the outline just inside a rectangle.
    void addFrame(base::PixelRect outer, int thickness, base::Rgb colour);
};

/// The pixels of one window. They stay until they are painted over.
class Painter {
public:
    virtual ~Painter() = default;

    /// After this, everything must be painted again before present().
    virtual void resize(base::PixelSize size) = 0;
    virtual void paint(const Drawing& drawing, const font::GlyphCache& glyphs) = 0;
    /// The two places may overlap.
    virtual void copy(base::PixelRect from, base::PixelPoint to) = 0;
    /// Like copy(), but the caller promises that the copy changes no pixels outside `parts`.
    virtual void copySparse(base::PixelRect from, base::PixelPoint to,
                            std::span<const base::PixelRect> /*parts*/) {
        copy(from, to);
    }
    /// Shows all changes since the last call. Those of a renewable drawing may have shown already.
    virtual void present() = 0;
};

} // namespace glass::render
