#include "vt/parts/pictures.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace glass::vt {
namespace {

/// Looking at a row or a strip takes about as long as parsing this many bytes, with room to spare.
constexpr std::size_t workPerLook = 64;
/// Even a short read counts this much, so that the prompt after an erasure frees the erased
/// pictures.
constexpr std::size_t leastWork = 1 << 14;
/// Passing over one of a row's strips takes about as long as making this many bytes of pixels.
constexpr std::size_t effortPerStrip = 256;
/// This is more than one frame of a video, whose memory the next frame will reuse.
constexpr std::size_t bytesWorthReturning = 40 << 20;

/// glibc keeps blocks of up to 32 MB for itself once it has seen one freed.
void returnFreeMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

void fillTransparent(graphics::Pixel* pixels, const graphics::Pixel* under, int count) {
    for (int x = 0; x < count; ++x) {
        pixels[x] = pixels[x] != 0 ? pixels[x] : under[x];
    }
}

} // namespace

base::PixelSize Pictures::cellSize() const {
    const base::PixelSize cell = window_->cellSize();
    return {std::max(cell.width, 1), std::max(cell.height, 1)};
}

void Pictures::paint(graphics::Image image, base::CellPosition corner, bool scrolls) {
    if (image.empty()) {
        return;
    }
    const auto pixels = std::make_shared<graphics::Image>(std::move(image));
    const graphics::Placement placement({.image = pixels, .source = pixels->bounds()}, cellSize());
    const auto [columns, rows] = placement.layout.cells;
    lay({placements_.add(placement), 0, corner.column, corner.column, corner.column + columns},
        rows, corner.row, scrolls, pixels.get());
    flow_.noteEffort(pixels->bytes());
    work_ += pixels->bytes();
}

void Pictures::place(const graphics::KittyPlacement& request) {
    if (page_.diverted() || (request.isVirtual && request.imageId == 0)) {
        return;
    }
    const graphics::Placement placement(request, cellSize());
    const grid::PictureId id = placements_.add(placement);
    if (request.isVirtual) {
        return;
    }
    const auto [columns, rows] = placement.layout.cells;
    const int left = page_.cursor.column;
    const int right =
        page_.hasSideMargins() ? std::min(left + columns, page_.rightLimit() + 1) : left + columns;
    lay({id, 0, left, left, right, true}, rows, page_.cursor.row, request.movesCursor, nullptr);
    if (request.movesCursor) {
        leaveCursorAt(left + columns);
    }
}

void Pictures::lay(grid::Strip strip, int rows, int top, bool scrolls, graphics::Image* pixels) {
    for (int index = top; strip.slice < rows && index < page_.screen().rows(); ++strip.slice) {
        grid::Row& row = page_.screen().row(index);
        row.removeStripsIf(
            [this](const grid::Strip& old) { return placements_.find(old.picture) == nullptr; });
        if (pixels != nullptr) {
            keepWhatShowsThrough(*pixels, strip, row);
        }
        row.addStrip(strip);
        flow_.noteEffort(row.strips().all().size() * effortPerStrip);
        if (!scrolls) {
            ++index;
        } else if (strip.slice + 1 < rows) {
            // Outside the margins, the last row that the cursor can reach does not scroll.
            const bool scrolled = page_.index() && page_.cursorInColumns();
            index = scrolled || page_.cursor.row > index ? page_.cursor.row : page_.screen().rows();
        }
    }
}

/// The old pixels are merged into the new image, so that a cell has one picture however many were
/// drawn on it.
void Pictures::keepWhatShowsThrough(graphics::Image& image, const grid::Strip& strip,
                                    const grid::Row& row) const {
    const base::PixelSize cell = cellSize();
    for (const grid::Strip& old : row.strips().within(strip.from, strip.to, 0, false)) {
        const graphics::Placement& under = *placements_.find(old.picture);
        const base::PixelPoint shift{(old.origin - strip.origin) * cell.width,
                                     (strip.slice - old.slice) * cell.height};
        const base::PixelRect area =
            under.targetAt(cell)
                .intersection({-shift.x, -shift.y, image.width(), image.height()})
                .intersection({(old.from - old.origin) * cell.width, old.slice * cell.height,
                               (old.to - old.from) * cell.width, cell.height});
        if (area.empty()) {
            continue;
        }
        const graphics::Image part = under.render(cell, area);
        for (int y = 0; y < part.height(); ++y) {
            fillTransparent(image.row(area.y + shift.y + y) + area.x + shift.x, part.row(y),
                            part.width());
        }
    }
}

std::vector<std::uint32_t> Pictures::remove(const graphics::KittyDeletion& deletion) {
    std::vector<std::uint32_t> images;
    const auto removeIfMatching = [&](grid::PictureId id, base::CellPosition corner) {
        const graphics::Placement* placement = placements_.find(id);
        if (placement == nullptr) {
            return;
        }
        const auto [columns, rows] = placement->layout.cells;
        const base::CellRect area{corner.row, corner.column, corner.row + rows - 1,
                                  corner.column + columns - 1};
        if (deletion.matches(placement->request, area, {page_.cursor.row, page_.cursor.column})) {
            images.push_back(placement->request.imageId);
            placements_.remove(id);
        }
    };
    if (deletion.images) {
        for (const auto id : placements_.ofImages(deletion.images->first, deletion.images->last)) {
            removeIfMatching(id, {});
        }
        return images;
    }
    for (int index = 0; index < buffer_.screen().rows(); ++index) {
        for (const grid::Strip& strip : buffer_.screen().row(index).strips().all()) {
            if (strip.floats) {
                removeIfMatching(strip.picture, {index - strip.slice, strip.origin});
            }
        }
    }
    return images;
}

void Pictures::leaveCursorAt(int column) {
    if (column > page_.rightLimit()) {
        page_.index();
        page_.carriageReturn();
    } else {
        page_.cursor = {page_.cursor.row, column};
    }
}

void Pictures::noteWork(std::size_t amount) {
    work_ += std::max(amount, leastWork);
    if (placements_.size() > 0 && work_ >= costOfLooking_) {
        freeUnused();
    }
}

void Pictures::freeUnused() {
    std::vector<grid::PictureId> shown;
    const std::size_t looked = buffer_.listPictures(shown) + shown.size() + placements_.size();
    std::ranges::sort(shown);
    const std::size_t before = placements_.ownedBytes();
    placements_.keepOnly(shown);
    if (before - placements_.ownedBytes() >= bytesWorthReturning) {
        returnFreeMemory();
    }
    costOfLooking_ = looked * workPerLook;
    work_ = 0;
}

} // namespace glass::vt
