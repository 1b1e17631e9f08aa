#include "app/window/resizer.hpp"

#include "app/pane/layout.hpp"
#include "app/window/host/pane_host.hpp"

#include <algorithm>
#include <utility>

namespace glass::app {

int Resizer::topInset() const {
    return toolbarHeight == 0 ? 0 : std::max(toolbarHeight, glyphs_.metrics().cell.height * 3 / 2);
}

platform::WindowMetrics Resizer::metrics() {
    // This gives the panes the font as it now is.
    arrange();
    platform::WindowMetrics metrics = panes_.current().pane().part<Layout>().metrics();
    metrics.margins.height += topInset();
    return metrics;
}

void Resizer::arrangeIn(base::PixelSize size) {
    const int top = std::min(topInset(), size.height);
    panes_.arrange({0, top, size.width, size.height - top}, glyphs_.metrics().lineThickness);
}

void Resizer::open() {
    metrics_ = metrics();
    const base::GridSize grid = panes_.current().grid();
    arrangeIn(metrics_.sizeFor(grid));
    panes_.current().pane().fitGrid();
    window_.open(metrics_, grid);
}

void Resizer::fitPanesToWindow() {
    arrange();
    for (PaneHost* host : panes_.all()) {
        host->pane().fitGrid();
    }
    pacer_.requestFrame();
}

void Resizer::requestGrid(base::GridSize grid) {
    grid = limitedGrid(grid, settings_);
    if (takesRequests()) {
        const platform::WindowMetrics wanted = metrics();
        if (std::exchange(metrics_, wanted) != wanted) {
            window_.setMetrics(metrics_, grid);
        } else if (grid != panes_.current().grid()) {
            window_.placement().resize(metrics_.sizeFor(grid));
        }
    }
    if (window_.placement().settled()) {
        fitPanesToWindow();
    }
}

void Resizer::metricsChanged() {
    requestGrid(panes_.current().grid());
}

} // namespace glass::app
