#include "app/layout.hpp"

namespace glass::app {

view::WindowMetrics Layout::metrics() const {
    const int borders = 2 * border();
    const int statusLine = terminal_.statusLine().shown() ? cell().height : 0;
    return {cell(), {borders + insets.left + insets.right, borders + topInset() + statusLine}};
}

base::GridSize Layout::limited(base::GridSize grid) const {
    const base::GridSize least = settings_.minSize.value_or(base::GridSize{});
    const base::GridSize most = settings_.maxSize.value_or(grid);
    return {std::max(least.columns, std::min(grid.columns, most.columns)),
            std::max(least.rows, std::min(grid.rows, most.rows))};
}

base::GridSize Layout::gridIn(base::PixelSize window) const {
    return settings_.fixedSize ? settings_.maxSize.value_or(terminal_.buffer().size())
                               : metrics().gridFor(window);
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
