#include "app/window/resizer.hpp"

#include "app/pane/layout.hpp"
#include "app/window/host/pane_host.hpp"
#include "font/typeface.hpp"
#include "widgets/tab_strip.hpp"

#include <algorithm>
#include <utility>

namespace glass::app {
namespace {

constexpr base::GridSize smallestPane{8, 2};

} // namespace

int Resizer::toolbarInset() const {
    return toolbarHeight == 0 ? 0 : std::max(toolbarHeight, glyphs_.metrics().cell.height * 3 / 2);
}

base::PixelRect Resizer::tabBarArea() const {
    const auto [width, height] = window_.placement().size();
    const int wanted =
        panes_.tabCount() > 1 ? widgets::TabStrip::heightFor(glyphs_.metrics().cell) : 0;
    return {0, toolbarInset(), width, std::clamp(height - toolbarInset(), 0, wanted)};
}

platform::WindowMetrics Resizer::metrics() {
    // This gives the panes the font as it now is.
    arrange();
    platform::WindowMetrics metrics = panes_.current().pane().part<Layout>().metrics();
    metrics.margins.height += toolbarInset();
    return metrics;
}

void Resizer::arrangeIn(base::PixelSize size) {
    const int top = std::min(toolbarInset() + tabBarArea().height, size.height);
    const font::FontMetrics& font = glyphs_.metrics();
    const int borders = 2 * settings_.internalBorder;
    panes_.arrange({{0, top, size.width, size.height - top},
                    font.lineThickness,
                    {smallestPane.columns * font.cell.width + borders,
                     smallestPane.rows * font.cell.height + borders}});
}

void Resizer::open() {
    metrics_ = metrics();
    const base::GridSize grid = panes_.current().grid();
    arrangeIn(metrics_.sizeFor(grid));
    panes_.current().fitGrid();
    window_.open(metrics_, grid);
}

void Resizer::fitPanesToWindow() {
    arrange();
    for (PaneHost* host : panes_.all()) {
        host->fitGrid();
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
