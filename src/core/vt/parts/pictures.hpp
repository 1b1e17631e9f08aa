#pragma once

#include "base/geometry.hpp"
#include "base/relay.hpp"
#include "graphics/image.hpp"
#include "graphics/kitty_placement.hpp"
#include "graphics/placements.hpp"
#include "grid/buffer.hpp"
#include "grid/rows/row.hpp"
#include "grid/rows/strips.hpp"
#include "vt/host.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/registers.hpp"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace glass::vt {

/// Ties images to the rows that they cover, and frees those that no row shows any more.
///
/// Rows hold only ids, so that scrolling and erasing need not know of pictures. Unused pictures are
/// found by scanning the rows, which takes a bounded share of the time spent on output.
class Pictures {
public:
    Pictures(grid::Buffer& buffer, Page& page, const base::Relay<WindowPort>& window, Flow& flow)
        : buffer_(buffer), page_(page), window_(window), flow_(flow) {}

    [[nodiscard]] graphics::Placements& placements() { return placements_; }
    [[nodiscard]] const graphics::Placements& placements() const { return placements_; }
    [[nodiscard]] base::PixelSize cellSize() const;

    /// Draws an image into the cells from `corner` on, over any picture that they have. Its size
    /// must be whole cells. If `scrolls` is set, a line feed precedes each row but the first.
    /// Otherwise the part below the screen is clipped.
    void paint(graphics::Image image, base::CellPosition corner, bool scrolls);
    /// Puts one of kitty's placements at the cursor, and moves the cursor if the request says so.
    void place(const graphics::KittyPlacement& request);
    /// Returns the image ids of the placements that it removed.
    std::vector<std::uint32_t> remove(const graphics::KittyDeletion& deletion);

    /// Moves the cursor to a column, or to the start of the next row if that is past the margin.
    void leaveCursorAt(int column);

    /// Counts bytes of output or pixels. When enough have been counted, the rows are scanned for
    /// unused pictures.
    void noteWork(std::size_t amount);
    /// Brings the next scan forward, in proportion to the memory that it might free.
    void noteErasure() { work_ += placements_.ownedBytes(); }
    void freeUnused();

private:
    void lay(grid::Strip strip, int rows, int top, bool scrolls, graphics::Image* pixels);
    void keepWhatShowsThrough(graphics::Image& image, const grid::Strip& strip,
                              const grid::Row& row) const;

    grid::Buffer& buffer_;
    Page& page_;
    const base::Relay<WindowPort>& window_;
    Flow& flow_;
    graphics::Placements placements_;
    std::size_t work_ = 0;
    std::size_t costOfLooking_ = 0;
};

} // namespace glass::vt
