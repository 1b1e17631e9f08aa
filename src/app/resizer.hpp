#pragma once

#include "app/input/selector.hpp"
#include "app/ports/program_link.hpp"

namespace glass::app {

/// Keeps the window, the grid and the pty the same size.
class Resizer {
public:
    Resizer(view::TopLevel& window, const Layout& layout, vt::Terminal& terminal,
            view::Viewport& viewport, Selector& selector, ProgramLink& link, Presenter& presenter)
        : window_(window), layout_(layout), terminal_(terminal), viewport_(viewport),
          selector_(selector), link_(link), presenter_(presenter) {}

    /// Tells the pty its first size, and opens the window with it.
    void open();
    /// Gives the grid the cells that the window has room for.
    void fitGridToWindow();
    /// Asks for the window that holds `grid`, with the font and bars as they now are.
    void requestGrid(base::GridSize grid);
    /// The same for the present grid, after the font or the bars have changed.
    void metricsChanged() { requestGrid(terminal_.buffer().size()); }

private:
    void tellProgram();

    view::TopLevel& window_;
    const Layout& layout_;
    vt::Terminal& terminal_;
    view::Viewport& viewport_;
    Selector& selector_;
    ProgramLink& link_;
    Presenter& presenter_;
    view::WindowMetrics metrics_;
    std::pair<base::GridSize, base::PixelSize> told_;
};

} // namespace glass::app
