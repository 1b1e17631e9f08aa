#include "wayland/paint/swapchain.hpp"

#include "render/raster.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <iterator>
#include <utility>

namespace glass::wayland {
namespace {

/// A commit must stay well below the 4 KB that libwayland buffers.
constexpr std::size_t mostDamageRectangles = 64;
/// A drawing is painted in bands of this many pixels, whose layers then meet in the cache.
constexpr int pixelsInBand = 1 << 16;

/// Fills a region of one raster from another, or from itself, where the pixels lie `shift` away.
void movePixels(const render::Raster& source, const render::Raster& target, const Region& region,
                base::PixelPoint shift) {
    std::vector<base::PixelRect> rectangles = region.rectangles();
    // No row may be overwritten before it has been read.
    const bool upwards = shift.y < 0;
    if (upwards) {
        std::ranges::reverse(rectangles);
    }
    for (const auto& [x, top, width, height] : rectangles) {
        for (int row = 0; row < height; ++row) {
            const int y = top + (upwards ? height - 1 - row : row);
            std::memmove(target.at(x, y), source.at(x + shift.x, y + shift.y),
                         width * sizeof(std::uint32_t));
        }
    }
}

} // namespace

void Swapchain::reset(BufferFormat format) {
    finish();
    if (std::exchange(format_, format) != format || broken_) {
        retired_.splice(retired_.end(), slots_);
        std::erase_if(retired_, [](const Slot& slot) { return !slot.buffer->held(); });
        newest_ = nullptr;
        broken_ = false;
        untaken_.clear();
        damageAll();
    }
}

bool Swapchain::beginFrame() {
    if (drawing_ != nullptr || broken_ || bounds().empty()) {
        return drawing_ != nullptr;
    }
    const auto idle =
        std::ranges::find_if(slots_, [](const Slot& slot) { return !slot.buffer->held(); });
    if (newest_ != nullptr && !newest_->buffer->held()) {
        drawing_ = newest_;
    } else if (idle != slots_.end()) {
        drawing_ = &*idle;
    } else if (std::unique_ptr<PixelBuffer> fresh = allocate_(format_)) {
        drawing_ = &slots_.emplace_back();
        drawing_->buffer = std::move(fresh);
        if (newest_ != nullptr) {
            drawing_->stale.add(Region(bounds()));
        }
    }
    broken_ = drawing_ == nullptr;
    return !broken_;
}

void Swapchain::noteChange(const Region& changed) {
    drawing_->stale.remove(changed);
    changedInFrame_.add(changed);
}

void Swapchain::catchUp() {
    if (newest_ != nullptr) {
        movePixels(newest_->buffer->raster(), drawing_->buffer->raster(), drawing_->stale, {});
    }
    drawing_->stale.clear();
}

void Swapchain::paint(const render::Drawing& drawing, const font::GlyphCache& glyphs) {
    const Region changed(drawing.areas, drawing.clip.intersection(bounds()));
    const base::PixelRect reach = changed.bounds();
    if (reach.empty() || !beginFrame()) {
        return;
    }
    const render::Raster whole = drawing_->buffer->raster();
    const render::Rasteriser rasteriser(drawing, glyphs);
    const int width = format_.size.width;
    const int bandHeight = std::max(pixelsInBand / width, 2 * glyphs.metrics().cell.height);
    const int bottom = reach.y + reach.height;
    for (int y = reach.y; y < bottom; y += bandHeight) {
        rasteriser.paint({whole.at(0, y), {0, y, width, std::min(bandHeight, bottom - y)}});
    }
    noteChange(changed);
}

void Swapchain::copy(base::PixelRect from, base::PixelPoint to,
                     std::span<const base::PixelRect> parts) {
    const base::PixelPoint shift{from.x - to.x, from.y - to.y};
    const base::PixelRect read = from.intersection(bounds());
    const base::PixelRect written =
        bounds().intersection({read.x - shift.x, read.y - shift.y, read.width, read.height});
    // Parts that lie side by side could overwrite each other in a move to the side.
    const Region changed(shift.x == 0 ? parts : std::span(&written, 1), written);
    if (changed.bounds().empty() || !beginFrame()) {
        return;
    }
    // Unless this frame has changed them, the pixels can come straight from the last one.
    const bool untouched =
        newest_ != nullptr && changedInFrame_.bounds().intersection(read).empty();
    if (!untouched) {
        catchUp();
    }
    movePixels((untouched ? newest_ : drawing_)->buffer->raster(), drawing_->buffer->raster(),
               changed, shift);
    noteChange(changed);
}

void Swapchain::finish() {
    if (drawing_ == nullptr) {
        return;
    }
    catchUp();
    newest_ = std::exchange(drawing_, nullptr);
    for (Slot& slot : slots_) {
        if (&slot != newest_) {
            slot.stale.add(changedInFrame_);
        }
    }
    untaken_.add(changedInFrame_);
    changedInFrame_.clear();
}

Swapchain::Frame Swapchain::take() {
    finish();
    Frame frame{*newest_->buffer, untaken_.cover(mostDamageRectangles)};
    untaken_.clear();
    retired_.clear();
    return frame;
}

std::size_t Swapchain::heldBuffers() const {
    return std::ranges::count_if(slots_, [](const Slot& slot) { return slot.buffer->held(); });
}

void Swapchain::trim(std::size_t kept) {
    for (auto slot = slots_.begin(); slot != slots_.end() && slots_.size() > kept;) {
        const bool needed = slot->buffer->held() || &*slot == newest_ || &*slot == drawing_;
        slot = needed ? std::next(slot) : slots_.erase(slot);
    }
}

} // namespace glass::wayland
