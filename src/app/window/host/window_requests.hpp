#pragma once

#include "app/pane/layout.hpp"
#include "app/pane/output_pump.hpp"
#include "app/window/host/window_context.hpp"
#include "base/geometry.hpp"
#include "input/held_sets.hpp"
#include "vt/host.hpp"

#include <optional>
#include <utility>

namespace glass::app {

/// Serves a program's requests about the window's size, place and state.
class WindowRequests final : public vt::WindowPort, public vt::PointerPort {
public:
    WindowRequests(const WindowContext& window, const Layout& layout, OutputPump& pump)
        : window_(window), layout_(layout), pump_(pump) {}

    /// Makes the program wait until the window system has answered.
    void awaitWindow();
    /// To be called when the window system has answered.
    void settled();
    /// Changes the window's state for the user, who may do so however many panes there are.
    void changeState(vt::WindowAction action);

    void perform(vt::WindowAction action) override;
    void moveWindow(base::PixelPoint position) override;
    void resizeTextArea(base::PixelSize size) override;
    void resizeGrid(base::GridSize size) override;
    vt::WindowFacts windowFacts() override;
    base::PixelSize cellSize() override { return window_.fonts.glyphs().metrics().cell; }

    std::optional<std::pair<vt::PointerPlace, input::Buttons>> queryPointer() override;

private:
    const WindowContext& window_;
    const Layout& layout_;
    OutputPump& pump_;
    bool awaited_ = false;
};

} // namespace glass::app
