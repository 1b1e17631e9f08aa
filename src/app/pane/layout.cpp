#include "app/pane/layout.hpp"

#include <algorithm>

namespace glass::app {

base::GridSize limitedGrid(base::GridSize grid, const config::WindowSettings& settings) {
    const base::GridSize least = settings.minSize.value_or(base::GridSize{});
    const base::GridSize most = settings.maxSize.value_or(grid);
    return {std::max(least.columns, std::min(grid.columns, most.columns)),
            std::max(least.rows, std::min(grid.rows, most.rows))};
}

platform::WindowMetrics Layout::metrics() const {
    const int borders = 2 * border();
    const int statusLine = terminal_.statusLine().shown() ? cell().height : 0;
    return {cell(), {borders + insets.left + insets.right, borders + statusLine}};
}

base::GridSize Layout::grid() const {
    if (fixedGrid) {
        return *fixedGrid;
    }
    return settings_.fixedSize ? settings_.maxSize.value_or(terminal_.buffer().size())
                               : metrics().gridFor({area.width, area.height});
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

base::PixelRect Layout::areaOf(base::CellPosition position) const {
    const auto [width, height] = cell();
    return {origin().x + position.column * width, origin().y + position.row * height, width,
            height};
}

} // namespace glass::app
