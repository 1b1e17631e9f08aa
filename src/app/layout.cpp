#include "app/layout.hpp"

namespace glass::app {

view::WindowMetrics Layout::metrics() const {
    const int borders = 2 * border();
    const int statusLine = terminal_.statusLine().shown() ? cell().height : 0;
    return {cell(), {borders + insets.left + insets.right, borders + topInset() + statusLine}};
}

base::PixelSize Layout::textSize() const {
    const base::GridSize grid = terminal_.buffer().size();
    return {grid.columns * cell().width, grid.rows * cell().height};
}

vt::PointerPlace Layout::placeOf(base::PixelPoint inWindow) const {
    const auto cellAt = [](int pixel, int size) {
        return (pixel < 0 ? pixel - size + 1 : pixel) / size;
    };
    const base::PixelPoint pixel{inWindow.x - origin().x, inWindow.y - origin().y};
    return {pixel, {cellAt(pixel.y, cell().height), cellAt(pixel.x, cell().width)}};
}

base::PixelPoint Layout::baselineOf(base::CellPosition position) const {
    return {origin().x + position.column * cell().width,
            origin().y + position.row * cell().height + glyphs_.metrics().baseline};
}

} // namespace glass::app
