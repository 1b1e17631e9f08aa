#pragma once

#include "base/geometry.hpp"
#include "font/glyph_cache.hpp"
#include "render/painter.hpp"
#include "wayland/paint/pixel_buffer.hpp"
#include "wayland/paint/region.hpp"

#include <cstddef>
#include <functional>
#include <list>
#include <memory>
#include <span>
#include <utility>
#include <vector>

namespace glass::wayland {

/// One picture that is kept in several buffers, since the compositor may hold any of them.
///
/// A frame goes into the buffer of the last one if that is free, and else into another. Each buffer
/// knows where it is out of date. Those pixels are copied over at the end of a frame, so that none
/// is copied that the frame paints or scrolls over anyway.
class Swapchain {
public:
    /// It returns null if there is no room.
    using Allocator = std::function<std::unique_ptr<PixelBuffer>(BufferFormat)>;

    struct Frame {
        PixelBuffer& buffer;
        /// Where it differs from the frame that was taken before.
        std::vector<base::PixelRect> damage;
    };

    explicit Swapchain(Allocator allocate) : allocate_(std::move(allocate)) {}

    /// After this, everything must be painted again.
    void reset(BufferFormat format);
    [[nodiscard]] BufferFormat format() const { return format_; }

    /// These two are as in render::Painter.
    void paint(const render::Drawing& drawing, const font::GlyphCache& glyphs);
    void copy(base::PixelRect from, base::PixelPoint to, std::span<const base::PixelRect> parts);
    /// Ends a frame.
    void finish();

    /// Whether a whole picture is kept. It is not at first, nor after a buffer could not be had.
    [[nodiscard]] bool intact() const { return newest_ != nullptr && !broken_; }
    /// Whether the picture has changed since it was last taken.
    [[nodiscard]] bool hasFrame() const { return intact() && !untaken_.bounds().empty(); }
    /// Only if hasFrame(). The buffer must be attached and committed at once.
    Frame take();
    /// Makes the whole picture count as changed, for a surface that has not seen it.
    void damageAll() { untaken_.add(Region(bounds())); }

    [[nodiscard]] std::size_t buffers() const { return slots_.size(); }
    [[nodiscard]] std::size_t heldBuffers() const;
    /// Frees idle buffers until no more than so many are left.
    void trim(std::size_t kept);

private:
    struct Slot {
        std::unique_ptr<PixelBuffer> buffer;
        /// Where it differs from the newest.
        Region stale;
    };

    [[nodiscard]] base::PixelRect bounds() const {
        return {0, 0, format_.size.width, format_.size.height};
    }
    bool beginFrame();
    void noteChange(const Region& changed);
    void catchUp();

    Allocator allocate_;
    BufferFormat format_;
    std::list<Slot> slots_;
    /// Buffers of an earlier format, which may be on the screen until the next frame is.
    std::list<Slot> retired_;
    Slot* newest_ = nullptr;
    /// Null between frames.
    Slot* drawing_ = nullptr;
    bool broken_ = false;
    Region changedInFrame_;
    Region untaken_;
};

} // namespace glass::wayland
