#include "app/resizer.hpp"

#include <utility>

namespace glass::app {

void Resizer::open() {
    metrics_ = layout_.metrics();
    const base::GridSize grid = terminal_.buffer().size();
    terminal_.resize(layout_.gridIn(metrics_.sizeFor(grid)));
    tellProgram();
    window_.open(metrics_, grid);
}

void Resizer::fitGridToWindow() {
    const base::GridSize grid = layout_.gridIn(window_.placement().size());
    if (grid != terminal_.buffer().size()) {
        std::vector<grid::Point*> points = selector_.selection().points();
        if (grid::Point* anchor = viewport_.anchor()) {
            points.push_back(anchor);
        }
        terminal_.resize(grid, points);
        selector_.resized();
    }
    tellProgram();
    presenter_.pacer.requestFrame();
}

void Resizer::requestGrid(base::GridSize grid) {
    grid = layout_.limited(grid);
    if (std::exchange(metrics_, layout_.metrics()) != layout_.metrics()) {
        window_.setMetrics(metrics_, grid);
    } else if (grid != terminal_.buffer().size()) {
        window_.placement().resize(metrics_.sizeFor(grid));
    }
    if (window_.placement().settled()) {
        fitGridToWindow();
    }
}

void Resizer::tellProgram() {
    const std::pair size{terminal_.buffer().size(), layout_.textSize()};
    if (std::exchange(told_, size) != size) {
        link_.session().resize(size.first, size.second);
        terminal_.announceSize();
    }
}

} // namespace glass::app
